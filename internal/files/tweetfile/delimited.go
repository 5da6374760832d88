package tweetfile

import (
	"bufio"
	"errors"
	"slices"
	"strings"
)

// A splitter cuts lines into cells as RFC 4180 says. Unlike encoding/csv it
// recovers from a quote that is never closed: that costs one line, not all the
// rows up to the next quote.
type splitter struct {
	lines       *lineReader
	delimiter   string
	width       int // the cells in a row, or 0 while unknown
	neverQuotes bool
}

var errOpenQuote = errors.New("a quote opens and is never closed")

func (s *splitter) next() (row, error) {
	first, err := s.lines.nextFilled()
	if err != nil || first.err != nil {
		return row{line: first.number, err: first.err}, err
	}
	if !s.neverQuotes {
		cells, taken, ok := s.split(first.text)
		if ok && (len(taken) == 0 || (s.width == 0 || len(cells) == s.width) && !s.areRows(first, taken[0])) {
			return row{line: first.number, cells: cells}, nil
		}
		s.lines.unread(taken)
	}
	if s.mayNotQuote() { // the quote is the tweet's
		return row{line: first.number, cells: strings.Split(first.text, s.delimiter)}, nil
	}
	return row{line: first.number, err: errOpenQuote}, nil
}

// mayNotQuote reports whether files with this delimiter are often written without quoting.
func (s *splitter) mayNotQuote() bool { return s.delimiter != "," && s.delimiter != ";" }

// areRows reports whether two lines are each a whole row if quotes mean nothing.
func (s *splitter) areRows(a, b line) bool {
	cells := strings.Count(a.text, s.delimiter) + 1
	firstA, _, _ := strings.Cut(a.text, s.delimiter)
	firstB, _, _ := strings.Cut(b.text, s.delimiter)
	beginAlike := isNumber(firstA) == isNumber(firstB) && !strings.Contains(firstA+firstB, `"`)
	return s.mayNotQuote() && beginAlike && cells > 1 && cells >= s.width && strings.Count(b.text, s.delimiter)+1 == cells
}

// neverQuotes reports whether a file has quotes that a writer of CSV would have
// doubled, and none that it has doubled.
func neverQuotes(head, delimiter string) bool {
	bare := false
	for line := range strings.Lines(head[:strings.LastIndexByte(head, '\n')+1]) {
		for cell := range strings.SplitSeq(strings.TrimRight(line, "\r\n"), delimiter) {
			if strings.Contains(strings.TrimPrefix(cell, `"`), `""`) {
				return false
			}
			bare = bare || strings.Contains(strings.Trim(strings.TrimSpace(cell), `"`), `"`)
		}
	}
	return bare && !strings.HasPrefix(head, `"`)
}

// split cuts up the row that begins with text, and returns the further lines
// that it took for cells with line breaks.
func (s *splitter) split(text string) (cells []string, taken []line, ok bool) {
	cells = make([]string, 0, s.width)
	for more := true; more; {
		var cell string
		if quoted, isQuoted := strings.CutPrefix(strings.TrimLeft(text, " "), `"`); isQuoted {
			if cell, text, ok = s.quotedCell(quoted, &taken); !ok {
				return nil, taken, false
			}
			text, more = strings.CutPrefix(text, s.delimiter)
		} else {
			cell, text, more = strings.Cut(text, s.delimiter)
		}
		cells = append(cells, cell)
		if len(taken) > 0 && s.width > 0 && len(cells) > s.width {
			return nil, taken, false
		}
	}
	return cells, taken, true
}

// quotedCell reads from after an opening quote to the closing one. A quote
// that should have been doubled is forgiven in a cell of one line.
func (s *splitter) quotedCell(text string, taken *[]line) (cell, rest string, ok bool) {
	var out strings.Builder
	stray, continued := false, false
	for {
		before, after, found := strings.Cut(text, `"`)
		out.WriteString(before)
		rest = strings.TrimLeft(after, " ")
		switch {
		case !found:
			if stray || out.Len() > s.lines.limit {
				return "", "", false
			}
			l, err := s.lines.next()
			if err != nil {
				return "", "", false
			}
			if *taken = append(*taken, l); l.err != nil {
				return "", "", false
			}
			out.WriteByte('\n')
			text, continued = l.text, true
		case strings.HasPrefix(after, `"`):
			out.WriteByte('"')
			text = after[1:]
		case rest == "" || strings.HasPrefix(rest, s.delimiter):
			return out.String(), rest, true
		case continued || s.mayNotQuote():
			return "", "", false
		default:
			out.WriteByte('"')
			text, stray = after, true
		}
	}
}

// noDelimiter splits nothing, for a table of one column.
const noDelimiter = "\r\n"

var formatNames = map[string]string{
	",": "CSV", ";": "CSV with semicolons", "\t": "TSV", "|": "CSV with bars", noDelimiter: "CSV",
}

func readDelimited(lines *lineReader, d dialect, options Options) (*Reader, error) {
	s := &splitter{lines: lines, delimiter: d.delimiter, width: d.width, neverQuotes: d.neverQuotes}
	return readTable(s.next, formatNames[d.delimiter], d.delimiter, options)
}

// A dialect is a way to split the head of a file, and how well that went.
type dialect struct {
	delimiter   string
	width       int     // the commonest number of cells
	agreement   float64 // the share of rows that have it
	named       bool    // a header names the text column
	numbered    bool    // a column holds only numbers or a few labels
	rows        int
	neverQuotes bool
}

func tryDialect(head, delimiter string, options Options) dialect {
	s := splitter{lines: newLineReader(bufio.NewReader(strings.NewReader(head)), head, len(head)), delimiter: delimiter}
	s.neverQuotes = s.mayNotQuote() && neverQuotes(head, delimiter)
	rows, _, _ := lookAhead(s.next, sampleRows)
	rows = slices.DeleteFunc(rows, func(r row) bool { return r.err == nil && r.filled() == 0 })
	d := dialect{delimiter: delimiter, width: commonestWidth(rows), rows: len(rows), neverQuotes: s.neverQuotes}
	if header := namedHeader(rows, options); header >= 0 {
		d.named, d.width, rows = true, len(rows[header].cells), rows[header:]
	}
	total := len(rows)
	rows = slices.DeleteFunc(rows, func(r row) bool { return len(r.cells) != d.width })
	d.agreement = float64(len(rows)) / float64(max(total, 1))
	for i := range d.width {
		d.numbered = d.numbered || holdsCodes(rows, i)
	}
	return d
}

// holdsCodes reports whether a column holds numbers or repeated one-word
// labels below its first row, as no stretch of prose would.
func holdsCodes(rows []row, column int) bool {
	if len(rows) < 2 {
		return false
	}
	numbers, labels := 0, map[string]bool{}
	for _, r := range rows[1:] {
		cell := r.cells[column]
		if cell == "" || strings.Contains(cell, " ") || cell[0] == '@' {
			return false
		}
		if labels[cell] = true; isNumber(cell) {
			numbers++
		}
	}
	return numbers == len(rows)-1 || len(labels) > 1 && 2*len(labels) < len(rows)
}

// findDelimiter decides whether a file is a table, and how it is split. Prose
// has commas too, so a file that isn't called a table must look like one.
func findDelimiter(head, extension string, options Options) (best dialect, ok bool) {
	calledTable := extension == ".csv" || extension == ".tsv" || extension == ".tab"
	bestScore := 0.0
	for _, delimiter := range []string{"\t", ",", ";", "|"} {
		d := tryDialect(head, delimiter, options)
		score := d.agreement
		isRare := delimiter == "\t" && d.rows > 1 || delimiter == "|" && d.width > 2 && d.rows > 2 // in prose
		switch {
		case d.width < 2:
			continue
		case d.named && (calledTable || d.rows > 1 && (d.agreement > 0.7 || d.numbered)):
			score += 2
		case d.numbered && d.agreement > 0.5 && (calledTable || d.agreement > 0.8 || isRare):
			score++
		case d.agreement > 0.8 && (calledTable || isRare || options.Column != ""):
		default:
			continue
		}
		if score > bestScore {
			best, bestScore = d, score
		}
	}
	if bestScore > 0 {
		return best, true
	}
	firstLine, _, _ := strings.Cut(strings.TrimSpace(head), "\n")
	return dialect{delimiter: noDelimiter, width: 1}, calledTable || namesText(firstLine, options)
}
