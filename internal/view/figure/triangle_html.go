package figure

import (
	_ "embed"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/words/penn"
)

//go:embed triangle.css
var triangleCSS string

// maxWordsAtFullSize is the length past which a table is drawn small.
const maxWordsAtFullSize = 16

// HTML draws the table. Pointing needs no script: an entry names its parts in
// data-a and data-b, and a style rule for each such name lights up that square
// of the same table. There are no ids, so tables on one page cannot clash.
func (t Triangle) HTML() string {
	parts := [2]map[string]bool{{}, {}}
	var out strings.Builder
	class := "cyk-chart"
	if len(t.Words) > maxWordsAtFullSize {
		class += " cyk-long"
	}
	out.WriteString(`<div class="` + class + `"><div class="cyk-scroll"><table border="1">`)
	for _, squares := range t.squares() {
		out.WriteString("\n<tr>")
		for _, s := range squares {
			switch s.kind {
			case blankSquare:
				out.WriteString("<td></td>")
			case axisSquare:
				out.WriteString(`<th class="cyk-axis">` + s.label + "</th>")
			case wordSquare:
				t.writeWord(&out, s)
			case cellSquare:
				t.writeCell(&out, s, parts)
			}
		}
		out.WriteString("</tr>")
	}
	legend := t.legend("Highlighted entries", "%s")
	if len(parts[0]) > 0 {
		legend += " Point at an entry to see how it was made."
	}
	out.WriteString(`</table></div><p class="cyk-legend">` + doc.EscapeHTML(legend) + "</p></div>")
	return doc.Wrap(out.String(), triangleCSS, pointingCSS("a", parts[0])+pointingCSS("b", parts[1]))
}

func (p Part) name() string {
	if p.Word {
		return fmt.Sprintf("w%d", p.Start)
	}
	return fmt.Sprintf("%d,%d", p.Start, p.End)
}

func pointingCSS(side string, names map[string]bool) string {
	var css strings.Builder
	for _, name := range slices.Sorted(maps.Keys(names)) {
		fmt.Fprintf(&css, `.cyk-chart:has([data-%s="%s"]:is(:hover,:focus)) [data-at="%[2]s"]{--cyk-lit:var(--cyk-%[1]s)}`, side, name)
	}
	return css.String()
}

func (t Triangle) writeWord(out *strings.Builder, s square) {
	word := t.Words[s.i]
	fmt.Fprintf(out, `<th class="cyk-word" data-at="%s">`, Part{Start: s.i, Word: true}.name())
	if s.label != "" {
		out.WriteString("<small>" + s.label + "</small> ")
	}
	out.WriteString("<div>" + doc.EscapeHTML(word.Text) + "</div>")
	for _, tag := range word.Tags {
		fmt.Fprintf(out, ` <code title="%s">%s</code>`, penn.Describe(tag), doc.EscapeHTML(tag))
	}
	out.WriteString("</th>")
}

func (t Triangle) writeCell(out *strings.Builder, s square, parts [2]map[string]bool) {
	cell, class := t.Cell(s.i, s.j), "cyk-cell"
	if len(cell.Entries) > 0 {
		class += " cyk-filled"
	}
	if slices.ContainsFunc(cell.Entries, func(e Entry) bool { return e.Used }) {
		class += " cyk-in-parse"
	}
	if t.Tone != "" && s.j-s.i == len(t.Words) {
		class += " cyk-" + string(t.Tone)
	}
	fmt.Fprintf(out, `<td class="%s" data-at="%s"%s%s><small>%s</small><div>`,
		class, Part{Start: s.i, End: s.j}.name(), cell.Attr, doc.Border, CellName(t.Layout, s.i, s.j))
	for _, entry := range cell.Entries {
		element, class := "span", "cyk-entry"
		if entry.Used {
			element, class = "b", class+" cyk-used"
		}
		if entry.Helper {
			element, class = "i", class+" cyk-helper"
		}
		if entry.Tag {
			class += " cyk-tag"
		}
		fmt.Fprintf(out, `<%s class="%s"%s`, element, class, entry.Attr)
		if entry.How != "" {
			fmt.Fprintf(out, ` title="%s"`, doc.EscapeHTML(entry.How))
		}
		for side, part := range entry.From {
			parts[side][part.name()] = true
			fmt.Fprintf(out, ` data-%c="%s"`, 'a'+side, part.name())
		}
		out.WriteString(">" + doc.EscapeHTML(entry.Label))
		if entry.Score != "" {
			out.WriteString(" <small>" + doc.EscapeHTML(entry.Score) + "</small>")
		}
		out.WriteString("</" + element + "> ")
	}
	if cell.More > 0 {
		fmt.Fprintf(out, `<span class="cyk-more">+%d</span>`, cell.More)
	}
	out.WriteString("</div></td>")
}
