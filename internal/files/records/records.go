// Package records is the one writer of JSON Lines and the one writer of CSV.
// Whatever users' text holds, it stays text in a terminal and in a spreadsheet.
package records

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode"

	"github.com/cyklab/cyklab/internal/wording"
)

// JSON encodes a value on one line. It leaves < and & readable, and also escapes
// the control characters that JSON allows but a terminal would obey.
func JSON[T any](value T) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return nil, err
	}
	line := bytes.TrimSuffix(out.Bytes(), []byte("\n"))
	// In UTF-8 those controls are DEL, and U+0080 to U+009F, which begin with 0xC2.
	if bytes.IndexByte(line, 0xc2) < 0 && bytes.IndexByte(line, 0x7f) < 0 {
		return line, nil
	}
	var safe []byte
	for _, r := range string(line) {
		if unicode.IsControl(r) {
			safe = fmt.Appendf(safe, `\u%04x`, r)
		} else {
			safe = append(safe, string(r)...)
		}
	}
	return safe, nil
}

// WriteJSON writes a value as a line of JSON.
func WriteJSON[T any](w io.Writer, value T) error {
	line, err := JSON(value)
	if err == nil {
		_, err = w.Write(append(line, '\n'))
	}
	return err
}

// ByteOrderMark tells Excel that a CSV file is UTF-8.
const ByteOrderMark = "\ufeff"

var (
	formula        = regexp.MustCompile(`^[ \n]*[=+@-]`)
	negativeNumber = regexp.MustCompile(`^-(\d+\.?\d*|\.\d+)$`)
)

// WriteCSV writes a row. A cell that a spreadsheet would run as a formula gets
// the apostrophe that marks text. A negative number is spared that, except in
// the column textColumn, which holds a user's text even if it reads "-1".
func WriteCSV(w io.Writer, cells []string, textColumn int) error {
	safe := make([]string, len(cells))
	for i, cell := range cells {
		lines := strings.Split(cell, "\n")
		for j, line := range lines {
			lines[j] = wording.Terminal(line)
		}
		safe[i] = strings.Join(lines, "\n")
		if formula.MatchString(safe[i]) && (i == textColumn || !negativeNumber.MatchString(cell)) {
			safe[i] = "'" + safe[i]
		}
	}
	return csv.NewWriter(w).WriteAll([][]string{safe})
}
