// Package damage undoes what exports do to a post's text: Python's b'…', R's
// <U+2764>, and UTF-8 that was once read in a code page, as in "canâ€™t".
// It changes a text only on evidence that ordinary writing does not give.
package damage

import (
	"strings"
	"unicode/utf8"
)

// A Kind is one sort of damage, named for a message.
type Kind string

// The kinds of damage.
const (
	Python  Kind = `Python's b'…' and \x escapes`
	R       Kind = "R's <U+…> escapes"
	Windows Kind = "UTF-8 once read as Windows-1252"
	Mac     Kind = "UTF-8 once read as Mac Roman"
)

// Repaired is a text without its damage.
type Repaired struct {
	Text  string
	Kinds []Kind // what was undone, in order; nil if nothing was
	// origin[i] is the offset in the damaged text of byte i of Text, for i up
	// to len(Text) inclusive.
	origin []int
}

// Offset turns an offset in the repaired text into one in the damaged text.
func (r Repaired) Offset(i int) int {
	if r.origin == nil {
		return i
	}
	return r.origin[i]
}

// An edit replaces the bytes from start to end.
type edit struct {
	start, end int
	with       string
}

// Undo repairs a text. A text may have gone through several exports, so the
// repairs are repeated a few times.
func Undo(text string) Repaired {
	const rounds = 3
	r := Repaired{Text: text}
	if !maybeDamaged(text) {
		return r
	}
	r.apply(Python, bytesLiteral(r.Text))
	for range rounds {
		before := len(r.Kinds)
		r.apply(Python, pythonEscapes(r.Text))
		r.apply(R, rEscapes(r.Text))
		r.apply(Windows, misread(r.Text, windows))
		r.apply(Mac, misread(r.Text, mac))
		if len(r.Kinds) == before {
			break
		}
	}
	return r
}

func maybeDamaged(text string) bool {
	return strings.HasPrefix(text, "b'") || strings.HasPrefix(text, `b"`) ||
		strings.ContainsFunc(text, func(r rune) bool { return r == '\\' || r == '<' || r >= utf8.RuneSelf })
}

func (r *Repaired) apply(kind Kind, edits []edit) {
	if len(edits) == 0 {
		return
	}
	var text strings.Builder
	origin := make([]int, 0, len(r.Text)+1)
	at := 0
	copyTo := func(end int) {
		text.WriteString(r.Text[at:end])
		for ; at < end; at++ {
			origin = append(origin, r.Offset(at))
		}
	}
	for _, e := range edits {
		copyTo(e.start)
		if e.with == "" && e.end == len(r.Text) { // the text now ends before its closing quote
			r.Text = r.Text[:e.start]
			break
		}
		text.WriteString(e.with)
		for range len(e.with) {
			origin = append(origin, r.Offset(e.start))
		}
		at = e.end
	}
	copyTo(len(r.Text))
	r.Text, r.origin, r.Kinds = text.String(), append(origin, r.Offset(len(r.Text))), append(r.Kinds, kind)
}
