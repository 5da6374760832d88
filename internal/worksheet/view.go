package worksheet

import (
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// View shows the task, the grammar and the blank table.
func (e *Exercise) View() render.View {
	task := doc.Paragraph(doc.Bold("Fill in the CYK table."), doc.Plainf(
		" Write in each cell every nonterminal that derives its tokens. Does %s derive the whole input?", e.Grammar.Start()))
	return render.Join(task, e.Grammar, e.Blank.ForWriting())
}

// View shows the table as it was written, with its wrong cells marked and explained.
func (m *Marking) View() render.View {
	if len(m.Mistakes) == 0 {
		return doc.Note(doc.Good, doc.Bold("Correct"), doc.Plainf(": no mistake in %s.", wording.Count(m.Cells, "cell")))
	}
	var items []doc.Line
	wrong := map[[2]int]bool{}
	for _, mistake := range m.Mistakes {
		wrong[[2]int{mistake.Start, mistake.End}] = true
		items = append(items, doc.Line{doc.Bold(m.exercise.cellName(mistake.Start, mistake.End)), doc.Plain(" " + mistake.Explanation)})
	}
	asWritten := m.exercise.Blank
	asWritten.Cell = func(i, j int) (cell figure.Cell) {
		for _, symbol := range m.written[[2]int{i, j}] {
			cell.Entries = append(cell.Entries, figure.Entry{Label: symbol})
		}
		if wrong[[2]int{i, j}] {
			cell.Entries, cell.Attr = append(cell.Entries, figure.Entry{Label: "✗"}), figure.WrongCell
		}
		return cell
	}
	verdict := doc.Note(doc.Bad, doc.Bold("Not yet"), doc.Plainf(": mistakes in %d of %s.", len(m.Mistakes), wording.Count(m.Cells, "cell")))
	return render.Join(verdict, asWritten, doc.List(items...))
}
