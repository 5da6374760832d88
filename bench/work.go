package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/tree"
)

// A work is a grammar file in NLTK's notation, and sentences for it.
type work struct {
	name      string
	file      string
	scratch   string // a file for a peer's copy of the grammar
	sentences []string
	counts    []string // the published ones, if cyk is to count
	bestTree  bool
}

func (w work) input() string { return strings.Join(w.sentences, "\n") + "\n" }

func (w work) arguments() []string {
	show := "verdict"
	if w.counts != nil {
		show = "count"
	} else if w.bestTree {
		show = "trees"
	}
	return []string{"parse", "-g", w.file, "--as", "tokens", "--show", show, "--trees", "1", "--format", "json"}
}

// readAnswers turns cyk's output into the numbers that a peer prints.
func (w work) readAnswers(output string) ([]float64, error) {
	var answers []float64
	for line := range strings.Lines(output) {
		var result struct {
			Accepted bool
			Count    string
			Trees    []struct{ LogProb float64 }
		}
		if err := json.Unmarshal([]byte(line), &result); err != nil {
			return nil, err
		}
		if w.counts != nil && result.Count != w.counts[len(answers)] {
			return nil, fmt.Errorf("the count is not the published %s: %s", w.counts[len(answers)], line)
		}
		answer := 0.0
		if len(result.Trees) > 0 {
			answer = result.Trees[0].LogProb
		} else if result.Accepted {
			answer = 1
		}
		answers = append(answers, answer)
	}
	return answers, nil
}

func prepare(dir string) ([]work, error) {
	atis, err1 := published("ATIS")
	commandTalk, err2 := published("CommandTalk")
	best, err3 := treebank(filepath.Join(dir, "treebank.pcfg"))
	works := []work{atis, commandTalk, best,
		{name: "S → S S | a, 1,000 tokens, verdict", file: filepath.Join(dir, "a.cfg"), sentences: []string{strings.Repeat("a ", 1000)}},
		{name: "Balanced brackets, 1,000 tokens, verdict", file: filepath.Join(dir, "brackets.cfg"), sentences: []string{brackets(1000)}},
	}
	for n := range works {
		works[n].scratch = filepath.Join(dir, "numbered")
	}
	return works, errors.Join(err1, err2, err3,
		os.WriteFile(works[3].file, []byte("S -> S S | 'a'\n"), 0o600),
		os.WriteFile(works[4].file, []byte("S -> S S | '(' S ')' | '(' ')'\n"), 0o600))
}

func published(name string) (work, error) {
	stem := filepath.Join(*shared, "grammars", strings.ToLower(name))
	text, err := os.ReadFile(stem + "_sentences.txt")
	w := work{file: stem + ".cfg"}
	for line := range strings.Lines(string(text)) {
		if count, sentence, found := strings.Cut(strings.TrimSpace(line), " : "); found && line[0] != '#' {
			w.counts, w.sentences = append(w.counts, count), append(w.sentences, sentence)
		}
	}
	w.name = fmt.Sprintf("%s, %d sentences, exact counts", name, len(w.sentences))
	return w, err
}

// treebank learns a grammar from all training trees, and takes the tags of the
// first short tweets of the dev set: as many as NLTK can do within the limit.
func treebank(file string) (work, error) {
	const tweets, longest = 10, 12
	w := work{name: fmt.Sprintf("Treebank PCFG, %d tweets of up to %d tokens, best tree", tweets, longest), file: file, bestTree: true}
	g, err := grammar.Learn(tree.Reader{}.ReadFiles(filepath.Join(*shared, "treebank", "train")), grammar.LearnOptions{})
	if err != nil {
		return w, err
	}
	for t, err := range (tree.Reader{}).ReadFiles(filepath.Join(*shared, "treebank", "tweets-dev.mrg")) {
		if err != nil {
			return w, err
		}
		if tags := t.Tags(); len(tags) <= longest && len(w.sentences) < tweets {
			w.sentences = append(w.sentences, strings.Join(tags, " "))
		}
	}
	return w, os.WriteFile(file, []byte(g.NLTK()), 0o600)
}

// brackets returns a seeded random string of balanced brackets.
func brackets(tokens int) string {
	random := rand.New(rand.NewPCG(1, 0))
	var out strings.Builder
	for open := 0; tokens > 0; tokens-- {
		if open == 0 || open < tokens && random.IntN(2) == 0 {
			out.WriteString("( ")
			open++
		} else {
			out.WriteString(") ")
			open--
		}
	}
	return out.String()
}
