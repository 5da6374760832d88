package table

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
	"github.com/cyklab/cyklab/internal/option"
)

// OpenWorkbook reads one sheet of an Excel workbook.
func OpenWorkbook(in io.Reader, options format.Options) (*format.File, error) {
	book, err := excelize.OpenReader(in)
	if err == nil && len(book.GetSheetList()) == 0 {
		err = errors.Join(errors.New("it has no sheets"), book.Close())
	}
	if err != nil {
		return nil, fmt.Errorf("this is an Office document but not an Excel workbook (%w); save the posts as CSV", err)
	}
	w := &workbook{book: book, column: options.Column}
	file, err := w.find(options.Sheet)
	if err != nil {
		return nil, errors.Join(err, w.close())
	}
	file.Close = w.close
	return file, nil
}

type workbook struct {
	book   *excelize.File
	column string // that was asked for
	opened []*excelize.Rows
}

// find opens the sheet that was asked for, or else chooses one. A hidden sheet
// is taken only if no visible one has text.
func (w *workbook) find(asked string) (*format.File, error) {
	sheets := w.book.GetSheetList()
	if asked != "" {
		sheet, ok := format.FindColumn(sheets, asked)
		if !ok {
			return nil, format.NotAmong("sheet", asked, sheets, option.Sheet)
		}
		return w.open(sheet)
	}
	visible := format.Filter(sheets, func(sheet string) bool {
		shown, err := w.book.GetSheetVisible(sheet)
		return shown || err != nil
	})
	if 0 < len(visible) && len(visible) < len(sheets) {
		file, err := w.choose(visible)
		lacksText := errors.Is(err, format.ErrNoText) || err == nil && file.TextColumn == ""
		if !lacksText {
			return file, err
		}
	}
	return w.choose(sheets)
}

// choose takes the first sheet with a column named as text, or else the first
// with several columns, or else the first with any text.
func (w *workbook) choose(sheets []string) (*format.File, error) {
	var readable []*format.File
	var failure error
	for _, sheet := range sheets {
		file, err := w.open(sheet)
		switch {
		case err == nil && format.NamesText(file.TextColumn, w.column):
			return file, nil
		case err == nil:
			readable = append(readable, file)
		case failure == nil || errors.Is(failure, format.ErrNoText):
			failure = fmt.Errorf("sheet %q: %w", sheet, err)
		}
	}
	if i := slices.IndexFunc(readable, func(f *format.File) bool { return len(f.Columns) > 0 }); i >= 0 {
		return readable[i], nil
	}
	if failure != nil {
		return nil, failure
	}
	withText := slices.IndexFunc(readable, func(f *format.File) bool { return f.TextColumn != "" })
	return readable[max(0, withText)], nil
}

func (w *workbook) open(sheet string) (*format.File, error) {
	shown, err := w.book.Rows(sheet)
	stored, storedErr := w.book.Rows(sheet)
	if err != nil || storedErr != nil {
		return nil, cmp.Or(err, storedErr)
	}
	w.opened = append(w.opened, shown, stored)
	rows := &sheetRows{shown: shown, stored: stored}
	return open(rows.next, fmt.Sprintf("Excel sheet %q", sheet), "\t", w.column)
}

func (w *workbook) close() error {
	for _, rows := range w.opened {
		_ = rows.Close() // its error is the one that reading has reported
	}
	return w.book.Close()
}

// sheetRows reads each row twice: dates make sense only as Excel shows them,
// and long ids only as it stores them.
type sheetRows struct {
	shown, stored *excelize.Rows
	number        int
}

func (s *sheetRows) next() (row, error) {
	if !s.shown.Next() || !s.stored.Next() {
		return row{}, cmp.Or(s.shown.Error(), io.EOF)
	}
	s.number++
	cells, err := s.shown.Columns()
	stored, storedErr := s.stored.Columns(excelize.Options{RawCellValue: true})
	if err := errors.Join(err, storedErr); err != nil {
		return row{}, fmt.Errorf("row %d: %w", s.number, err)
	}
	for i := range min(len(cells), len(stored)) {
		if cells[i] != stored[i] {
			cells[i] = longInteger(stored[i], cells[i])
		}
		cells[i] = strings.ReplaceAll(cells[i], "\r\n", "\n")
	}
	return row{line: s.number, cells: cells, sparse: true}, nil
}

// longInteger writes out a stored number that Excel would round or show with
// an exponent, and returns shown for anything else.
func longInteger(stored, shown string) string {
	const shortest, longest = 12, 30
	_, exponent, _ := strings.Cut(strings.ToUpper(stored), "E")
	if !format.IsNumber(stored) || len(exponent) > len("+99") {
		return shown
	}
	if n, ok := new(big.Rat).SetString(stored); ok && n.IsInt() {
		if digits := n.RatString(); shortest <= len(digits) && len(digits) <= longest {
			return digits
		}
	}
	return shown
}
