package tweetfile

import (
	"bufio"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"
)

// archivePrefix begins the scripts of an account archive, such as
// "window.YTD.tweets.part0 = [".
const archivePrefix = "window.YTD."

// isJSON tells JSON from a tweet that begins "[Video]" or "{hugs}".
func isJSON(head, extension string) bool {
	head = strings.TrimSpace(head)
	if head == "" || strings.HasPrefix(head, archivePrefix) {
		return head != ""
	}
	inside := strings.TrimSpace(head[1:])
	switch {
	case slices.Contains([]string{".json", ".jsonl", ".ndjson"}, extension):
		return true
	case head[0] == '{':
		return strings.HasPrefix(inside, `"`)
	case head[0] == '[':
		return strings.IndexAny(inside, `{["]`) == 0
	}
	return false
}

// isJSONLines reports whether each line is meant as one value, even if the
// first is broken.
func isJSONLines(head string) bool {
	first, rest, _ := strings.Cut(strings.TrimSpace(head), "\n")
	if strings.HasPrefix(first, "[") || strings.HasPrefix(first, archivePrefix) {
		return false
	}
	return json.Valid([]byte(first)) && rest != "" || strings.HasPrefix(rest, `{"`) && strings.Contains(first, ":") &&
		!strings.HasSuffix(strings.TrimSpace(first), "[")
}

func readJSON(lines *lineReader, head string, options Options) (*Reader, error) {
	f := &framer{in: lines.in, limit: lines.limit, line: 1}
	layout, values := Layout{Format: "JSON", FreeForm: true}, f.next
	switch {
	case strings.HasPrefix(strings.TrimSpace(head), archivePrefix):
		layout.Format = "account archive"
		assignment, _ := lines.in.ReadSlice('=')
		f.line += strings.Count(string(assignment), "\n")
	case isJSONLines(head):
		layout.Format, values = "JSON Lines", lines.nextFilled
	}
	if slices.Contains(fullTextFields, options.Column) {
		options.Column = textField
	}
	var page []Record
	return withTextColumn(func() (Record, error) {
		for len(page) == 0 {
			value, err := values()
			if err != nil {
				return Record{}, err
			}
			page = decodeTweets(value)
		}
		record := page[0]
		page = page[1:]
		return record, nil
	}, layout, nil, options)
}

// A framer cuts JSON into its top-level values, and a top-level array into its
// elements, by counting brackets. Each piece is then decoded alone, so that one
// mistake costs one tweet and the array is never in memory.
type framer struct {
	in      *bufio.Reader
	limit   int
	line    int
	inArray bool
}

func (f *framer) next() (line, error) {
	for {
		c, err := f.in.ReadByte()
		switch {
		case errors.Is(err, io.EOF) && f.inArray:
			f.inArray = false
			return line{number: f.line, err: errors.New("the file ends before its list is closed")}, nil
		case err != nil:
			return line{}, err
		case c == '\n':
			f.line++
		case c == '[' && !f.inArray, c == ']' && f.inArray:
			f.inArray = !f.inArray
		case c != ',' && c != ';' && !unicode.IsSpace(rune(c)):
			return f.value(c)
		}
	}
}

// value reads the value that begins with c.
func (f *framer) value(c byte) (line, error) {
	start := f.line
	var text []byte
	var depth int
	var inString, escaped bool
	for {
		if len(text) <= f.limit {
			text = append(text, c)
		}
		switch {
		case c == '\n':
			f.line++
			inString, escaped = false, false // no string spans lines
		case escaped:
			escaped = false
		case inString:
			inString, escaped = c != '"', c == '\\'
		case c == '"':
			inString = true
		case c == '{' || c == '[':
			depth++
		case c == '}' || c == ']':
			depth--
		}
		if !inString && depth <= 0 && strings.IndexByte("}]\"\n", c) >= 0 {
			break
		}
		var err error
		if c, err = f.in.ReadByte(); errors.Is(err, io.EOF) {
			f.inArray = false // the value's own error says it
			break
		} else if err != nil {
			return line{}, err
		}
		if !inString && depth <= 0 && (c == ',' || c == ']') { // the end of a number or null
			_ = f.in.UnreadByte()
			break
		}
	}
	if len(text) > f.limit {
		return line{number: start, err: tooLong(f.limit)}, nil
	}
	return line{number: start, text: string(text)}, nil
}
