package slides

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/view/doc"
)

var (
	// bracedRule is a rule in braces of its own: { S > NP , VP } ;
	bracedRule = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\s*\{\s*([^\s{}]+\s*(?:>|->|→)[^{}]*)\}[\s;,]*(?:#.*)?$`)
	})
	closingComment = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\s+#\s.*$`) })
)

// withoutWrapping takes rules out of their braces and drops their commas, and blanks the comments that
// run over whole lines from /* to */.
func withoutWrapping(lines []Line) []Line {
	lines = slices.Clone(lines)
	canClose := true
	for n := 0; n < len(lines); n++ {
		text := strings.TrimSpace(lines[n].Text)
		if strings.HasPrefix(text, "{") {
			if rule := bracedRule().FindStringSubmatch(lines[n].Text); rule != nil {
				lines[n].Text = strings.ReplaceAll(rule[1], " , ", " ")
			}
		}
		if !canClose || !strings.HasPrefix(text, "/*") {
			continue
		}
		length := slices.IndexFunc(lines[n:], func(l Line) bool { return strings.Contains(l.Text, "*/") })
		if canClose = length >= 0; canClose {
			for range length {
				lines[n].Text = ""
				n++
			}
			_, lines[n].Text, _ = strings.Cut(lines[n].Text, "*/")
		}
	}
	return lines
}

// labelled is a line with some words and a colon in front.
var labelled = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\s*(\pL[\pL\pN_ ]*?)\s*:\s*([^:=].*)$`) })

// dropLabels takes the label off a line such as "Answer: S → a". If a label is
// also used as a symbol, the colon is the grammar's arrow, and nothing changes.
func (s *reader) dropLabels(lines []Line) {
	labels, rests, symbols := map[int]string{}, map[int]string{}, map[string]bool{}
	for n, line := range lines {
		if !strings.Contains(line.Text, ":") {
			continue
		}
		if match := labelled().FindStringSubmatch(line.Text); match != nil {
			labels[n], rests[n] = match[1], match[2]
		}
	}
	if len(labels) == 0 {
		return
	}
	for n, line := range lines {
		for word := range strings.FieldsFuncSeq(cmp.Or(rests[n], line.Text), func(r rune) bool { return !signs.IsWordRune(r) }) {
			symbols[word] = symbols[word] || !isComment(strings.TrimSpace(line.Text))
		}
	}
	for _, label := range labels {
		if symbols[label] {
			return
		}
	}
	for n, line := range lines {
		if _, _, isRule := (&lineReader{reader: s}).leftAndArrow(rests[n]); !isRule || listMarker().MatchString(strings.TrimSpace(line.Text)) {
			continue
		}
		if lines[n].Text = rests[n]; !isHeading(labels[n]) {
			s.Notef(line.Number, "%s was skipped as a label.", doc.Quote(labels[n]+":"))
		}
	}
}
