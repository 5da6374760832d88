package tweetfile

import (
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/cyklab/cyklab/internal/option"
)

// readWorkbook reads the chosen sheet, or else the first that has a column
// named as text, or else the first with any text. A hidden sheet comes last.
func readWorkbook(in io.Reader, options Options) (*Reader, error) {
	book, err := excelize.OpenReader(in)
	if err == nil && len(book.GetSheetList()) == 0 {
		err = errors.Join(errors.New("no sheets"), book.Close())
	}
	if err != nil {
		return nil, fmt.Errorf("an Office document but not an Excel workbook (%w): save the posts as CSV", err)
	}
	var opened []*excelize.Rows
	closeAll := func() error {
		for _, rows := range opened {
			_ = rows.Close() // its error is the one that reading has reported
		}
		return book.Close()
	}
	open := func(sheet string) (*Reader, error) {
		s := sheetRows{}
		if s.shown, err = book.Rows(sheet); err != nil {
			return nil, err
		}
		opened = append(opened, s.shown)
		if s.stored, err = book.Rows(sheet); err != nil {
			return nil, err
		}
		opened = append(opened, s.stored)
		return readTable(s.next, fmt.Sprintf("Excel sheet %q", sheet), "\t", options)
	}
	sheets := book.GetSheetList()
	visible := filter(sheets, func(sheet string) bool {
		shown, err := book.GetSheetVisible(sheet)
		return shown || err != nil
	})
	if options.Sheet != "" || len(visible) == 0 {
		visible = sheets
	}
	reader, err := chooseSheet(visible, open, options)
	if len(visible) < len(sheets) && (errors.Is(err, errNoText) || err == nil && reader.TextColumn == "") {
		reader, err = chooseSheet(sheets, open, options)
	}
	if err != nil {
		return nil, errors.Join(err, closeAll())
	}
	reader.close = closeAll
	return reader, nil
}

func chooseSheet(sheets []string, open func(string) (*Reader, error), options Options) (*Reader, error) {
	if options.Sheet != "" {
		sheet, ok := FindColumn(sheets, options.Sheet)
		if !ok {
			return nil, NotAmong("sheet", options.Sheet, sheets, option.Sheet)
		}
		return open(sheet)
	}
	var readable []*Reader
	var failure error
	for _, sheet := range sheets {
		reader, err := open(sheet)
		switch {
		case err == nil && namesText(reader.TextColumn, options):
			return reader, nil
		case err == nil:
			readable = append(readable, reader)
		case failure == nil || errors.Is(failure, errNoText):
			failure = fmt.Errorf("sheet %q: %w", sheet, err)
		}
	}
	if i := slices.IndexFunc(readable, func(r *Reader) bool { return len(r.Columns) > 0 }); i >= 0 {
		return readable[i], nil
	}
	if failure != nil {
		return nil, failure
	}
	return readable[max(0, slices.IndexFunc(readable, func(r *Reader) bool { return r.TextColumn != "" }))], nil
}

// sheetRows reads each row twice: dates make sense only as Excel shows them,
// and long ids only as it stores them.
type sheetRows struct {
	shown, stored *excelize.Rows
	number        int
}

func (s *sheetRows) next() (row, error) {
	if !s.shown.Next() || !s.stored.Next() {
		if err := s.shown.Error(); err != nil {
			return row{}, err
		}
		return row{}, io.EOF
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
	if _, exponent, _ := strings.Cut(strings.ToUpper(stored), "E"); !isNumber(stored) || len(exponent) > len("+99") {
		return shown
	}
	if n, ok := new(big.Rat).SetString(stored); ok && n.IsInt() {
		if digits := n.RatString(); shortest <= len(digits) && len(digits) <= longest {
			return digits
		}
	}
	return shown
}
