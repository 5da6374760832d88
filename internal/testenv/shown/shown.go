// Package shown reads what a view shows, for the tests of tables and steps.
package shown

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/render"
)

// Texts returns the text of each element of a kind in some HTML, the player's
// stage included. A table's row has its cells between bars, with a highlighted
// cell in brackets, and after an @ the steps at which the player lights a cell.
func Texts(page, element string) (found []string) {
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

// LastTable returns the rows of a view's last table.
func LastTable(view render.View) []string {
	page := view.HTML()
	return Texts(page[strings.LastIndex(page, "<table"):], "tr")
}

// Steps returns each step of a run as stack|input|action|explanation.
func Steps(run *classic.Run) (lines []string) {
	for _, step := range run.Trace.Steps {
		lines = append(lines, strings.Join(step.State, "|")+"|"+step.Action+"|"+step.Explanation)
	}
	return lines
}

// CheckLines fails unless it has got just the lines wanted.
func CheckLines(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

// CheckHas fails unless a text has the given lines in a row.
func CheckHas(t *testing.T, got string, lines ...string) {
	t.Helper()
	if want := strings.Join(lines, "\n"); !strings.Contains(got, want) {
		t.Errorf("want\n%s\nin\n%s", want, got)
	}
}

// These names have signs that HTML, Markdown and LaTeX would obey.
const (
	OddLeft = `<i>_S`
	OddWord = `<u>|&%`
)

// OddRules are a small grammar with the odd names.
var OddRules = []grammar.Rule{
	{Left: OddLeft, Right: []grammar.Symbol{grammar.Terminal(OddWord)}},
	{Left: OddLeft, Right: []grammar.Symbol{grammar.Terminal(OddWord), grammar.Nonterminal(OddLeft), grammar.Nonterminal(OddLeft)}},
}

// CheckEscaped fails if one of the odd names is in a view as it was typed.
func CheckEscaped(t *testing.T, view render.View) {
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
