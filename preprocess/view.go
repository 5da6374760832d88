package preprocess

import (
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// A Trace is the record of a text's way through a series of steps. As a view it
// is a table with one row for each, which marks the tokens that a step changed
// and names those that it removed.
type Trace struct {
	render.View
	Tokens []Token // straight from the tokeniser
	Stages []Stage
}

// A Stage is what is left of the tokens after a step.
type Stage struct {
	Step    Step
	Tokens  []Token
	Removed []Token // by this step
}

// Show tokenises text and applies the steps in order.
func Show(text string, steps ...Step) *Trace {
	trace := &Trace{Tokens: Tokenize(text)}
	tokens := trace.Tokens
	for _, step := range steps {
		stage := Stage{Step: step}
		for _, t := range tokens {
			if out, keep := step.Apply(t); keep {
				stage.Tokens = append(stage.Tokens, out)
			} else {
				stage.Removed = append(stage.Removed, t)
			}
		}
		trace.Stages, tokens = append(trace.Stages, stage), stage.Tokens
	}
	trace.View = doc.Lazy(func() render.View { return trace.grid(text) })
	return trace
}

func (t *Trace) grid(text string) doc.Grid {
	grid := doc.Grid{Header: []string{"Step", "Result", "Removed"}}
	grid.Add("text", text)
	for i, sentence := range Sentences(text, t.Tokens) {
		name := doc.Plainf("sentence %d", i+1)
		if len(sentence) == len(t.Tokens) {
			name = doc.Plain("tokens")
		}
		grid.Rows = append(grid.Rows, []doc.Line{{name}, tokenLine(sentence, nil)})
	}
	before, removes := t.Tokens, false
	for _, stage := range t.Stages {
		row := []doc.Line{{doc.Plain(stage.Step.String())}, tokenLine(stage.Tokens, before)}
		if len(stage.Removed) > 0 {
			row, removes = append(row, tokenLine(stage.Removed, nil)), true
		}
		grid.Rows, before = append(grid.Rows, row), stage.Tokens
	}
	if !removes {
		grid.Header = grid.Header[:2]
	}
	return grid
}

// tokenLine writes tokens with spaces between. A step either removes tokens or
// changes them, so where none is missing it marks those that differ from before.
func tokenLine(tokens, before []Token) doc.Line {
	var line doc.Line
	for i, t := range tokens {
		if i > 0 {
			line = append(line, doc.Plain(" "))
		}
		span := doc.Mono(t.Text)
		if len(before) == len(tokens) && before[i] != t {
			span.Style |= doc.Highlight
		}
		line = append(line, span)
	}
	return line
}
