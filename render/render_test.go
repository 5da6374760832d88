package render_test

import (
	"strings"
	"testing"

	"github.com/cyklab/cyklab/render"
)

// A named view shows its name and the format that was asked for.
type named string

func (n named) String() string   { return string(n) + " in text" }
func (n named) HTML() string     { return "<style>p{}</style>" + string(n) + " in html" }
func (n named) Markdown() string { return string(n) + " in markdown" }
func (n named) LaTeX() string    { return string(n) + " in latex" }

func TestJoinShowsEachViewInTheFormatAskedFor(t *testing.T) {
	view := render.Join(named("a"), nil, render.Join(), named("b"))
	for format, want := range map[render.Format]string{
		render.Text:     "a in text\n\nb in text",
		render.HTML:     "<style>p{}</style>a in html\nb in html",
		render.Markdown: "a in markdown\n\nb in markdown",
		render.LaTeX:    "a in latex\n\nb in latex",
		"unknown":       "a in text\n\nb in text",
	} {
		if got := render.Fragment(view, format); got != want {
			t.Errorf("%s: got %q, want %q", format, got, want)
		}
	}
}

func TestAPageEndsInItsViewAndKeepsItsTitleAsText(t *testing.T) {
	for format, ending := range map[render.Format]string{
		render.Text:     "a in text\n",
		render.Markdown: "a in markdown\n",
		render.LaTeX:    "\\begin{document}\na in latex\n\\end{document}\n",
		render.HTML: "<title>&lt;/title&gt; &amp;amp;</title>\n</head>\n" +
			"<body>\n<style>p{}</style>a in html\n</body>\n</html>\n",
	} {
		if got := render.Page("</title> &amp;", named("a"), format); !strings.HasSuffix(got, ending) {
			t.Errorf("%s: got %q, want the ending %q", format, got, ending)
		}
	}
}

func TestParseLayout(t *testing.T) {
	for name, want := range map[string]render.Layout{
		"":             render.Fencepost,
		"fencepost":    render.Fencepost,
		"Pyramid":      render.Pyramid,
		"rows":         render.Rows,
		"start-length": render.StartLength,
	} {
		got, err := render.ParseLayout(name)
		if err != nil || got != want {
			t.Errorf("%q: got %q, %v; want %q", name, got, err, want)
		}
	}
	if got, err := render.ParseLayout("columns"); err == nil {
		t.Errorf("an unknown layout is taken as %q", got)
	}
}
