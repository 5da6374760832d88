package ll_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/ll"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/render"
)

// The dragon book's expressions without left recursion. Its E' and T' are X and Y here.
const expressions = "E -> T X\nX -> '+' T X |\nT -> F Y\nY -> '*' F Y |\nF -> '(' E ')' | 'id'"

func build(t *testing.T, rules string) *ll.Table {
	return testenv.Must(ll.Build(t.Context(), testenv.Must(grammar.Parse(rules)), classic.Limits{}))
}

func parse(t *testing.T, table *ll.Table, input string) *classic.Run {
	return testenv.Must(table.Parse(t.Context(), grammar.Tokens(strings.Fields(input)...), classic.Limits{}))
}

func TestSetsAndTableOfExpressions(t *testing.T) {
	table := build(t, expressions)
	checkLines(t, texts(table.HTML(), "tr"),
		"Nonterminal|FIRST|FOLLOW",
		"E|( id|) $",
		"X|+ ε|) $",
		"T|( id|+ ) $",
		"Y|* ε|+ ) $",
		"F|( id|+ * ) $",

		"|+|*|(|)|id|$",
		"E|||E → T X||E → T X|",
		"X|X → + T X|||X → ε||X → ε",
		"T|||T → F Y||T → F Y|",
		"Y|Y → ε|Y → * F Y||Y → ε||Y → ε",
		"F|||F → ( E )||F → id|")
	checkLines(t, texts(table.HTML(), "p"), "The grammar is LL(1): its table has no conflict.")
	checkHas(t, table.Markdown(), `| **Y** | Y → ε | Y → \* F Y |  | Y → ε |  | Y → ε |`)
	checkHas(t, table.LaTeX(), `\textbf{F} &  &  & \texttt{F \ensuremath{\rightarrow} ( E )} &  & \texttt{F \ensuremath{\rightarrow} id} &  \\`)
}

func TestConflictsAndAdvice(t *testing.T) {
	for _, c := range []struct{ name, rules, advice, conflict, row string }{
		{
			name: "dangling else", rules: "S -> 'i' 'b' 't' S X | 'a'\nX -> 'e' S |",
			// Only with two ifs open can the inner X be empty before an e.
			conflict: "A FIRST/FOLLOW conflict for X on “e”: X → e S or X → ε. A shortest input that reaches it: i b t i b t a • e",
			row:      "X|||||[X → e S / X → ε]|X → ε",
		},
		{
			name: "left recursion", rules: "E -> E '+' 'n' | 'n'",
			advice:   " E is left-recursive, and removing left recursion may help.",
			conflict: "A FIRST/FIRST conflict for E on “n”: E → E + n or E → n. A shortest input that reaches it: • n",
			row:      "E||[E → E + n / E → n]|",
		},
		{
			name: "common prefix", rules: "S -> 'x' A\nA -> 'a' 'b' | 'a'",
			advice:   " Some rules begin alike, and left factoring may help.",
			conflict: "A FIRST/FIRST conflict for A on “a”: A → a b or A → a. A shortest input that reaches it: x • a",
			row:      "A||[A → a b / A → a]||",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			table := build(t, c.rules)
			checkLines(t, texts(table.HTML(), "p"), "The grammar is not LL(1): its table has 1 conflict."+c.advice)
			checkLines(t, texts(table.HTML(), "li"), c.conflict)
			rows := lastTable(table)
			checkLines(t, rows[len(rows)-1:], c.row)
		})
	}
}

func TestOnlyTheFirstConflictsAreListed(t *testing.T) {
	rules := "S -> A | B"
	for i := range 23 {
		rules += fmt.Sprintf("\nA -> 'w%d'\nB -> 'w%d'", i, i)
	}
	checkLines(t, texts(build(t, rules).HTML(), "li")[19:],
		"A FIRST/FIRST conflict for S on “w19”: S → A or S → B. A shortest input that reaches it: • w19",
		"And 3 other conflicts.")
}

func TestUselessRulesAreLeftOut(t *testing.T) {
	// A derives nothing, and nothing leads to B.
	table := build(t, "S -> 'a' | A\nA -> 'a' A\nB -> 'a'")
	checkLines(t, lastTable(table), "|a|$", "S|S → a|")
	checkHas(t, table.String(), "Left out: 3 rules that no sentence uses.")
}

func TestStepsOfAnExpression(t *testing.T) {
	run := parse(t, build(t, expressions), "id * id")
	checkLines(t, steps(run),
		"$ E|id * id $|predict|For E and “id” the table has E → T X.",
		"$ X T|id * id $|predict|For T and “id” the table has T → F Y.",
		"$ X Y F|id * id $|predict|For F and “id” the table has F → id.",
		"$ X Y id|id * id $|match|“id” is on top of the stack and next in the input.",
		"$ X Y|* id $|predict|For Y and “*” the table has Y → * F Y.",
		"$ X Y F *|* id $|match|“*” is on top of the stack and next in the input.",
		"$ X Y F|id $|predict|For F and “id” the table has F → id.",
		"$ X Y id|id $|match|“id” is on top of the stack and next in the input.",
		"$ X Y|$|predict|For Y and “$” the table has Y → ε.",
		"$ X|$|predict|For X and “$” the table has X → ε.",
		"$|$|accept|The stack and the input are both used up.")
	checkHas(t, run.String(), "Accepted by the LL(1) parser in 11 steps.")
	checkLines(t, lastTable(run)[1:],
		"E|||E → T X||E → T X@0|",
		"X|X → + T X|||X → ε||X → ε@9",
		"T|||T → F Y||T → F Y@1|",
		"Y|Y → ε|Y → * F Y@4||Y → ε||Y → ε@8",
		"F|||F → ( E )||F → id@2 6|")
}

func TestRejectionSaysWhatWasExpected(t *testing.T) {
	const why = "The parser expects “+”, “*”, “)” or the end of the input, and finds “id”."
	run := parse(t, build(t, expressions), "id id")
	checkLines(t, steps(run)[4:], "$ X Y|id $|reject|"+why)
	checkHas(t, run.HTML(), `cyk-is-bad">reject<`)
	checkHas(t, run.String(), "Rejected by the LL(1) parser in 5 steps. "+why)
}

func TestUsersTextStaysText(t *testing.T) {
	conflicting := testenv.Must(ll.Build(t.Context(), testenv.Must(grammar.New(oddLeft, oddRules)), classic.Limits{}))
	checkEscaped(t, conflicting)
	checkLines(t, lastTable(conflicting)[:1], "|"+oddWord+"|$")
	checkHas(t, conflicting.Markdown(), `| **\<i\>\_S** | \<u\>\|\&% | \<u\>\|\&% \$ |`)
	checkHas(t, conflicting.LaTeX(), `\textbf{\textless{}i\textgreater{}\_S} & \texttt{\textless{}u\textgreater{}\textbar{}\&\%} &`)

	table := testenv.Must(ll.Build(t.Context(), testenv.Must(grammar.New(oddLeft, oddRules[:1])), classic.Limits{}))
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
