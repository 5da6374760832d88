package classic_test

import (
	"context"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/descent"
	"github.com/cyklab/cyklab/classic/earley"
	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/classic/shiftreduce"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/browser"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

func page(html string) string {
	return render.Page("test", doc.Figure{AsHTML: func() string { return html }}, render.HTML)
}

func evaluate(tab context.Context, t *testing.T, script string) string {
	t.Helper()
	text, err := chromedp.Run(tab, chromedp.Evaluate[string]("String("+script+")"))
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestTwoViewersOnOnePage(t *testing.T) {
	items := testenv.Must(earley.Parse(ctx, testenv.Must(grammar.Parse("S -> a S | b")), grammar.Tokens("a", "b"), classic.Limits{})).Trace()
	run := testenv.Must(testenv.Must(pda.Builtin("0n1n")).Run(ctx, []string{"0", "0", "1", "1"}, classic.Limits{})).Trace()
	tab := browser.Open(t, page(`<div id="a">`+items.HTML()+`</div><div id="b">`+run.HTML()+`</div>
		<script>var leaked = []; document.addEventListener("keydown", e => leaked.push(e.key))</script>`), 1000)

	// state gives both counters, the items that show, and the stack that shows.
	const state = `(() => {
		const seen = selector => [...document.querySelectorAll(selector)].filter(e => e.checkVisibility({visibilityProperty: true}));
		return [seen("output").map(e => e.textContent), seen(".cyk-item").length, seen(".cyk-stack span").map(e => e.textContent).join("")].join(" | ");
	})()`
	for _, c := range []struct {
		name   string
		action chromedp.Action[chromedp.Void]
		want   string
	}{
		{"forward", chromedp.Click(`#a [name=forward]`), "2 / 7,1 / 7 | 2 | "},
		{"right arrow", chromedp.KeyEvent(kb.ArrowRight + kb.ArrowRight), "4 / 7,1 / 7 | 4 | "},
		{"the other's slider", chromedp.Click(`#b input`), "4 / 7,4 / 7 | 4 | 00$"},
		{"left arrow", chromedp.KeyEvent(kb.ArrowLeft), "4 / 7,3 / 7 | 4 | 0$"},
		{"End, and past it", chromedp.KeyEvent(kb.End + kb.ArrowRight), "4 / 7,7 / 7 | 4 | "},
		{"back", chromedp.Click(`#a [name=back]`), "3 / 7,7 / 7 | 3 | "},
		{"Home", chromedp.KeyEvent(kb.Home), "1 / 7,7 / 7 | 1 | "},
		{"all steps", chromedp.Click(`#b [name=list]`), "1 / 7,7 / 7 | 1 | "},
		{"a step of the list", chromedp.Click(`#b li:nth-child(5)`), "1 / 7,5 / 7 | 1 | 0$"},
	} {
		if err := chromedp.Do(tab, c.action); err != nil {
			t.Fatal(c.name, err)
		}
		if got := evaluate(tab, t, state); got != c.want {
			t.Fatalf("after %s: %q, want %q", c.name, got, c.want)
		}
	}
	if got := evaluate(tab, t, `document.querySelector("#b .cyk-now").textContent`); got != "move "+run.Steps[4].Explanation {
		t.Errorf("step 5 is explained as %q", got)
	}
	if got := evaluate(tab, t, `[...document.querySelectorAll("#b circle.cyk-amber + text, #b text.cyk-blue")].map(e => e.textContent)`); got != "1, 0 → ε,q3" {
		t.Errorf("the diagram lights up %q", got)
	}
	if err := chromedp.Do(tab, chromedp.KeyEvent(" x")); err != nil {
		t.Fatal(err)
	}
	const playedToTheEnd = `document.querySelector("#b output").textContent == "7 / 7" && !!document.querySelector("#b [aria-pressed=false]")`
	if _, err := chromedp.Run(tab, chromedp.Poll[bool](playedToTheEnd)); err != nil {
		t.Error("the space bar does not play to the end:", err)
	}
	if got := evaluate(tab, t, "leaked"); got != "x" {
		t.Errorf("the page got the keys %q, and should get only those that a viewer has no use for", got)
	}
}

func TestUsersTextStaysTextWithAndWithoutScripts(t *testing.T) {
	const odd = `</script><img src=x id=odd><!--`
	g := testenv.Must(grammar.New("S"+odd, []grammar.Rule{{Left: "S" + odd, Right: []grammar.Symbol{grammar.Terminal(odd)}}}))
	tokens := grammar.Tokens(odd)
	html := render.Join(
		testenv.Must(earley.Parse(ctx, g, tokens, classic.Limits{})),
		testenv.Must(descent.Parse(ctx, g, tokens, descent.Options{})),
		testenv.Must(shiftreduce.Parse(ctx, g, tokens, shiftreduce.Options{})),
		testenv.Must(pda.FromGrammar(g).Run(ctx, []string{odd}, classic.Limits{})),
	).HTML()
	stripped := regexp.MustCompile(`(?s)<script.*?</script>`).ReplaceAllString(html, "")
	tab := browser.Open(t, page(`<div id="plain">`+stripped+`</div><div id="live">`+html+`</div>`), 1000)
	const visible = `["#odd", "#plain li", "#plain button", "#live li", "#live .cyk-player"].map(
		selector => [...document.querySelectorAll(selector)].filter(e => e.checkVisibility()).length)`
	if got, want := evaluate(tab, t, visible), "0,13,0,0,4"; got != want {
		t.Errorf("visible are %s, want %s", got, want)
	}
}

func TestNothingInADiagramRunsThroughALabel(t *testing.T) {
	machines := rapid.Custom(func(t *rapid.T) *pda.Machine {
		states := rapid.SampledFrom([]string{"q0", "q1", "q2", "q_loop", "finished", "q5", "q6"})
		symbols := rapid.SliceOfN(rapid.SampledFrom([]string{"a", "W", "$", "Noun"}), 0, 3)
		m := &pda.Machine{Start: "q0", Final: []string{states.Draw(t, "final")}}
		for range rapid.IntRange(4, 16).Draw(t, "transitions") {
			m.Transitions = append(m.Transitions, pda.Transition{From: states.Draw(t, "from"), To: states.Draw(t, "to"), Push: symbols.Draw(t, "push")})
		}
		return m
	})
	var html strings.Builder
	for seed := range 30 {
		fmt.Fprintf(&html, `<div title="%d">%s</div>`, seed, machines.Example(seed).SVG())
	}
	const faults = `[...document.querySelectorAll("svg")].flatMap(svg => {
		const inside = (p, b) => p.x > b.x && p.x < b.x + b.width && p.y > b.y + 1 && p.y < b.y + b.height - 1;
		const texts = [...svg.querySelectorAll("text")], boxes = texts.map(text => text.getBBox());
		const points = [...svg.querySelectorAll("path, circle")].flatMap(line =>
			Array.from({length: line.getTotalLength() / 8}, (_, i) => line.getPointAtLength(8 * i)));
		return texts.filter((text, i) => {
			const b = boxes[i], corners = [b.x, b.x + b.width].flatMap(x => [b.y, b.y + b.height].map(y => ({x, y})));
			return points.some(p => inside(p, b)) || corners.some(p => !inside(p, svg.viewBox.baseVal) || boxes.some(other => inside(p, other)));
		}).map(text => svg.parentNode.title + ": " + text.textContent);
	})`
	if got := evaluate(browser.Open(t, page(html.String()), 1000), t, faults); got != "" {
		t.Errorf("these labels are crossed, overlapped or cut off: %s", got)
	}
}
