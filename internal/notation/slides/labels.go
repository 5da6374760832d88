package slides

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/wording"
)

// labelled is a line with some words and a colon in front.
var labelled = signs.Pattern(`^\s*(\pL[\pL\pN_ ]*?)\s*:\s*([^:=].*)$`)

// A labelledLine is a line cut at the colon after its label.
type labelledLine struct {
	index       int
	label, rest string
}

// dropLabels takes the label off a line such as "Answer: S → a". If a label is
// also used as a symbol, the colon is the grammar's arrow, and nothing changes.
func (s *reader) dropLabels(lines []Line) {
	var found []labelledLine
	for n, line := range lines {
		if !strings.Contains(line.Text, ":") {
			continue
		}
		if match := labelled().FindStringSubmatch(line.Text); match != nil {
			found = append(found, labelledLine{n, match[1], match[2]})
		}
	}
	if found == nil || labelIsSymbol(lines, found) {
		return
	}
	for _, l := range found {
		line := &lines[l.index]
		if _, _, isRule := (&lineReader{reader: s}).leftAndArrow(l.rest); !isRule || listMarker().MatchString(strings.TrimSpace(line.Text)) {
			continue
		}
		if line.Text = l.rest; !isHeading(l.label) {
			s.Notef(line.Number, "%s was skipped as a label.", wording.Quote(l.label+":"))
		}
	}
}

// labelIsSymbol reports whether a label also occurs as a word outside labels and comments.
func labelIsSymbol(lines []Line, found []labelledLine) bool {
	labels, unlabelled := map[string]bool{}, slices.Clone(lines)
	for _, l := range found {
		labels[l.label], unlabelled[l.index].Text = true, l.rest
	}
	for n, line := range lines {
		if isComment(strings.TrimSpace(line.Text)) {
			continue
		}
		for word := range strings.FieldsFuncSeq(unlabelled[n].Text, func(r rune) bool { return !signs.IsWordRune(r) }) {
			if labels[word] {
				return true
			}
		}
	}
	return false
}
