package corpus

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/cyklab/cyklab/internal/files/records"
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
	// Trees is JSONLines with only the best tree of each sentence. It is several
	// times smaller, and the quickest to search.
	Trees Format = "trees"
	// Excel is CSV after a byte-order mark, by which Excel knows that it is UTF-8.
	Excel Format = "excel"
	// Penn has one tree a line, in brackets. A partial file ends (PARTIAL interrupted).
	Penn Format = "penn"
	// Text is for a terminal.
	Text Format = "text"
)

// An output writes the lines of one format.
type output struct {
	format Format
	*bufio.Writer
	width int // of the last CSV row
}

func newOutput(w io.Writer, format Format, offered ...Format) (*output, error) {
	if format == Excel && slices.Contains(offered, CSV) {
		out := &output{format: CSV, Writer: bufio.NewWriter(w)}
		return out, out.text(records.ByteOrderMark)
	}
	if !slices.Contains(offered, format) {
		return nil, fmt.Errorf("the format %q is not available here: choose from %q", format, offered)
	}
	return &output{format: format, Writer: bufio.NewWriter(w)}, nil
}

func (o *output) text(s string) error {
	_, err := o.WriteString(s)
	return err
}

func (o *output) row(cells []string) error {
	const textColumn = 1
	o.width = len(cells)
	return records.WriteCSV(o, cells, textColumn)
}

// exportList writes a finished list as [JSONLines] or [CSV]. convert returns an
// item in both forms: as an object and as the cells of a row.
func exportList[T any](w io.Writer, format Format, summary Summary, header []string, items []T, convert func(T) (any, []string)) error {
	out, err := newOutput(w, format, JSONLines, CSV)
	if err != nil {
		return err
	}
	if out.format == CSV {
		err = out.row(header)
	}
	for i := 0; i < len(items) && err == nil; i++ {
		object, cells := convert(items[i])
		if out.format == CSV {
			err = out.row(cells)
		} else {
			err = records.WriteJSON(out, object)
		}
	}
	return out.finish(summary, err)
}

// finish ends the output of a pass that returned summary and err.
func (o *output) finish(summary Summary, err error) error {
	var noteErr error
	if summary.Partial {
		noteErr = o.notePartial(summary)
	}
	return cmp.Or(noteErr, o.Flush(), err)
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
