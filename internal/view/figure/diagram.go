package figure

import (
	"fmt"
	"math"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// A Diagram is the state diagram of an automaton.
type Diagram struct {
	States []State
	Start  int
	Moves  []Move
}

// A State is a circle. Attr is trusted text, put among its SVG attributes.
type State struct {
	Name  string
	Final bool
	Attr  string
}

// A Move is a line of the label on the arrow between two states. Attr is
// trusted text, put among the SVG attributes of the line and of the arrow.
type Move struct {
	From, To int
	Label    string
	Attr     string
}

// A Point is a place in a drawing, in pixels from the top left.
type Point struct{ X, Y float64 }

// A diagram beyond these could not be read.
const maxStates, maxMoves = 60, 400

// Drawable reports whether the diagram is small enough to draw.
func (d Diagram) Drawable() bool { return len(d.States) <= maxStates && len(d.Moves) <= maxMoves }

func tooLarge() string {
	return fmt.Sprintf("A diagram has room for %d states and %d transitions, and this automaton has more.", maxStates, maxMoves)
}

// View returns the diagram in HTML and LaTeX. It gives the listing in the other
// formats, and in place of a diagram that is too large.
func (d Diagram) View(listing string) render.View {
	if !d.Drawable() {
		return render.Join(doc.Note(doc.Caution, doc.Plain(tooLarge())), doc.Code(listing))
	}
	return doc.Figure{
		AsText:  doc.Code(listing).String,
		AsHTML:  func() string { return doc.Wrap(doc.Drawing(d.SVG(), listing)) },
		AsLaTeX: d.tikz,
	}
}

// Centres returns a place for each state: in the diagram, or else on a grid.
func (d Diagram) Centres() []Point {
	centres := make([]Point, len(d.States))
	if d.Drawable() {
		for i, state := range d.arrange().states {
			centres[i] = state.centre()
		}
		return centres
	}
	const columns, pitch = 10, 160
	for i := range centres {
		centres[i] = Point{float64(pitch/2 + i%columns*pitch), float64(pitch + i/columns*pitch)}
	}
	return centres
}

// SVG draws the diagram as an svg element, in the colour of the text around it.
// It needs no style sheet, and has no ids that could clash with another's.
func (d Diagram) SVG() string {
	const open = `<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="state diagram" width="%.0f" height="%.0f" viewBox="0 0 %.0[1]f %.0[2]f"` +
		` style="max-width:100%%;min-width:%.0[3]fpx;height:auto" font-family="system-ui,Liberation Sans,sans-serif" font-size="14"` +
		` text-anchor="middle" fill="currentColor" stroke-width="1.3">`
	if !d.Drawable() {
		return fmt.Sprintf(open+`<text x="350" y="20">%s</text></svg>`, 700.0, 32.0, 700.0, tooLarge())
	}
	l := d.arrange()
	var out strings.Builder
	fmt.Fprintf(&out, open, l.size.X, l.size.Y, .7*l.size.X)
	drawArrow := func(c curve, attr string) {
		fmt.Fprintf(&out, `<g%s><path d="M%s`, attr, c[0].svg())
		for i := 1; i < len(c); i += 3 {
			fmt.Fprintf(&out, "C%s %s %s", c[i].svg(), c[i+1].svg(), c[i+2].svg())
		}
		head := c.head()
		fmt.Fprintf(&out, `" fill="none" stroke="currentColor"/><path d="M%sL%sL%sz" fill="currentColor"/></g>`, head[0].svg(), head[1].svg(), head[2].svg())
	}
	drawArrow(l.entrance, ` opacity=".7"`)
	for _, a := range l.arrows {
		drawArrow(a.curve, ` opacity=".7"`)
		for line, move := range a.moves {
			if attr := d.Moves[move].Attr; attr != "" { // a copy, seen only when lit
				drawArrow(a.curve, ` opacity="0"`+attr)
			}
			at := a.baseline(line)
			fmt.Fprintf(&out, `<text x="%.1f" y="%.1f"%s>%s</text>`, at.X, at.Y, d.Moves[move].Attr, doc.EscapeHTML(d.Moves[move].Label))
		}
	}
	for i, state := range d.States {
		b := l.states[i]
		circle := fmt.Sprintf(`<circle cx="%.1f" cy="%.1f" stroke="#3d84ea"`, b.x, b.y)
		fmt.Fprintf(&out, `%s r="%.1f" stroke-width="1.6" fill="#3d84ea" fill-opacity=".12"%s/>`, circle, b.radius, state.Attr)
		if state.Final {
			fmt.Fprintf(&out, `%s r="%.1f" fill="none"%s/>`, circle, b.radius-4, state.Attr)
		}
		stem, subscript := splitName(state.Name)
		fmt.Fprintf(&out, `<text x="%.1f" y="%.1f" font-weight="600">%s<tspan dy="3" font-size="11">%s</tspan></text>`,
			b.x, b.y+4, doc.EscapeHTML(stem), doc.EscapeHTML(subscript))
	}
	return out.String() + "</svg>"
}

func (p Point) svg() string { return fmt.Sprintf("%.1f %.1f", p.X, p.Y) }

// splitName finds the subscript in q1 or q_loop.
func splitName(name string) (stem, subscript string) {
	if stem, subscript, _ = strings.Cut(name, "_"); len(stem) == 1 && subscript != "" {
		return stem, subscript
	}
	if stem = strings.TrimRight(name, "0123456789"); len(stem) == 1 {
		return stem, name[1:]
	}
	return name, ""
}

// A curve is a start, and then three points for each cubic Bézier segment.
type curve []Point

// head returns the corners of the arrowhead at a curve's end.
func (c curve) head() [3]Point {
	tip, before := c[len(c)-1], c[len(c)-2]
	for i := len(c) - 3; i >= 0 && math.Hypot(before.X-tip.X, before.Y-tip.Y) < 1; i-- {
		before = c[i]
	}
	angle := math.Atan2(before.Y-tip.Y, before.X-tip.X)
	return [3]Point{tip, tip.toward(angle-.36, 10), tip.toward(angle+.36, 10)}
}

func (p Point) toward(angle, distance float64) Point {
	return Point{p.X + distance*math.Cos(angle), p.Y + distance*math.Sin(angle)}
}

// tikz draws the same layout for LaTeX. It keeps to the commands of pgf, the layer below
// TikZ, which is all that a notebook's template has.
func (d Diagram) tikz() string {
	const points = .7 // to a pixel
	l := d.arrange()
	var out strings.Builder
	at := func(p Point) string { return fmt.Sprintf(`{\pgfqpoint{%.1fpt}{%.1fpt}}`, points*p.X, -points*p.Y) }
	line := func(parts ...string) { out.WriteString(strings.Join(parts, "") + "\n") }
	drawArrow := func(c curve) {
		line(`\pgfpathmoveto`, at(c[0]))
		for i := 1; i < len(c); i += 3 {
			line(`\pgfpathcurveto`, at(c[i]), at(c[i+1]), at(c[i+2]))
		}
		head := c.head()
		line(`\pgfusepath{stroke}`)
		line(`\pgfpathmoveto`, at(head[0]), `\pgfpathlineto`, at(head[1]), `\pgfpathlineto`, at(head[2]), `\pgfusepath{fill}`)
	}
	drawCircle := func(centre Point, radius float64) {
		line(`\pgfpathcircle`, at(centre), fmt.Sprintf("{%.1fpt}", points*radius), `\pgfusepath{stroke}`)
	}
	line(`\begin{tikzpicture}`)
	drawArrow(l.entrance)
	for _, a := range l.arrows {
		drawArrow(a.curve)
		for n, move := range a.moves {
			line(`\pgftext[base,at=`, at(a.baseline(n)), "]{", doc.EscapeLaTeX(d.Moves[move].Label), "}")
		}
	}
	for i, state := range d.States {
		b := l.states[i]
		drawCircle(b.centre(), b.radius)
		if state.Final {
			drawCircle(b.centre(), b.radius-4)
		}
		stem, subscript := splitName(state.Name)
		line(`\pgftext[at=`, at(b.centre()), "]{", doc.EscapeLaTeX(stem), `\textsubscript{`, doc.EscapeLaTeX(subscript), "}}")
	}
	return fitPage(out.String()+`\end{tikzpicture}`, doc.FullSize)
}
