package cyk

import (
	"context"
	"encoding/json"
	"errors"
	"iter"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/internal/input"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/render"
)

// A Table is the filled CYK table of one text. As a [render.View] it shows the
// verdict, the table and, for a rejection, the reason. [Table.Show] offers more.
type Table struct {
	ctx       context.Context // of the call that made it, for the work done later
	parser    *Parser
	layout    render.Layout
	input     input.Input // the reading that the table is of
	likeliest input.Input // the reading that was tried first
	tokens    []input.Token
	ignored   []input.Token
	forest    forest
	chart     *chart.Chart
}

func (p *Parser) newTable(ctx context.Context, in input.Input) (*Table, error) {
	t := &Table{ctx: ctx, parser: p, layout: p.layout, input: in, likeliest: in}
	t.tokens, t.ignored = in.Split()
	var err error
	if t.forest, err = p.engine.fill(ctx, t.tokens); err != nil {
		return nil, err
	}
	t.chart = t.forest.chart()
	return t, nil
}

// front is that of the call that made the table.
func (t *Table) front() note.Front { return note.FrontOf(t.ctx) }

// Text returns the text as it was given.
func (t *Table) Text() string { return t.input.Text }

// Mode returns the mode in which the text was read. It is never [AsAuto].
func (t *Table) Mode() Mode { return Mode(t.input.Mode) }

// Tokens returns the tokens that were parsed.
func (t *Table) Tokens() []Token { return exportTokens(t.input, t.tokens, 0) }

// Ignored returns the tokens that were set aside, or removed by preprocessing.
func (t *Table) Ignored() []Token { return exportTokens(t.input, t.ignored, 0) }

// Accepted reports whether the grammar derives the tokens.
func (t *Table) Accepted() bool { return t.chart.Accepted() }

// Cell returns, sorted, the nonterminals that derive the tokens between the
// fenceposts i and j. The first token lies between 0 and 1.
func (t *Table) Cell(i, j int) []string { return t.chart.Cell(i, j) }

// Chart returns the engine's chart, which tells how each entry was made.
func (t *Table) Chart() *chart.Chart { return t.chart }

// Count returns the number of trees, which may be infinite.
func (t *Table) Count() (chart.Count, error) { return t.chart.Count(t.ctx) }

// Trees yields the trees, the most probable first or, without weights, the
// smallest first. There may be no end to them. An error ends the sequence.
func (t *Table) Trees() iter.Seq2[chart.Parse, error] {
	return func(yield func(chart.Parse, error) bool) {
		for parse, err := range t.chart.Trees(t.ctx) {
			if err == nil {
				parse.Tree = t.forest.tidy(parse.Tree)
			}
			if !yield(parse, err) {
				return
			}
		}
	}
}

// ErrRejected is the error of [Table.Best] where there is no tree.
var ErrRejected = errors.New("the grammar rejects the text, so there is no tree")

// Best returns the first of [Table.Trees].
func (t *Table) Best() (chart.Parse, error) {
	for parse, err := range t.Trees() {
		return parse, err
	}
	return chart.Parse{}, ErrRejected
}

// LogProb returns the natural logarithm of the sentence's probability, summed
// over all its trees. The grammar must have weights.
func (t *Table) LogProb() (float64, error) {
	scores, err := t.chart.Inside(t.ctx)
	if err != nil {
		return 0, err
	}
	return scores.Sentence(), nil
}

// In returns the same table in another layout.
func (t *Table) In(layout render.Layout) *Table {
	other := *t
	other.layout = layout
	return &other
}

func (t *Table) String() string { return t.view().String() }

// Fit is like String, for a screen of some width and perhaps with colour.
func (t *Table) Fit(screen render.Screen) string { return screen.Text(t.view()) }

// HTML returns a fragment for a notebook or a page. It needs no script and no network.
func (t *Table) HTML() string { return t.view().HTML() }

// Markdown returns the verdict and the table in Markdown.
func (t *Table) Markdown() string { return t.view().Markdown() }

// LaTeX returns the verdict and the table in LaTeX.
func (t *Table) LaTeX() string { return t.view().LaTeX() }

// MarshalJSON writes the [Result] with the default parts.
func (t *Table) MarshalJSON() ([]byte, error) {
	result, err := t.Show()
	if err != nil {
		return nil, err
	}
	return json.Marshal(result)
}

func (t *Table) view() render.View {
	result, err := t.Show(ShowVerdict, ShowCount, ShowTable, ShowWhy)
	if err != nil {
		return render.Join(t.verdictView(&Result{Accepted: t.Accepted()}), doc.Note(doc.Caution, doc.Plain("The table is not shown: "+t.front().Reword(err).Error()+".")))
	}
	return result
}
