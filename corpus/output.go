package corpus

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/cyklab/cyklab/internal/view/doc"
)

// A Format is a form of output that can be written as a stream. If a run is
// interrupted, the last line says so in a way that keeps the file valid.
type Format string

// The formats, spelt as the command's --format option takes them.
const (
	// JSONLines has one object a line. A partial file ends {"partial":true,"tweets":N}.
	JSONLines Format = "json"
	// CSV is UTF-8 with a header. A cell that a spreadsheet would run as a
	// formula gets an apostrophe in front. A partial file's last row begins "partial".
	CSV Format = "csv"
	// Penn has one tree a line, in brackets. A partial file ends (PARTIAL interrupted).
	Penn Format = "penn"
	// Text is for a terminal.
	Text Format = "text"
)

// An output writes the lines of one format.
type output struct {
	format Format
	w      *bufio.Writer
	csv    *csv.Writer
	width  int // of the last CSV row
}

func newOutput(w io.Writer, format Format, offered ...Format) (*output, error) {
	if !slices.Contains(offered, format) {
		return nil, fmt.Errorf("no format %q here: choose from %q", format, offered)
	}
	buffer := bufio.NewWriter(w)
	return &output{format: format, w: buffer, csv: csv.NewWriter(buffer)}, nil
}

func (o *output) text(s string) error {
	_, err := o.w.WriteString(s)
	return err
}

func (o *output) json(value any) error {
	line, err := marshal(value)
	if err != nil {
		return err
	}
	return o.text(string(line) + "\n")
}

func (o *output) row(cells []string) error {
	safe := make([]string, len(cells))
	for i, cell := range cells {
		lines := strings.Split(cell, "\n")
		for j, line := range lines {
			lines[j] = doc.Terminal(line)
		}
		if safe[i] = strings.Join(lines, "\n"); i == textCell || !isNegativeNumber(cell) {
			safe[i] = doc.SpreadsheetText(safe[i])
		}
	}
	o.width = len(cells)
	return o.csv.Write(safe)
}

// textCell is the place of the tweet in a row, which is text even if it reads "-1".
const textCell = 1

// isNegativeNumber spares a score of -1 or a longitude from being made text.
func isNegativeNumber(cell string) bool {
	digits, negative := strings.CutPrefix(cell, "-")
	digits = strings.Replace(digits, ".", "", 1)
	return negative && digits != "" && strings.Trim(digits, "0123456789") == ""
}

// finish ends the output of a pass that returned summary and err.
func (o *output) finish(summary Summary, err error) error {
	var noteErr error
	if summary.Partial {
		noteErr = o.notePartial(summary)
	}
	o.csv.Flush()
	return cmp.Or(noteErr, o.csv.Error(), o.w.Flush(), err)
}

func (o *output) notePartial(summary Summary) error {
	switch o.format {
	case JSONLines:
		return o.text(fmt.Sprintf(`{"partial":true,"tweets":%d}`+"\n", summary.Tweets))
	case CSV:
		cells := make([]string, max(o.width, 2))
		cells[0], cells[1] = "partial", summary.partialNote()
		return o.row(cells)
	case Penn:
		return o.text("(PARTIAL interrupted)\n")
	}
	return o.text(summary.partialNote() + "\n")
}

// marshal writes JSON that leaves < and & readable, and escapes also those
// control characters that JSON allows but a terminal would obey.
func marshal(value any) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return nil, err
	}
	rest := bytes.TrimSuffix(out.Bytes(), []byte("\n"))
	if bytes.IndexByte(rest, 0xc2) < 0 { // how U+0080 to U+009F begin
		return rest, nil
	}
	var safe []byte
	for _, r := range string(rest) {
		if unicode.IsControl(r) {
			safe = fmt.Appendf(safe, `\u%04x`, r)
		} else {
			safe = append(safe, string(r)...)
		}
	}
	return safe, nil
}
