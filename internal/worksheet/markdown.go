package worksheet

import (
	"regexp"
	"strings"
	"sync"
)

var (
	// markdownCell matches a cell and the bar that ends it.
	markdownCell = lazily(`((?:\\.|[^\\|])*)(?:\||$)`)
	// markdownRule matches the line below a table's header.
	markdownRule = lazily(`^(\|\s*:?-+:?\s*)+\|?$`)
	// markup matches **bold**, *faint* or `code` at the start of a word. The star in "X*, Y*" is none of them.
	markup  = lazily(`(^|\s)(?:\*\*((?:\\.|[^\\*])+)\*\*|\*((?:\\.|[^\\*\s])(?:\\.|[^\\*])*)\*|` + "`([^`]+)`)")
	escaped = lazily(`\\([[:punct:]])`)
)

func lazily(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// markdownRows returns the rows of the tables in a Markdown text, with their cells as plain text.
func markdownRows(text string) (rows [][]string) {
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if !strings.HasPrefix(line, "|") || markdownRule().MatchString(line) {
			continue
		}
		var row []string
		for _, cell := range markdownCell().FindAllStringSubmatch(line[1:], -1) {
			unmarked := markup().ReplaceAllString(cell[1], "$1$2$3$4")
			row = append(row, escaped().ReplaceAllString(unmarked, "$1"))
		}
		rows = append(rows, row)
	}
	return rows
}
