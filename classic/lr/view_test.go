package lr_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/lr"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/shown"
	"github.com/cyklab/cyklab/internal/view/figure"
)

// Three grammars from chapter 4 of the dragon book.
const (
	expressions = "E -> E '+' T | T\nT -> T '*' F | F\nF -> '(' E ')' | 'id'"
	pairs       = "S -> C C\nC -> 'c' C | 'd'"
	assignments = "S -> L '=' R | R\nL -> '*' R | 'id'\nR -> L"
)

func build(t *testing.T, rules string, method lr.Method) *lr.Table {
	return testenv.Must(lr.Build(t.Context(), testenv.Must(grammar.Parse(rules)), method, classic.Limits{}))
}

func parse(t *testing.T, table *lr.Table, input string) *classic.Run {
	return testenv.Must(table.Parse(t.Context(), grammar.Tokens(strings.Fields(input)...), classic.Limits{}))
}

func TestSLRTableOfExpressions(t *testing.T) {
	table := build(t, expressions, lr.SLR)
	shown.CheckLines(t, shown.LastTable(table),
		"State|+|*|(|)|id|$|E|T|F",
		"0|||s4||s5||1|2|3",
		"1|s6|||||acc|||",
		"2|r2|s7||r2||r2|||",
		"3|r4|r4||r4||r4|||",
		"4|||s4||s5||8|2|3",
		"5|r6|r6||r6||r6|||",
		"6|||s4||s5|||9|3",
		"7|||s4||s5||||10",
		"8|s6|||s11|||||",
		"9|r1|s7||r1||r1|||",
		"10|r3|r3||r3||r3|||",
		"11|r5|r5||r5||r5|||")
	shown.CheckHas(t, table.String(), "The grammar is SLR(1): its table has no conflict.")
	shown.CheckHas(t, table.String(), "(1) E → E + T", "(2) E → T", "(3) T → T * F", "(4) T → F", "(5) F → ( E )", "(6) F → id")
	shown.CheckHas(t, table.Markdown(), "| **9** | r1 | s7 |  | r1 |  | r1 |  |  |  |")
	shown.CheckHas(t, table.LaTeX(), `\textbf{8} & \texttt{s6} &  &  & \texttt{s11} &  &  &  &  &  \\`)

	sets := shown.Texts(table.HTML(), "pre")
	shown.CheckLines(t, strings.Split(sets[0], "\n"),
		"E' → · E", "E → · E + T", "E → · T", "T → · T * F", "T → · F", "F → · ( E )", "F → · id",
		"  on E go to 1", "  on T go to 2", "  on F go to 3", "  on ( go to 4", "  on id go to 5")
	shown.CheckHas(t, table.Markdown(), "**State 8**", "", "```text", "F → ( E · )", "E → E · + T", "  on ) go to 11", "  on + go to 6", "```")
}

// LALR merges the canonical states 3 and 6, 4 and 7, and 8 and 9.
func TestLookaheadsOfPairs(t *testing.T) {
	canonical := build(t, pairs, lr.LR1)
	shown.CheckLines(t, shown.LastTable(canonical),
		"State|c|d|$|S|C",
		"0|s3|s4||1|2",
		"1|||acc||",
		"2|s6|s7|||5",
		"3|s3|s4|||8",
		"4|r3|r3|||",
		"5|||r1||",
		"6|s6|s7|||9",
		"7|||r3||",
		"8|r2|r2|||",
		"9|||r2||")
	sets := shown.Texts(canonical.HTML(), "pre")
	shown.CheckHas(t, sets[0], "S' → · S,  $", "S → · C C,  $", "C → · c C,  c d", "C → · d,  c d", "  on S go to 1")
	shown.CheckLines(t, []string{sets[4], sets[7]}, "C → d ·,  c d", "C → d ·,  $")

	merged := shown.Texts(build(t, pairs, lr.LALR).HTML(), "pre")
	shown.CheckLines(t, merged[4:7], "C → d ·,  c d $", "S → C C ·,  $", "C → c C ·,  c d $")
}

func TestAutomatonOfPairs(t *testing.T) {
	want := figure.Diagram{Moves: []figure.Move{
		{From: 0, Label: "S", To: 1}, {From: 0, Label: "C", To: 2}, {From: 0, Label: "c", To: 3}, {From: 0, Label: "d", To: 4},
		{From: 2, Label: "C", To: 5}, {From: 2, Label: "c", To: 3}, {From: 2, Label: "d", To: 4},
		{From: 3, Label: "C", To: 6}, {From: 3, Label: "c", To: 3}, {From: 3, Label: "d", To: 4},
	}}
	for n := range 7 {
		want.States = append(want.States, figure.State{Name: strconv.Itoa(n), Final: n == 1})
	}
	table := build(t, pairs, lr.SLR)
	shown.CheckHas(t, table.HTML(), want.SVG())
	shown.CheckHas(t, table.LaTeX(), want.View("").LaTeX())
}

func TestShiftReduceConflict(t *testing.T) {
	// = is in FOLLOW(R), but cannot follow the R of state 2.
	table := build(t, assignments, lr.SLR)
	shown.CheckHas(t, table.String(), "The grammar is not SLR(1): its table has 1 conflict.")
	shown.CheckLines(t, shown.Texts(table.HTML(), "li"),
		"A shift/reduce conflict in state 2 on “=”: shift for S → L · = R or reduce by R → L. A shortest input that reaches it: id • =")
	shown.CheckLines(t, shown.LastTable(table)[3:4], "2|[s6 / r5]|||r5|||")
	shown.CheckLines(t, shown.LastTable(build(t, assignments, lr.LALR))[3:4], "2|s6|||r5|||")
}

func TestReduceReduceConflicts(t *testing.T) {
	// The grammar is LR(1), but LALR merges the states after a c and after b c.
	const rules = "S -> 'a' A 'd' | 'b' B 'd' | 'a' B 'e' | 'b' A 'e'\nA -> 'c'\nB -> 'c'"
	shown.CheckLines(t, shown.Texts(build(t, rules, lr.LALR).HTML(), "li"),
		"A reduce/reduce conflict in state 6 on “d”: reduce by A → c or reduce by B → c. A shortest input that reaches it: a c • d",
		"A reduce/reduce conflict in state 6 on “e”: reduce by A → c or reduce by B → c. A shortest input that reaches it: a c • e")
	shown.CheckHas(t, build(t, rules, lr.LR1).String(), "The grammar is LR(1): its table has no conflict.")
}

func TestLR0ReducesOnEveryTerminal(t *testing.T) {
	shown.CheckLines(t, shown.LastTable(build(t, expressions, lr.LR0))[3:4], "2|r2|[s7 / r2]|r2|r2|r2|r2|||")
}

func TestStepsOfAnExpression(t *testing.T) {
	run := parse(t, build(t, expressions, lr.SLR), "id * id + id")
	shown.CheckLines(t, shown.Steps(run),
		"0|id * id + id $|shift|Shift “id”, and go to state 5.",
		"0 id 5|* id + id $|reduce|Reduce by F → id.",
		"0 F 3|* id + id $|reduce|Reduce by T → F.",
		"0 T 2|* id + id $|shift|Shift “*”, and go to state 7.",
		"0 T 2 * 7|id + id $|shift|Shift “id”, and go to state 5.",
		"0 T 2 * 7 id 5|+ id $|reduce|Reduce by F → id.",
		"0 T 2 * 7 F 10|+ id $|reduce|Reduce by T → T * F.",
		"0 T 2|+ id $|reduce|Reduce by E → T.",
		"0 E 1|+ id $|shift|Shift “+”, and go to state 6.",
		"0 E 1 + 6|id $|shift|Shift “id”, and go to state 5.",
		"0 E 1 + 6 id 5|$|reduce|Reduce by F → id.",
		"0 E 1 + 6 F 3|$|reduce|Reduce by T → F.",
		"0 E 1 + 6 T 9|$|reduce|Reduce by E → E + T.",
		"0 E 1|$|accept|All the input is read, and reduced to E.")
	shown.CheckHas(t, run.String(), "Accepted by the SLR(1) parser in 14 steps.")
	shown.CheckLines(t, shown.LastTable(run)[1:4],
		"0|||s4||s5@0||1|2|3",
		"1|s6@8|||||acc@13|||",
		"2|r2@7|s7@3||r2||r2|||")
}

func TestRejectionSaysWhatWasExpected(t *testing.T) {
	const why = "The parser expects “(” or “id”, and finds “*”."
	run := parse(t, build(t, expressions, lr.SLR), "id + * id")
	shown.CheckLines(t, shown.Steps(run)[5:], "0 E 1 + 6|* id $|reject|"+why)
	shown.CheckHas(t, run.HTML(), `cyk-is-bad">reject<`)
	shown.CheckHas(t, run.String(), "Rejected by the SLR(1) parser in 6 steps. "+why)
}

func TestAddedSymbolsDifferFromTheGrammars(t *testing.T) {
	g := testenv.Must(grammar.New("S", []grammar.Rule{
		{Left: "S", Right: []grammar.Symbol{grammar.Nonterminal("S'")}},
		{Left: "S'", Right: []grammar.Symbol{grammar.Terminal("$")}},
	}))
	table := testenv.Must(lr.Build(t.Context(), g, lr.LR1, classic.Limits{}))
	shown.CheckHas(t, shown.Texts(table.HTML(), "pre")[0], "S'' → · S,  ⊣", "S → · S',  ⊣", "S' → · $,  ⊣")
}

func TestWideTableIsAList(t *testing.T) {
	rules := "S -> 'w0'"
	for i := 1; i < 70; i++ {
		rules += fmt.Sprintf(" | 'w%d'", i)
	}
	rows := shown.LastTable(build(t, rules, lr.SLR))
	shown.CheckLines(t, rows[:3], "State|Symbol|Entry", "0|w0|s2", "0|w1|s3")
	shown.CheckLines(t, rows[70:74], "0|w69|s71", "0|S|1", "1|$|acc", "2|$|r1")
}

func TestUsersTextStaysText(t *testing.T) {
	conflicting := testenv.Must(lr.Build(t.Context(), testenv.Must(grammar.New(shown.OddLeft, shown.OddRules)), lr.SLR, classic.Limits{}))
	shown.CheckEscaped(t, conflicting)
	shown.CheckLines(t, shown.LastTable(conflicting)[:1], "State|"+shown.OddWord+"|$|"+shown.OddLeft)
	shown.CheckHas(t, conflicting.Markdown(), `| State | \<u\>\|\&% | \$ | \<i\>\_S |`)
	shown.CheckHas(t, conflicting.LaTeX(), `State & \textless{}u\textgreater{}\textbar{}\&\% & \$ & \textless{}i\textgreater{}\_S \\`)

	table := testenv.Must(lr.Build(t.Context(), testenv.Must(grammar.New(shown.OddLeft, shown.OddRules[:1])), lr.SLR, classic.Limits{}))
	shown.CheckEscaped(t, parse(t, table, shown.OddWord))
	shown.CheckEscaped(t, parse(t, table, shown.OddWord+" "+shown.OddWord))
}
