package doc

import (
	"strings"

	"github.com/rivo/uniseg"

	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// Paint puts ANSI's codes for a style round text that [wording.Terminal] has made safe.
func Paint(text string, style Style) string {
	var code string
	switch {
	case text == "":
		return ""
	case style&Highlight != 0:
		code = "7"
	case style&Accent != 0:
		code = "1;36"
	case style&Strong != 0:
		code = "1"
	case style&Faint != 0:
		code = "2"
	default:
		return text
	}
	return "\x1b[" + code + "m" + text + "\x1b[0m"
}

// withoutPaint takes out what [Paint] has put in.
func withoutPaint(text string) string {
	for {
		before, rest, found := strings.Cut(text, "\x1b[")
		if !found {
			return text
		}
		_, after, _ := strings.Cut(rest, "m")
		text = before + after
	}
}

// Fit returns the line in the screen's colours, broken at its width.
func (l Line) Fit(screen render.Screen) string {
	text := l.join(func(s Span) string {
		words := strings.Split(wording.Terminal(s.Text), " ")
		for n := 0; screen.Color && n < len(words); n++ {
			words[n] = Paint(words[n], s.Style) // word by word, so that no colour runs over a line's end
		}
		return strings.Join(words, " ")
	})
	return strings.Join(Break(text, screen.Width), "\n")
}

// Break cuts text at spaces into lines of at most width columns, unless width is not
// positive. A longer word is cut too.
func Break(text string, width int) []string {
	if width <= 0 || Width(text) <= width {
		return []string{text}
	}
	var lines []string
	line, used := "", -1
	for word := range strings.SplitSeq(text, " ") {
		size := Width(word)
		if used >= 0 && used+1+size <= width {
			line, used = line+" "+word, used+1+size
			continue
		}
		if used >= 0 {
			lines = append(lines, strings.TrimRight(line, " "))
		}
		if line, used = word, size; size <= width {
			continue
		}
		line, used = "", 0
		for characters := uniseg.NewGraphemes(withoutPaint(word)); characters.Next(); {
			if used > 0 && used+characters.Width() > width {
				lines, line, used = append(lines, line), "", 0
			}
			line, used = line+characters.Str(), used+characters.Width()
		}
	}
	return append(lines, line)
}
