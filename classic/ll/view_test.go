package ll_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/ll"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/shown"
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
	shown.CheckLines(t, shown.Texts(table.HTML(), "tr"),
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
	shown.CheckLines(t, shown.Texts(table.HTML(), "p"), "The grammar is LL(1): its table has no conflict.")
	shown.CheckHas(t, table.Markdown(), `| **Y** | Y → ε | Y → \* F Y |  | Y → ε |  | Y → ε |`)
	shown.CheckHas(t, table.LaTeX(), `\textbf{F} &  &  & \texttt{F \ensuremath{\rightarrow} ( E )} &  & \texttt{F \ensuremath{\rightarrow} id} &  \\`)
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
			name: "left recursion that is left out", rules: "T -> T 'x' | 'y'\nS -> 'a' | 'a' 'b' | S U\nU -> U\n%start S",
			advice:   " Some rules for S begin alike, and left factoring may help.",
			conflict: "A FIRST/FIRST conflict for S on “a”: S → a or S → a b. A shortest input that reaches it: • a",
			row:      "S|||[S → a / S → a b]||",
		},
		{
			name: "common prefix", rules: "S -> 'x' A\nA -> 'a' 'b' | 'a'",
			advice:   " Some rules for A begin alike, and left factoring may help.",
			conflict: "A FIRST/FIRST conflict for A on “a”: A → a b or A → a. A shortest input that reaches it: x • a",
			row:      "A||[A → a b / A → a]||",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			table := build(t, c.rules)
			shown.CheckLines(t, shown.Texts(table.HTML(), "p")[:1], "The grammar is not LL(1): its table has 1 conflict."+c.advice)
			shown.CheckLines(t, shown.Texts(table.HTML(), "li"), c.conflict)
			rows := shown.LastTable(table)
			shown.CheckLines(t, rows[len(rows)-1:], c.row)
		})
	}
}

func TestOnlyTheFirstConflictsAreListed(t *testing.T) {
	rules := "S -> A | B"
	for i := range 23 {
		rules += fmt.Sprintf("\nA -> 'w%d'\nB -> 'w%d'", i, i)
	}
	shown.CheckLines(t, shown.Texts(build(t, rules).HTML(), "li")[19:],
		"A FIRST/FIRST conflict for S on “w19”: S → A or S → B. A shortest input that reaches it: • w19",
		"And 3 other conflicts.")
}

func TestUselessRulesAreLeftOut(t *testing.T) {
	// A derives nothing, and nothing leads to B.
	table := build(t, "S -> 'a' | A\nA -> 'a' A\nB -> 'a'")
	shown.CheckLines(t, shown.LastTable(table), "|a|$", "S|S → a|")
	shown.CheckHas(t, table.String(), "Left out: 3 rules that no sentence uses.")
}

func TestStepsOfAnExpression(t *testing.T) {
	run := parse(t, build(t, expressions), "id * id")
	shown.CheckLines(t, shown.Steps(run),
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
	shown.CheckHas(t, run.String(), "Accepted by the LL(1) parser in 11 steps.")
	shown.CheckLines(t, shown.LastTable(run)[1:],
		"E|||E → T X||E → T X@0|",
		"X|X → + T X|||X → ε||X → ε@9",
		"T|||T → F Y||T → F Y@1|",
		"Y|Y → ε|Y → * F Y@4||Y → ε||Y → ε@8",
		"F|||F → ( E )||F → id@2 6|")
}

func TestRejectionSaysWhatWasExpected(t *testing.T) {
	const why = "The parser expects “+”, “*”, “)” or the end of the input, and finds “id”."
	run := parse(t, build(t, expressions), "id id")
	shown.CheckLines(t, shown.Steps(run)[4:], "$ X Y|id $|reject|"+why)
	shown.CheckHas(t, run.HTML(), `cyk-is-bad">reject<`)
	shown.CheckHas(t, run.String(), "Rejected by the LL(1) parser in 5 steps. "+why)
}

func TestUsersTextStaysText(t *testing.T) {
	conflicting := testenv.Must(ll.Build(t.Context(), testenv.Must(grammar.New(shown.OddLeft, shown.OddRules)), classic.Limits{}))
	shown.CheckEscaped(t, conflicting)
	shown.CheckLines(t, shown.LastTable(conflicting)[:1], "|"+shown.OddWord+"|$")
	shown.CheckHas(t, conflicting.Markdown(), `| **\<i\>\_S** | \<u\>\|\&% | \<u\>\|\&% \$ |`)
	shown.CheckHas(t, conflicting.LaTeX(), `\textbf{\textless{}i\textgreater{}\_S} & \texttt{\textless{}u\textgreater{}\textbar{}\&\%} &`)

	table := testenv.Must(ll.Build(t.Context(), testenv.Must(grammar.New(shown.OddLeft, shown.OddRules[:1])), classic.Limits{}))
	shown.CheckEscaped(t, parse(t, table, shown.OddWord))
	shown.CheckEscaped(t, parse(t, table, shown.OddWord+" "+shown.OddWord))
}
