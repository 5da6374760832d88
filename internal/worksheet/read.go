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
func (e *Exercise) lacks(written answers, entry chart.Entry) bool {
	if entry.Helper || entry.Terminal || entry.Start == entry.End || e.IsHidden != nil && e.IsHidden(entry) {
		return false
	}
	return !slices.Contains(written[[2]int{entry.Start, entry.End}], entry.Symbol)
}

var (
	// cellLabel matches "[0,2]", "T[0,2] →", "(1,2) =" or "0,2:" at the start of a text.
	cellLabel = lazily(`^[\s"]*(?:\pL*([\[(]))?\s*(\d+)\s*,\s*(\d+)\s*(?:[\])]"?\s*(?:->|=>|[:=→])?|[:=])`)
	// nextCell matches where a second cell begins on one line: "[0,1] A; [1,2] B".
	nextCell = lazily(`[;,\s]\s*(\[\s*\d+\s*,\s*\d+\s*\])`)
)

func (e *Exercise) readAnswers(text string) (answers, error) {
	text = textfile.UnixLines(strings.TrimPrefix(text, "\ufeff"))
	speller := e.speller()
	asRows := grids(text)
	for _, layout := range []render.Layout{e.Blank.Layout, render.Fencepost, render.Pyramid, render.Rows, render.StartLength} {
		cells, ok := readTable(figure.Triangle{Layout: layout, Words: e.Blank.Words}, text, asRows)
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

// readTable returns the text of each cell, if a text is the given table in some format. asRows are its [grids].
func readTable(table figure.Triangle, text string, asRows [][][]string) (cells map[[2]int]string, ok bool) {
	for _, rows := range asRows {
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
	written := answers{}
	for number, line := range strings.Split(text, "\n") {
		if line = strings.TrimSpace(line); line == "" || strings.HasPrefix(line, "#") {
			continue
		}
		line = strings.TrimLeft(line, "-• ")
		for cell := range strings.Lines(nextCell().ReplaceAllString(line, "\n$1")) {
			if err := e.readCell(strings.TrimSpace(cell), speller, written); err != nil {
				return nil, fmt.Errorf("line %d: %w", number+1, err)
			}
		}
	}
	return written, nil
}

// readCell adds one cell of a list, such as "[0,2] NP, S", to the answers.
func (e *Exercise) readCell(text string, speller *speller, written answers) error {
	label := cellLabel().FindStringSubmatch(text)
	if label == nil {
		return fmt.Errorf("%s does not start with a cell, as “[0,2] NP, S” does; nor is the file this text's worksheet, "+
			"with its headings in place and nothing written outside its cells", wording.Quote(text))
	}
	i, errI := strconv.Atoi(label[2])
	j, errJ := strconv.Atoi(label[3])
	if e.Blank.Layout == render.StartLength && label[1] != "[" {
		i, j = i-1, i-1+j
	}
	n := len(e.Blank.Words)
	if errors.Join(errI, errJ) != nil || i < 0 || i >= j || j > n {
		return fmt.Errorf("the table has no cell %s,%s; in this layout its cells run from %s to %s", label[2], label[3], e.cellName(0, 1), e.cellName(0, n))
	}
	if _, twice := written[[2]int{i, j}]; twice {
		return fmt.Errorf("the cell %s is given twice", e.cellName(i, j))
	}
	written[[2]int{i, j}] = speller.symbolsIn(text[len(label[0]):])
	return nil
}

func (e *Exercise) isNonterminal(name string) bool {
	_, known := e.Grammar.Index(grammar.Nonterminal(name))
	return known
}
