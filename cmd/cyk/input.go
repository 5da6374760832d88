package main

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// textFlags is the limit on a line of standard input.
type textFlags struct{ maxLine int }

func (f *textFlags) add(cmd *cobra.Command) {
	cmd.Flags().IntVar(&f.maxLine, "max-line", 16<<20, "limit on a line of standard input, in `bytes`")
}

// A failure is the result for a line that could not be handled.
type failure struct {
	render.View `json:"-"`
	Text        string `json:"text"`
	Error       string `json:"error"`
}

// showTexts lets handle print the result for the command's text or, without
// one, for each line of standard input. An error on one line is that line's
// result, and the other lines go on. header is for CSV.
func (f *textFlags) showTexts(cmd *cobra.Command, args []string, out *outputFlags, header []string, handle func(p *printer, text string) error) error {
	var failed int
	var rejected error
	err := out.showEach(cmd, func(p *printer) error {
		one := func(text string) error {
			err := handle(p, text)
			if errors.Is(err, errRejected) {
				rejected, err = err, nil
			}
			return err
		}
		if len(args) > 0 {
			return one(args[0])
		}
		return f.eachLine(cmd, func(number int, text string) error {
			before := p.printed
			err := one(text)
			if err == nil || p.printed > before { // the fault lies with the output
				return err
			}
			failed++
			report(cmd.ErrOrStderr(), fmt.Sprintf("line %d: %v", number, err))
			if p.format == formatCSV {
				return p.row(header, append([]string{text}, make([]string, len(header)-1)...))
			}
			return p.print(failure{doc.Note(doc.Caution, doc.Bold("Error"), doc.Plain(": "+doc.Shorten(text, 80))), text, err.Error()})
		})
	})
	if err == nil && failed > 0 {
		return fmt.Errorf("%s failed", doc.Count(failed, "line"))
	}
	return cmp.Or(err, rejected)
}

func (f *textFlags) eachLine(cmd *cobra.Command, handle func(number int, text string) error) error {
	if file, ok := cmd.InOrStdin().(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		report(cmd.ErrOrStderr(), "type one text a line, and end with Ctrl-D (Ctrl-Z on Windows)")
	}
	in, err := textfile.NewReader(cmd.InOrStdin())
	if err != nil {
		return fmt.Errorf("standard input: %w", err)
	}
	lines := bufio.NewScanner(in)
	lines.Buffer(nil, max(1, f.maxLine))
	lines.Split(anyLineEnd)
	number := 1
	for ; lines.Scan(); number++ {
		if err := handle(number, lines.Text()); err != nil {
			return err
		}
	}
	if in.Guessed() {
		report(cmd.ErrOrStderr(), "standard input is not UTF-8, so it was read as Windows-1252")
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("line %d is longer than the limit of %s; raise it with --max-line", number, doc.Count(f.maxLine, "byte"))
	}
	return lines.Err()
}

// anyLineEnd is [bufio.ScanLines] that also ends a line at a lone carriage return.
func anyLineEnd(data []byte, atEOF bool) (advance int, line []byte, err error) {
	if at := bytes.IndexAny(data, "\r\n"); at >= 0 && data[at] == '\r' && at+1 < len(data) && data[at+1] != '\n' {
		return at + 1, data[:at], nil
	}
	return bufio.ScanLines(data, atEOF)
}
