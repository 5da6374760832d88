package lr_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/lr"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/render"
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
	checkLines(t, lastTable(table),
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
	checkHas(t, table.String(), "The grammar is SLR(1): its table has no conflict.")
	checkHas(t, table.String(), "(1) E → E + T", "(2) E → T", "(3) T → T * F", "(4) T → F", "(5) F → ( E )", "(6) F → id")
	checkHas(t, table.Markdown(), "| **9** | r1 | s7 |  | r1 |  | r1 |  |  |  |")
	checkHas(t, table.LaTeX(), `\textbf{8} & \texttt{s6} &  &  & \texttt{s11} &  &  &  &  &  \\`)

	sets := texts(table.HTML(), "pre")
	checkLines(t, strings.Split(sets[0], "\n"),
		"E' → · E", "E → · E + T", "E → · T", "T → · T * F", "T → · F", "F → · ( E )", "F → · id",
		"  on E go to 1", "  on T go to 2", "  on F go to 3", "  on ( go to 4", "  on id go to 5")
	checkHas(t, table.Markdown(), "**State 8**", "", "```text", "F → ( E · )", "E → E · + T", "  on ) go to 11", "  on + go to 6", "```")
}

// LALR merges the canonical states 3 and 6, 4 and 7, and 8 and 9.
func TestLookaheadsOfPairs(t *testing.T) {
	canonical := build(t, pairs, lr.LR1)
	checkLines(t, lastTable(canonical),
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
	sets := texts(canonical.HTML(), "pre")
	checkHas(t, sets[0], "S' → · S,  $", "S → · C C,  $", "C → · c C,  c d", "C → · d,  c d", "  on S go to 1")
	checkLines(t, []string{sets[4], sets[7]}, "C → d ·,  c d", "C → d ·,  $")

	merged := texts(build(t, pairs, lr.LALR).HTML(), "pre")
	checkLines(t, merged[4:7], "C → d ·,  c d $", "S → C C ·,  $", "C → c C ·,  c d $")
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
	checkHas(t, table.HTML(), want.SVG())
	checkHas(t, table.LaTeX(), want.View("").LaTeX())
}

func TestShiftReduceConflict(t *testing.T) {
	// = is in FOLLOW(R), but cannot follow the R of state 2.
	table := build(t, assignments, lr.SLR)
	checkHas(t, table.String(), "The grammar is not SLR(1): its table has 1 conflict.")
	checkLines(t, texts(table.HTML(), "li"),
		"A shift/reduce conflict in state 2 on “=”: shift for S → L · = R or reduce by R → L. A shortest input that reaches it: id • =")
	checkLines(t, lastTable(table)[3:4], "2|[s6 / r5]|||r5|||")
	checkLines(t, lastTable(build(t, assignments, lr.LALR))[3:4], "2|s6|||r5|||")
}

func TestReduceReduceConflicts(t *testing.T) {
	// The grammar is LR(1), but LALR merges the states after a c and after b c.
	const rules = "S -> 'a' A 'd' | 'b' B 'd' | 'a' B 'e' | 'b' A 'e'\nA -> 'c'\nB -> 'c'"
	checkLines(t, texts(build(t, rules, lr.LALR).HTML(), "li"),
		"A reduce/reduce conflict in state 6 on “d”: reduce by A → c or reduce by B → c. A shortest input that reaches it: a c • d",
		"A reduce/reduce conflict in state 6 on “e”: reduce by A → c or reduce by B → c. A shortest input that reaches it: a c • e")
	checkHas(t, build(t, rules, lr.LR1).String(), "The grammar is LR(1): its table has no conflict.")
}

func TestLR0ReducesOnEveryTerminal(t *testing.T) {
	checkLines(t, lastTable(build(t, expressions, lr.LR0))[3:4], "2|r2|[s7 / r2]|r2|r2|r2|r2|||")
}

func TestStepsOfAnExpression(t *testing.T) {
	run := parse(t, build(t, expressions, lr.SLR), "id * id + id")
	checkLines(t, steps(run),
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
	checkHas(t, run.String(), "Accepted by the SLR(1) parser in 14 steps.")
	checkLines(t, lastTable(run)[1:4],
		"0|||s4||s5@0||1|2|3",
		"1|s6@8|||||acc@13|||",
		"2|r2@7|s7@3||r2||r2|||")
}

func TestRejectionSaysWhatWasExpected(t *testing.T) {
	const why = "The parser expects “(” or “id”, and finds “*”."
	run := parse(t, build(t, expressions, lr.SLR), "id + * id")
	checkLines(t, steps(run)[5:], "0 E 1 + 6|* id $|reject|"+why)
	checkHas(t, run.HTML(), `cyk-is-bad">reject<`)
	checkHas(t, run.String(), "Rejected by the SLR(1) parser in 6 steps. "+why)
}

func TestAddedSymbolsDifferFromTheGrammars(t *testing.T) {
	g := testenv.Must(grammar.New("S", []grammar.Rule{
		{Left: "S", Right: []grammar.Symbol{grammar.Nonterminal("S'")}},
		{Left: "S'", Right: []grammar.Symbol{grammar.Terminal("$")}},
	}))
	table := testenv.Must(lr.Build(t.Context(), g, lr.LR1, classic.Limits{}))
	checkHas(t, texts(table.HTML(), "pre")[0], "S'' → · S,  ⊣", "S → · S',  ⊣", "S' → · $,  ⊣")
}

func TestWideTableIsAList(t *testing.T) {
	rules := "S -> 'w0'"
	for i := 1; i < 70; i++ {
		rules += fmt.Sprintf(" | 'w%d'", i)
	}
	rows := lastTable(build(t, rules, lr.SLR))
	checkLines(t, rows[:3], "State|Symbol|Entry", "0|w0|s2", "0|w1|s3")
	checkLines(t, rows[70:74], "0|w69|s71", "0|S|1", "1|$|acc", "2|$|r1")
}

func TestUsersTextStaysText(t *testing.T) {
	conflicting := testenv.Must(lr.Build(t.Context(), testenv.Must(grammar.New(oddLeft, oddRules)), lr.SLR, classic.Limits{}))
	checkEscaped(t, conflicting)
	checkLines(t, lastTable(conflicting)[:1], "State|"+oddWord+"|$|"+oddLeft)
	checkHas(t, conflicting.Markdown(), `| State | \<u\>\|\&% | \$ | \<i\>\_S |`)
	checkHas(t, conflicting.LaTeX(), `State & \textless{}u\textgreater{}\textbar{}\&\% & \$ & \textless{}i\textgreater{}\_S \\`)

	table := testenv.Must(lr.Build(t.Context(), testenv.Must(grammar.New(oddLeft, oddRules[:1])), lr.SLR, classic.Limits{}))
	checkEscaped(t, parse(t, table, oddWord))
	checkEscaped(t, parse(t, table, oddWord+" "+oddWord))
}

// texts returns the text of each element of a kind in some HTML, the player's
// stage included. A table's row has its cells between bars, with a highlighted
// cell in brackets, and after an @ the steps at which the player lights a cell.
func texts(page, element string) (found []string) {
	page = strings.ReplaceAll(page, `<script type="text/html">`, "")
	for node := range testenv.Must(html.Parse(strings.NewReader(page))).Descendants() {
		if node.Type == html.ElementNode && node.Data == element {
			found = append(found, strings.TrimSuffix(text(node), "|"))
		}
	}
	return found
}

func text(node *html.Node) (all string) {
	if node.Type == html.TextNode {
		return node.Data
	}
	for child := range node.ChildNodes() {
		all += text(child)
	}
	for _, attribute := range node.Attr {
		if attribute.Key == "data-amber" {
			all += "@" + attribute.Val
		}
	}
	switch node.Data {
	case "mark":
		return "[" + all + "]"
	case "td", "th":
		return all + "|"
	}
	return all
}

// lastTable returns the rows of a view's last table.
func lastTable(view render.View) []string {
	page := view.HTML()
	return texts(page[strings.LastIndex(page, "<table"):], "tr")
}

// steps returns each step of a run as stack|input|action|explanation.
func steps(run *classic.Run) (lines []string) {
	for _, step := range run.Trace.Steps {
		lines = append(lines, strings.Join(step.State, "|")+"|"+step.Action+"|"+step.Explanation)
	}
	return lines
}

func checkLines(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func checkHas(t *testing.T, got string, lines ...string) {
	t.Helper()
	if want := strings.Join(lines, "\n"); !strings.Contains(got, want) {
		t.Errorf("want\n%s\nin\n%s", want, got)
	}
}

// The names in oddRules have signs that HTML, Markdown and LaTeX would obey.
const oddLeft, oddWord = `<i>_S`, `<u>|&%`

var oddRules = []grammar.Rule{
	{Left: oddLeft, Right: []grammar.Symbol{grammar.Terminal(oddWord)}},
	{Left: oddLeft, Right: []grammar.Symbol{grammar.Terminal(oddWord), grammar.Nonterminal(oddLeft), grammar.Nonterminal(oddLeft)}},
}

// checkEscaped fails if one of the odd names is in a view as it was typed.
func checkEscaped(t *testing.T, view render.View) {
	t.Helper()
	outsideCode := regexp.MustCompile("(?s)```.*?```").ReplaceAllString(view.Markdown(), "")
	for _, format := range []struct{ name, page, unescaped string }{
		{"HTML", view.HTML(), `<i>_|<u>\||&%`},
		{"Markdown", outsideCode, `<[iu]>|[^\\]_S|[^\\]\|\\?&`},
		{"LaTeX", view.LaTeX(), `[^\\]_S|&%`},
	} {
		if found := regexp.MustCompile(".{0,40}(" + format.unescaped + ")").FindString(format.page); found != "" {
			t.Errorf("the %s has a name that is not escaped: %s", format.name, found)
		}
	}
}
