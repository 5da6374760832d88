package main

import (
	"encoding/csv"
	"encoding/json"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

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
	widest  int  // of the drawn lines
}

func (p *printer) print(result render.View) (err error) {
	switch p.printed++; p.format {
	case formatJSON:
		encoder := json.NewEncoder(p.w)
		encoder.SetEscapeHTML(false)
		return encoder.Encode(result)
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
	rows := [][]string{header, make([]string, len(fields))}
	for n, field := range fields {
		rows[1][n] = doc.SpreadsheetText(doc.Terminal(field))
	}
	if p.printed++; p.printed > 1 {
		rows = rows[1:]
	}
	return csv.NewWriter(p.w).WriteAll(rows)
}
