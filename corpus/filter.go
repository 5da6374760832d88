package corpus

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
	"github.com/cyklab/cyklab/internal/option"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/internal/words/english"
	"github.com/cyklab/cyklab/note"
)

// A filter applies [Corpus.Where] to the rows of one file.
type filter struct {
	wanted  map[string][]string // values, by the column as the file spells it
	matched bool
	others  []string // a few of the values that were passed over
}

func newFilter(where []Column, source Source) (*filter, error) {
	f := &filter{wanted: map[string][]string{}}
	for _, condition := range where {
		column, err := source.find(condition.Name, option.Where)
		if err != nil {
			return nil, err
		}
		f.wanted[column] = append(f.wanted[column], strings.TrimSpace(condition.Value))
	}
	return f, nil
}

// find returns the column that the user means by a name given to an option.
func (s Source) find(name string, cure note.Option) (string, error) {
	column, found := format.FindColumn(s.Columns, name)
	switch {
	case found:
		return column, nil
	case len(s.Columns) == 0:
		return "", fmt.Errorf("%s: no column %q: the file has nothing but text", s.File, name)
	}
	return "", fmt.Errorf("%s: %w", s.File, format.NotAmong("column", name, s.Columns, cure))
}

func (f *filter) keeps(t *Tweet) bool {
	const listed = 8
	for column, values := range f.wanted {
		value := strings.TrimSpace(t.Column(column))
		if !slices.ContainsFunc(values, func(v string) bool { return strings.EqualFold(v, value) }) {
			if !f.matched && len(f.others) < listed && !slices.Contains(f.others, wording.Quote(value)) {
				f.others = append(f.others, wording.Quote(value))
			}
			return false
		}
	}
	f.matched = true
	return true
}

// warning is for a file of which no row was kept, and otherwise "".
func (f *filter) warning(file string) string {
	if f.matched || f.others == nil {
		return ""
	}
	return file + ": no row has the values asked for. Some have " + wording.Series(f.others, "or") + "."
}

var languageColumns = []string{"lang", "language", "tweet_lang", "tweet_language", "langs", "record.langs", "legacy.lang"}

// isForeign goes by a column for the language, if that names one, or else by the text.
func (t *Tweet) isForeign() bool {
	for _, c := range t.Columns {
		if !slices.ContainsFunc(languageColumns, func(name string) bool { return strings.EqualFold(name, c.Name) }) {
			continue
		}
		code := strings.ToLower(strings.Trim(c.Value, `[]"' `))
		switch {
		case strings.HasPrefix(code, "en"), strings.Contains(code, `"en`):
			return false
		case len(code) == 2 && code != "na", len(code) > 2 && strings.Contains(`-_"`, code[2:3]):
			return true
		}
	}
	return english.IsOther(t.Text)
}
