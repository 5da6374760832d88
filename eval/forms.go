package eval

import (
	"encoding/csv"
	"slices"
	"strings"
	"unicode"
)

type token struct{ word, tag string }

// A form is one way of writing tagged words in lines.
type form struct {
	name          string
	read          func(line string) (tokens []token, ok bool)
	separator     string // a spreadsheet leaves these in an empty row
	sentenceALine bool
}

func (f form) isBlank(line string) bool {
	return strings.Trim(line, " \t\u00a0") == "" || f.separator != "" && strings.TrimSpace(line) == f.separator
}

// chooseForm returns the form that reads most of the first lines.
func chooseForm(lines []string) form {
	forms := []form{
		{name: "a word, a tab and a tag", read: readTabs},
		{name: "ten CoNLL-U columns with a Penn tag in the fifth", read: readCoNLLU},
		{name: "word/TAG for each word", read: readPairs("/"), sentenceALine: true},
		{name: "word_TAG for each word", read: readPairs("_"), sentenceALine: true},
		{name: "a word, a space and a tag", read: func(line string) ([]token, bool) { return pair(strings.Fields(line)) }},
		{name: "a word, a comma and a tag", read: readCSV(','), separator: ","},
		{name: "a word, a semicolon and a tag", read: readCSV(';'), separator: ";"},
	}
	fits := func(f form) (count int) {
		for _, line := range lines[:min(len(lines), 200)] {
			if _, ok := f.read(line); ok && !f.isBlank(line) {
				count++
			}
		}
		return count
	}
	return slices.MaxFunc(forms, func(a, b form) int { return fits(a) - fits(b) })
}

// pair takes two fields as a word and its tag.
func pair(fields []string) ([]token, bool) {
	if len(fields) != 2 {
		return nil, false
	}
	t := token{strings.TrimSpace(fields[0]), strings.TrimSpace(fields[1])}
	return []token{t}, t.word != "" && t.tag != "" && !strings.ContainsFunc(t.tag, unicode.IsSpace)
}

func readTabs(line string) ([]token, bool) {
	fields := strings.Split(strings.TrimRight(line, "\t "), "\t")
	for i, field := range fields {
		if len(field) > 2 && field[0] == '"' && field[len(field)-1] == '"' { // as a spreadsheet quotes
			fields[i] = strings.ReplaceAll(field[1:len(field)-1], `""`, `"`)
		}
	}
	return pair(fields)
}

func readCSV(comma rune) func(string) ([]token, bool) {
	return func(line string) ([]token, bool) {
		reader := csv.NewReader(strings.NewReader(line))
		reader.Comma = comma
		fields, err := reader.Read()
		if err != nil {
			return nil, false
		}
		return pair(fields)
	}
}

func readCoNLLU(line string) ([]token, bool) {
	const columns, id, word, xpos = 10, 0, 1, 4
	fields := strings.Split(line, "\t")
	switch {
	case strings.HasPrefix(line, "#"):
		return nil, !strings.Contains(line, "\t")
	case len(fields) != columns:
		return nil, false
	case strings.ContainsAny(fields[id], "-."): // a range of words, or an empty node
		return nil, true
	}
	return []token{{fields[word], fields[xpos]}}, fields[xpos] != "_"
}

func readPairs(joint string) func(string) ([]token, bool) {
	return func(line string) ([]token, bool) {
		var tokens []token
		for field := range strings.FieldsSeq(line) {
			i := strings.LastIndex(field, joint)
			if i < 1 || i == len(field)-1 {
				return nil, false
			}
			tokens = append(tokens, token{field[:i], field[i+1:]})
		}
		return tokens, true
	}
}
