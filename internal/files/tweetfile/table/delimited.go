package table

import (
	"errors"
	"regexp"
	"strings"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

// A splitter cuts lines into cells as RFC 4180 says. Unlike encoding/csv it
// recovers from a quote that is never closed: that costs one line, not all the
// rows up to the next quote.
type splitter struct {
	file        *format.File
	delimiter   string
	width       int // the cells in a row, or 0 while unknown
	neverQuotes bool
	taken       []format.Record // the further lines of the current row, for cells with line breaks
}

// next returns the next row, if there is one. A blank line is a row too.
func (s *splitter) next() (row, bool) {
	first, ok := s.file.NextLine()
	if !ok || first.Err != nil {
		return row{line: first.Line, err: first.Err}, ok
	}
	if !s.neverQuotes {
		s.taken = nil
		cells, ok := s.split(first.Text)
		fits := s.width == 0 || len(cells) == s.width
		// A row of several lines must be beyond doubt.
		if ok && (len(s.taken) == 0 || fits && !s.areRows(first.Text, s.taken[0].Text)) {
			return row{line: first.Line, cells: cells}, true
		}
		s.file.Unread(s.taken)
	}
	if s.mayNotQuote() { // the quote is the tweet's
		return row{line: first.Line, cells: strings.Split(first.Text, s.delimiter)}, true
	}
	return row{line: first.Line, err: errors.New("a quote opens and is never closed")}, true
}

// mayNotQuote reports whether files with this delimiter are often written without quoting.
func (s *splitter) mayNotQuote() bool { return s.delimiter != "," && s.delimiter != ";" }

// areRows reports whether two lines are each a whole row if quotes mean nothing.
func (s *splitter) areRows(first, second string) bool {
	a := strings.Split(first, s.delimiter)
	b := strings.Split(second, s.delimiter)
	areWhole := len(a) == len(b) && len(a) >= max(s.width, 2)
	beginAlike := format.IsNumber(a[0]) == format.IsNumber(b[0]) && !strings.Contains(a[0]+b[0], `"`)
	return s.mayNotQuote() && areWhole && beginAlike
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

// split cuts up the row that begins with text.
func (s *splitter) split(text string) (cells []string, ok bool) {
	cells = make([]string, 0, s.width)
	for more := true; more; {
		var cell string
		if quoted, isQuoted := strings.CutPrefix(strings.TrimLeft(text, " "), `"`); isQuoted {
			cell, text, ok = s.quotedCell(quoted)
			if !ok {
				return nil, false
			}
			text, more = strings.CutPrefix(text, s.delimiter)
		} else {
			cell, text, more = strings.Cut(text, s.delimiter)
		}
		cells = append(cells, cell)
		if len(s.taken) > 0 && s.width > 0 && len(cells) > s.width {
			return nil, false
		}
	}
	return cells, true
}

// quotedCell reads from after an opening quote to the closing one. A quote
// that should have been doubled is forgiven in a cell of one line.
func (s *splitter) quotedCell(text string) (cell, rest string, ok bool) {
	var out strings.Builder
	var stray, continued bool
	for {
		before, after, found := strings.Cut(text, `"`)
		out.WriteString(before)
		rest = strings.TrimLeft(after, " ")
		switch {
		case !found && (stray || out.Len() > s.file.MaxRowBytes):
			return "", "", false
		case !found: // the cell goes on in the next line
			line, ok := s.file.NextLine()
			if ok {
				s.taken = append(s.taken, line)
			}
			if !ok || line.Err != nil {
				return "", "", false
			}
			out.WriteByte('\n')
			text = line.Text
			continued = true
		case strings.HasPrefix(after, `"`): // a doubled quote
			out.WriteByte('"')
			text = after[1:]
		case rest == "" || strings.HasPrefix(rest, s.delimiter): // the closing quote
			return out.String(), rest, true
		case continued || s.mayNotQuote():
			return "", "", false
		default:
			out.WriteByte('"')
			text = after
			stray = true
		}
	}
}

// noDelimiter splits nothing, for a table of one column.
const noDelimiter = "\r\n"

var formatNames = map[string]string{
	",": "CSV", ";": "CSV with semicolons", "\t": "TSV", "|": "CSV with bars", noDelimiter: "CSV",
}

// IsDelimited reports whether the file is a table. Prose has commas too, so a
// file that is not called a table must look like one.
func IsDelimited(f *format.File) bool {
	firstLine, _, _ := strings.Cut(strings.TrimSpace(f.Head), "\n")
	return tableName.MatchString(f.Name) || format.NamesText(firstLine, f.Column) || bestSplitter(f).delimiter != noDelimiter
}

var tableName = regexp.MustCompile(`\.(csv|tsv|tab)$`)

// ReadDelimited reads a file that [IsDelimited].
func ReadDelimited(f *format.File) error {
	s := bestSplitter(f)
	s.file = f
	f.Format = formatNames[s.delimiter]
	read(f, s.next, s.delimiter)
	return nil
}

// bestSplitter returns the splitter that fits the head best, or else that of a single column.
func bestSplitter(f *format.File) *splitter {
	best := &splitter{delimiter: noDelimiter, width: 1}
	bestScore := 0.0
	for _, delimiter := range []string{"\t", ",", ";", "|"} {
		s, score := tryDelimiter(f, delimiter)
		if s.width > 1 && score > bestScore {
			best = s
			bestScore = score
		}
	}
	return best
}

// tryDelimiter splits the head of the file. The score is the share of rows
// that agree in width, plus 2 for a header that names the text or 1 for a column
// of codes. It is 0 if the result does not look like a table.
func tryDelimiter(f *format.File, delimiter string) (s *splitter, score float64) {
	s = &splitter{file: f.Preview(), delimiter: delimiter}
	s.neverQuotes = s.mayNotQuote() && neverQuotes(f.Head, delimiter)
	rows := firstRows(s.next)
	count := len(rows)
	s.width = commonestWidth(rows)
	header := namedHeader(rows, f.Column)
	if header >= 0 {
		rows = rows[header:]
		s.width = len(rows[0].cells)
	}
	agreeing := format.Filter(rows, func(r row) bool { return len(r.cells) == s.width })
	agreement := float64(len(agreeing)) / float64(max(len(rows), 1))
	hasCodes := false
	for column := range s.width {
		hasCodes = hasCodes || holdsCodes(agreeing, column)
	}
	// Prose seldom has a tab, or two bars, in line after line.
	isRare := delimiter == "\t" && count > 1 || delimiter == "|" && s.width > 2 && count > 2
	isLikely := tableName.MatchString(f.Name) || isRare
	bodyFits := count > 1 && (agreement > 0.7 || hasCodes)
	switch {
	case header >= 0 && (tableName.MatchString(f.Name) || bodyFits):
		return s, agreement + 2
	case hasCodes && (agreement > 0.8 || agreement > 0.5 && isLikely):
		return s, agreement + 1
	case agreement > 0.8 && (isLikely || f.Column != ""):
		return s, agreement
	}
	return s, 0
}

// holdsCodes reports whether a column holds numbers or repeated one-word
// labels below its first row, as no stretch of prose would.
func holdsCodes(rows []row, column int) bool {
	if len(rows) < 2 {
		return false
	}
	onlyNumbers := true
	labels := map[string]bool{}
	for _, r := range rows[1:] {
		cell := r.cells[column]
		if cell == "" || strings.Contains(cell, " ") || cell[0] == '@' {
			return false
		}
		labels[cell] = true
		onlyNumbers = onlyNumbers && format.IsNumber(cell)
	}
	return onlyNumbers || len(labels) > 1 && 2*len(labels) < len(rows)
}
