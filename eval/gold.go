package eval

import (
	"fmt"
	"iter"
	"os"
	"regexp"
	"strings"
	"sync"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/tree"
)

// A Sentence is words, each with its right tag.
type Sentence struct{ Words, Tags []string }

// ReadTrees reads the trees of a file or a folder of Penn brackets, without
// their traces and function tags.
func ReadTrees(reader tree.Reader, path string) ([]*tree.Tree, error) {
	return stripAll(path, reader.ReadFiles(path))
}

func stripAll(name string, all iter.Seq2[*tree.Tree, error]) ([]*tree.Tree, error) {
	var trees []*tree.Tree
	for t, err := range all {
		if err != nil {
			return nil, err
		}
		t = t.Stripped()
		if t != nil && len(t.Words()) > 0 {
			trees = append(trees, t)
		}
	}
	if len(trees) == 0 {
		return nil, fmt.Errorf("%s: there are no trees in it", name)
	}
	return trees, nil
}

// ReadTagged reads tagged sentences from a file in any common encoding. It tells
// these forms apart by their content:
//
//   - Penn brackets, which reader reads (path may then be a folder);
//   - a word and its tag on each line, parted by a tab, a space, a comma or a
//     semicolon, with an empty line after each sentence, and perhaps a header
//     that names the columns word and tag among others;
//   - CoNLL-U, of which it takes the column XPOS, or UPOS where that is empty;
//   - a sentence on each line, as word/TAG or word_TAG.
func ReadTagged(reader tree.Reader, path string) ([]Sentence, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return sentencesOf(ReadTrees(reader, path))
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return parseTagged(reader, path, data)
}

func sentencesOf(trees []*tree.Tree, err error) ([]Sentence, error) {
	var sentences []Sentence
	for _, t := range trees {
		sentences = append(sentences, Sentence{t.Words(), t.Tags()})
	}
	return sentences, err
}

func parseTagged(reader tree.Reader, name string, data []byte) ([]Sentence, error) {
	text, _, err := textfile.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if holdsTrees(text) {
		return sentencesOf(stripAll(name, reader.Read(name, strings.NewReader(text))))
	}
	lines := strings.Split(text, "\n")
	form := chooseForm(lines)
	var sentences []Sentence
	open := false // whether the next word continues the last sentence
	for n, line := range lines {
		tokens, ok := form.read(line)
		switch {
		case !ok && strings.HasPrefix(line, "# "): // a comment
		case !ok:
			return nil, fmt.Errorf("%s:%d: want %s, but the line is %s", name, n+1, form.name, wording.Quote(line))
		case len(tokens) == 0:
			open = false
		case tokens[0] != skipped:
			if !open {
				sentences = append(sentences, Sentence{})
			}
			last := &sentences[len(sentences)-1]
			for _, t := range tokens {
				last.Words, last.Tags = append(last.Words, t.word), append(last.Tags, t.tag)
			}
			open = !form.sentenceALine
		}
	}
	if len(sentences) == 0 {
		return nil, fmt.Errorf("%s: there are no tagged words in it", name)
	}
	return sentences, nil
}

// holdsTrees reports whether the first line that is no comment opens a tree. A
// bracket that is a tagged word is followed by its tag instead.
func holdsTrees(text string) bool {
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if line == "" || strings.ContainsAny(line[:1], "*#;") {
			continue
		}
		return line[0] == '(' && !taggedBracket().MatchString(line)
	}
	return false
}

var taggedBracket = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^\(([/_]|\S*[\s,;]+(-LRB-|UH|SYM|NFP)$|[\t,;]\($)`)
})
