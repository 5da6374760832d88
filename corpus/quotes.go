package corpus

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/preprocess"
)

// quoteLines shows quotations with their words marked.
func quoteLines(quotes []tally.Quote) (lines []doc.Line) {
	for _, quote := range quotes {
		text := strings.Join(strings.Fields(preprocess.Unescape(quote.Text)), " ")
		var places [][]int
		for _, word := range quote.Words {
			spelt := strings.ReplaceAll(regexp.QuoteMeta(word), "'", "['’]")
			pattern, err := regexp.Compile(`(?i)(?:^|[^\pL\pN@#])(` + spelt + `)(?:$|[^\pL\pN]|n['’]?t)`)
			if word == "" || err != nil {
				continue
			}
			if at := pattern.FindStringSubmatchIndex(text); at != nil {
				places = append(places, at[2:4])
			}
		}
		slices.SortFunc(places, slices.Compare)
		var line doc.Line
		done := 0
		for _, at := range places {
			if at[0] >= done {
				line, done = append(line, doc.Plain(text[done:at[0]]), doc.Marked(text[at[0]:at[1]])), at[1]
			}
		}
		lines = append(lines, append(line, doc.Plain(text[done:])))
	}
	return lines
}
