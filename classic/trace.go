package classic

import "github.com/cyklab/cyklab/render"

// A Trace is the steps of a run. Its HTML is a player with buttons and a
// slider, or a numbered list where scripts don't run. Its other formats are a table.
type Trace struct {
	render.View `json:"-"`
	// Columns names the parts of the algorithm's state, such as "Stack" and "Input".
	Columns []string `json:"step_columns"`
	// Steps are the first steps of the run: at most [Limits.Steps].
	Steps []Step `json:"steps"`
	// Total is the number of steps in the whole run.
	Total int `json:"total_steps"`
}

// A Step is one thing that an algorithm did.
type Step struct {
	// Action is the textbook's word for it, such as "predict" or "shift".
	Action string `json:"action"`
	// State is the state after the step: a text for each of [Trace.Columns].
	State []string `json:"state"`
	// Explanation is a sentence or two.
	Explanation string `json:"explanation"`
}
