// Package viewer shows the steps of an algorithm: as a player in a browser, as
// a numbered list where scripts don't run, and as a table in other formats.
//
// The player's stage is drawn once. Its elements carry cues, which say at which
// steps they are visible or lit, so a page grows only in line with the steps.
package viewer

import (
	_ "embed"
	"fmt"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/render"
)

var (
	//go:embed viewer.css
	style string
	// Script turns lists of steps into players: at once, and at each event "cyk-shown".
	//go:embed viewer.js
	Script string
)

// A Step is one row of a trace.
type Step struct {
	Action      string   // a word or two
	Tone        doc.Tone // colours the action; may be empty
	State       []string // a text for each column
	Explanation string   // a sentence
}

// A Viewer shows the first steps of a run.
type Viewer struct {
	Title   string
	Columns []string
	Steps   []Step
	Total   int // the steps of the whole run
	// Stage returns trusted HTML with cues.
	Stage func() string
}

// Trace returns the steps as data, and in every format.
func (v Viewer) Trace() *classic.Trace {
	trace := &classic.Trace{Columns: v.Columns, Steps: make([]classic.Step, len(v.Steps)), Total: v.Total}
	for i, step := range v.Steps {
		trace.Steps[i] = classic.Step{Action: step.Action, State: step.State, Explanation: step.Explanation}
	}
	table := doc.Lazy(func() render.View { return render.Join(doc.Paragraph(v.heading()...), v.grid()) })
	trace.View = doc.Figure{AsText: table.String, AsMarkdown: table.Markdown, AsLaTeX: table.LaTeX, AsHTML: v.html}
	return trace
}

func (v Viewer) heading() doc.Line {
	extent := wording.Count(v.Total, "step")
	if len(v.Steps) < v.Total {
		extent = "the first " + wording.Thousands(strconv.Itoa(len(v.Steps))) + " of " + extent
	}
	return doc.Line{doc.Bold(v.Title), doc.Plain(": " + extent)}
}

// WithCure ends a trace that is cut short by saying how to see the rest.
func WithCure(trace *classic.Trace, front note.Front) *classic.Trace {
	if len(trace.Steps) == trace.Total {
		return trace
	}
	cut := note.Note{
		Kind: note.Outcome,
		Text: "The trace is cut after " + wording.Count(len(trace.Steps), "step") + ".",
		Cure: note.Cure{Advice: "To see more, use", Option: limit.Steps},
	}
	explained := *trace
	explained.View = render.Join(trace.View, doc.Note(doc.Caution, doc.Plain(front.Say(cut))))
	return &explained
}

func (v Viewer) grid() render.View {
	if len(v.Steps) == 0 {
		return nil
	}
	grid := doc.Grid{Header: append(append([]string{"Step", "Action"}, v.Columns...), "Explanation"), Numeric: []int{0}}
	for i, step := range v.Steps {
		grid.Add(append(append([]string{strconv.Itoa(i + 1), step.Action}, step.State...), step.Explanation)...)
	}
	return grid
}

// html keeps the stage in a script element, and leaves it to the script to add
// the controls. A notebook that strips scripts then leaves only the list.
func (v Viewer) html() string {
	if len(v.Steps) == 0 {
		return doc.Paragraph(v.heading()...).HTML()
	}
	stage, styles := liftStyles(v.Stage())
	var out strings.Builder
	out.WriteString(`<div class="cyk-steps"><p class="cyk-title">` + v.heading().HTML() + "</p><ol>\n")
	for _, step := range v.Steps {
		fmt.Fprintf(&out, `<li><span class="cyk-says"><b class="cyk-action cyk-is-%s">%s</b> <span>%s</span></span>`,
			step.Tone, doc.EscapeHTML(step.Action), doc.EscapeHTML(step.Explanation))
		for i, text := range step.State {
			if text != "" {
				fmt.Fprintf(&out, ` <small>%s: <code>%s</code></small>`, doc.EscapeHTML(v.Columns[i]), doc.EscapeHTML(text))
			}
		}
		out.WriteString("</li>\n")
	}
	out.WriteString(`</ol><script type="text/html">` + stage + "</script></div><script>" + Script + "</script>")
	return doc.Wrap(out.String(), append(styles, style)...)
}

// liftStyles takes the style sheets out of a stage, since other views on the
// page may count on them even where the stage is never shown.
func liftStyles(html string) (rest string, styles []string) {
	for {
		before, after, found := strings.Cut(html, "<style>")
		if rest += before; !found {
			return rest, styles
		}
		var css string
		css, html, _ = strings.Cut(after, "</style>")
		styles = append(styles, css)
	}
}
