package tweetfile

import (
	"errors"
	"regexp"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
	"github.com/cyklab/cyklab/internal/files/tweetfile/jsonposts"
	"github.com/cyklab/cyklab/tree"
)

var exportStart = regexp.MustCompile(`^\{("file":"(\\.|[^"\\])*",)?"row":\d+,"text":"`)

// sentencesKey cannot occur within a string, where quotes are escaped.
const sentencesKey = `,"sentences":[`

var errPartial = errors.New("the run that wrote this file was interrupted here")

// isExport reports whether the file is JSON Lines that cyklab wrote, and its
// parses are of use: they are wanted, and no other column is to be parsed.
func isExport(f *format.File) bool {
	first, _, _ := strings.Cut(f.Head, "\n")
	wanted := f.Parses && (f.Column == "" || f.Column == format.TextField)
	return wanted && exportStart.MatchString(first) && strings.Contains(first, sentencesKey)
}

func readExport(f *format.File) error {
	f.Layout = format.Layout{Format: "JSON Lines with parses", TextColumn: format.TextField, Chosen: "by its name", FreeForm: true}
	f.TextInFields = true
	for line := range f.Lines {
		f.Add(exportedTweet(line))
	}
	return nil
}

// exportedTweet reads one line of an export. The sentences are nearly all of
// it, and are passed on unread, so that several workers can read them at once.
func exportedTweet(line format.Record) format.Record {
	record := format.Record{Line: line.Line}
	if at := strings.Index(line.Text, sentencesKey); at >= 0 && strings.HasSuffix(line.Text, "}") {
		record.Sentences = line.Text[at+len(sentencesKey)-len("["):]
		line.Text = line.Text[:at] + "}"
	}
	tweet, broken := jsonposts.Parse(line)
	if broken.Err != nil {
		return broken
	}
	for key, value := range tweet.All() {
		switch key.Str {
		case "partial":
			return format.Record{Line: line.Line, Err: errPartial}
		case "row":
			record.Row = int(value.Int())
		case "columns":
			for name, cell := range value.All() {
				record.Fields = append(record.Fields, jsonposts.Field(name.Str, cell))
			}
		case format.TextField, "file":
			record.Fields = append(record.Fields, jsonposts.Field(key.Str, value))
		}
	}
	return record
}

// A StoredSentence is a sentence of an export.
type StoredSentence struct {
	Text string
	Tree *tree.Tree // the best one, or nil if the sentence was rejected
}

// ReadSentences finds the texts and best trees in [format.Record.Sentences].
// If a tree was not stored, or the list is damaged, ok is false.
func ReadSentences(list string) (sentences []StoredSentence, ok bool) {
	rest := strings.TrimPrefix(list, "[")
	// The sentences are taken one by one: to ask gjson for them would scan each table twice.
	for strings.HasPrefix(rest, "{") {
		var sentence StoredSentence
		rejected := false
		object := rest
		for key, value := range gjson.Parse(object).All() {
			switch key.Str {
			case "text":
				if sentence.Text != "" { // a lost bracket has joined two sentences
					return nil, false
				}
				sentence.Text = jsonposts.Text(value)
			case "accepted":
				rejected = value.Type == gjson.False
			case "trees":
				sentence.Tree, _ = tree.Parse(jsonposts.Text(value.Get("0.tree"))) // nil if it is damaged
			}
			rest = object[value.Index+len(value.Raw):]
			if strings.HasPrefix(rest, "}") {
				break
			}
		}
		if sentence.Tree == nil && !rejected {
			return nil, false
		}
		sentences = append(sentences, sentence)
		rest = strings.TrimLeft(rest, "},")
	}
	return sentences, rest == "]}"
}
