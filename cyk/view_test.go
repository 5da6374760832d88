package cyk_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/browser"
	"github.com/cyklab/cyklab/internal/testenv/paper"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

var layouts = []render.Layout{render.Fencepost, render.Pyramid, render.Rows, render.StartLength}

func TestLayouts(t *testing.T) {
	table := tableOf(t, "S → A T\nT → B C\nA → a\nB → b\nC → c", "abc")
	for layout, want := range map[render.Layout]string{
		render.Fencepost:   "i\\\\j,1a,2b,3c; 0,A,·,S; 1,,B,T; 2,,,C",
		render.Pyramid:     ",,,; 3,S,,; 2,·,T,; 1,A,B,C; length,a,b,c",
		render.Rows:        "length,a,b,c; 1,A,B,C; 2,·,T,; 3,S,,",
		render.StartLength: "start\\\\length,1,2,3; 1a,A,·,S; 2b,B,T,; 3c,C,,",
	} {
		var rows []string
		for line := range strings.Lines(table.In(layout).Markdown()) {
			if line = strings.NewReplacer("*", "", " ", "", "\n", "").Replace(line); strings.HasPrefix(line, "|") && !strings.Contains(line, ":-:") {
				rows = append(rows, strings.ReplaceAll(line[1:len(line)-1], "|", ","))
			}
		}
		if got := strings.Join(rows, "; "); got != want {
			t.Errorf("%s\n got %s\nwant %s", layout, got, want)
		}
	}
}

func TestColumnsStayAlignedWithEmoji(t *testing.T) {
	text := tableOf(t, "S → 🎉 👨‍👩‍👧 日\n🎉 → 👍🏽", "👍🏽👨‍👩‍👧日", cyk.WithLayout(render.StartLength)).String()
	var edges []int
	for line := range strings.Lines(text) {
		if before, _, found := strings.Cut(line, "│"); found {
			edges = append(edges, doc.Width(before))
		}
	}
	if len(edges) < 6 || len(slices.Compact(edges)) != 1 {
		t.Errorf("the left edge wavers:\n%s", text)
	}
}

// hostile returns every view of a parse whose symbols and words are all markup.
func hostile(t *testing.T) render.View {
	const text = "<script>alert(1)</script>/PRP$ \x1b[31m|*x*|/# $a_b^{c}%&\\~🎉/a_b"
	rules := `<\u003cimg\u003e> → PRP$ '#' a_b [0.5] | PRP$ X_1 [0.5]` + "\nX_1 → '#' a_b"
	table := tableOf(t, rules, text, cyk.WithMode(cyk.AsTagged))
	if !table.Accepted() {
		t.Fatal(table)
	}
	g := testenv.Must(grammar.Parse(rules))
	views := []render.View{g, g.Check(), testenv.Must(g.CNF(grammar.CNFOptions{})), testenv.Must(cyk.Tag(text)), tableOf(t, rules, text+" x/y", cyk.WithMode(cyk.AsTagged)),
		testenv.Must(table.Show(cyk.ShowCount, cyk.ShowTrees, cyk.ShowDerivation, cyk.ShowSteps))}
	for _, layout := range layouts {
		views = append(views, table.In(layout))
	}
	return render.Join(views...)
}

func TestUsersTextStaysText(t *testing.T) {
	view := hostile(t)
	markdown := ""
	for n, piece := range strings.Split(view.Markdown(), "```") {
		if n%2 == 0 { // not in a code block
			markdown += strings.ReplaceAll(piece, `\<`, "")
		}
	}
	for format, text := range map[string]string{"text": view.String(), "HTML": view.HTML(), "Markdown": markdown, "LaTeX": view.LaTeX()} {
		if strings.Contains(text, "\x1b") || format != "text" && (strings.Contains(text, "<script>alert") || strings.Contains(text, "<img")) {
			t.Errorf("markup gets through in %s", format)
		}
	}
}

func TestLaTeXCompiles(t *testing.T) {
	paper.Typeset(t, "pdflatex", testenv.File(t, "all.tex", render.Page("", hostile(t), render.LaTeX)), 1)
}

func TestTableInChromium(t *testing.T) {
	table := tableOf(t, overTags, "The girl wrote an essay")
	long := tableOf(t, "S → aS | a", strings.Repeat("a", 40))
	page := browser.Open(t, render.Page("tables", render.Join(table, table.In(render.Pyramid), long), render.HTML), 900)
	ask := func(script string) []string {
		return testenv.Must(chromedp.Run(page, chromedp.Evaluate[[]string](script)))
	}

	var want []string
	for _, cell := range testenv.Must(table.Show(cyk.ShowTable)).Cells {
		want = append(want, fmt.Sprintf("%d,%d %s", cell.Start, cell.End, strings.Join(cell.Symbols, " ")))
	}
	got := ask(`[...document.querySelector("table").querySelectorAll("td:has(.cyk-entry:not(.cyk-tag))")]
		.map(td => [td.dataset.at, ...[...td.querySelectorAll(".cyk-entry:not(.cyk-tag)")].map(e => e.innerText)].join(" "))`)
	if !reflect.DeepEqual(got, want) {
		t.Errorf("cells\n got %v\nwant %v", got, want)
	}

	const lit = `[...document.querySelectorAll("table")].flatMap((table, n) => [...table.querySelectorAll("[data-at]")]
		.filter(e => getComputedStyle(e).getPropertyValue("--cyk-lit")).map(e => n + ":" + e.dataset.at))`
	if got := ask(lit); len(got) > 0 {
		t.Errorf("lit before pointing: %v", got)
	}
	const entry = `document.querySelector('[data-at="2,5"] .cyk-entry')`
	at := testenv.Must(chromedp.Run(page, chromedp.Evaluate[[]float64](`(r => [r.x + r.width/2, r.y + r.height/2])(`+entry+`.getBoundingClientRect())`)))
	if err := chromedp.Do(page, chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at[0], at[1])); err != nil {
		t.Fatal(err)
	}
	if got := ask(lit); !slices.Equal(got, []string{"0:w2", "0:3,5"}) {
		t.Errorf("pointing at the VP lights up %v", got)
	}
	if got := ask(`[getComputedStyle(` + entry + `, "::after").content]`); !strings.Contains(got[0], "VP → VBD NP, from “wrote” and NP [3,5]") {
		t.Errorf("pointing at the VP says %v", got)
	}

	overflows := `[document.documentElement, [...document.querySelectorAll(".cyk-scroll")].pop()].map(e => String(e.scrollWidth > e.clientWidth))`
	if got := ask(overflows); !slices.Equal(got, []string{"false", "true"}) {
		t.Errorf("the page, and the table of 40 tokens, scroll sideways: %v", got)
	}
	if got := ask(`[...document.querySelectorAll("body script, body [id], body [src], body [href]")].map(e => e.outerHTML)`); len(got) > 0 {
		t.Errorf("the tables are not self-contained: %v", got)
	}
}

func TestAProbabilityPrintsHoweverSmall(t *testing.T) {
	if got := fmt.Sprint(cyk.LogProb(math.Log(0.00224)), cyk.LogProb(-1000)); got != "0.00224 5.076e-435" {
		t.Error(got)
	}
}
