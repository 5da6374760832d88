package jsonposts

import (
	"bufio"
	"bytes"
	"errors"
	"io"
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
	in       *bufio.Reader
	maxBytes int
	line     int
	// lists has an element for each open list: the text of its object up to the
	// list, or nil at the top level.
	lists    [][]byte
	returned []byte // a stack of bytes to read again
}

// A piece is the text of one value, which may span lines and need not be valid.
type piece struct {
	format.Line
	listed  bool // it is an element of a list
	emptied bool // it is an object whose list has been read already
}

// errListOpened says that an object is put off until its list has been read.
var errListOpened = errors.New("a list was opened")

func (f *framer) next() (piece, error) {
	emptied := false
	for {
		c, err := f.readByte()
		inList := len(f.lists) > 0
		switch {
		case errors.Is(err, io.EOF) && inList:
			f.lists = nil
			return piece{Line: format.Line{Number: f.line, Err: errors.New("the file ends before its list is closed")}}, nil
		case err != nil:
			return piece{}, err
		case c == '[' && !inList:
			f.lists = append(f.lists, nil)
		case c == ']' && inList:
			around := f.lists[len(f.lists)-1]
			f.lists = f.lists[:len(f.lists)-1]
			emptied = around != nil
			if emptied {
				f.unread(append(around, "[]"...))
			}
		case strings.IndexByte(",; \t\n\v\f\r", c) < 0: // not a separator
			line, err := f.value(c)
			if !errors.Is(err, errListOpened) {
				return piece{Line: line, listed: inList && !emptied, emptied: emptied}, err
			}
			emptied = false
		}
	}
}

// value reads the value that begins with c.
func (f *framer) value(c byte) (format.Line, error) {
	start := f.line
	var text []byte
	var n nesting
	for {
		n.add(c, len(text))
		if len(text) <= f.maxBytes {
			text = append(text, c)
		}
		if n.closed() && strings.IndexByte("}]\"\n", c) >= 0 {
			break
		}
		if f.shouldStream(text, &n) {
			// The object's own lines have been counted, and must not be counted again.
			f.lists = append(f.lists, bytes.ReplaceAll(text[:n.list], []byte("\n"), []byte(" ")))
			f.unread(text[n.list+1:])
			return format.Line{}, errListOpened
		}
		var err error
		c, err = f.readByte()
		if errors.Is(err, io.EOF) {
			f.lists = nil // the value's own error says it
			break
		} else if err != nil {
			return format.Line{}, err
		}
		if n.closed() && (c == ',' || c == ']') { // the end of a number or null
			f.unread([]byte{c})
			break
		}
	}
	if len(text) > f.maxBytes {
		return format.Line{Number: start, Err: format.TooLong(f.maxBytes)}, nil
	}
	return format.Line{Number: start, Text: string(text)}, nil
}

// A page of API v2 is kept whole while it may be, since its tweets refer to what follows them.
var pageStart = regexp.MustCompile(`^\{\s*"data"\s*:\s*$`)

// shouldStream reports whether text is an object that has just grown too large,
// in the middle of a list.
func (f *framer) shouldStream(text []byte, n *nesting) bool {
	const largeBytes, deepestLists = 1 << 20, 32
	inObjectsList := n.listDepth > 1 && n.list < len(text)-1
	if !inObjectsList || len(f.lists) >= deepestLists {
		return false
	}
	return len(text) == f.maxBytes || len(text) == largeBytes && !pageStart.Match(text[:n.list])
}

func (f *framer) readByte() (c byte, err error) {
	if n := len(f.returned); n > 0 {
		c = f.returned[n-1]
		f.returned = f.returned[:n-1]
	} else {
		c, err = f.in.ReadByte()
	}
	if c == '\n' {
		f.line++
	}
	return c, err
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
