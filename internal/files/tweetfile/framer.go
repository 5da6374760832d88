package tweetfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// streamPast is the size from which an object is no longer read whole.
const streamPast = 1 << 20

// A framer cuts JSON into its top-level values, and a top-level list into its
// elements, by counting brackets. Each piece is then decoded alone, so that one
// mistake costs one tweet and the list is never in memory.
//
// When an object grows large, the list that it is in the middle of is cut up
// too. The object comes last, with that list empty.
type framer struct {
	in    *bufio.Reader
	limit int
	line  int
	// lists has an element for each open list: the text of its object up to the
	// list, or nil at the top level.
	lists [][]byte
	again []byte // to be read before in
}

func (f *framer) readByte() (byte, error) {
	if len(f.again) == 0 {
		return f.in.ReadByte()
	}
	c := f.again[0]
	f.again = f.again[1:]
	return c, nil
}

func (f *framer) next() (line, error) {
	for {
		c, err := f.readByte()
		switch inList := len(f.lists) > 0; {
		case errors.Is(err, io.EOF) && inList:
			f.lists = nil
			return line{number: f.line, err: errors.New("the file ends before its list is closed")}, nil
		case err != nil:
			return line{}, err
		case c == '\n':
			f.line++
		case c == '[' && !inList:
			f.lists = append(f.lists, nil)
		case c == ']' && inList:
			object := f.lists[len(f.lists)-1]
			if f.lists = f.lists[:len(f.lists)-1]; object != nil {
				f.again = slices.Concat(object[1:], []byte("[]"), f.again)
				if value, ok, err := f.value(object[0]); ok || err != nil {
					value.emptied = true
					return value, err
				}
			}
		case c != ',' && c != ';' && !unicode.IsSpace(rune(c)):
			if value, ok, err := f.value(c); ok || err != nil {
				value.listed = inList
				return value, err
			}
		}
	}
}

// A nesting follows the strings and brackets of JSON, byte by byte.
type nesting struct {
	depth             int
	inString, escaped bool
	list, listDepth   int // the offset and depth of the outermost open list; the depth is 0 if none is open
}

func (n *nesting) add(c byte, offset int) {
	switch {
	case c == '\n':
		n.inString, n.escaped = false, false // no string spans lines
	case n.escaped:
		n.escaped = false
	case n.inString:
		n.inString, n.escaped = c != '"', c == '\\'
	case c == '"':
		n.inString = true
	case c == '{' || c == '[':
		if n.depth++; c == '[' && n.listDepth == 0 {
			n.list, n.listDepth = offset, n.depth
		}
	case c == '}' || c == ']':
		if n.depth--; n.depth < n.listDepth {
			n.listDepth = 0
		}
	}
}

func (n *nesting) closed() bool { return !n.inString && n.depth <= 0 }

// A page of API v2 is kept whole while it may be, since its tweets refer to what follows them.
var pageStart = regexp.MustCompile(`^\{\s*"data"\s*:\s*$`)

// shouldStream reports whether text is an object that has just grown too large,
// in the middle of a list.
func (f *framer) shouldStream(text []byte, n nesting) bool {
	if n.listDepth <= 1 || n.list == len(text)-1 {
		return false
	}
	return len(text) == f.limit || len(text) == streamPast && !pageStart.Match(text[:n.list])
}

// value reads the value that begins with c. If it opens a list instead, ok is false.
func (f *framer) value(c byte) (value line, ok bool, err error) {
	const deepestLists = 32
	start := f.line
	var text []byte
	var n nesting
	for {
		n.add(c, len(text))
		if len(text) <= f.limit {
			text = append(text, c)
		}
		if c == '\n' {
			f.line++
		}
		if n.closed() && strings.IndexByte("}]\"\n", c) >= 0 {
			break
		}
		if len(f.lists) < deepestLists && f.shouldStream(text, n) {
			// The object's own lines are counted now, so they must not be counted again.
			f.lists = append(f.lists, bytes.ReplaceAll(text[:n.list], []byte("\n"), []byte(" ")))
			f.line -= bytes.Count(text[n.list:], []byte("\n"))
			f.again = slices.Concat(text[n.list+1:], f.again)
			return line{}, false, nil
		}
		if c, err = f.readByte(); errors.Is(err, io.EOF) {
			f.lists = nil // the value's own error says it
			break
		} else if err != nil {
			return line{}, false, err
		}
		if n.closed() && (c == ',' || c == ']') { // the end of a number or null
			f.again = slices.Insert(f.again, 0, c)
			break
		}
	}
	if len(text) > f.limit {
		return line{number: start, err: tooLong(f.limit)}, true, nil
	}
	return line{number: start, text: string(text)}, true, nil
}
