package tweetfile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cyklab/cyklab/internal/option"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
)

// textNames are the names that exports give their text column, surest first.
var textNames = [][]string{
	{"fulltext", "tweetfulltext"},
	{"text", "tweet", "tweettext", "tweets", "originaltweet", "tweetcontent", "rawcontent", "sentimenttext", "posttext"},
	{"content", "body", "message", "post", "sentence", "comment", "review"},
}

// plainName makes "Tweet Text" and "tweet_text" the same.
func plainName(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || strings.ContainsRune(`_-"`, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
}

// namesText reports whether a cell could be the heading of the text column.
func namesText(cell string, options Options) bool {
	name := plainName(cell)
	if name != "" && name == plainName(options.Column) && !isNumber(name) {
		return true
	}
	return slices.ContainsFunc(textNames, func(names []string) bool { return slices.Contains(names, name) })
}

// FindColumn returns the one of columns that a user means by name, which may
// differ in letter case, spaces, hyphens and underscores, or be the end of a path.
func FindColumn(columns []string, name string) (string, bool) {
	i := slices.Index(columns, name)
	if i < 0 {
		i = slices.IndexFunc(columns, func(c string) bool { return plainName(c) == plainName(name) })
	}
	if i < 0 { // "screen_name" means "user.screen_name", and an export's "columns.topic" is "topic"
		nested := filter(columns, func(c string) bool { return strings.HasSuffix(c, "."+name) || "columns."+c == name })
		if len(nested) == 1 {
			return nested[0], true
		}
		return "", false
	}
	return columns[i], true
}

// withTextColumn completes a Reader by choosing among the columns. Without
// columns given, they are the fields of the first rows.
func withTextColumn(rows source, layout Layout, columns []string, options Options) (*Reader, error) {
	sample, rows, err := lookAhead(rows, sampleRows)
	if err != nil {
		return nil, err
	}
	values := map[string][]string{}
	listed := len(columns) > 0
	for _, record := range sample {
		for _, f := range record.Fields {
			if !listed && values[f.Name] == nil {
				columns = append(columns, f.Name)
			}
			values[f.Name] = append(values[f.Name], f.Value)
		}
	}
	switch {
	case len(columns) == 0 && len(sample) > 0 && sample[0].Err != nil:
		return nil, fmt.Errorf("line %d: %w", sample[0].Line, sample[0].Err)
	case len(columns) == 0:
		return &Reader{Layout: layout, rows: rows}, nil
	case options.Column != "":
		layout.Chosen = "as asked"
		layout.TextColumn, err = askedColumn(columns, options.Column)
	default:
		layout.TextColumn, layout.Chosen, err = chooseColumn(columns, values)
	}
	if err != nil {
		return nil, err
	}
	layout.Columns = slices.DeleteFunc(slices.Clone(columns), func(c string) bool { return c == layout.TextColumn })
	return &Reader{Layout: layout, rows: rows}, nil
}

func askedColumn(columns []string, asked string) (string, error) {
	if column, ok := FindColumn(columns, asked); ok {
		return column, nil
	}
	if n, err := strconv.Atoi(asked); err == nil && 1 <= n && n <= len(columns) {
		return columns[n-1], nil
	}
	return "", NotAmong("column", asked, columns, option.Column)
}

var errNoText = errors.New("no column looks like text")

func chooseColumn(columns []string, values map[string][]string) (column, why string, err error) {
	if len(columns) == 1 && !onlyIDs(values[columns[0]]) {
		return columns[0], "as the only one", nil
	}
	wordiness := map[string]float64{}
	for _, c := range columns {
		wordiness[c] = meanWords(values[c])
	}
	wordiest := slices.MaxFunc(columns, func(a, b string) int { return cmp.Compare(wordiness[a], wordiness[b]) })
	maximum := wordiness[wordiest]

	for _, names := range textNames {
		// A column called "tweet" may hold only its id or its address.
		named := filter(columns, func(c string) bool {
			return slices.Contains(names, plainName(c)) && (wordiness[c] > 0 || maximum < 2 || !slices.ContainsFunc(values[c], isReference))
		})
		if len(named) == 1 {
			return named[0], "by its name", nil
		}
		if len(named) > 1 {
			return "", "", unclear(named, values)
		}
	}
	if maximum < 1.5 {
		refusal := option.Refusal("none of the columns "+listColumns(columns)+" looks like text", "choose one with", option.Column)
		refusal.Err = errNoText
		return "", "", refusal
	}
	if rivals := filter(columns, func(c string) bool { return 2*wordiness[c] > maximum }); len(rivals) > 1 {
		return "", "", unclear(rivals, values)
	}
	return wordiest, "by its content", nil
}

// onlyIDs reports whether a column is a list of tweets' ids, as they are shared without their text.
func onlyIDs(values []string) bool {
	const shortestID = 9
	return len(values) > 0 && !slices.ContainsFunc(values, func(v string) bool { return len(v) < shortestID || !isNumber(v) })
}

func isReference(value string) bool { return isNumber(value) || strings.HasPrefix(value, "http") }

func filter(columns []string, keep func(string) bool) []string {
	return slices.DeleteFunc(slices.Clone(columns), func(c string) bool { return !keep(c) })
}

// meanWords is high for tweets and low for what else has words in it: a value
// that repeats counts once, and dates, links and JSON count for nothing.
func meanWords(values []string) float64 {
	words, seen := 0, map[string]bool{}
	for _, value := range values {
		digits := 0
		for _, r := range value {
			if unicode.IsDigit(r) {
				digits++
			}
		}
		if seen[value] || 4*digits > len(value) || strings.HasPrefix(value, "[{") || strings.HasPrefix(value, "{") {
			continue
		}
		seen[value] = true
		for word := range strings.FieldsSeq(value) {
			if strings.ContainsFunc(word, unicode.IsLetter) && !strings.Contains(word, "://") {
				words++
			}
		}
	}
	return float64(words) / float64(max(len(values), 1))
}

func unclear(candidates []string, values map[string][]string) error {
	var list []string
	for _, c := range candidates[:min(len(candidates), maxListed)] {
		example := ""
		if filled := filter(values[c], func(v string) bool { return v != "" }); len(filled) > 0 {
			example = filled[0]
		}
		list = append(list, fmt.Sprintf("%q (as in %.50q)", c, example))
	}
	return option.Refusal("more than one column could hold the tweets: "+wording.Series(list, "or"), "choose one with", option.Column)
}

const maxListed = 40

// NotAmong returns the error for a column or a sheet that the file does not have.
func NotAmong(what, asked string, names []string, cure note.Option) error {
	return option.Refusal(fmt.Sprintf("there is no %s %q, only %s", what, asked, listColumns(names)), "choose one with", cure)
}

func listColumns(columns []string) string {
	var quoted []string
	for _, c := range columns[:min(len(columns), maxListed)] {
		quoted = append(quoted, fmt.Sprintf("%.60q", c))
	}
	if len(columns) > maxListed {
		quoted = append(quoted, fmt.Sprintf("and %d more", len(columns)-maxListed))
	}
	return strings.Join(quoted, ", ")
}
