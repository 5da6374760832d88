package figure_test

import (
	"fmt"
	"math"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
	"github.com/cyklab/cyklab/internal/view/figure"
)

func randomDiagram(t *rapid.T) figure.Diagram {
	var d figure.Diagram
	for n := range rapid.IntRange(1, 6).Draw(t, "states") {
		d.States = append(d.States, figure.State{Name: fmt.Sprint("q", n), Final: rapid.Bool().Draw(t, "final")})
	}
	anyState := rapid.IntRange(0, len(d.States)-1)
	d.Start = anyState.Draw(t, "start")
	for range rapid.IntRange(0, 8).Draw(t, "moves") {
		d.Moves = append(d.Moves, figure.Move{From: anyState.Draw(t, "from"), To: anyState.Draw(t, "to"), Label: "a"})
	}
	return d
}

// radiiRound returns the radius of each circle round a point, in a picture.
func radiiRound(centre figure.Point, svg string) []float64 {
	place := fmt.Sprintf("%.1f %.1f", centre.X, centre.Y)
	var radii []float64
	for _, circle := range elements(parseHTML(svg), "circle") {
		if attribute(circle, "cx")+" "+attribute(circle, "cy") == place {
			radii = append(radii, testenv.Must(strconv.ParseFloat(attribute(circle, "r"), 64)))
		}
	}
	return radii
}

func TestStatesStandApartAndFinalOnesHaveTwoCircles(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		d := randomDiagram(t)
		svg := d.SVG()
		centres := d.Centres()
		for n, state := range d.States {
			want := 1
			if state.Final {
				want = 2
			}
			radii := radiiRound(centres[n], svg)
			if len(radii) != want {
				t.Fatalf("%+v has %d circles, want %d", state, len(radii), want)
			}
			for _, other := range centres[:n] {
				// All names are equally long, so all states are equally large.
				if math.Hypot(other.X-centres[n].X, other.Y-centres[n].Y) < 2*radii[0] {
					t.Fatalf("%s overlaps another state in %+v", state.Name, d)
				}
			}
		}
	})
}
