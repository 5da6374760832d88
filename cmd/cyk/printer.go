package main

import (
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/cyklab/cyklab/internal/files/records"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// A printer writes results as they come, but gathers those of one page.
type printer struct {
	w       io.Writer
	format  render.Format
	page    []render.View
	printed int
	dense   bool // no blank line between results of one line
	widest  int  // the width of the widest line of a drawing, in columns
}

func (p *printer) print(result render.View) (err error) {
	switch p.printed++; p.format {
	case formatJSON:
		return records.WriteJSON(p.w, result)
	case render.HTML, render.LaTeX:
		p.page = append(p.page, result)
		return nil
	}
	text := render.Fragment(result, p.format) + "\n"
	oneLine := p.format == render.Text && strings.Count(text, "\n") == 1
	if p.printed > 1 && (!oneLine || !p.dense) {
		text = "\n" + text
	}
	p.dense = oneLine
	for line := range strings.Lines(text) {
		if strings.Contains(line, "─") {
			p.widest = max(p.widest, doc.Width(line))
		}
	}
	_, err = io.WriteString(p.w, text)
	return err
}

// warnIfTooWide says what to do about a drawing that the terminal has wrapped.
func (p *printer) warnIfTooWide(cmd *cobra.Command) {
	if file, ok := p.w.(*os.File); ok {
		if columns, _, err := term.GetSize(int(file.Fd())); err == nil && p.widest > columns && columns > 0 {
			report(cmd.ErrOrStderr(), "that was too wide for this terminal; add -o page.html, or | less -S")
		}
	}
}

// row writes a line of CSV, after the header if it is the first.
func (p *printer) row(header, fields []string) error {
	if p.printed++; p.printed == 1 {
		if err := records.WriteCSV(p.w, header, 0); err != nil {
			return err
		}
	}
	return records.WriteCSV(p.w, fields, 0)
}
