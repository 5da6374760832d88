package classic_test

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/ll"
	"github.com/cyklab/cyklab/classic/lr"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
	"github.com/cyklab/cyklab/tree"
)

func lrTable(g *grammar.Grammar, method lr.Method) *lr.Table {
	return testenv.Must(lr.Build(ctx, g, method, classic.Limits{}))
}

func TestTablesAgreeWithCYK(t *testing.T) {
	runs := 0
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		var parsers []func([]grammar.Token) *classic.Run
		if table := testenv.Must(ll.Build(ctx, g, classic.Limits{})); len(table.Conflicts) == 0 {
			parsers = append(parsers, func(tokens []grammar.Token) *classic.Run {
				return testenv.Must(table.Parse(ctx, tokens, classic.Limits{}))
			})
		}
		for _, method := range []lr.Method{lr.LR0, lr.SLR, lr.LALR, lr.LR1} {
			if table := lrTable(g, method); len(table.Conflicts) == 0 {
				parsers = append(parsers, func(tokens []grammar.Token) *classic.Run {
					return testenv.Must(table.Parse(ctx, tokens, classic.Limits{}))
				})
			} else if len(parsers) > 0 && method == lr.LR1 {
				t.Fatalf("a weaker method takes a grammar that is not LR(1):\n%v", g)
			}
		}
		cyk := chart.New(g, chart.Limits{})
		for _, words := range random.Strings(5) {
			count := testenv.Must(testenv.Must(cyk.Fill(ctx, grammar.Tokens(words...))).Count(ctx))
			for _, parse := range parsers {
				run := parse(grammar.Tokens(words...))
				if runs++; run.Accepted != count.Exceeds(0) || count.Exceeds(1) {
					t.Fatalf("a table says %v of %v, which has %v trees under\n%v", run.Accepted, words, count, g)
				}
				if run.Accepted {
					checkTrees(t, g, words, []*tree.Tree{run.Tree})
				}
			}
		}
	})
	if runs < 1000 {
		t.Errorf("only %d runs, so the test shows little", runs)
	}
}

// The expected rows are those of figures 4.17, 4.37 and 4.42 of the dragon book.
func TestTheDragonBooksTables(t *testing.T) {
	expressions := testenv.Must(grammar.Parse("E -> E '+' T | T\nT -> T '*' F | F\nF -> '(' E ')' | 'id'"))
	pairs := testenv.Must(grammar.Parse("S -> C C\nC -> 'c' C | 'd'"))
	for _, c := range []struct {
		table  *lr.Table
		states int
		rows   map[int]string
	}{
		{lrTable(expressions, lr.SLR), 12, map[int]string{
			0: "map[(:[s4] id:[s5]] map[E:1 F:3 T:2]", 1: "map[$:[acc] +:[s6]] map[]",
			8: "map[):[s11] +:[s6]] map[]", 9: "map[$:[r1] ):[r1] *:[s7] +:[r1]] map[]",
		}},
		{lrTable(pairs, lr.LR1), 10, map[int]string{2: "map[c:[s6] d:[s7]] map[C:5]", 4: "map[c:[r3] d:[r3]] map[]", 9: "map[$:[r2]] map[]"}},
		{lrTable(pairs, lr.LALR), 7, map[int]string{4: "map[$:[r3] c:[r3] d:[r3]] map[]"}},
	} {
		var got struct {
			States []struct {
				Action map[string][]string
				Goto   map[string]int
			}
		}
		testenv.Check(t, json.Unmarshal(testenv.Must(json.Marshal(c.table)), &got))
		for n, want := range c.rows {
			if row := fmt.Sprint(got.States[n].Action, got.States[n].Goto); row != want || len(got.States) != c.states {
				t.Errorf("state %d of %d is %s, want %s of %d", n, len(got.States), row, want, c.states)
			}
		}
	}
	var got struct {
		Follow map[string][]string
		Table  map[string]map[string][]string
	}
	predictive := testenv.Must(ll.Build(ctx, testenv.Must(expressions.RemoveLeftRecursion(0)), classic.Limits{}))
	testenv.Check(t, json.Unmarshal(testenv.Must(json.Marshal(predictive)), &got))
	if row := fmt.Sprint(got.Follow["F"], got.Table["T'"]); row != "[+ * ) $] map[$:[T' → ε] ):[T' → ε] *:[T' → * F T'] +:[T' → ε]]" {
		t.Errorf("FOLLOW(F) and the row of T' are %s", row)
	}
}

func TestConflictsNameAShortestInput(t *testing.T) {
	danglingElse := testenv.Must(grammar.Parse("S -> 'if' S | 'if' S 'else' S | 'x'"))
	factored := testenv.Must(ll.Build(ctx, danglingElse.LeftFactor(), classic.Limits{}))
	for want, conflicts := range map[string][]classic.Conflict{
		"shift/reduce [if x] else":    lrTable(danglingElse, lr.LALR).Conflicts,
		"shift/reduce [if if x] else": lrTable(danglingElse, lr.LR1).Conflicts,
		"FIRST/FOLLOW [if if x] else": factored.Conflicts,
	} {
		if len(conflicts) != 1 || fmt.Sprint(conflicts[0].Kind, " ", conflicts[0].Input, " ", conflicts[0].Lookahead) != want {
			t.Errorf("got %v, want %s", conflicts, want)
		}
	}
}

func TestConflictsAgreeWithBison(t *testing.T) {
	bison, folder := testenv.Program(t, "bison"), t.TempDir()
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		if g.Empty() {
			return
		}
		g = g.Trim() // Bison 3.8 misses conflicts in canonical tables if a rule is useless
		method, kind := lr.LALR, "lalr"
		if rapid.Bool().Draw(t, "canonical") {
			method, kind = lr.LR1, "canonical-lr"
		}
		source := "%define lr.type " + kind + "\n%define lr.keep-unreachable-state\n%%\n"
		for _, rule := range g.Rules() {
			source += rule.Left + ":"
			for _, symbol := range rule.Right {
				source += " " + map[bool]string{true: "'" + symbol.Name + "'", false: symbol.Name}[symbol.Terminal]
			}
			source += ";\n"
		}
		command := exec.CommandContext(ctx, bison, "--report=state", "g.y")
		command.Dir = folder
		if err := os.WriteFile(filepath.Join(folder, "g.y"), []byte(source), 0o600); err != nil || command.Run() != nil {
			t.Fatalf("bison fails on\n%s", source)
		}
		want := strings.Count(string(testenv.Must(os.ReadFile(filepath.Join(folder, "g.output")))), " conflicts: ")
		var states []string
		for _, conflict := range lrTable(g, method).Conflicts {
			states = append(states, conflict.Row)
		}
		if got := len(slices.Compact(states)); got != want {
			t.Fatalf("%d states have conflicts, and Bison finds %d, under\n%s", got, want, source)
		}
	})
}
