package tweetfile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// maxTitleRows is how far down a header is looked for.
const maxTitleRows = 20

// A row is one row of a table, from a text file or a workbook.
type row struct {
	line  int
	cells []string
	err   error
	// sparse is set where empty cells at the end are not stored.
	sparse bool
}

func (r row) filled() int {
	n := 0
	for _, cell := range r.cells {
		if strings.TrimSpace(cell) != "" {
			n++
		}
	}
	return n
}

// readTable finds the header and the text column of a table.
func readTable(next func() (row, error), format, delimiter string, options Options) (*Reader, error) {
	sample, next, err := lookAhead(skipBlank(next), sampleRows)
	if err != nil {
		return nil, err
	}
	layout := Layout{Format: format}
	if len(sample) == 0 {
		return &Reader{Layout: layout, rows: (&table{next: next}).record}, nil
	}
	start, hasHeader := findHeader(sample, options)
	layout.TitleRows = start
	t := &table{next: next, delimiter: delimiter, spaced: isSpaced(sample[start])}
	if hasHeader {
		t.header = sample[start].cells
		start++
	} else {
		layout.Format += " without a header"
	}
	for range start {
		_, _ = next() // these are in the sample, so they cannot fail
	}
	t.measure(sample[start:])
	layout.FreeForm = t.hasSpares
	return withTextColumn(t.record, layout, t.names, options)
}

func skipBlank(next func() (row, error)) func() (row, error) {
	return func() (row, error) {
		for {
			if r, err := next(); err != nil || r.err != nil || r.filled() > 0 {
				return r, err
			}
		}
	}
}

// findHeader returns the index of the table's first row, below any title, and
// whether that row names the columns.
func findHeader(rows []row, options Options) (start int, hasHeader bool) {
	if i := namedHeader(rows, options); i >= 0 {
		return i, true
	}
	for i, r := range rows[:min(len(rows), maxTitleRows)] {
		if r.filled() > 1 || r.err != nil {
			if looksLikeHeader(r, rows[i+1:]) {
				return i, true
			}
			if !slices.ContainsFunc(rows[i:], func(r row) bool { return r.filled() == 1 }) {
				return i, false
			}
			break
		}
	}
	return 0, false
}

// namedHeader returns the index of a header that names the text column, or -1.
// Above it may stand emptier rows, or a few that don't begin like data.
func namedHeader(rows []row, options Options) int {
	fullest := 0
	for i, r := range rows[:min(len(rows), maxTitleRows)] {
		isName := func(cell string) bool { return namesText(cell, options) }
		belowTitle := r.filled() > fullest || i <= 3 && !slices.ContainsFunc(rows[:i], hasNumberFirst)
		if belowTitle && slices.ContainsFunc(r.cells, isName) && !slices.ContainsFunc(r.cells, isProse) && !isTitle(r, rows[i+1:]) {
			return i
		}
		fullest = max(fullest, r.filled())
	}
	return -1
}

func hasNumberFirst(r row) bool { return len(r.cells) > 0 && isNumber(r.cells[0]) }

// isTitle reports whether r is a lone first cell above mostly fuller rows.
func isTitle(r row, below []row) bool {
	fuller := 0
	for _, b := range below {
		if b.filled() > 1 {
			fuller++
		}
	}
	return r.filled() == 1 && r.cells[0] != "" && 2*fuller > len(below)
}

// looksLikeHeader reports whether first holds names rather than values.
func looksLikeHeader(first row, below []row) bool {
	for i, cell := range first.cells {
		var column []string
		for _, r := range below {
			if i < len(r.cells) && !slices.Equal(r.cells, first.cells) {
				column = append(column, r.cells[i])
			}
		}
		words, usual := len(strings.Fields(cell)), meanWords(column)
		asWordy := words > 2 && usual >= 2 && float64(2*words) > usual
		if cell != "" && (isNumber(cell) || isProse(cell) || asWordy || slices.Contains(column, cell)) {
			return false
		}
	}
	return first.err == nil && len(below) > 0
}

func isProse(cell string) bool {
	cell = strings.TrimSpace(cell)
	return len(strings.Fields(cell)) > 4 || strings.ContainsAny(cell, "!@") ||
		strings.Contains(cell, " ") && strings.HasSuffix(cell, ".")
}

func isNumber(cell string) bool {
	return strings.ContainsFunc(cell, unicode.IsDigit) && strings.Trim(cell, "0123456789.,+-eE ") == ""
}

func commonestWidth(rows []row) int {
	counts, best := map[int]int{}, 0
	for _, r := range rows {
		if n := len(r.cells); n > 0 {
			if counts[n]++; counts[n] >= counts[best] {
				best = n
			}
		}
	}
	return best
}

// A table turns rows into records.
type table struct {
	next   func() (row, error)
	header []string
	names  []string
	ragged bool // the file leaves out empty cells at the end of its rows
	spaced bool

	delimiter  string
	endsInText bool // the last column is the wordiest
	hasSpares  bool // some of the first rows have a cell past the last column
}

// measure names the columns. Those without a name go by their number.
func (t *table) measure(sample []row) {
	hasRowName := func(r row) bool {
		return len(r.cells) == len(t.header)+1 && isNumber(r.cells[0]) && r.cells[len(t.header)] != ""
	}
	if len(t.header) > 0 && len(sample) > 1 && !slices.ContainsFunc(sample, func(r row) bool { return !hasRowName(r) }) {
		t.header = slices.Insert(slices.Clone(t.header), 0, "") // R gives its column of row numbers no heading
	}
	width, short := len(t.header), 0
	if width == 0 {
		width = commonestWidth(sample)
	}
	for _, r := range sample {
		if r.sparse {
			width = max(width, len(r.cells))
		} else if r.err == nil && len(r.cells) < width {
			short++
		}
	}
	for width > 1 && isEmptyColumn(width-1, t.header, sample) { // a delimiter ends each row
		width--
	}
	t.ragged = short > 2 && 3*short > len(sample)
	t.hasSpares = t.delimiter == "\t" && slices.ContainsFunc(sample, func(r row) bool { return len(r.cells) > width && !r.sparse })
	t.endsInText = width > 0 && wordiestColumn(sample, width) == width-1
	used := map[string]bool{}
	for i := range width {
		name := strconv.Itoa(i + 1)
		if i < len(t.header) && strings.TrimSpace(t.header[i]) != "" {
			name = strings.TrimSpace(t.header[i])
		}
		for used[name] {
			name += "_" + strconv.Itoa(i+1)
		}
		used[name] = true
		t.names = append(t.names, name)
	}
}

func wordiestColumn(rows []row, width int) int {
	words := make([]int, width)
	for _, r := range rows {
		for i, cell := range r.cells[:min(width, len(r.cells))] {
			words[i] += int(meanWords([]string{cell}))
		}
	}
	return slices.Index(words, slices.Max(words))
}

func isEmptyColumn(i int, header []string, sample []row) bool {
	hasValue := func(r row) bool { return i < len(r.cells) && strings.TrimSpace(r.cells[i]) != "" }
	return !hasValue(row{cells: header}) && !slices.ContainsFunc(sample, hasValue)
}

// isSpaced reports whether every delimiter has a space after it, as people type.
func isSpaced(first row) bool {
	return len(first.cells) > 1 && !slices.ContainsFunc(first.cells[1:], func(cell string) bool { return !strings.HasPrefix(cell, " ") })
}

func (t *table) record() (Record, error) {
	r, err := t.next()
	for err == nil && r.err == nil && slices.Equal(r.cells, t.header) { // files were joined
		r, err = t.next()
	}
	if err != nil || r.err != nil {
		return Record{Line: r.line, Err: r.err}, err
	}
	n, width := len(r.cells), len(t.names)
	spare := row{cells: r.cells[min(n, width):]}
	// A spare cell after the text shifts nothing. Elsewhere it may be a piece of the text.
	if n < width && !r.sparse && !t.ragged || spare.filled() > 0 && !t.endsInText && !t.isHarmless(r) {
		return Record{Line: r.line, Err: fmt.Errorf("the table has %d columns, and this row has %d", width, n)}, nil
	}
	fields := make([]Field, width)
	for i, name := range t.names {
		if fields[i].Name = name; i < n {
			fields[i].Value = r.cells[i]
		}
		if t.spaced {
			fields[i].Value = strings.TrimPrefix(fields[i].Value, " ")
		}
	}
	switch {
	case spare.filled() == 0:
	case t.hasSpares:
		for i, cell := range spare.cells {
			fields = append(fields, Field{strconv.Itoa(width + i + 1), cell})
		}
	default: // the delimiter was a part of the last cell
		fields[width-1].Value += t.delimiter + strings.Join(spare.cells, t.delimiter)
	}
	return Record{Line: r.line, Fields: fields}, nil
}

// isHarmless reports whether a tab-separated row that is too long is clearly
// not a text cut in two, because a number follows its wordiest cell.
func (t *table) isHarmless(r row) bool {
	after := r.cells[wordiestColumn([]row{r}, len(r.cells))+1:]
	return t.delimiter == "\t" && len(after) > 1 && isNumber(after[0])
}
