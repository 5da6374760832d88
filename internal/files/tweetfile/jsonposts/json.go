// Package jsonposts reads posts from JSON, JSON Lines and the scripts of an
// account's archive. The file is cut into values (framer.go), the posts in each
// are found (find.go), and each post becomes a row (twitter.go).
package jsonposts

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

// archivePrefix begins the scripts of an account archive, such as
// "window.YTD.tweets.part0 = [".
var archivePrefix = regexp.MustCompile(`^\s*(window\.YTD\.|Grailbird\.data\.)`)

// jsonStart tells JSON from a tweet that begins "[Video]" or "{hugs}".
var jsonStart = regexp.MustCompile(`^(\{\s*"|\[\s*[{["\]])`)

// Matches reports whether the input is JSON, by its start or by its extension.
func Matches(in *format.Input) bool {
	head := strings.TrimSpace(in.Head)
	calledJSON := slices.Contains([]string{".json", ".jsonl", ".ndjson"}, filepath.Ext(in.Name))
	return calledJSON && head != "" || jsonStart.MatchString(head) || archivePrefix.MatchString(head)
}

// isJSONLines reports whether each line is meant as one value, even if the
// first is broken.
func isJSONLines(head string) bool {
	first, rest, _ := strings.Cut(strings.TrimSpace(head), "\n")
	first = strings.TrimSpace(first)
	if strings.HasPrefix(first, "[") || rest == "" {
		return false
	}
	// After {"posts":[ the objects on the next lines are the elements of a list.
	opensList := strings.Count(first, "[") > strings.Count(first, "]") &&
		(strings.HasSuffix(first, "[") || strings.HasSuffix(first, "},"))
	objectsFollow := strings.Contains(first, ":") && strings.HasPrefix(rest, `{"`)
	return objectsFollow && !opensList || json.Valid([]byte(first))
}

// Open reads the posts of an input that [Matches].
func Open(in *format.Input) (*format.File, error) {
	layout := format.Layout{Format: "JSON", FreeForm: true}
	finder := newFinder(in.Column)
	framer := &framer{in: in.Bytes, maxBytes: in.MaxRowBytes, line: 1}
	nextPiece := framer.next
	switch {
	case archivePrefix.MatchString(in.Head):
		layout.Format = "account archive"
		assignment, _ := in.Bytes.ReadSlice('=')
		framer.line += strings.Count(string(assignment), "\n")
		if strings.Contains(string(assignment), "YTD.tweet") {
			if err := finder.notes.read(in.Options); err != nil {
				return nil, fmt.Errorf("%s: %w", NotesFile, err)
			}
		}
		if len(finder.notes) > 0 {
			layout.Format += " with " + NotesFile
		}
	case isJSONLines(in.Head):
		layout.Format = "JSON Lines"
		nextPiece = func() (piece, error) {
			line, err := in.Lines.NextFilled()
			return piece{Line: line, listed: true}, err
		}
	}
	var waiting []format.Record // one piece may hold many posts, or none
	next := func() (format.Record, error) {
		for len(waiting) == 0 {
			piece, err := nextPiece()
			if err != nil {
				return format.Record{}, err
			}
			waiting = finder.records(piece)
		}
		record := waiting[0]
		waiting = waiting[1:]
		return record, nil
	}
	return format.WithTextColumn(next, layout, nil, finder.column)
}
