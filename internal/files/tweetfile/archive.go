package tweetfile

import (
	"errors"
	"fmt"
	"html"
	"io"
	"io/fs"
	"strings"
)

// NotesFile is where an account's archive keeps the whole text of its long
// posts. No id links it to tweets.js, which has them cut short.
const NotesFile = "note-tweet.js"

// notes holds long posts by how they begin.
type notes map[string][]string

func readNotes(options Options) (notes, error) {
	if options.Beside == nil {
		return nil, nil
	}
	file, err := options.Beside(NotesFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	reader, err := detect(NotesFile, file, Options{MaxRowBytes: options.MaxRowBytes, MaxUnpackedBytes: options.MaxUnpackedBytes})
	found, size := notes{}, 0
	for err == nil && size <= options.MaxUnpackedBytes {
		var record Record
		if record, err = reader.pick(); err == nil && record.Err == nil {
			key := noteKey(essence(record.Text))
			found[key], size = append(found[key], record.Text), size+len(record.Text)
		}
	}
	if err == nil {
		err = unpacksTooLarge(options)
	}
	if !errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("%s: %w", NotesFile, err)
	}
	return found, nil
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
