package jsonposts

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

// A value is a piece of valid JSON, which is decoded only as far as it is looked into.
type value = gjson.Result

// Parse returns the JSON value in a line, or else the broken row that the line is.
// Package json does the checking, because gjson neither says where a mistake
// is nor limits the depth.
func Parse(line format.Record) (v gjson.Result, broken format.Record) {
	if line.Err != nil {
		return value{}, format.Record{Line: line.Line, Err: line.Err}
	}
	text := strings.TrimSuffix(strings.TrimSpace(line.Text), ",")
	var syntax *json.SyntaxError
	if json.Valid([]byte(text)) || !errors.As(json.Unmarshal([]byte(text), new(any)), &syntax) {
		return gjson.Parse(text), format.Record{}
	}
	at := line.Line + strings.Count(text[:max(syntax.Offset-1, 0)], "\n")
	if strings.Contains(syntax.Error(), "exceeded max depth") { // package json has no type for it
		return value{}, format.Record{Line: at, Err: errors.New("the JSON nests deeper than the limit of 10,000 levels")}
	}
	return value{}, format.Record{Line: at, Err: fmt.Errorf("not valid JSON: %w", syntax)}
}

// Text gives a string's content, nothing for null, and other values as compact
// JSON. So a number keeps every digit.
func Text(v gjson.Result) string {
	switch v.Type {
	case gjson.String, gjson.Null:
		return strings.Clone(v.Str) // a text that is kept must not hold a whole page in memory
	case gjson.JSON:
		return v.Get("@ugly").Raw
	}
	return v.Raw
}

// Field returns the cell that holds a value's [Text].
func Field(name string, v gjson.Result) format.Field { return format.Field{Name: name, Value: Text(v)} }

func isScalar(v value) bool { return v.Exists() && v.Type != gjson.JSON }

func isString(v value) bool { return v.Type == gjson.String }

// asList takes a lone object as a list of one, and a scalar as an empty list.
func asList(v value) []value {
	if isScalar(v) {
		return nil
	}
	return v.Array()
}

// An object holds the members of a JSON object, so that each is found without a search.
type object map[string]value

// asObject returns nil for any other value. Of two members with one key, the later counts.
func asObject(v value) object {
	if !v.IsObject() {
		return nil
	}
	o := object{}
	for key, member := range v.All() {
		o[key.Str] = member
	}
	return o
}

func (o object) has(key string) bool { return o[key].Exists() }

// keys are in the file's order.
func (o object) keys() []string {
	return slices.SortedFunc(maps.Keys(o), func(a, b string) int { return cmp.Compare(o[a].Index, o[b].Index) })
}

// at follows a path such as "record.text". A key may itself contain dots.
func (o object) at(path string) value {
	key, rest, nested := strings.Cut(path, ".")
	if nested && o.has(key) && !o.has(path) {
		return asObject(o[key]).at(rest)
	}
	return o[path]
}
