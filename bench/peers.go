package main

import (
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cyklab/cyklab/grammar"
)

// A peer is a script in bench/peers. It reads sentences from standard input and
// prints for each 1 or 0 or, for a best tree, its log probability.
type peer struct {
	name          string
	script        []string
	numbered      bool // it reads no NLTK grammars, so it gets numbers for symbols
	findsBestTree bool
}

var peers = []peer{
	{"NLTK", []string{"with_nltk.py"}, false, true},
	{"Marpa::R2", []string{"with_marpa.pl"}, true, false},
	{"Lark Earley", []string{"with_lark.py", "earley"}, true, false},
	{"Lark CYK", []string{"with_lark.py", "cyk"}, true, false},
}

func (p peer) run(w work) (time.Duration, string, error) {
	program, file, input := *python, w.file, w.input()
	if strings.HasSuffix(p.script[0], ".pl") {
		program = "perl"
	}
	if p.numbered {
		g, err := grammar.ReadFile(w.file)
		if err != nil {
			return 0, "", err
		}
		var rules string
		rules, input = numbered(g.Trim(), w.sentences)
		if file = w.scratch; os.WriteFile(file, []byte(rules), 0o600) != nil {
			return 0, "", fmt.Errorf("cannot write %s", file)
		}
	}
	args := slices.Concat([]string{"bench/peers/" + p.script[0]}, p.script[1:], []string{file})
	if w.bestTree {
		return timed(2**timeLimit, input, nil, program, append(args, "best")...)
	}
	return timed(*timeLimit, input, nil, program, args...)
}

// numbered writes one rule a line, "n0 n1 T2", and the sentences likewise. The
// start symbol is n0, and an unknown word is "?".
func numbered(g *grammar.Grammar, sentences []string) (rules, input string) {
	name := func(symbol grammar.Symbol) string {
		n, known := g.Index(symbol)
		switch {
		case !known:
			return "? "
		case symbol.Terminal:
			return fmt.Sprintf("T%d ", n)
		}
		return fmt.Sprintf("n%d ", n)
	}
	var out, in strings.Builder
	for _, rule := range g.Rules() {
		for _, symbol := range append([]grammar.Symbol{grammar.Nonterminal(rule.Left)}, rule.Right...) {
			out.WriteString(name(symbol))
		}
		out.WriteByte('\n')
	}
	for _, sentence := range sentences {
		for word := range strings.FieldsSeq(sentence) {
			in.WriteString(name(grammar.Terminal(word)))
		}
		in.WriteByte('\n')
	}
	return out.String(), in.String()
}

// disagreements numbers, from 1, the answers that differ or that only one side gave.
func disagreements(ours []float64, theirs []string) (lines []int) {
	for n := range max(len(ours), len(theirs)) {
		if n >= min(len(ours), len(theirs)) || !same(ours[n], theirs[n]) {
			lines = append(lines, n+1)
		}
	}
	return lines
}

func same(ours float64, theirs string) bool {
	number, err := strconv.ParseFloat(theirs, 64)
	return err == nil && math.Abs(ours-number) < 1e-6
}
