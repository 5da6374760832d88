package main

import (
	"io"
	"os"
	"strconv"
	"strings"

	"golang.org/x/term"

	"github.com/cyklab/cyklab/internal/files/records"
	"github.com/cyklab/cyklab/render"
)

// A printer writes results as they come, but gathers those of one page.
type printer struct {
	w       io.Writer
	format  render.Format
	page    []render.View
	printed int
	dense   bool // no blank line between results of one line
	screen  render.Screen
}

func (p *printer) print(result render.View) (err error) {
	p.printed++
	switch p.format {
	case formatJSON:
		return records.WriteJSON(p.w, result)
	case render.HTML, render.LaTeX:
		p.page = append(p.page, result)
		return nil
	}
	text := render.Fragment(result, p.format) + "\n"
	oneLine := p.format == render.Text && strings.Count(text, "\n") == 1
	if p.format == render.Text && !oneLine && p.screen != (render.Screen{}) { // A result of one line may be read by a program.
		text = p.screen.Text(result) + "\n"
	}
	if p.printed > 1 && (!oneLine || !p.dense) {
		text = "\n" + text
	}
	p.dense = oneLine
	_, err = io.WriteString(p.w, text)
	return err
}

// screenOf returns the width and colours for what is written to w. COLUMNS goes before the terminal's own width.
func screenOf(w io.Writer) (screen render.Screen) {
	if file, ok := w.(*os.File); ok && isTerminal(file) {
		screen.Width, _, _ = term.GetSize(int(file.Fd())) // It is 0 if it is not known.
		screen.Color = os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	}
	if columns, err := strconv.Atoi(os.Getenv("COLUMNS")); err == nil && columns > 0 {
		screen.Width = columns
	}
	return screen
}

// row writes a line of CSV, after the header if it is the first.
func (p *printer) row(header, fields []string) error {
	p.printed++
	if p.printed == 1 {
		if err := records.WriteCSV(p.w, header, 0); err != nil {
			return err
		}
	}
	return records.WriteCSV(p.w, fields, 0)
}
