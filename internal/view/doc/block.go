package doc

import (
	_ "embed"
	"fmt"
	"strings"

	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/render"
)

//go:embed base.css
var baseCSS string

// Wrap makes a self-contained fragment of trusted HTML, with the base styles
// and any others. Its classes keep Jupyter from reading "PRP$ … PRP$" as a formula.
func Wrap(html string, styles ...string) string {
	var out strings.Builder
	for _, css := range append([]string{baseCSS}, styles...) {
		out.WriteString("<style>" + css + "</style>")
	}
	wrapped := out.String() + `<div class="cyk tex2jax_ignore mathjax_ignore">` + html + "</div>"
	return render.Join(Figure{AsHTML: func() string { return wrapped }}).HTML() // drops the styles that inner blocks repeat
}

// A Figure is a view that draws each format for itself, when asked. It escapes
// nothing. Without AsMarkdown, its Markdown is its text in a code fence.
type Figure struct {
	AsText, AsHTML, AsMarkdown, AsLaTeX func() string
	// OnScreen is used in place of AsText, if it is set.
	OnScreen func(render.Screen) string
}

func (f Figure) String() string { return f.Fit(render.Screen{}) }

// Fit returns the text for a screen.
func (f Figure) Fit(screen render.Screen) string {
	if f.OnScreen == nil {
		return f.AsText()
	}
	return f.OnScreen(screen)
}

// HTML implements [render.View].
func (f Figure) HTML() string { return f.AsHTML() }

// LaTeX implements [render.View].
func (f Figure) LaTeX() string { return f.AsLaTeX() }

// Markdown implements [render.View].
func (f Figure) Markdown() string {
	if f.AsMarkdown == nil {
		return Fence(f.String())
	}
	return f.AsMarkdown()
}

// Lazy returns a view that calls build only when it is shown.
func Lazy(build func() render.View) render.View {
	return Figure{
		OnScreen:   func(s render.Screen) string { return s.Text(build()) },
		AsHTML:     func() string { return build().HTML() },
		AsMarkdown: func() string { return build().Markdown() },
		AsLaTeX:    func() string { return build().LaTeX() },
	}
}

// Fence puts text in a Markdown code fence that the text cannot close.
func Fence(text string) string {
	fence := "```"
	for strings.Contains(text, fence) {
		fence += fence
	}
	return fence + "text\n" + text + "\n" + fence
}

// Heading returns a heading of level 1, 2 or 3.
func Heading(level int, text string) render.View {
	line := Line{Plain(text)}
	return Figure{
		AsText: func() string {
			if level > 2 {
				return line.String()
			}
			return line.String() + "\n" + strings.Repeat([]string{"═", "─"}[level-1], Width(line.String()))
		},
		AsHTML:     func() string { return Wrap(fmt.Sprintf("<h%d>%s</h%[1]d>", level, line.HTML())) },
		AsMarkdown: func() string { return strings.Repeat("#", level) + " " + line.Markdown() },
		AsLaTeX:    func() string { return `\` + strings.Repeat("sub", level-1) + "section*{" + line.LaTeX() + "}" },
	}
}

// Paragraph returns a paragraph of running text.
func Paragraph(spans ...Span) render.View { return paragraph("<p>", spans) }

// A Tone colours a [Note].
type Tone string

// The tones of a note.
const (
	Good    Tone = "good"
	Bad     Tone = "bad"
	Caution Tone = "caution"
)

// Note returns a paragraph that stands out: a verdict or a warning. Colour is
// lost in most formats, so the words must carry the tone too.
func Note(tone Tone, spans ...Span) render.View {
	return paragraph(`<p class="cyk-note cyk-`+string(tone)+`">`, spans)
}

// Notes shows notes that have no cure, and so read the same in every front.
func Notes(notes []note.Note) render.View {
	var views []render.View
	for _, n := range notes {
		views = append(views, Note(Caution, Plain(n.String())))
	}
	return render.Join(views...)
}

func paragraph(openTag string, line Line) render.View {
	return Figure{
		OnScreen:   line.Fit,
		AsHTML:     func() string { return Wrap(openTag + line.HTML() + "</p>") },
		AsMarkdown: line.Markdown,
		AsLaTeX:    line.LaTeX,
	}
}

// List returns a bulleted list, or nil without items.
func List(items ...Line) render.View {
	if len(items) == 0 {
		return nil
	}
	each := func(before string, format func(Line) string, after string) string {
		lines := make([]string, len(items))
		for i, item := range items {
			lines[i] = before + format(item) + after
		}
		return strings.Join(lines, "\n")
	}
	return Figure{
		OnScreen: func(s render.Screen) string {
			s.Width -= len("- ")
			return each("- ", func(item Line) string { return strings.ReplaceAll(item.Fit(s), "\n", "\n  ") }, "")
		},
		AsHTML:     func() string { return Wrap("<ul>" + each("<li>", Line.HTML, "</li>") + "</ul>") },
		AsMarkdown: func() string { return each("- ", Line.Markdown, "") },
		AsLaTeX: func() string {
			return "\\begin{itemize}\n" + each(`\item `, Line.LaTeX, "") + "\n\\end{itemize}"
		},
	}
}

// Code returns a listing that keeps its line breaks and spaces.
func Code(text string) render.View {
	text = strings.TrimRight(text, "\n")
	latexLine := func(line string) string { return `\mbox{}` + strings.ReplaceAll(EscapeLaTeX(line), " ", `\ `) }
	return Figure{
		AsText:  func() string { return escapeLines(text, wording.Terminal, "\n") },
		AsHTML:  func() string { return Wrap("<pre>" + escapeLines(text, EscapeHTML, "\n") + "</pre>") },
		AsLaTeX: func() string { return "{\\ttfamily\\raggedright\n" + escapeLines(text, latexLine, "\\\\\n") + "\\par}" },
	}
}

// escapeLines escapes each line of a text, and puts gap between them.
func escapeLines(text string, escape func(string) string, gap string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = escape(line)
	}
	return strings.Join(lines, gap)
}

// Wrapped is like [Code], but a line that is too long for a screen or a page is broken at its spaces.
func Wrapped(text string) render.View {
	code := Code(text).(Figure)
	plain := code
	code.AsHTML = func() string { return strings.Replace(plain.HTML(), "<pre>", `<pre style="white-space:pre-wrap">`, 1) }
	code.OnScreen = func(s render.Screen) string {
		var lines []string
		for line := range strings.SplitSeq(plain.String(), "\n") {
			lines = append(lines, strings.Join(Break(line, s.Width-2), "\n  "))
		}
		return strings.Join(lines, "\n")
	}
	return code
}

// Drawing returns HTML that shows an svg element, or else some plain text: Jupyter
// strips svg and style elements from a notebook that it does not trust.
func Drawing(svg, plain string) string {
	return `<div class="cyk-scroll cyk-drawn" style="display:none">` + svg + `</div><pre class="cyk-plain">` + escapeLines(plain, EscapeHTML, "\n") + "</pre>"
}

// Border is an attribute that keeps a table cell's lines where style elements are stripped.
const Border = ` style="border:1px solid #999"`

// Details returns a summary that opens to its body in HTML. The other formats
// show both.
func Details(summary Line, body ...render.View) render.View {
	open := render.Join(Paragraph(summary...), render.Join(body...))
	return Figure{
		OnScreen: func(s render.Screen) string { return s.Text(open) },
		AsHTML: func() string {
			return Wrap("<details><summary>" + summary.HTML() + "</summary>" + render.Join(body...).HTML() + "</details>")
		},
		AsMarkdown: open.Markdown,
		AsLaTeX:    open.LaTeX,
	}
}
