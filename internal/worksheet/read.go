package worksheet

import (
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// answers holds what a student wrote in each cell, by its fenceposts.
type answers map[[2]int][]string

// lacks reports whether an entry should have been written, and was not.
func (a answers) lacks(e chart.Entry) bool {
	return !e.Helper && !e.Terminal && e.Start < e.End && !slices.Contains(a[[2]int{e.Start, e.End}], e.Symbol)
}

// cellLabel matches "[0,2]", "(1,2) =" or "0,2:" at the start of a text.
var cellLabel = lazily(`^[\s"]*([\[(]?)\s*(\d+)\s*,\s*(\d+)\s*(?:[\])]"?\s*[:=]?|[:=])`)

func (e *Exercise) readAnswers(text string) (answers, error) {
	text = textfile.UnixLines(strings.TrimPrefix(text, "\ufeff"))
	speller := e.speller()
	for _, layout := range []render.Layout{e.Blank.Layout, render.Fencepost, render.Pyramid, render.Rows, render.StartLength} {
		cells, ok := readTable(figure.Triangle{Layout: layout, Words: e.Blank.Words}, text)
		if !ok {
			continue
		}
		written := answers{}
		for at, cell := range cells {
			written[at] = speller.symbolsIn(cellLabel().ReplaceAllString(cell, ""))
		}
		return written, nil
	}
	return e.readCellList(text, speller)
}

// readTable returns the text of each cell, if a text is the given table in some format.
func readTable(table figure.Triangle, text string) (cells map[[2]int]string, ok bool) {
	for _, rows := range grids(text) {
		if cells, ok := table.ReadForm(rows); ok {
			return cells, true
		}
	}
	return table.ReadDrawn(text)
}

// grids returns the ways to read a text as rows: Markdown, or CSV with any usual separator.
func grids(text string) [][][]string {
	all := [][][]string{markdownRows(text)}
	for _, separator := range ",;\t" {
		reader := csv.NewReader(strings.NewReader(text))
		reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = separator, -1, true
		if rows, err := reader.ReadAll(); err == nil {
			all = append(all, rows)
		}
	}
	return all
}

func (e *Exercise) readCellList(text string, speller *speller) (answers, error) {
	written, n := answers{}, len(e.Blank.Words)
	for number, line := range strings.Split(text, "\n") {
		if line = strings.TrimSpace(line); line == "" || strings.HasPrefix(line, "#") {
			continue
		}
		label := cellLabel().FindStringSubmatch(line)
		if label == nil {
			return nil, fmt.Errorf("line %d: %s does not start with a cell, as “[0,2] NP, S” does; nor is the file this text's worksheet, "+
				"with its headings in place and nothing written outside its cells", number+1, wording.Quote(line))
		}
		i, errI := strconv.Atoi(label[2])
		j, errJ := strconv.Atoi(label[3])
		if e.Blank.Layout == render.StartLength && label[1] != "[" {
			i, j = i-1, i-1+j
		}
		if errors.Join(errI, errJ) != nil || i < 0 || i >= j || j > n {
			return nil, fmt.Errorf("line %d: the table has no cell %s,%s; in this layout its cells run from %s to %s",
				number+1, label[2], label[3], e.cellName(0, 1), e.cellName(0, n))
		}
		if _, twice := written[[2]int{i, j}]; twice {
			return nil, fmt.Errorf("line %d: the cell %s is given twice", number+1, e.cellName(i, j))
		}
		written[[2]int{i, j}] = speller.symbolsIn(line[len(label[0]):])
	}
	return written, nil
}

func (e *Exercise) isNonterminal(name string) bool {
	_, known := e.Grammar.Index(grammar.Nonterminal(name))
	return known
}
