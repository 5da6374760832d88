package dashboard

import (
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/view/doc"
)

func TestTextStaysText(t *testing.T) {
	const text = `"><script>`
	view := Card(Columns(
		Tiles(Tile{text, text}),
		nil,
		Ranking([]string{text, text}, []Rank{{
			Label: doc.Lines(text)[0], Weight: 1, Figures: doc.Lines(text)[0], Note: doc.Lines(text)[0], Opens: doc.Lines(text), Term: text,
		}}),
		Bars(text, text, []Bar{{text, 3}}),
	))
	html := view.HTML()
	if strings.Contains(html, "<script>") || !strings.Contains(html, "<svg") {
		t.Errorf("unescaped text or no plot in %s", html)
	}
	if n := strings.Count(html, css); n != 1 {
		t.Errorf("the styles stand %d times", n)
	}
	if n := strings.Count(view.String(), text); n != 10 {
		t.Errorf("the text form shows %d of the 10 texts:\n%s", n, view)
	}
}

func TestRoundTicks(t *testing.T) {
	for highest, want := range map[float64]string{
		0: "0 1", 3: "0 1 2 3", 7: "0 2 4 6 8", 100: "0 20 40 60 80 100", 2600: "0 1,000 2,000 3,000",
	} {
		var labels []string
		for _, tick := range roundTicks(highest) {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("up to %v: %s, want %s", highest, got, want)
		}
	}
}
