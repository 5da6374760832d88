package main

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/internal/files/safefile"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// The formats that are data, beside the four of package render.
const (
	formatJSON  render.Format = "json"
	formatCSV   render.Format = "csv"
	formatExcel render.Format = "excel" // CSV after a byte-order mark
)

var extensions = map[string]render.Format{
	".txt": render.Text, ".html": render.HTML, ".htm": render.HTML, ".md": render.Markdown, ".tex": render.LaTeX,
	".json": formatJSON, ".jsonl": formatJSON, ".ndjson": formatJSON, ".csv": formatCSV, ".mrg": formatPenn, ".penn": formatPenn, ".ptb": formatPenn,
}

// outputFlags are --format, -o and --fragment.
type outputFlags struct {
	format   string
	path     string
	fragment bool
	formats  []render.Format // that the command offers
}

// add gives a command the flags, with the four views, JSON and any extra formats.
func (o *outputFlags) add(cmd *cobra.Command, extra ...render.Format) {
	o.formats = append([]render.Format{render.Text, formatJSON, render.HTML, render.Markdown, render.LaTeX}, extra...)
	cmd.Flags().StringVar(&o.format, "format", "", "`name` of the format: "+o.choices())
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write to this `file`, in the format of its extension")
	cmd.Flags().BoolVar(&o.fragment, "fragment", false, "write HTML or LaTeX to paste into a document, not a whole one")
}

func (o *outputFlags) choices() string {
	names := make([]string, len(o.formats))
	for n, format := range o.formats {
		names[n] = string(format)
	}
	return wording.Series(names, "or")
}

// chosen returns the format that the flags ask for.
func (o *outputFlags) chosen() (render.Format, error) {
	extension := strings.ToLower(filepath.Ext(o.path))
	if o.format == "" && slices.Contains([]string{".pdf", ".png", ".svg", ".docx", ".xlsx"}, extension) {
		return "", fmt.Errorf("cannot write a %s file: choose %s", extension, o.choices())
	}
	format := cmp.Or(render.Format(strings.ToLower(o.format)), extensions[extension], render.Text)
	if !slices.Contains(o.formats, format) {
		return "", fmt.Errorf("this command has no format %q: choose %s", format, o.choices())
	}
	return format, nil
}

func (o *outputFlags) toStdout() bool { return o.path == "" || o.path == "-" }

// printsText reports whether the output is text on the standard output, where messages go too.
func (o *outputFlags) printsText() bool {
	format, _ := o.chosen()
	return format == render.Text && o.toStdout()
}

// write lets produce write to standard output or to the file, which is replaced
// only if produce returns nil.
func (o *outputFlags) write(cmd *cobra.Command, produce func(io.Writer) error) error {
	if o.toStdout() {
		return produce(cmd.OutOrStdout())
	}
	return safefile.Write(o.path, produce)
}

// show writes one result: as a view, or as its JSON.
func (o *outputFlags) show(cmd *cobra.Command, result render.View) error {
	return o.showEach(cmd, func(p *printer) error { return p.print(result) })
}

// showOrText is like show, for a result whose text is data for another program.
func (o *outputFlags) showOrText(cmd *cobra.Command, result render.View, text func() string) error {
	if format, _ := o.chosen(); format != render.Text {
		return o.show(cmd, result)
	}
	return o.writeText(cmd, text())
}

func (o *outputFlags) writeText(cmd *cobra.Command, text string) error {
	return o.write(cmd, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

// showEach lets produce print any number of results.
func (o *outputFlags) showEach(cmd *cobra.Command, produce func(*printer) error) error {
	format, err := o.chosen()
	if err != nil {
		return err
	}
	return o.write(cmd, func(w io.Writer) error {
		p := &printer{w: w, format: format, screen: screenOf(w)}
		if err := produce(p); err != nil || p.page == nil {
			return err
		}
		return o.writePage(w, cmd.CommandPath(), render.Join(p.page...), format)
	})
}

// writePage writes a view as a whole document, or as a fragment of one if that was asked for.
func (o *outputFlags) writePage(w io.Writer, title string, view render.View, format render.Format) (err error) {
	switch {
	case format == render.Text:
		_, err = fmt.Fprintln(w, screenOf(w).Text(view))
	case o.fragment:
		_, err = fmt.Fprintln(w, render.Fragment(view, format))
	default:
		_, err = io.WriteString(w, render.Page(title, view, format))
	}
	return err
}
