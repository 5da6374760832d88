package tweetfile

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"
)

// archivePrefix begins the scripts of an account archive, such as
// "window.YTD.tweets.part0 = [".
var archivePrefix = regexp.MustCompile(`^\s*(window\.YTD\.|Grailbird\.data\.)`)

// isJSON tells JSON from a tweet that begins "[Video]" or "{hugs}".
func isJSON(head, extension string) bool {
	head = strings.TrimSpace(head)
	if head == "" || archivePrefix.MatchString(head) {
		return head != ""
	}
	inside := strings.TrimSpace(head[1:])
	switch {
	case slices.Contains([]string{".json", ".jsonl", ".ndjson"}, extension):
		return true
	case head[0] == '{':
		return strings.HasPrefix(inside, `"`)
	case head[0] == '[':
		return strings.IndexAny(inside, `{["]`) == 0
	}
	return false
}

// isJSONLines reports whether each line is meant as one value, even if the
// first is broken.
func isJSONLines(head string) bool {
	first, rest, _ := strings.Cut(strings.TrimSpace(head), "\n")
	if strings.HasPrefix(first, "[") || archivePrefix.MatchString(first) {
		return false
	}
	opensList := strings.Count(first, "[") > strings.Count(first, "]") &&
		(strings.HasSuffix(strings.TrimSpace(first), "[") || strings.HasSuffix(strings.TrimSpace(first), "},"))
	return json.Valid([]byte(first)) && rest != "" || strings.HasPrefix(rest, `{"`) && strings.Contains(first, ":") && !opensList
}

func readJSON(lines *lineReader, head string, options Options) (*Reader, error) {
	f := &framer{in: lines.in, limit: lines.limit, line: 1}
	layout, values := Layout{Format: "JSON", FreeForm: true}, f.next
	var long notes
	switch {
	case archivePrefix.MatchString(head):
		layout.Format = "account archive"
		assignment, _ := lines.in.ReadSlice('=')
		f.line += strings.Count(string(assignment), "\n")
		if strings.Contains(string(assignment), "YTD.tweet") {
			var err error
			if long, err = readNotes(options); err != nil {
				return nil, err
			}
		}
		if len(long) > 0 {
			layout.Format += " with " + NotesFile
		}
	case isJSONLines(head):
		layout.Format = "JSON Lines"
		values = func() (line, error) {
			l, err := lines.nextFilled()
			l.listed = true
			return l, err
		}
	}
	finder := newFinder(options.Column, long)
	options.Column = finder.column
	var page []Record
	return withTextColumn(func() (Record, error) {
		for len(page) == 0 {
			value, err := values()
			if err != nil {
				return Record{}, err
			}
			page = finder.decode(value)
		}
		record := page[0]
		page = page[1:]
		return record, nil
	}, layout, nil, options)
}
