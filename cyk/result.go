package cyk

import (
	"encoding/json"
	"fmt"
	"math"
	"strconv"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/earley"
	"github.com/cyklab/cyklab/classic/shiftreduce"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// A Result holds chosen parts of a [Table], to be shown or written as JSON. The
// fields of the other parts are nil.
type Result struct {
	render.View `json:"-"`

	Text     string       `json:"text"`
	Tokens   []Token      `json:"tokens"`
	Ignored  []Token      `json:"ignored"`
	Accepted bool         `json:"accepted"`
	Count    *chart.Count `json:"count,omitempty"`
	// LogProb is as for [Table.LogProb].
	LogProb   *LogProb         `json:"logprob,omitempty"`
	Cells     []Cell           `json:"cells,omitzero"`
	Trees     []Tree           `json:"trees,omitzero"`
	Leftmost  *tree.Derivation `json:"leftmost,omitempty"`
	Rightmost *tree.Derivation `json:"rightmost,omitempty"`
	Why       *Rejection       `json:"why,omitempty"`
	// Algorithm is set unless it is CYK. Stuck is for a rejection by [Earley], and Missed for one by [Greedy].
	Algorithm Algorithm         `json:"algorithm,omitempty"`
	Stuck     *earley.Stuck     `json:"stuck,omitempty"`
	Missed    *shiftreduce.Miss `json:"missed,omitempty"`
	// These three are as in [classic.Trace].
	StepColumns []string       `json:"step_columns,omitempty"`
	Steps       []classic.Step `json:"steps,omitzero"`
	TotalSteps  int            `json:"total_steps,omitempty"`
	// Warnings say how a doubtful text was read, what could not be worked out, and where an algorithm ran into trouble.
	Warnings []string `json:"warnings,omitempty"`
	// Error says which limit has left the result with its verdict alone.
	Error string `json:"error,omitempty"`

	found      *outcome             // unless the algorithm is CYK
	outputLeft int                  // what is left of Limits.Output
	figures    map[Part]render.View // of the parts that are drawn from the chart
}

// A Tree is a tree of a [Result].
type Tree struct {
	*tree.Tree
	LogProb *LogProb // nil without weights
}

// MarshalJSON writes {"tree": brackets, "logprob": number}.
func (t Tree) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Tree    string   `json:"tree"`
		LogProb *LogProb `json:"logprob,omitempty"`
	}{t.Brackets(), t.LogProb})
}

// A LogProb is the natural logarithm of a probability.
type LogProb float64

// String returns the probability itself to four digits, however small.
func (p LogProb) String() string {
	const smallestExact = -700 // below this, Exp loses digits
	logProb := float64(p)
	if logProb > smallestExact || math.IsInf(logProb, -1) {
		return strconv.FormatFloat(math.Exp(logProb), 'g', 4, 64)
	}
	exponent := math.Floor(logProb / math.Ln10)
	return fmt.Sprintf("%.4ge%.0f", math.Exp(logProb-exponent*math.Ln10), exponent)
}

// MarshalJSON writes the logarithm, or null for the probability 0.
func (p LogProb) MarshalJSON() ([]byte, error) {
	if math.IsInf(float64(p), 0) {
		return []byte("null"), nil
	}
	return json.Marshal(float64(p))
}
