package jsonposts

import (
	"errors"
	"html"
	"io/fs"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

// NotesFile is where an account's archive keeps the whole text of its long
// posts. No id links it to tweets.js, which has them cut short.
const NotesFile = "note-tweet.js"

// notes holds long posts by how they begin.
type notes map[string][]string

// read adds the posts of the NotesFile beside the file, if there is one.
func (n notes) read(options format.Options) error {
	if options.Beside == nil {
		return nil
	}
	file, err := options.Beside(NotesFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	script, _, err := textfile.ReadAll(file, options.MaxUnpackedBytes)
	if errors.Is(err, textfile.ErrTooLong) {
		return options.TooLarge()
	}
	_, list, _ := strings.Cut(script, "=")
	for text := range gjson.Get(list, "#.noteTweet.core.text").Values() {
		key := noteKey(essence(text.Str))
		n[key] = append(n[key], text.Str)
	}
	return err
}

// essence leaves out what the two files write differently: entities, spaces,
// links and the mentions that a reply begins with.
func essence(text string) string {
	var out strings.Builder
	for word := range strings.FieldsSeq(html.UnescapeString(text)) {
		if !strings.Contains(word, "://") && (out.Len() > 0 || word[0] != '@') {
			out.WriteString(word)
		}
	}
	return out.String()
}

func noteKey(essence string) string {
	const keyBytes = 16
	return essence[:min(len(essence), keyBytes)]
}

// whole returns the long post that text is the beginning of, or else text.
func (n notes) whole(text string) string {
	if len(n) == 0 {
		return text
	}
	start, isCut := strings.CutSuffix(essence(text), "…")
	if !isCut {
		return text
	}
	for _, note := range n[noteKey(start)] {
		if strings.HasPrefix(essence(note), start) {
			addressees := text
			for strings.HasPrefix(addressees, "@") && !strings.HasPrefix(note, "@") {
				_, addressees, _ = strings.Cut(addressees, " ")
			}
			return strings.TrimSuffix(text, addressees) + note
		}
	}
	return text
}
