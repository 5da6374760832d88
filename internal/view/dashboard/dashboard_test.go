package dashboard

import (
	"encoding/xml"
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
			labels = append(labels, whole(tick))
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("up to %v: %s, want %s", highest, got, want)
		}
	}
}

func TestBarsStandOnTheAxisInProportion(t *testing.T) {
	var plot struct {
		Bars []struct {
			X      float64 `xml:"x,attr"`
			Y      float64 `xml:"y,attr"`
			Width  float64 `xml:"width,attr"`
			Height float64 `xml:"height,attr"`
		} `xml:"rect"`
		Labels []string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(drawBars("size", "tweets", []Bar{{"a", 40}, {"b", 0}, {"c", 10}})), &plot); err != nil {
		t.Fatal(err)
	}
	if got, want := strings.Join(plot.Labels, " "), "0 10 20 30 40 a b c size"; got != want {
		t.Errorf("the labels are %q, want %q", got, want)
	}
	end := 0.0
	for i, share := range []float64{1, 0, 0.25} {
		bar := plot.Bars[i]
		if bar.Height != share*(bottom-top) || bar.Y+bar.Height != bottom || bar.X <= end {
			t.Errorf("bar %d is %+v", i, bar)
		}
		end = bar.X + bar.Width
	}
}
