package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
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

// A verdictOnly error says that a text's verdict was printed, but no more of its result.
type verdictOnly struct{ error }

func (v verdictOnly) Unwrap() error { return v.error }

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
				rejected = err
				return nil
			}
			return err
		}
		if len(args) > 0 {
			return one(args[0])
		}
		return f.eachLine(cmd, func(number int, text string, err error) error {
			before := p.printed
			if err == nil {
				err = one(text)
			}
			withVerdict := errors.As(err, new(verdictOnly))
			outputFailed := p.printed > before && !withVerdict
			if err == nil || outputFailed {
				return err
			}
			failed++
			err = frontOf(cmd).Reword(err)
			report(cmd.ErrOrStderr(), fmt.Sprintf("line %d: %v", number, err))
			if withVerdict {
				return nil
			}
			if p.format == formatCSV {
				return p.row(header, append([]string{text}, make([]string, len(header)-1)...))
			}
			return p.print(failure{doc.Note(doc.Caution, doc.Bold("Error"), doc.Plain(": "+wording.Shorten(text, 80))), text, err.Error()})
		})
	})
	if err == nil && failed > 0 {
		return fmt.Errorf("%s failed", wording.Count(failed, "line"))
	}
	return cmp.Or(err, rejected)
}

// eachLine calls handle for each line of standard input. A line past the limit
// comes as its beginning, with an error.
func (f *textFlags) eachLine(cmd *cobra.Command, handle func(number int, text string, err error) error) error {
	if file, ok := cmd.InOrStdin().(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		report(cmd.ErrOrStderr(), "type one text a line, and end with Ctrl-D (Ctrl-Z on Windows)")
	}
	in, err := textfile.NewReader(cmd.InOrStdin())
	if err != nil {
		return fmt.Errorf("standard input: %w", err)
	}
	number := 0
	for text, err := range textfile.Lines(in, f.maxLine) {
		number++
		if errors.Is(err, textfile.ErrTooLong) {
			text = wording.Shorten(text, 80)
			err = limit.Exceeded(limit.LineBytes, "the line is longer than", f.maxLine, "bytes")
		} else if err != nil {
			return fmt.Errorf("standard input: %w", err)
		}
		if err := handle(number, text, err); err != nil {
			return err
		}
	}
	if in.Guessed() {
		report(cmd.ErrOrStderr(), "standard input is not UTF-8, so it was read as Windows-1252")
	}
	return nil
}
