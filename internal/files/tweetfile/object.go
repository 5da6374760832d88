package tweetfile

import (
	"bytes"
	"encoding/json"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// An object is a JSON object whose members are decoded on demand, which also
// keeps every digit of a number.
type object map[string]json.RawMessage

func asObject(raw json.RawMessage) (o object) {
	if bytes.HasPrefix(raw, []byte("{")) {
		_ = json.Unmarshal(raw, &o) // raw is part of a value that was valid
	}
	return o
}

// asList takes a lone object as a list of one.
func asList(raw json.RawMessage) (items []json.RawMessage) {
	if bytes.HasPrefix(raw, []byte("{")) {
		return append(items, raw)
	}
	_ = json.Unmarshal(raw, &items) // anything else is no list
	return items
}

// asText gives a string's content, nothing for null, and other values as JSON.
func asText(raw json.RawMessage) (text string) {
	if n := len(raw); n >= 2 && raw[0] == '"' && bytes.IndexByte(raw, '\\') < 0 {
		return string(raw[1 : n-1])
	}
	if len(raw) == 0 || json.Unmarshal(raw, &text) == nil {
		return text
	}
	var compact bytes.Buffer
	_ = json.Compact(&compact, raw)
	return compact.String()
}

// at follows a path such as "record.text". It returns nil if that leads nowhere.
func (o object) at(path string) json.RawMessage {
	if raw, ok := o[path]; ok {
		return raw
	}
	if key, rest, nested := strings.Cut(path, "."); nested && o[key] != nil {
		return asObject(o[key]).at(rest)
	}
	return nil
}

// members yields the members of a valid object in the file's order.
func members(raw json.RawMessage) iter.Seq2[string, json.RawMessage] {
	return func(yield func(string, json.RawMessage) bool) {
		var n nesting
		start, colon := 1, 0
		for i, c := range raw {
			atTop := n.depth == 1 && !n.inString
			switch n.add(c, i); {
			case !atTop || raw[0] != '{':
			case c == ':':
				colon = i
			case (c == ',' || c == '}') && colon > start:
				if !yield(asText(bytes.TrimSpace(raw[start:colon])), bytes.TrimSpace(raw[colon+1:i])) {
					return
				}
				start = i + 1
			}
		}
	}
}

// frameRows returns the rows of a data frame as pandas writes it by default: an
// object for each column, keyed by row number. It returns nil for anything else.
func (o object) frameRows() []json.RawMessage {
	rows := map[int]object{}
	for name, raw := range o {
		column := asObject(raw)
		if len(column) == 0 {
			return nil
		}
		for key, value := range column {
			n, err := strconv.Atoi(key)
			if err != nil {
				return nil
			}
			if rows[n] == nil {
				rows[n] = object{}
			}
			rows[n][name] = value
		}
	}
	var items []json.RawMessage
	for _, n := range slices.Sorted(maps.Keys(rows)) {
		item, _ := json.Marshal(rows[n]) // its parts are valid
		items = append(items, item)
	}
	return items
}
