package dashboard

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// A Bar is one bar of a plot.
type Bar struct {
	Label string
	Value float64
}

// The size of a plot before the page scales it.
const (
	plotWidth  vg.Length = 360
	plotHeight vg.Length = 200
)

// Bars shows a bar chart with the names of its two axes. Values are rounded to
// whole numbers. It returns nil without bars.
func Bars(x, y string, bars []Bar) render.View {
	if len(bars) == 0 {
		return nil
	}
	grid := doc.Grid{Header: []string{x, y}, Numeric: []int{0, 1}}
	var spoken []string
	for _, bar := range bars {
		grid.Add(bar.Label, whole(bar.Value))
		spoken = append(spoken, bar.Label+": "+whole(bar.Value))
	}
	return withHTML(grid, func() string {
		svg, err := drawBars(x, y, bars)
		if err != nil { // a value is not a number
			return grid.HTML()
		}
		description := doc.EscapeHTML(fmt.Sprintf("%s by %s. %s", y, x, strings.Join(spoken, "; ")))
		return `<div class="cyk-plot" role="img" aria-label="` + description + `">` + doc.Drawing(svg, grid.String()) + "</div>"
	})
}

func whole(value float64) string { return wording.Thousands(strconv.FormatFloat(value, 'f', 0, 64)) }

// drawBars leaves text without a colour and makes lines grey, so that the plot
// suits a light page and a dark one.
func drawBars(x, y string, bars []Bar) (string, error) {
	const axisCharacters = 54
	longest := 0
	for _, bar := range bars {
		longest = max(longest, len([]rune(bar.Label)))
	}
	maxLabels := max(1, min(12, axisCharacters/(longest+1)))
	values, labels := make(plotter.Values, len(bars)), make([]string, len(bars))
	every := (len(bars) + maxLabels - 1) / maxLabels
	for i, bar := range bars {
		if values[i] = bar.Value; (len(bars)-1-i)%every == 0 {
			labels[i] = bar.Label
		}
	}
	chart, err := plotter.NewBarChart(values, min(40, 0.66*plotWidth/vg.Length(len(bars))))
	if err != nil {
		return "", err
	}
	chart.Color, chart.LineStyle.Width = color.RGBA{R: 72, G: 134, B: 230, A: 255}, 0
	lines := plotter.NewGrid()
	lines.Vertical.Color, lines.Horizontal.Color = nil, color.NRGBA{R: 128, G: 138, B: 155, A: 90}

	p := plot.New()
	p.BackgroundColor = nil
	p.Add(lines, chart)
	p.NominalX(labels...)
	p.X.Label.Text, p.Y.Label.Text = x, y
	ticks := roundTicks(slices.Max(values))
	p.Y.Min, p.Y.Max, p.Y.Tick.Marker = 0, ticks[len(ticks)-1].Value, ticks
	sans := font.Font{Typeface: "Liberation", Variant: "Sans", Size: 10}
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font, axis.Tick.Label.Font = sans, sans
		axis.Width, axis.Tick.Width, axis.Tick.Length = 0, 0, 0
		axis.Label.Padding = 4
	}

	canvas := vgsvg.New(plotWidth, plotHeight)
	p.Draw(draw.Crop(draw.New(canvas), 2, -4, 2, -6))
	var out strings.Builder
	if _, err := canvas.WriteTo(&out); err != nil {
		return "", err
	}
	_, svg, _ := strings.Cut(out.String(), "<svg") // without the XML declaration
	return "<svg" + svg, nil
}

// roundTicks counts in steps of 1, 2 or 5 times a power of ten, up to highest
// or just past it.
func roundTicks(highest float64) plot.ConstantTicks {
	const maxSteps = 5
	highest = max(highest, 1)
	power := max(1, math.Pow(10, math.Floor(math.Log10(highest/maxSteps))))
	step := power
	for _, factor := range []float64{2, 5, 10} {
		if highest > maxSteps*step {
			step = factor * power
		}
	}
	var ticks plot.ConstantTicks
	for value := 0.0; value < highest+step; value += step {
		ticks = append(ticks, plot.Tick{Value: value, Label: whole(value)})
	}
	return ticks
}
