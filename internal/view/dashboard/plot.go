package dashboard

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// A Bar is one bar of a plot.
type Bar struct {
	Label string
	Value float64
}

// The size of a plot before the page scales it, and the edges of the area that the bars stand in.
const (
	plotWidth, plotHeight = 360.0, 200.0
	right, top, bottom    = plotWidth - 4, 10.0, plotHeight - 34
	digitWidth            = 5.6 // at the font's size of 10
)

// Bars shows a bar chart with the names of its two axes. Values are counts
// or shares, and are rounded to whole numbers. It returns nil without bars.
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
		description := doc.EscapeHTML(fmt.Sprintf("%s by %s. %s", y, x, strings.Join(spoken, "; ")))
		return `<div class="cyk-plot" role="img" aria-label="` + description + `">` + doc.Drawing(drawBars(x, y, bars), grid.String()) + "</div>"
	})
}

func whole(value float64) string { return wording.Thousands(strconv.FormatFloat(value, 'f', 0, 64)) }

// drawBars leaves text without a colour and makes lines grey, so that the plot
// suits a light page and a dark one.
func drawBars(x, y string, bars []Bar) string {
	var svg strings.Builder
	text := func(x, y float64, anchor, content string) {
		fmt.Fprintf(&svg, `<text x="%.1f" y="%.1f" text-anchor="%s">%s</text>`, x, y, anchor, doc.EscapeHTML(content))
	}
	ticks := roundTicks(slices.MaxFunc(bars, func(a, b Bar) int { return cmp.Compare(a.Value, b.Value) }).Value)
	highest := ticks[len(ticks)-1]
	heightOf := func(value float64) float64 { return (bottom - top) * value / highest }
	left := 24 + digitWidth*float64(len(whole(highest)))

	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" width="480" viewBox="0 0 %g %g" font-size="10">`, plotWidth, plotHeight)
	for _, tick := range ticks {
		level := bottom - heightOf(tick)
		fmt.Fprintf(&svg, `<path d="M%.1f %.1fH%g" stroke="#808a9b" stroke-opacity=".35" stroke-width=".5"/>`, left, level, right)
		text(left-5, level+3.5, "end", whole(tick))
	}
	slot := (right - left) / float64(len(bars))
	width := min(40, 0.76*slot)
	every := labelEvery(bars)
	for i, bar := range bars {
		middle := left + slot*(float64(i)+0.5)
		height := heightOf(bar.Value)
		fmt.Fprintf(&svg, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="#4886e6"/>`, middle-width/2, bottom-height, width, height)
		if (len(bars)-1-i)%every == 0 { // The last bar always has its label.
			halfLabel := digitWidth * float64(doc.Width(bar.Label)) / 2
			text(min(middle, plotWidth-halfLabel), bottom+13, "middle", bar.Label)
		}
	}
	text((left+right)/2, plotHeight-5, "middle", x)
	svg.WriteString(`<g transform="rotate(-90)">`)
	text(-(top+bottom)/2, 11, "middle", y)
	return svg.String() + "</g></svg>"
}

// labelEvery returns how many bars one label needs, so that no two labels touch.
func labelEvery(bars []Bar) int {
	const axisCharacters, mostLabels = 54, 12
	longest := 0
	for _, bar := range bars {
		longest = max(longest, doc.Width(bar.Label))
	}
	labels := max(1, min(mostLabels, axisCharacters/(longest+1)))
	return (len(bars) + labels - 1) / labels
}

// roundTicks counts in steps of 1, 2 or 5 times a power of ten, up to highest
// or just past it.
func roundTicks(highest float64) []float64 {
	const maxSteps = 5
	highest = max(highest, 1)
	power := max(1, math.Pow(10, math.Floor(math.Log10(highest/maxSteps))))
	step := power
	for _, factor := range []float64{2, 5, 10} {
		if highest > maxSteps*step {
			step = factor * power
		}
	}
	var ticks []float64
	for value := 0.0; value < highest+step; value += step {
		ticks = append(ticks, value)
	}
	return ticks
}
