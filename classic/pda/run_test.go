package pda_test

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
)

var ctx = context.Background()

func run(m *pda.Machine, text string) *pda.Result {
	return testenv.Must(m.Run(ctx, m.Split(text), classic.Limits{}))
}

func ExampleMachine_Run() {
	m, _ := pda.Builtin("0n1n")
	result, _ := m.Run(context.Background(), m.Split("01"), classic.Limits{})
	fmt.Println(result.Accepted)
	for transition := range result.Transitions() {
		fmt.Println(transition)
	}
	// Output:
	// true
	// q1, ε, ε → q2, $
	// q2, 0, ε → q2, 0
	// q2, 1, 0 → q3, ε
	// q3, ε, $ → q4, ε
}

func ExampleMachine_Grammar() {
	m, _ := pda.Builtin("0n1n")
	g, _ := m.Grammar(context.Background(), classic.Limits{})
	fmt.Println(g)
	// Output:
	// S -> | '0' q2_0_q3
	// q2_0_q3 -> '1' | '0' q2_0_q3 '1'
}

func ExampleFromGrammar() {
	g, _ := grammar.Parse("S → aSb | ε")
	fmt.Println(pda.FromGrammar(g))
	// Output:
	// start: q_start
	// accept: q_accept
	// q_start, ε, ε → q_loop, S $
	// q_loop, ε, S → q_loop, a S b
	// q_loop, ε, S → q_loop, ε
	// q_loop, a, a → q_loop, ε
	// q_loop, b, b → q_loop, ε
	// q_loop, ε, $ → q_accept, ε
}

func TestBuiltinMachinesHaveTheirLanguages(t *testing.T) {
	abc := regexp.MustCompile(`^(a*)(b*)(c*)$`)
	for name, c := range map[string]struct {
		alphabet string
		has      func(string) bool
	}{
		"0n1n": {"01", func(w string) bool { return w == strings.Repeat("0", len(w)/2)+strings.Repeat("1", len(w)/2) }},
		"wwr": {"01", func(w string) bool {
			reversed := []byte(w)
			slices.Reverse(reversed)
			return len(w)%2 == 0 && w == string(reversed)
		}},
		"aibjck": {"abc", func(w string) bool {
			runs := abc.FindStringSubmatch(w)
			return runs != nil && (len(runs[1]) == len(runs[2]) || len(runs[1]) == len(runs[3]))
		}},
	} {
		m := testenv.Must(pda.Builtin(name))
		for words := []string{""}; len(words[0]) <= 6; words = words[1:] {
			if got := run(m, words[0]).Accepted; got != c.has(words[0]) {
				t.Errorf("%s says %v of %q", name, got, words[0])
			}
			for _, letter := range c.alphabet {
				words = append(words, words[0]+string(letter))
			}
		}
	}
}

func randomMachine(t *rapid.T) *pda.Machine {
	states := rapid.SampledFrom([]string{"p", "q", "end"})
	some := func(label string, symbols ...string) []string {
		n := rapid.SampledFrom([]int{1, 0, 0, 1, 2}).Draw(t, label)
		return rapid.SliceOfN(rapid.SampledFrom(symbols), n, n).Draw(t, label)
	}
	stack := func(label string) []string { return some(label, "Z", "A", "bottom") }
	m := &pda.Machine{
		Start: "p", Stack: stack("stack"), Final: rapid.SliceOfNDistinct(states, 0, 2, rapid.ID).Draw(t, "final"),
		AcceptBy: rapid.SampledFrom([]pda.Acceptance{pda.FinalState, pda.EmptyStack}).Draw(t, "accept by"),
	}
	for range rapid.IntRange(3, 9).Draw(t, "transitions") {
		m.Transitions = append(m.Transitions, pda.Transition{
			From: states.Draw(t, "from"), Read: some("read", "a", "b"), Pop: stack("pop"), To: states.Draw(t, "to"), Push: stack("push"),
		})
	}
	return m
}

// A configuration of the reference simulator. Its input and stack end each symbol with a space.
type configuration struct{ state, input, stack string }

func join(symbols []string) string { return strings.Join(append(slices.Clip(symbols), ""), " ") }

func (c configuration) after(t pda.Transition) (next configuration, ok bool) {
	input, reads := strings.CutPrefix(c.input, join(t.Read))
	stack, pops := strings.CutPrefix(c.stack, join(t.Pop))
	return configuration{t.To, input, join(t.Push) + stack}, c.state == t.From && reads && pops
}

func (c configuration) accepts(m *pda.Machine) bool {
	return c.input == "" && (m.AcceptBy == pda.EmptyStack && c.stack == "" || m.AcceptBy == pda.FinalState && slices.Contains(m.Final, c.state))
}

// acceptsSoon tries the first few hundred configurations, breadth first.
func acceptsSoon(m *pda.Machine, start configuration) bool {
	queue, seen := []configuration{start}, map[configuration]bool{}
	for ; len(queue) > 0 && len(seen) < 300; queue = queue[1:] {
		for _, t := range m.Transitions {
			if next, ok := queue[0].after(t); ok && !seen[next] {
				seen[next], queue = true, append(queue, next)
			}
		}
		if queue[0].accepts(m) {
			return true
		}
	}
	return false
}

func TestRandomMachines(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		m := randomMachine(t)
		g := testenv.Must(m.Grammar(ctx, classic.Limits{}))
		if len(g.Trim().Rules()) != len(g.Rules()) {
			t.Fatalf("the grammar is not trimmed:\n%v", g)
		}
		cyk, text, jflap := chart.New(g, chart.Limits{}), testenv.Must(pda.Parse(m.String())), testenv.Must(pda.Parse(testenv.Must(m.JFLAP())))
		for _, words := range random.Strings(4) {
			start := configuration{m.Start, join(words), join(m.Stack)}
			result, end, moves := testenv.Must(m.Run(ctx, words, classic.Limits{})), start, 0
			for transition := range result.Transitions() {
				var ok bool
				if end, ok = end.after(transition); !ok {
					t.Fatalf("the run on %v cannot take %v", words, transition)
				}
				moves++
			}
			if end.input != join(words[result.Read:]) || result.Trace().Total != moves+1 {
				t.Fatalf("the run on %v ends in %v after %d moves:\n%v", words, end, moves, result)
			}
			for name, got := range map[string]bool{
				"its own run":      end.accepts(m),
				"a plain search":   result.Accepted || acceptsSoon(m, start),
				"its grammar":      testenv.Must(cyk.Fill(ctx, grammar.Tokens(words...))).Accepted(),
				"its text":         testenv.Must(text.Run(ctx, words, classic.Limits{})).Accepted,
				"its file, as jff": testenv.Must(jflap.Run(ctx, words, classic.Limits{})).Accepted,
			} {
				if got != result.Accepted {
					t.Fatalf("the machine says %v of %v, unlike %s:\n%v", result.Accepted, words, name, m)
				}
			}
		}
	})
}

func TestLoopThatPushesOnNoInput(t *testing.T) {
	m := testenv.Must(pda.Parse("accept: f\np, ε, ε → p, $\np, ε, ε → p, X\np, ε, ε → q, ε\nq, a, X → q, ε\nq, b, $ → f, ε"))
	long := strings.Repeat("a", 3000)
	if !run(m, long+"b").Accepted || run(m, long).Accepted {
		t.Error("wrong verdict")
	}
}

func TestExponentiallyLongRunIsCut(t *testing.T) {
	text := "stack: X0\naccept by: empty stack\nq, ε, X25 → q, ε\n"
	for i := range 25 {
		text += fmt.Sprintf("q, ε, X%d → q, X%d X%[2]d\n", i, i+1)
	}
	if trace := run(testenv.Must(pda.Parse(text)), "").Trace(); trace.Total != 1<<26 || !strings.Contains(trace.String(), "the first 300 of 67,108,864 steps") {
		t.Errorf("%d steps", trace.Total)
	}
}

func TestRejectionsAreExplained(t *testing.T) {
	for text, want := range map[string]string{
		"012": "No transition reads “2”, which is symbol 3 of the input.",
		"011": "No run can read symbol 3 of the input, “1”.",
		"001": "No run that reads all the input ends in an accepting state.",
	} {
		if got := run(testenv.Must(pda.Builtin("0n1n")), text).Why(); got != want {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestBudget(t *testing.T) {
	m, limits, budget := testenv.Must(pda.Builtin("wwr")), classic.Limits{Budget: 5}, new(classic.BudgetError)
	if _, err := m.Run(ctx, m.Split("0110"), limits); !errors.As(err, &budget) {
		t.Errorf("Run: %v", err)
	}
	if _, err := m.Grammar(ctx, limits); !errors.As(err, &budget) {
		t.Errorf("Grammar: %v", err)
	}
}

func TestGrammarWhoseSymbolsClashOnTheStack(t *testing.T) {
	m := pda.FromGrammar(testenv.Must(grammar.Parse(`S -> 'S' S '$' | ',' | '#' 'ε' '->'`)))
	m = testenv.Must(pda.Parse(m.String()))
	for text, want := range map[string]bool{"S , $": true, "S # ε -> $": true, "S": false, ", $": false} {
		if run(m, text).Accepted != want {
			t.Errorf("%q is not %v under\n%v", text, want, m)
		}
	}
}
