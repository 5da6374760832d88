package table

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math/big"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
	"github.com/cyklab/cyklab/internal/option"
)

// ReadWorkbook reads into f one sheet of the Excel workbook in source.
func ReadWorkbook(f *format.File, source io.Reader) error {
	book, err := excelize.OpenReader(source)
	if err != nil {
		return fmt.Errorf("this is an Office document but not an Excel workbook (%w); save the posts as CSV", err)
	}
	defer func() { _ = book.Close() }() // it only removes temporary files
	sheets := book.GetSheetList()
	sheet, found := format.FindColumn(sheets, f.Sheet)
	switch {
	case len(sheets) == 0:
		err = errors.New("this is an Office document with no sheets; save the posts as CSV")
	case f.Sheet == "":
		sheet, err = chooseSheet(book, sheets, f.Options)
	case !found:
		err = format.NotAmong("sheet", f.Sheet, sheets, option.Sheet)
	}
	if err != nil {
		return err
	}
	return readSheet(f, book, sheet)
}

// chooseSheet takes a hidden sheet only if no visible one has text.
func chooseSheet(book *excelize.File, sheets []string, options format.Options) (string, error) {
	visible := format.Filter(sheets, func(sheet string) bool {
		shown, err := book.GetSheetVisible(sheet)
		return shown || err != nil
	})
	sheet, err := sheetWithText(book, visible, options)
	if sheet == "" && (err == nil || errors.Is(err, format.ErrNoText)) {
		sheet, err = sheetWithText(book, sheets, options)
	}
	return cmp.Or(sheet, sheets[0]), err
}

// sheetWithText returns the first sheet with a column named as text, or else the
// first with several columns, or else the first with any text, or else "".
func sheetWithText(book *excelize.File, sheets []string, options format.Options) (string, error) {
	var withColumns, withText string
	var failure error
	for _, sheet := range sheets {
		trial := format.NewFile(sheet, nil, options, func(format.Record) bool { return false }) // only its layout is wanted
		err := trial.ReadAs(func(f *format.File) error { return readSheet(f, book, sheet) })
		switch {
		case err != nil && trial.TextColumn == "":
			if failure == nil || errors.Is(failure, format.ErrNoText) {
				failure = fmt.Errorf("sheet %q: %w", sheet, err)
			}
		case format.NamesText(trial.TextColumn, options.Column):
			return sheet, nil
		case len(trial.Columns) > 0:
			withColumns = cmp.Or(withColumns, sheet)
		case trial.TextColumn != "":
			withText = cmp.Or(withText, sheet)
		}
	}
	if withColumns == "" && failure != nil {
		return "", failure
	}
	return cmp.Or(withColumns, withText), nil
}

// readSheet reads each row twice: dates make sense only as Excel shows them,
// and long ids only as it stores them.
func readSheet(f *format.File, book *excelize.File, sheet string) error {
	shown, err := book.Rows(sheet)
	stored, storedErr := book.Rows(sheet)
	if err := cmp.Or(err, storedErr); err != nil {
		return err
	}
	defer func() { _ = errors.Join(shown.Close(), stored.Close()) }() // reading has reported their errors
	number := 0
	next := func() (row, bool) {
		if f.Err != nil || f.Stopped || !shown.Next() || !stored.Next() {
			return row{}, false
		}
		number++
		cells, err := shown.Columns()
		raw, rawErr := stored.Columns(excelize.Options{RawCellValue: true})
		if err := errors.Join(err, rawErr); err != nil {
			f.Err = fmt.Errorf("row %d: %w", number, err)
		}
		for i := range min(len(cells), len(raw)) {
			if cells[i] != raw[i] {
				cells[i] = longInteger(raw[i], cells[i])
			}
			cells[i] = strings.ReplaceAll(cells[i], "\r\n", "\n")
		}
		return row{line: number, cells: cells, sparse: true}, f.Err == nil
	}
	f.Format = fmt.Sprintf("Excel sheet %q", sheet)
	read(f, next, "\t")
	return shown.Error()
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
