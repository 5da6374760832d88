package tweetfile

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"regexp"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/internal/files/textfile"

	"github.com/cyklab/cyklab/internal/words/penn"
	"github.com/cyklab/cyklab/tree"
)

// This file reads the forms that hold analyses: cyklab's own JSON Lines, Penn
// brackets and CoNLL-U.

var exportStart = regexp.MustCompile(`^\{("file":"(\\.|[^"\\])*",)?"row":\d+,"text":"`)

// sentencesKey cannot occur within a string, where quotes are escaped.
const sentencesKey = `,"sentences":[`

var errPartial = errors.New("the run that wrote this file was interrupted here")

func isExport(head string) bool {
	first, _, _ := strings.Cut(head, "\n")
	return exportStart.MatchString(first) && strings.Contains(first, sentencesKey)
}

// readExport reads what "cyk corpus" wrote as JSON Lines. The sentences are
// nearly all of a line, and are passed on undecoded.
func readExport(lines *lineReader) (*Reader, error) {
	layout := Layout{Format: "JSON Lines with parses", FreeForm: true}
	reader, err := withTextColumn(func() (Record, error) {
		l, err := lines.nextFilled()
		if err != nil || l.err != nil {
			return Record{Line: l.number, Err: l.err}, err
		}
		if strings.HasPrefix(l.text, `{"partial":true`) {
			return Record{Line: l.number, Err: errPartial}, nil
		}
		front, sentences := l.text, ""
		if at := strings.Index(l.text, sentencesKey); at >= 0 && strings.HasSuffix(l.text, "}") {
			front, sentences = l.text[:at]+"}", l.text[at+len(sentencesKey)-1:]
		}
		return exportedTweet(Record{Line: l.number, Sentences: sentences}, []byte(front)), nil
	}, layout, nil, Options{Column: textField})
	if err == nil {
		reader.Chosen = "by its name"
	}
	return reader, err
}

func exportedTweet(record Record, front json.RawMessage) Record {
	if !json.Valid(front) {
		return Record{Line: record.Line, Err: errors.New("not valid JSON")}
	}
	record.Fields = make([]Field, 0, 16)
	for key, value := range members(front) {
		switch key {
		case "row":
			record.Row, _ = strconv.Atoi(string(value)) // without it, rows are counted
		case "columns":
			for name, cell := range members(value) {
				record.Fields = append(record.Fields, Field{name, asText(cell)})
			}
		case textField, "file":
			record.Fields = append(record.Fields, Field{key, asText(value)})
		}
	}
	return record
}

// A StoredSentence is a sentence of an export.
type StoredSentence struct {
	Text string
	Tree *tree.Tree // the best one, or nil if the sentence was rejected
}

// ReadSentences finds the texts and best trees in [Record.Sentences]. It skips the
// tables between them by looking for the keys, which is many times quicker than
// decoding. If a tree was not stored, ok is false.
func ReadSentences(list string) (sentences []StoredSentence, ok bool) {
	const textKey, tokensKey, acceptedKey, treeKey = `{"text":`, `","tokens":[`, `],"accepted":`, `"trees":[{"tree":`
	for rest := list; ; {
		end := strings.Index(rest, tokensKey)
		if end < 0 {
			return sentences, len(sentences) > 0 || list == "[]}"
		}
		start := strings.LastIndex(rest[:end], textKey)
		if start < 0 {
			return nil, false
		}
		sentence := StoredSentence{Text: asText([]byte(rest[start+len(textKey) : end+1]))}
		if _, rest, ok = strings.Cut(rest[end:], acceptedKey); !ok {
			return nil, false
		}
		if strings.HasPrefix(rest, "true") {
			var err error
			if _, rest, ok = strings.Cut(rest, treeKey); !ok {
				return nil, false
			}
			if sentence.Tree, err = tree.Parse(asText(firstString(rest))); err != nil {
				return nil, false
			}
		}
		sentences = append(sentences, sentence)
	}
}

// firstString returns the JSON string that s begins with.
func firstString(s string) json.RawMessage {
	for i := 1; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case '"':
			return []byte(s[:i+1])
		}
	}
	return nil
}

var treeStart = regexp.MustCompile(`^\s*(\(\s*[^\s()]*\s*){2,}\s[^\s()]+\)\s*[()]`)

func isPenn(head string) bool { return treeStart.MatchString(head) }

// readPenn takes each tree for a tweet. Its number stands in for its line.
func readPenn(in io.Reader) *Reader {
	next, stop := iter.Pull2(tree.Reader{}.Read("trees", in))
	count := 0
	rows := func() (Record, error) {
		t, err, ok := next()
		if !ok {
			err = io.EOF
		}
		if count++; err != nil {
			return Record{}, err
		}
		if t.Label == "PARTIAL" {
			return Record{Line: count, Err: errPartial}, nil
		}
		if t = t.Stripped(); t == nil {
			return Record{Line: count, Err: errors.New("a tree without words")}, nil
		}
		return Record{Line: count, Text: penn.Spell(t.Words()), Tree: t}, nil
	}
	return &Reader{Layout: Layout{Format: "Penn brackets"}, rows: rows, close: func() error { stop(); return nil }}
}

const conlluColumns = 10

func isCoNLLU(head string) bool {
	number := 0
	for line := range strings.Lines(textfile.UnixLines(head)) {
		switch id, _, _ := strings.Cut(line, "\t"); {
		case number == 0 && (strings.HasPrefix(line, "#") || strings.TrimSpace(line) == ""), strings.HasPrefix(id, "1-"):
		case number > 0 && strings.TrimSpace(line) == "":
			return true
		case strings.Count(line, "\t") != conlluColumns-1 || number == 0 && id != "1" || len(strings.Fields(line)) > conlluColumns+1:
			return false
		default:
			if number++; number == 3 {
				return strings.HasPrefix(head, "#") || strings.Contains(line, "\t_")
			}
		}
	}
	return number > 0 && strings.HasPrefix(head, "#")
}

// conlluSentences gives each sentence's comments as its fields. Without a
// comment "text", the text is put together from the words.
func conlluSentences(lines *lineReader) source {
	return func() (Record, error) {
		l, err := lines.nextFilled()
		record := Record{Line: l.number}
		var words strings.Builder
		hasText, skip := false, 0
		for ; err == nil && (l.err != nil || strings.TrimSpace(l.text) != ""); l, err = lines.next() {
			cells := strings.Split(l.text, "\t")
			switch comment, isComment := strings.CutPrefix(l.text, "#"); {
			case l.err != nil:
				record.Err = l.err
			case words.Len() > lines.limit || len(record.Fields) > sampleRows:
				record.Err = tooLong(lines.limit)
			case isComment:
				if name, value, ok := strings.Cut(comment, "="); ok {
					record.Fields = append(record.Fields, Field{strings.TrimSpace(name), strings.TrimSpace(value)})
					hasText = hasText || strings.TrimSpace(name) == textField
				}
			case len(cells) != conlluColumns:
				record.Err = fmt.Errorf("line %d has %d columns, and CoNLL-U has %d", l.number, len(cells), conlluColumns)
			case skip > 0:
				skip--
			case !strings.Contains(cells[0], "."): // 8.1 is a word that is only understood
				var first, last int
				if _, err := fmt.Sscanf(cells[0], "%d-%d", &first, &last); err == nil {
					skip = last - first + 1 // the parts of "don't" follow it
				}
				if words.WriteString(cells[1]); !strings.Contains(cells[conlluColumns-1], "SpaceAfter=No") {
					words.WriteByte(' ')
				}
			}
		}
		if err != nil && (record.Line == 0 || !errors.Is(err, io.EOF)) {
			return Record{}, err
		}
		if !hasText {
			record.Fields = append(record.Fields, Field{textField, strings.TrimSpace(words.String())})
		}
		return record, nil
	}
}
