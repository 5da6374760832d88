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

// Matches reports whether the file is JSON, by its start or by its extension.
func Matches(f *format.File) bool {
	head := strings.TrimSpace(f.Head)
	calledJSON := slices.Contains([]string{".json", ".jsonl", ".ndjson"}, filepath.Ext(f.Name))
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

// Read reads the posts of a file that [Matches].
func Read(f *format.File) error {
	// A path may be spelled as in jq or JSONPath, such as "$.feed[*].text".
	f.Column = strings.NewReplacer("[]", "", "[*]", "").Replace(strings.TrimLeft(f.Column, "$."))
	if slices.Contains(allTextFields, f.Column) {
		f.Column = format.TextField
	}
	finder := finder{f, notes{}}
	framer := &framer{file: f, use: finder.addPosts, line: 1}
	f.Layout = format.Layout{Format: "JSON", FreeForm: true}
	f.TextInFields = true
	if archivePrefix.MatchString(f.Head) {
		f.Format = "account archive"
		assignment, _ := f.Bytes.ReadSlice('=')
		framer.line += strings.Count(string(assignment), "\n")
		if strings.Contains(string(assignment), "YTD.tweet") {
			if err := finder.notes.read(f.Options); err != nil {
				return fmt.Errorf("%s: %w", NotesFile, err)
			}
		}
		if len(finder.notes) > 0 {
			f.Format += " with " + NotesFile
		}
	} else if isJSONLines(f.Head) {
		f.Format = "JSON Lines"
		for line := range f.Lines {
			finder.addPosts(piece{Record: line, listed: true})
		}
		return nil
	}
	framer.values(0)
	return nil
}
