package slides

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/notation/signs"
)

var (
	// bracedRule is a rule in braces of its own: { S > NP , VP } ;
	bracedRule     = signs.Pattern(`^\s*\{\s*([^\s{}]+\s*(?:>|->|→)[^{}]*)\}[\s;,]*(?:#.*)?$`)
	closingComment = signs.Pattern(`\s+#\s.*$`)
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
