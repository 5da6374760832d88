package grade

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/internal/files/records"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/language"
	"github.com/cyklab/cyklab/render"
)

// direction says how a submission is wrong on its comparison's sentence.
func (m Mark) direction() string {
	switch {
	case m.Err != nil || !m.Comparison.Different:
		return ""
	case m.Comparison.OnlyIn == "first":
		return "rejects"
	}
	return "accepts"
}

func (m Mark) result() string {
	switch {
	case m.Err != nil:
		return "error"
	case m.Passed():
		return "pass"
	}
	return "fail"
}

// String gives the feedback in a sentence or a few. A failure comes with the notes, which may explain it.
func (m Mark) String() string {
	if m.Err != nil {
		return wording.Terminal(m.Err.Error())
	}
	c := m.Comparison
	text := fmt.Sprintf("Equal up to the length %d.", c.Searched)
	switch {
	case c.Different && len(c.Sentence) == 0:
		text = "It wrongly " + m.direction() + " the empty string."
	case c.Different:
		text = "It wrongly " + m.direction() + " " + wording.Quote(c.Sentence.String()) + "."
	case c.Complete:
		text = "Equal."
	}
	if !m.Passed() {
		text = strings.Join(slices.Concat([]string{text}, m.Problems, m.Notes), " ")
	}
	return wording.Terminal(text)
}

// MarshalJSON writes {"file", "error"}, or {"file", "equal", "passed", "searched"}
// with "sentence" and "wrongly" where the languages differ, and any "problems" and "notes".
func (m Mark) MarshalJSON() ([]byte, error) {
	if m.Err != nil {
		return records.JSON(struct {
			File  string `json:"file"`
			Error string `json:"error"`
		}{m.File, m.Err.Error()})
	}
	return records.JSON(struct {
		File     string            `json:"file"`
		Equal    bool              `json:"equal"`
		Sentence language.Sentence `json:"sentence,omitzero"`
		Wrongly  string            `json:"wrongly,omitempty"`
		Passed   bool              `json:"passed"`
		Searched int               `json:"searched"`
		Problems []string          `json:"problems,omitempty"`
		Notes    []string          `json:"notes,omitempty"`
	}{m.File, !m.Comparison.Different, m.Comparison.Sentence, m.direction(), m.Passed(), m.Comparison.Searched, m.Problems, m.Notes})
}

// WriteCSV writes a row for each submission, for a gradebook.
func (m *Marks) WriteCSV(w io.Writer) error {
	err := records.WriteCSV(w, []string{"file", "result", "equal", "searched", "wrongly", "sentence", "feedback"}, 0)
	for _, mark := range m.Rows {
		var equal, searched, sentence string
		if c := mark.Comparison; c != nil {
			equal = strconv.FormatBool(!c.Different)
			searched = strconv.Itoa(max(c.Searched, 0))
			if c.Different {
				sentence = c.Sentence.String()
			}
		}
		if err == nil {
			err = records.WriteCSV(w, []string{mark.File, mark.result(), equal, searched, mark.direction(), sentence, mark.String()}, 0)
		}
	}
	return err
}

func (m *Marks) view() render.View {
	grid, counts := doc.Grid{Header: []string{"File", "Result", "Feedback"}}, map[string]int{}
	var details []render.View
	for _, mark := range m.Rows {
		counts[mark.result()]++
		grid.Rows = append(grid.Rows, []doc.Line{{doc.Mono(mark.File)}, {doc.Bold(mark.result())}, {doc.Plain(mark.String())}})
		if mark.Err == nil && (!mark.Passed() || len(mark.Notes) > 0) {
			details = append(details, mark.feedback())
		}
	}
	summary := doc.Paragraph(doc.Plainf("%s: %d passed, %d failed, and %d could not be marked.", wording.Count(len(m.Rows), "submission"), counts["pass"], counts["fail"], counts["error"]))
	if details == nil {
		return render.Join(summary, grid)
	}
	nothing, feedback := func() string { return "" }, render.Join(doc.Heading(2, "Feedback"), render.Join(details...))
	return render.Join(summary, grid, doc.Figure{AsHTML: feedback.HTML, AsMarkdown: feedback.Markdown, AsLaTeX: feedback.LaTeX, AsText: nothing})
}

func (m Mark) feedback() render.View {
	views := []render.View{doc.Paragraph(doc.Plain(m.String()))}
	if m.Passed() {
		views = append(views, doc.List(doc.Lines(m.Notes...)...))
	}
	if c := m.Comparison; c.Different {
		whose := map[string]string{"first": "the reference", "second": "the submission"}[c.OnlyIn]
		views = append(views, doc.Paragraph(doc.Muted("No shorter string is wrong. This is how "+whose+" derives it:")), c.Tree.Draw())
	}
	return doc.Details(doc.Line{doc.Mono(m.File)}, views...)
}
