package cyk_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/browser"
	"github.com/cyklab/cyklab/internal/testenv/paper"
	"github.com/cyklab/cyklab/render"
)

// A sheet is a size of paper, in inches.
type sheet struct {
	name          string
	width, height float64
}

var sheets = []sheet{{"a4paper", 8.27, 11.69}, {"letterpaper", 8.5, 11}}

// onPaper returns tables and trees of 5, 20 and 35 tokens, and how often each symbol is in them.
// Every cell has a Phrase, and the cell of the whole sentence has the Corner too.
func onPaper(t *testing.T) (view render.View, want map[string]int) {
	want = map[string]int{}
	var views []render.View
	for _, n := range []int{5, 20, 35} {
		tagged := strings.Repeat("between/Word ", n-2)
		text := "first/First " + tagged + "last/Last"
		const rules = "Corner -> First Phrase Last\nPhrase -> Any Phrase | Any\nAny -> First | Word | Last"
		for _, layout := range []render.Layout{render.Fencepost, render.Pyramid, render.StartLength} {
			views = append(views, testenv.Must(tableOf(t, rules, text, cyk.WithLayout(layout)).Show(cyk.ShowTable)))
			want["Corner"]++
			want["Phrase"] += n * (n + 1) / 2
			want["Last"]++
		}
		views = append(views, testenv.Must(tableOf(t, rules, text).Best()))
		want["Corner"]++
		want["Phrase"] += n - 2
		want["Last"]++
	}
	return render.Join(views...), want
}

func checkOnPaper(t *testing.T, path string, want map[string]int) {
	t.Helper()
	const margin, legible = 20, 5.0 // points; the height of a word is a little less than its type's size
	got := map[string]int{}
	for _, word := range paper.Read(t, path, margin) {
		symbol := strings.TrimSuffix(word.Text, ",")
		got[symbol]++
		if height := word.Bottom - word.Top; want[symbol] > 0 && height < legible {
			t.Fatalf("%s is only %.1f points high", symbol, height)
		}
	}
	for symbol, count := range want {
		if got[symbol] < count { // The mark for a part of a tree repeats a label.
			t.Errorf("%s is on the paper %d times, want %d", symbol, got[symbol], count)
		}
	}
}

func printPage(t *testing.T, view render.View, sheets ...sheet) (paths []string) {
	tab := browser.Open(t, render.Page("", view, render.HTML), 1200)
	for _, s := range sheets {
		inch := new(1.0)
		printed := testenv.Must(chromedp.Call(tab, page.PrintToPDF, page.PrintToPDFParams{
			PaperWidth: s.width, PaperHeight: s.height, MarginLeft: inch, MarginRight: inch, MarginTop: inch, MarginBottom: inch,
		}))
		paths = append(paths, testenv.File(t, s.name+".pdf", string(printed.Data)))
	}
	return paths
}

func TestTablesAndTreesArePrintedWhole(t *testing.T) {
	t.Parallel()
	view, want := onPaper(t)
	for _, path := range printPage(t, view, sheets...) {
		checkOnPaper(t, path, want)
	}
}

func TestTablesAndTreesAreTypesetWhole(t *testing.T) {
	t.Parallel()
	view, want := onPaper(t)
	for _, s := range sheets {
		document := strings.Replace(render.Page("", view, render.LaTeX), "[margin=2cm]", "["+s.name+",margin=1in]", 1)
		checkOnPaper(t, paper.Typeset(t, "pdflatex", testenv.File(t, s.name+".tex", document), 1), want)
	}
}

func TestAWideGridIsPrintedWhole(t *testing.T) {
	t.Parallel()
	var keywords []string
	for n := range 40 {
		keywords = append(keywords, fmt.Sprintf("keyword%d", n))
	}
	table := testenv.Must(testenv.Must(cyk.FromText("S -> "+strings.Join(keywords, " | "))).BuildTable(t.Context(), "ll1"))
	want := map[string]int{"keyword0": 3, "keyword39": 3} // in FIRST, as a heading, and in a cell
	checkOnPaper(t, printPage(t, table, sheets[0])[0], want)
	checkOnPaper(t, paper.Typeset(t, "pdflatex", testenv.File(t, "grid.tex", render.Page("", table, render.LaTeX)), 1), want)
}

func TestAStepViewerIsPrintedAsItsList(t *testing.T) {
	t.Parallel()
	trace := testenv.Must(tableOf(t, "S → aSb | ab", "aaaabbbb").Steps(cyk.CYK))
	text := paper.Text(paper.Read(t, printPage(t, trace, sheets[0])[0], 25))
	for _, step := range trace.Steps {
		if opening, _, _ := strings.Cut(step.Explanation, ":"); !strings.Contains(text, opening) {
			t.Errorf("the step %q is not on the paper", step.Explanation)
		}
	}
	if strings.Contains(text, "All steps") {
		t.Error("the player is on the paper")
	}
}
