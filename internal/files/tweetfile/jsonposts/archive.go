package jsonposts

import (
	"errors"
	"html"
	"io"
	"io/fs"
	"strings"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

// NotesFile is where an account's archive keeps the whole text of its long
// posts. No id links it to tweets.js, which has them cut short.
const NotesFile = "note-tweet.js"

// notes holds long posts by how they begin.
type notes map[string][]string

// read adds the posts of the NotesFile beside the input, if there is one.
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
	in := format.NewInput(NotesFile, file, format.Options{MaxRowBytes: options.MaxRowBytes})
	if _, err := in.Decode(); err != nil || !Matches(in) {
		return err
	}
	posts, err := Open(in)
	if err != nil {
		return err
	}
	for size := 0; size <= options.MaxUnpackedBytes; {
		record, err := posts.Next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		if record.Err == nil {
			key := noteKey(essence(record.Text))
			n[key] = append(n[key], record.Text)
			size += len(record.Text)
		}
	}
	return options.TooLarge()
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
