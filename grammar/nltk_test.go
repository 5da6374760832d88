package grammar_test

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
)

func TestNLTKReadsTheCNFOfATIS(t *testing.T) {
	cnf := testenv.Must(testenv.Must(grammar.ReadFile(testenv.Shared(t, "grammars/atis.cfg"))).CNF(grammar.CNFOptions{})).Grammar
	got := testenv.Python(t, "nltk", `
import nltk, sys
g = nltk.CFG.fromstring(sys.stdin.read())
print(len(g.productions()), g.is_chomsky_normal_form())`, cnf.NLTK())
	if want := fmt.Sprintln(len(cnf.Rules()), "True"); got != want {
		t.Errorf("NLTK says %q, want %q", got, want)
	}
}

func TestNLTKFindsTheSameBestTree(t *testing.T) {
	type question struct {
		Grammar string
		Words   []string
		Tree    string
		LogProb float64
		Tie     bool
	}
	var questions []question
	random.Check(t, func(t *rapid.T) {
		g := random.Weighted(t)
		if g.Nullable() != nil { // NLTK's Viterbi parser takes no empty rules
			g = testenv.Must(g.CNF(grammar.CNFOptions{})).Grammar
		}
		if g.Nullable() != nil || hasWarning(g, grammar.WeightSum) {
			return
		}
		for _, words := range random.Strings(4) {
			var q *question
			for parse, err := range fill(g, words).Trees(context.Background()) {
				if err != nil {
					t.Fatal(err)
				}
				if q != nil {
					q.Tie = q.LogProb-parse.LogProb < 1e-9
					break
				}
				questions = append(questions, question{g.NLTK(), words, parse.Brackets(), parse.LogProb, false})
				q = &questions[len(questions)-1]
			}
		}
	})
	answers := slices.Collect(strings.Lines(testenv.Python(t, "nltk", `
import json, math, nltk, sys
for q in json.load(sys.stdin):
    best, = nltk.ViterbiParser(nltk.PCFG.fromstring(q["Grammar"])).parse(q["Words"])
    print(json.dumps({"Tree": best.pformat(margin=10**6), "LogProb": math.log(best.prob())}))`, string(testenv.Must(json.Marshal(questions))))))
	if len(answers) != len(questions) || len(questions) < 50 {
		t.Fatalf("%d answers to %d questions", len(answers), len(questions))
	}
	for n, q := range questions {
		var theirs question
		if err := json.Unmarshal([]byte(answers[n]), &theirs); err != nil || math.Abs(theirs.LogProb-q.LogProb) > 1e-9 || !q.Tie && theirs.Tree != q.Tree {
			t.Errorf("%+v\nNLTK: %s", q, answers[n])
		}
	}
}
