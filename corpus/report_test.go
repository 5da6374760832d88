package corpus_test

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/browser"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tregex"
)

// moods has "the gate" as often in either mood, and more often than anything else.
var moods = "mood,text\n" +
	strings.Repeat("bad,the rude crew lost my bag at the gate\n", 20) +
	strings.Repeat("good,the kind crew found my bag at the gate\n", 18) +
	strings.Repeat("good,the rude crew found my bag at the gate\n", 2)

var spaces = regexp.MustCompile(` +`)

func squeezed(view fmt.Stringer) string { return spaces.ReplaceAllString(view.String(), " ") }

func TestGroupsRankByKeyness(t *testing.T) {
	c := corpusOf(moods)
	c.KeepCopies = true
	report := testenv.Must(c.Report(t.Context(), "Mood"))
	bad, good, _ := strings.Cut(squeezed(report.Groups()), "good: 20 tweets (50.0%)")
	contains(t, bad, "bad: 20 tweets", "rude crew 20 ×10 2.4–88", "lost my bag 20 only")
	contains(t, good, "kind crew 18 only", "found my bag 20 only")
	if strings.Contains(bad+good, "the gate 20") {
		t.Error("what both groups say sets neither apart")
	}
	contains(t, squeezed(report.Phrases()), "the gate 40 100.0%", "rude crew 22 55.0%")
	contains(t, report.String(), "40 tweets", "rude crew (×10)")
}

func TestGroupingColumn(t *testing.T) {
	if _, err := corpusOf(moods).Report(t.Context(), "mod"); err == nil || !strings.Contains(err.Error(), `there is no column "mod", only "mood"`) {
		t.Errorf("got %v", err)
	}
	c := corpusOf(moods)
	c.KeepCopies = true
	contains(t, testenv.Must(c.Report(t.Context(), "")).String(), "can be grouped by “mood”")

	ids := "id,text\n"
	for i := range 250 {
		ids += fmt.Sprint(i, ",we lost bag ", i, "\n")
	}
	contains(t, testenv.Must(corpusOf(ids).Report(t.Context(), "id")).Groups().String(), "188 smaller groups", "50 tweets in no group")
}

func TestCoverage(t *testing.T) {
	report := testenv.Must(corpusOf("we lost my bag\nwe lost my bag at the gate\nwe lost the dog\nmy dog\nmy bag\n").Report(t.Context(), ""))
	got := squeezed(report.Coverage())
	contains(t, got, "accepts 2 of 5 sentences (40.0%)", "1–3 0\n", "4–6 50\n", "7–9 100\n", "50.0% of the accepted",
		"no rule has “dog” 2 66.7% we lost the ▸ dog", "the whole is NP, not S 1 33.3%", "Adj → purple", "V → found")
	// Only one of these is in the first tree, but each is in some tree.
	if strings.Contains(got, "NP → NP PP") || strings.Contains(got, "VP → VP PP") {
		t.Errorf("a used rule is listed as unused:\n%s", got)
	}
	contains(t, squeezed(report.Structure()), "Mean 3.8, median 4", "S → NP VP 2")
}

func TestReportOnNothing(t *testing.T) {
	for _, content := range []string{"", "id,text\n", "🎉\n", "dog\n", "el tren no llega y no hay nadie en la estación\n"} {
		report := testenv.Must(corpusOf(content).Report(t.Context(), ""))
		if all := report.String() + report.HTML() + report.Markdown() + report.LaTeX(); strings.Contains(all, "NaN") {
			t.Errorf("%q gives NaN", content)
		}
	}
}

func TestInterruptedReportHasItsExamples(t *testing.T) {
	ctx, c := interrupted(t)
	report, err := c.Report(ctx, "")
	if !errors.Is(err, context.Canceled) {
		t.Fatal(err)
	}
	contains(t, report.HTML(), "interrupted after 3 tweets", "Accepted")
	contains(t, report.String(), "partial")
}

const hostile = "<script>alert(1)</script> \x1b[31m \u009b <img src=x onerror=alert(1)>"

var hostileFile = "text,<script>\x1b\n" + strings.Repeat(
	"I love &lt;script&gt; tags "+hostile+","+hostile+"\nwe lost my bag,b\n", 6) + "broken\n"

func TestTextStaysText(t *testing.T) {
	pattern := testenv.Must(tregex.Compile("/<script>|./"))
	for _, name := range []string{"english", "tweets"} {
		fresh := func() corpus.Corpus {
			return corpus.Corpus{Input: strings.NewReader(hostileFile), Parser: testenv.Must(cyk.Load(name))}
		}
		report, hits := testenv.Must(fresh().Report(t.Context(), "<script>\x1b")), testenv.Must(fresh().Search(t.Context(), pattern, 500))
		var outputs []string
		for _, view := range []render.View{report, report.Overview(), report.Groups(), report.Examples(), hits, hits.FrequencyList()} {
			if html := view.HTML(); strings.Contains(html, "<script") || strings.Contains(html, "<img") {
				t.Errorf("%s: markup from a tweet in %.200s", name, view)
			}
			outputs = append(outputs, view.String(), view.HTML(), view.Markdown(), view.LaTeX())
		}
		for _, format := range []corpus.Format{corpus.JSONLines, corpus.CSV, corpus.Penn} {
			outputs = append(outputs, export(t, fresh(), format), exportMatches(t, fresh(), pattern, format))
		}
		for i, output := range append(outputs, exportMatches(t, fresh(), pattern, corpus.Text)) {
			if strings.ContainsAny(output, "\x1b\u009b") {
				t.Errorf("%s: an escape code in output %d", name, i)
			}
		}
	}
}

func TestPageInChromium(t *testing.T) {
	c := corpus.Corpus{Input: strings.NewReader(data.Tweets + `201,x,<script>document.title="run"</script>,` + hostile), Parser: testenv.Must(cyk.Load("english"))}
	report := testenv.Must(c.Report(t.Context(), "topic"))
	page := render.Page(report.Title(), report, render.HTML)
	if len(page) > 5_000_000 {
		t.Errorf("the page has %d bytes", len(page))
	}
	const look = `(() => {
		const example = [...document.querySelectorAll("details")].find(d => d.querySelector("svg"));
		const shown = () => [...example.querySelectorAll("table, svg")].every(e => e.checkVisibility());
		const before = shown();
		document.querySelectorAll("details:not([open]) > summary").forEach(s => s.click());
		const root = document.documentElement;
		return [
			"opens " + (!before && shown()),
			"fits " + (root.scrollWidth <= root.clientWidth),
			"plots " + [...document.querySelectorAll(".cyk-plot svg")].filter(p => p.clientHeight > 100).length,
			"cards " + document.querySelectorAll(".cyk-card").length,
			"foreign " + document.querySelectorAll("script, img, link, [src]").length,
		].join(", ");
	})()`
	for _, width := range []int{1280, 360} {
		got, err := chromedp.Run(browser.Open(t, page, width), chromedp.Evaluate[string](look))
		if err != nil {
			t.Fatal(err)
		}
		if want := "opens true, fits true, plots 5, cards 5, foreign 0"; got != want {
			t.Errorf("%d pixels wide: %s; want %s", width, got, want)
		}
	}
}

func TestAGrammarIsReviewedUnlessItSaysThatItWasLearned(t *testing.T) {
	var large strings.Builder
	for n := range 1500 {
		fmt.Fprintf(&large, "S -> 'w%d' [0.0005]\n", n)
	}
	for text, reviewed := range map[string]bool{large.String(): true, "# %learned\nS -> 'w1' [1]": false} {
		c := corpusOf("w1\nw2\n")
		c.Parser = testenv.Must(cyk.FromText(text))
		coverage := render.Join(testenv.Must(c.Report(t.Context(), "")).Coverage()).String()
		if strings.Contains(coverage, "uses 1,498 of the 1,500 rules") != reviewed || !reviewed && coverage != "" {
			t.Errorf("%.30q has the coverage %q", text, coverage)
		}
	}
}
