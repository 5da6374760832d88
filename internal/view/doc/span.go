// Package doc holds the blocks from which every view is built: headings,
// paragraphs, lists, grids and listings. Each block is a [render.View], and
// escapes the text that it is given, so callers pass users' text as it is.
package doc

import (
	"fmt"
	"strings"

	"github.com/cyklab/cyklab/internal/wording"
)

// A Style is the look of a [Span].
type Style uint8

// Styles may be combined with |.
const (
	Strong Style = 1 << iota
	Typewriter
	Faint
	Highlight
	Accent // a colour in a terminal, and nothing elsewhere
)

// A Span is a run of text in one style.
type Span struct {
	Text  string
	Style Style
}

// Plain returns unstyled text.
func Plain(text string) Span { return Span{Text: text} }

// Plainf returns unstyled text, formatted as by [fmt.Sprintf].
func Plainf(format string, args ...any) Span { return Plain(fmt.Sprintf(format, args...)) }

// Bold returns strong text.
func Bold(text string) Span { return Span{text, Strong} }

// Mono returns text in a typewriter face, for symbols and rules.
func Mono(text string) Span { return Span{text, Typewriter} }

// Muted returns faint text.
func Muted(text string) Span { return Span{text, Faint} }

// Marked returns highlighted text.
func Marked(text string) Span { return Span{text, Highlight} }

// A Line is the text of a paragraph, a list item or a grid cell.
type Line []Span

// Lines makes a plain line of each text.
func Lines(texts ...string) []Line {
	lines := make([]Line, len(texts))
	for i, text := range texts {
		lines[i] = Line{Plain(text)}
	}
	return lines
}

func (l Line) String() string { return l.join(func(s Span) string { return wording.Terminal(s.Text) }) }

// HTML returns the line as inline elements.
func (l Line) HTML() string {
	return l.styled(EscapeHTML, [4][2]string{
		{"<b>", "</b>"}, {"<code>", "</code>"}, {`<span class="cyk-muted">`, "</span>"}, {"<mark>", "</mark>"},
	})
}

// LaTeX returns the line as text-mode LaTeX.
func (l Line) LaTeX() string {
	var pieces Line
	for _, span := range l {
		if span.Style&Highlight == 0 {
			pieces = append(pieces, span)
			continue
		}
		for n, word := range strings.Split(span.Text, " ") { // What is underlined cannot be broken.
			if n > 0 {
				pieces = append(pieces, Plain(" "))
			}
			pieces = append(pieces, Span{word, span.Style})
		}
	}
	return pieces.styled(EscapeLaTeX, [4][2]string{
		{`\textbf{`, "}"}, {`\texttt{`, "}"}, {`\textcolor{gray}{`, "}"}, {`\underline{`, "}"},
	})
}

// Markdown returns the line as inline Markdown.
func (l Line) Markdown() string {
	return l.join(func(s Span) string {
		text := EscapeMarkdown(s.Text)
		core := strings.TrimSpace(text) // emphasis may not start or end with a space
		switch {
		case core == "":
			return text
		case s.Style&(Strong|Highlight) != 0:
			return strings.Replace(text, core, "**"+core+"**", 1)
		case s.Style&Faint != 0:
			return strings.Replace(text, core, "*"+core+"*", 1)
		}
		return text
	})
}

// styled escapes each span and puts it between the brackets of its styles,
// which are given in the order of the Style constants.
func (l Line) styled(escape func(string) string, brackets [4][2]string) string {
	return l.join(func(s Span) string {
		text := escape(s.Text)
		for bit, pair := range brackets {
			if s.Style&(1<<bit) != 0 {
				text = pair[0] + text + pair[1]
			}
		}
		return text
	})
}

func (l Line) join(format func(Span) string) string {
	var out strings.Builder
	for _, span := range l {
		out.WriteString(format(span))
	}
	return out.String()
}
