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

var (
	//go:embed triangle.css
	screenCSS string
	//go:embed triangle_paper.css
	paperCSS string
)

// maxWordsAtFullSize is the length past which a table is drawn small.
const maxWordsAtFullSize = 16

// HTML draws the table. One that is too wide for paper is followed by its parts, which only print shows.
func (t Triangle) HTML() string { return t.onPaper(doc.Browser).html() }

// ScreenHTML draws the table for a place that is never printed.
func (t Triangle) ScreenHTML() string { return sheet{Triangle: t}.html() }

// html needs no script for pointing: an entry names its parts in
// data-a and data-b, and a style rule for each such name lights up that square
// of the same table. There are no ids, so tables on one page cannot clash.
func (s sheet) html() string {
	pointedAt := [2]map[string]bool{{}, {}}
	writeCell := func(out *strings.Builder, at square) { s.writeCell(out, at, pointedAt) }
	tables := `<div class="cyk-scroll">` + s.tableHTML(s.squares(), writeCell) + "</div>"
	if len(s.parts) > 1 {
		var parts []string
		for _, part := range s.parts {
			parts = append(parts, s.tableHTML(part, s.writePlainCell))
		}
		tables = doc.InPartsHTML(tables, parts)
	}
	class := "cyk-chart"
	if len(s.Words) > maxWordsAtFullSize {
		class += " cyk-long"
	}
	if s.turned {
		class += " cyk-turned"
	}
	if s.forPen {
		class += " cyk-pen"
	}
	legend := doc.EscapeHTML(s.legend("Highlighted entries", "%s"))
	if len(pointedAt[0]) > 0 {
		legend += " <span>Point at an entry to see how it was made.</span>"
	}
	chart := `<div class="` + class + `">` + tables + `<p class="cyk-legend">` + legend + "</p></div>"
	screen := "@media screen{" + screenCSS + "}"
	return doc.Wrap(chart, screen, paperCSS, pointingCSS("a", pointedAt[0])+pointingCSS("b", pointedAt[1]))
}

// openTable says how wide a table is in ems, so that print can scale it to any page.
func (s sheet) openTable(grid [][]square) string {
	if s.parts == nil {
		return `<table border="1">`
	}
	return fmt.Sprintf(`<table border="1" style="--cyk-size:%.1fpt;--cyk-ems:%.0f">`, s.size, doc.Sum(s.widths(grid)))
}

func (s sheet) tableHTML(grid [][]square, writeCell func(*strings.Builder, square)) string {
	var out strings.Builder
	out.WriteString(s.openTable(grid))
	for _, squares := range grid {
		out.WriteString("\n<tr>")
		for _, at := range squares {
			switch at.kind {
			case blankSquare:
				out.WriteString("<td></td>")
			case axisSquare:
				out.WriteString(`<th class="cyk-axis">` + at.label + "</th>")
			case wordSquare:
				s.writeWord(&out, at)
			case cellSquare:
				writeCell(&out, at)
			}
		}
		out.WriteString("</tr>")
	}
	return out.String() + "</table>"
}

// writePlainCell writes a cell for paper, where nothing can be pointed at.
func (t Triangle) writePlainCell(out *strings.Builder, s square) {
	entry := func(item doc.Line) string { return "<span>" + item.HTML() + "</span>" }
	out.WriteString(`<td class="cyk-square` + t.toneClass(s) + `"><div>` + joinItems(t.items(s), entry, " ") + "</div></td>")
}

// toneClass colours the cell of the whole sentence.
func (t Triangle) toneClass(s square) string {
	if t.Tone == "" || s.j-s.i < len(t.Words) {
		return ""
	}
	return " cyk-" + string(t.Tone)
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
	class += t.toneClass(s)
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
