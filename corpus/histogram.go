package corpus

import (
	"fmt"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/cyklab/cyklab/internal/view/dashboard"
)

// A histogram counts how often each small number has occurred.
type histogram [longestCounted + 1]float64

func (h *histogram) add(value int) { h[min(value, longestCounted)]++ }

// between counts the values from low to high, both included.
func (h *histogram) between(low, high int) int {
	return int(floats.Sum(h[low : min(high, longestCounted)+1]))
}

func (h *histogram) empty() bool { return h.between(0, longestCounted) == 0 }

func (h *histogram) values() []float64 {
	return floats.Span(make([]float64, len(h)), 0, longestCounted)
}

func (h *histogram) quantile(p float64) int {
	if h.empty() {
		return 0
	}
	return int(stat.Quantile(p, stat.Empirical, h.values(), h[:]))
}

// describe needs at least one value.
func (h *histogram) describe() string {
	return fmt.Sprintf("Mean %.1f, median %d; the middle half from %d to %d.",
		stat.Mean(h.values(), h[:]), h.quantile(0.5), h.quantile(0.25), h.quantile(0.75))
}

// bars gathers the thin tail in the last bar.
func (h *histogram) bars() []dashboard.Bar {
	const maxBars = 60
	var bars []dashboard.Bar
	last := min(h.quantile(0.995), maxBars)
	for value := range last + 1 {
		bar := dashboard.Bar{Label: fmt.Sprint(value), Value: h[value]}
		if tail := h.between(last+1, longestCounted); value == last && tail > 0 {
			bar = dashboard.Bar{Label: bar.Label + "+", Value: bar.Value + float64(tail)}
		}
		if bar.Value > 0 || bars != nil {
			bars = append(bars, bar)
		}
	}
	return bars
}
