package corpus

import (
	"context"
	"io"
	"strconv"

	"github.com/cyklab/cyklab/internal/files/records"
	"github.com/cyklab/cyklab/tree"
	"github.com/cyklab/cyklab/tregex"
)

// ExportFrequencies writes the frequencies as [JSONLines] or [CSV], with the
// count in each group if the query has groups.
func (h *Hits) ExportFrequencies(w io.Writer, format Format) error {
	header := []string{"words", "count"}
	for _, in := range h.groups.groups {
		header = append(header, in.name)
	}
	return exportList(w, format, h.Summary, header, h.Frequencies(), func(f Frequency) (any, []string) {
		cells := []string{f.Words, strconv.Itoa(f.Count)}
		counts := map[string]int{}
		for _, in := range h.groups.groups {
			counts[in.name] = h.phrases.Count(f.Words, in.number)
			cells = append(cells, strconv.Itoa(counts[in.name]))
		}
		return jsonFrequency{f, counts}, cells
	})
}

type jsonFrequency struct {
	Frequency
	Groups map[string]int `json:"groups,omitempty"`
}

type jsonMatch struct {
	File     string      `json:"file,omitempty"`
	Row      int         `json:"row"`
	Text     string      `json:"text"`
	Columns  jsonColumns `json:"columns,omitempty"`
	Sentence int         `json:"sentence"`
	Before   string      `json:"before"`
	Match    string      `json:"match"`
	After    string      `json:"after"`
	Typed    string      `json:"typed"`
	Tree     string      `json:"tree"`
}

// A matchWriter writes matches, one a line.
type matchWriter struct{ tweetTable }

func newMatchWriter(w io.Writer, format Format, severalFiles bool) (*matchWriter, error) {
	out, err := newOutput(w, format, Text, JSONLines, CSV, Penn)
	return &matchWriter{tweetTable{out: out, severalFiles: severalFiles, added: []string{"sentence", "before", "match", "after", "tree"}}}, err
}

func (w *matchWriter) begin(source Source) error {
	if w.out.format != CSV {
		return nil
	}
	return w.tweetTable.begin(source)
}

func (w *matchWriter) write(m Match) error {
	if !w.severalFiles {
		m.File = ""
	}
	switch t := m.tweet; w.out.format {
	case JSONLines:
		return records.WriteJSON(w.out, jsonMatch{m.File, m.Row, t.Text, t.Columns, m.Sentence, m.Before, m.Words, m.After, m.typed[1], m.Node.Brackets()})
	case CSV:
		return w.row(t, []string{strconv.Itoa(m.Sentence), m.Before, m.Words, m.After, m.Node.String()})
	case Penn:
		if m.Node.Leaf { // a bare word is not a tree
			m.Node = tree.New("WORD", m.Node)
		}
		return w.out.text(m.Node.String() + "\n")
	}
	return w.out.text(m.line() + "\n")
}

// ExportMatches writes every match of a pattern to w as soon as it is found,
// one a line, and returns their number. [Text] is a concordance.
func (c Corpus) ExportMatches(ctx context.Context, pattern *tregex.Pattern, w io.Writer, format Format) (total int, summary Summary, err error) {
	writer, err := newMatchWriter(w, format, len(c.Files) > 1)
	if err != nil {
		return 0, Summary{}, err
	}
	write := func(_ *Tweet, matches []Match) error {
		for _, m := range matches {
			total++
			if err := writer.write(m); err != nil {
				return err
			}
		}
		return nil
	}
	summary, err = searchPass(pattern, writer.begin, write).run(ctx, c)
	return total, summary, writer.out.finish(summary, err)
}

// Export writes the listed matches as [Corpus.ExportMatches] does.
func (h *Hits) Export(w io.Writer, format Format) error {
	writer, err := newMatchWriter(w, format, len(h.Sources) > 1)
	if err != nil {
		return err
	}
	if len(h.Sources) > 0 {
		err = writer.begin(h.Sources[0])
	}
	for _, m := range h.Matches {
		if err == nil && m.tweet != nil {
			err = writer.write(m)
		}
	}
	return writer.out.finish(h.Summary, err)
}
