package viewer

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
)

// A Light is a colour in which an element of the stage is lit.
type Light string

// The lights.
const (
	Amber Light = "amber" // what the step works on
	Blue  Light = "blue"  // what it draws on
	Green Light = "green" // a second source, or a success
	Red   Light = "red"   // a failure
)

// Cues say what happens to an element of the stage. Steps count from 0. The
// zero value is an element that is always visible and never lit.
type Cues struct {
	From int // the step at which the element appears
	lit  map[Light][]string
}

// Light lights the element during a step.
func (c *Cues) Light(light Light, step int) {
	if c.lit == nil {
		c.lit = map[Light][]string{}
	}
	c.lit[light] = append(c.lit[light], strconv.Itoa(step))
}

// Attributes returns the cues as HTML attributes, each after a space.
func (c Cues) Attributes() string {
	var out strings.Builder
	if c.From > 0 {
		fmt.Fprintf(&out, ` data-from="%d"`, c.From)
	}
	for _, light := range []Light{Amber, Blue, Green, Red} {
		if steps := c.lit[light]; len(steps) > 0 {
			fmt.Fprintf(&out, ` data-%s="%s"`, light, strings.Join(steps, " "))
		}
	}
	return out.String()
}

// Frames shows one piece of HTML at each step. They share one place, as large
// as the largest, so that the page keeps still.
func Frames(steps int, frame func(step int) string) string {
	var distinct []string
	shownAt := map[string][]string{}
	for step := range steps {
		html := frame(step)
		if shownAt[html] == nil {
			distinct = append(distinct, html)
		}
		shownAt[html] = append(shownAt[html], strconv.Itoa(step))
	}
	var out strings.Builder
	for _, html := range distinct {
		fmt.Fprintf(&out, `<div data-only="%s">%s</div>`, strings.Join(shownAt[html], " "), html)
	}
	return `<div class="cyk-frames">` + out.String() + "</div>"
}

// Panel puts a caption above a piece of HTML.
func Panel(caption, html string) string {
	return `<div class="cyk-panel"><div class="cyk-caption">` + doc.EscapeHTML(caption) + "</div>" + html + "</div>"
}

// Row sets pieces of HTML side by side, as far as there is room.
func Row(html ...string) string { return `<div class="cyk-row">` + strings.Join(html, "") + "</div>" }

// Tape draws the input with the first read words greyed, and the words from
// lightFrom up to lightTo lit. Of a long input it draws the part near the head.
func Tape(words []string, read int, light Light, lightFrom, lightTo int) string {
	const near = 20
	from := max(0, min(read-near, len(words)-2*near))
	to := min(len(words), from+2*near)
	var out strings.Builder
	if from > 0 {
		out.WriteString("<i>…</i>")
	}
	for i := from; i < to; i++ {
		class := ""
		if i >= lightFrom && i < lightTo {
			class = "cyk-" + string(light)
		} else if i < read {
			class = "cyk-read"
		}
		if i == read {
			out.WriteString("<u></u>")
		}
		out.WriteString(box(words[i], class))
	}
	if read == len(words) {
		out.WriteString("<u></u>")
	}
	if to < len(words) {
		out.WriteString("<i>…</i>")
	}
	return `<div class="cyk-tape">` + out.String() + "</div>"
}

// Stack draws the top of a stack of some height, given top first, with its
// topmost symbols lit.
func Stack(symbols []string, height, lit int) string {
	const maximum = 12
	var out strings.Builder
	for i, symbol := range symbols[:min(maximum, len(symbols))] {
		class := ""
		if i < lit {
			class = "cyk-" + string(Amber)
		}
		out.WriteString(box(symbol, class))
	}
	if height > maximum {
		fmt.Fprintf(&out, "<i>%d more</i>", height-maximum)
	}
	if len(symbols) == 0 {
		out.WriteString("<i>empty</i>")
	}
	return `<div class="cyk-stack">` + out.String() + "</div>"
}

// Chips draws a row of boxes, with those lit in green that pass a test.
func Chips(texts []string, lit func(string) bool) string {
	var out strings.Builder
	for _, text := range texts {
		class := ""
		if lit(text) {
			class = "cyk-" + string(Green)
		}
		out.WriteString(box(text, class))
	}
	return `<div class="cyk-tape">` + cmp.Or(out.String(), "<i>none</i>") + "</div>"
}

func box(text, class string) string {
	if class != "" {
		class = ` class="` + class + `"`
	}
	return "<span" + class + ">" + doc.EscapeHTML(text) + "</span>"
}

// longest is the number of symbols that a cell of the table of steps holds.
const longest = 24

// Head joins symbols with spaces, leaving out the end of a long run. No
// symbols are spelt ε.
func Head(symbols []string) string {
	if len(symbols) > longest {
		symbols = append(slices.Clone(symbols[:longest]), "…")
	}
	if len(symbols) == 0 {
		return "ε"
	}
	return strings.Join(symbols, " ")
}

// Tail is like [Head], but leaves out the beginning.
func Tail(symbols []string) string {
	if len(symbols) > longest {
		return "… " + Head(symbols[len(symbols)-longest:])
	}
	return Head(symbols)
}
