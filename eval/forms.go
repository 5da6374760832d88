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
	sentenceALine bool // if not, a line without tokens ends a sentence
}

// chooseForm returns the form that reads most of the first lines.
func chooseForm(lines []string) form {
	forms := []form{
		{name: "a word, a tab and a tag", read: readColumns(lines, splitTabs)},
		{name: "ten CoNLL-U columns with a tag in the fourth or fifth", read: readCoNLLU(lines)},
		{name: "word/TAG for each word", read: readPairs("/"), sentenceALine: true},
		{name: "word_TAG for each word", read: readPairs("_"), sentenceALine: true},
		{name: "a word, a space and a tag", read: readColumns(lines, strings.Fields)},
		{name: "a word, a comma and a tag", read: readColumns(lines, splitCSV(','))},
		{name: "a word, a semicolon and a tag", read: readColumns(lines, splitCSV(';'))},
	}
	fits := func(f form) (count int) {
		for _, line := range lines[:min(len(lines), 200)] {
			if _, ok := f.read(line); ok {
				count++
			}
		}
		return count
	}
	return slices.MaxFunc(forms, func(a, b form) int { return fits(a) - fits(b) })
}

// readColumns reads a word and its tag from a line of a table. They are its only
// two columns, unless the first line is a header that names them.
func readColumns(lines []string, split func(line string) []string) func(string) ([]token, bool) {
	header := ""
	if first := slices.IndexFunc(lines, func(line string) bool { return strings.TrimSpace(line) != "" }); first >= 0 {
		header = lines[first]
	}
	column := func(names ...string) int {
		return slices.IndexFunc(split(header), func(field string) bool {
			return slices.Contains(names, strings.ToLower(strings.TrimSpace(field)))
		})
	}
	word, tag := column("word", "token", "form"), column("tag", "pos", "label")
	named := word >= 0 && tag >= 0
	if !named {
		word, tag = 0, 1
	}
	return func(line string) ([]token, bool) {
		fields := split(line)
		for len(fields) > 0 && strings.TrimSpace(fields[len(fields)-1]) == "" {
			fields = fields[:len(fields)-1]
		}
		if len(fields) == 0 || named && line == header {
			return nil, true
		}
		if len(fields) <= max(word, tag) || len(fields) > 2 && !named {
			return nil, false
		}
		t := token{strings.TrimSpace(fields[word]), strings.TrimSpace(fields[tag])}
		return []token{t}, t.word != "" && t.tag != "" && !strings.ContainsFunc(t.tag, unicode.IsSpace)
	}
}

func splitTabs(line string) []string {
	fields := strings.Split(line, "\t")
	for i, field := range fields {
		if len(field) > 2 && field[0] == '"' && field[len(field)-1] == '"' { // as a spreadsheet quotes
			fields[i] = strings.ReplaceAll(field[1:len(field)-1], `""`, `"`)
		}
	}
	return fields
}

func splitCSV(comma rune) func(string) []string {
	return func(line string) []string {
		reader := csv.NewReader(strings.NewReader(line))
		reader.Comma = comma
		fields, err := reader.Read()
		if err != nil {
			return []string{line}
		}
		return fields
	}
}

// readCoNLLU takes the treebank's own tags, or the universal ones if some word has no other.
func readCoNLLU(lines []string) func(string) ([]token, bool) {
	const columns, id, word, upos, xpos = 10, 0, 1, 3, 4
	tag := xpos
	for _, line := range lines {
		if fields := strings.Split(line, "\t"); len(fields) == columns && fields[xpos] == "_" && fields[upos] != "_" {
			tag = upos
			break
		}
	}
	return func(line string) ([]token, bool) {
		fields := strings.Split(line, "\t")
		switch {
		case strings.TrimSpace(line) == "":
			return nil, true
		case strings.HasPrefix(line, "#"):
			return nil, len(fields) == 1
		case len(fields) != columns:
			return nil, false
		case strings.ContainsAny(fields[id], "-."): // a range of words, or an empty node
			return []token{skipped}, true
		}
		return []token{{fields[word], fields[tag]}}, fields[tag] != "_"
	}
}

// skipped stands for a line within a sentence that holds no word.
var skipped token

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
