package corpus

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/files/records"
)

// Export writes each tweet with its parses to w as soon as it is ready.
//
// In [JSONLines] a tweet is {"row", "text", "columns", "sentences"}, where each
// sentence has the given parts, as from [cyk.Table.Show]. In [CSV] it is one
// row, whose cells have a line for each sentence. [Penn] has the best tree of
// each accepted sentence.
func (c Corpus) Export(ctx context.Context, w io.Writer, format Format, parts ...cyk.Part) (Summary, error) {
	onlyTrees := format == Trees
	if onlyTrees {
		format = JSONLines
	}
	out, err := newOutput(w, format, JSONLines, CSV, Penn)
	if err != nil {
		return Summary{}, err
	}
	severalFiles := len(c.Files) > 1
	var summary Summary
	switch {
	case onlyTrees:
		summary, err = exportTrees(out, severalFiles).run(ctx, c)
	case out.format == JSONLines:
		summary, err = exportJSON(out, severalFiles, parts).run(ctx, c)
	case out.format == CSV:
		summary, err = exportCSV(out, severalFiles).run(ctx, c)
	default:
		summary, err = pass[string]{prepare: brackets, use: func(_ *Tweet, trees string) error { return out.text(trees) }}.run(ctx, c)
	}
	return summary, out.finish(summary, err)
}

type jsonTweet struct {
	File      string        `json:"file,omitempty"`
	Row       int           `json:"row"`
	Text      string        `json:"text"`
	Columns   jsonColumns   `json:"columns,omitempty"`
	Sentences []*cyk.Result `json:"sentences"`
	Error     string        `json:"error,omitempty"`
}

// jsonColumns is an object that keeps the file's order.
type jsonColumns []Column

func (columns jsonColumns) MarshalJSON() ([]byte, error) {
	out := []byte{'{'}
	for _, c := range columns {
		name, _ := records.JSON(c.Name) // a string always encodes
		value, _ := records.JSON(c.Value)
		out = fmt.Appendf(out, "%s:%s,", name, value)
	}
	return append(bytes.TrimSuffix(out, []byte(",")), '}'), nil
}

func exportJSON(out *output, severalFiles bool, parts []cyk.Part) pass[[]byte] {
	return exportLines(out, severalFiles, func(t *Tweet) (results []*cyk.Result, err error) {
		for _, table := range t.Sentences {
			result, err := table.Show(parts...)
			if err != nil {
				return nil, err
			}
			results = append(results, result)
		}
		return results, nil
	})
}

func exportTrees(out *output, severalFiles bool) pass[[]byte] {
	export := exportLines(out, severalFiles, func(t *Tweet) (results []*cyk.Result, err error) {
		sentences, err := t.parsed()
		for _, s := range sentences {
			result := &cyk.Result{Text: s.text, Tokens: []cyk.Token{}, Ignored: []cyk.Token{}, Accepted: s.tree != nil}
			if results = append(results, result); s.tree != nil {
				result.Trees = []cyk.Tree{{Tree: s.tree}}
			}
		}
		return results, err
	})
	export.treesSuffice = true
	return export
}

func exportLines(out *output, severalFiles bool, resultsOf func(*Tweet) ([]*cyk.Result, error)) pass[[]byte] {
	encode := func(t *Tweet) ([]byte, error) {
		results, err := resultsOf(t)
		if err != nil {
			return nil, err
		}
		object := jsonTweet{Row: t.Row, Text: t.Text, Columns: t.Columns, Sentences: append([]*cyk.Result{}, results...)}
		if severalFiles {
			object.File = t.File
		}
		if t.Err != nil {
			object.Error = t.Err.Error()
		}
		return records.JSON(object)
	}
	return pass[[]byte]{prepare: encode, use: func(t *Tweet, line []byte) (err error) {
		if t.Err != nil {
			if line, err = encode(t); err != nil {
				return err
			}
		}
		return out.text(string(line) + "\n")
	}}
}

func brackets(t *Tweet) (string, error) {
	sentences, err := t.parsed()
	var trees strings.Builder
	for _, s := range sentences {
		if s.tree != nil {
			trees.WriteString(s.tree.String() + "\n")
		}
	}
	return trees.String(), err
}

// parseColumns are what a CSV export adds after a file's own columns.
var parseColumns = [...]string{"sentences", "accepted", "tagged", "trees", "why"}

func parseCells(t *Tweet) (cells [len(parseColumns)]string, err error) {
	var tagged, trees, whys []string
	accepted := 0
	for _, table := range t.Sentences {
		var brackets, reason string
		if table.Accepted() {
			best, err := table.Best()
			if err != nil {
				return cells, err
			}
			brackets = best.String()
			accepted++
		} else {
			why, err := table.Why()
			if err != nil {
				return cells, err
			}
			reason = why.Summary
		}
		tagged, trees, whys = append(tagged, taggedLine(table.Tokens())), append(trees, brackets), append(whys, reason)
	}
	lines := func(each []string) string { return strings.TrimRight(strings.Join(each, "\n"), "\n") }
	return [...]string{strconv.Itoa(len(t.Sentences)), strconv.Itoa(accepted), lines(tagged), lines(trees), lines(whys)}, nil
}

func taggedLine(tokens []cyk.Token) string {
	words := make([]string, len(tokens))
	for i, token := range tokens {
		if words[i] = token.Text; len(token.Tags) > 0 {
			words[i] += "/" + token.Tags[0]
		}
	}
	return strings.Join(words, " ")
}

func exportCSV(out *output, severalFiles bool) pass[[len(parseColumns)]string] {
	table := tweetTable{out: out, severalFiles: severalFiles, added: parseColumns[:]}
	return pass[[len(parseColumns)]string]{
		begin:   table.begin,
		prepare: parseCells,
		use: func(t *Tweet, cells [len(parseColumns)]string) error {
			if t.Err != nil {
				cells[len(cells)-1] = "not parsed: " + t.Err.Error()
			}
			return table.row(t, cells[:])
		},
	}
}

// A tweetTable is a CSV file whose rows begin with a tweet and its columns.
type tweetTable struct {
	out          *output
	severalFiles bool
	added        []string

	started bool
	columns []string // of the first file
	// The header is written before later files and JSON objects are seen. What
	// only they have goes in one last cell, as JSON.
	hasOthers bool
}

func (tt *tweetTable) begin(source Source) error {
	if tt.started {
		return nil
	}
	tt.started, tt.columns, tt.hasOthers = true, source.Columns, tt.severalFiles || source.freeForm
	own := []string{"row", "text"}
	if tt.severalFiles {
		own = append(own, "file")
	}
	added := slices.Clone(tt.added)
	if tt.hasOthers {
		added = append(added, "other_columns")
	}
	for _, name := range tt.columns {
		for slices.Contains(own, name) || slices.Contains(added, name) {
			name = "original_" + name
		}
		own = append(own, name)
	}
	return tt.out.row(append(own, added...))
}

func (tt *tweetTable) row(t *Tweet, added []string) error {
	cells := []string{strconv.Itoa(t.Row), t.Text}
	if tt.severalFiles {
		cells = append(cells, t.File)
	}
	for _, name := range tt.columns {
		cells = append(cells, t.Column(name))
	}
	cells = append(cells, added...)
	if tt.hasOthers {
		others := slices.DeleteFunc(slices.Clone(t.Columns), func(c Column) bool { return slices.Contains(tt.columns, c.Name) })
		var object []byte
		if len(others) > 0 {
			object, _ = jsonColumns(others).MarshalJSON()
		}
		cells = append(cells, string(object))
	}
	return tt.out.row(cells)
}
