package jsonposts

import (
	"bytes"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

// A framer cuts JSON into its top-level values, and a top-level list into its
// elements. Each piece is then parsed alone, so the list is never in memory.
// When an object grows large, the list that it is in the middle of is cut up
// too. The object comes last, with that list empty.
//
// It counts the brackets itself, because a library's decoder cannot go on after
// a mistake. This way a mistake costs one post, and not the rest of the file.
type framer struct {
	file     *format.File
	use      func(piece)
	line     int
	returned []byte // a stack of bytes to read again
	cutShort bool   // the file has ended within a value or a list, and a piece has said so
}

// A piece is the text of one value, which may span lines and need not be valid.
type piece struct {
	format.Record
	listed  bool // it is an element of a list
	emptied bool // it is an object whose list has been read already
}

// values reads up to the end of the innermost open list, or else of the file.
func (f *framer) values(openLists int) {
	for !f.cutShort && !f.file.Stopped {
		c, ok := f.readByte()
		switch {
		case !ok && openLists > 0 && f.file.Err == nil:
			f.use(piece{Record: format.Record{Line: f.line, Err: errors.New("the file ends before its list is closed")}})
			f.cutShort = true
		case !ok, c == ']' && openLists > 0:
			return
		case c == '[' && openLists == 0:
			f.values(1)
		case strings.IndexByte(",; \t\n\v\f\r", c) < 0: // not a separator
			f.value(c, openLists)
		}
	}
}

// value reads the value that begins with c.
func (f *framer) value(c byte, openLists int) {
	const deepestLists = 32
	p := piece{Record: format.Record{Line: f.line}, listed: openLists > 0}
	var text []byte
	var n nesting
	ok := true
	for ; ok; c, ok = f.readByte() {
		if len(text) > 0 && n.closed() && (c == ',' || c == ']') { // the end of a number or null
			f.unread([]byte{c})
			break
		}
		n.add(c, len(text))
		if len(text) <= f.file.MaxRowBytes {
			text = append(text, c)
		}
		if n.closed() && strings.IndexByte("}]\"\n", c) >= 0 {
			break
		}
		if openLists < deepestLists && f.shouldStream(text, &n) {
			f.unread(text[n.list+1:])
			f.values(openLists + 1)
			if f.cutShort || f.file.Stopped {
				return
			}
			// The object goes on from here, with its lines so far counted and its list empty.
			text = append(bytes.ReplaceAll(text[:n.list], []byte("\n"), []byte(" ")), "[]"...)
			n = nesting{depth: n.listDepth - 1}
			p = piece{Record: format.Record{Line: f.line}, emptied: true}
		}
	}
	f.cutShort = !ok
	if len(text) > f.file.MaxRowBytes {
		p.Err = f.file.TooLong()
	}
	p.Text = string(text)
	if f.file.Err == nil {
		f.use(p)
	}
}

// A page of API v2 is kept whole while it may be, since its tweets refer to what follows them.
var pageStart = regexp.MustCompile(`^\{\s*"data"\s*:\s*$`)

// shouldStream reports whether text is an object that has just grown too large,
// in the middle of a list.
func (f *framer) shouldStream(text []byte, n *nesting) bool {
	const largeBytes = 1 << 20
	if n.listDepth <= 1 || n.list == len(text)-1 {
		return false
	}
	return len(text) == f.file.MaxRowBytes || len(text) == largeBytes && !pageStart.Match(text[:n.list])
}

func (f *framer) readByte() (c byte, ok bool) {
	var err error
	if n := len(f.returned); n > 0 {
		c = f.returned[n-1]
		f.returned = f.returned[:n-1]
	} else {
		c, err = f.file.Bytes.ReadByte()
	}
	if err != nil {
		f.file.Failed(err)
	} else if c == '\n' {
		f.line++
	}
	return c, err == nil
}

func (f *framer) unread(text []byte) {
	f.line -= bytes.Count(text, []byte("\n"))
	for _, c := range slices.Backward(text) {
		f.returned = append(f.returned, c)
	}
}

// A nesting follows the strings and brackets of one value, byte by byte.
type nesting struct {
	depth             int
	inString, escaped bool
	list, listDepth   int // the offset and depth of the outermost open list; the depth is 0 if none is open
}

func (n *nesting) add(c byte, offset int) {
	switch {
	case c == '\n': // no string spans lines
		n.inString = false
		n.escaped = false
	case n.escaped:
		n.escaped = false
	case n.inString:
		n.inString = c != '"'
		n.escaped = c == '\\'
	case c == '"':
		n.inString = true
	case c == '{' || c == '[':
		n.depth++
		if c == '[' && n.listDepth == 0 {
			n.list = offset
			n.listDepth = n.depth
		}
	case c == '}' || c == ']':
		n.depth--
		if n.depth < n.listDepth {
			n.listDepth = 0
		}
	}
}

func (n *nesting) closed() bool { return !n.inString && n.depth <= 0 }
