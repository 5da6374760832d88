package tweetfile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

const conlluColumns = 10

// isCoNLLU looks for words in rows of ten columns, numbered from 1. A table can
// look like that too, so it also wants a comment, a "_" or the end of a sentence.
func isCoNLLU(f *format.File) bool {
	hasComment := strings.HasPrefix(f.Head, "#")
	words := 0
	for line := range strings.Lines(textfile.UnixLines(f.Head)) {
		isBlank := strings.TrimSpace(line) == ""
		isWord := strings.Count(line, "\t") == conlluColumns-1 && len(strings.Fields(line)) <= conlluColumns+1
		switch {
		case words == 0 && (isBlank || line[0] == '#'), strings.HasPrefix(line, "1-"):
			continue
		case isBlank:
			return true
		case !isWord, words == 0 && !strings.HasPrefix(line, "1\t"):
			return false
		case words == 2:
			return hasComment || strings.Contains(line, "\t_")
		}
		words++
	}
	return words > 0 && hasComment
}

func readCoNLLU(f *format.File) error {
	f.Layout = format.Layout{Format: "CoNLL-U", FreeForm: true}
	f.TextInFields = true
	for first := range f.Lines {
		if record := conlluSentence(f, first); f.Err == nil {
			f.Add(record)
		}
	}
	return nil
}

// conlluSentence reads from line up to a blank line. The comments become fields.
// Without a comment "text", the text is put together from the words.
func conlluSentence(f *format.File, line format.Record) format.Record {
	const maxComments = 200
	record := format.Record{Line: line.Line}
	var words strings.Builder
	parts := 0 // the rows that are still to come for a word such as "don't"
	for ; !line.IsBlank(); line, _ = f.NextLine() {
		cells := strings.Split(line.Text, "\t")
		switch {
		case line.Err != nil, words.Len() > f.MaxRowBytes, len(record.Fields) > maxComments:
			record.Err = f.TooLong()
		case line.Text[0] == '#':
			if name, value, ok := strings.Cut(line.Text[1:], "="); ok {
				record.Fields = append(record.Fields, format.Field{Name: strings.TrimSpace(name), Value: strings.TrimSpace(value)})
			}
		case len(cells) != conlluColumns:
			record.Err = fmt.Errorf("line %d has %d columns, and CoNLL-U has %d", line.Line, len(cells), conlluColumns)
		case parts > 0:
			parts--
		case !strings.Contains(cells[0], "."): // 8.1 is a word that is only understood
			var first, last int
			if _, err := fmt.Sscanf(cells[0], "%d-%d", &first, &last); err == nil {
				parts = last - first + 1
			}
			words.WriteString(cells[1])
			if !strings.Contains(cells[conlluColumns-1], "SpaceAfter=No") {
				words.WriteByte(' ')
			}
		}
	}
	if !slices.ContainsFunc(record.Fields, func(field format.Field) bool { return field.Name == format.TextField }) {
		record.Fields = append(record.Fields, format.Field{Name: format.TextField, Value: strings.TrimSpace(words.String())})
	}
	return record
}
