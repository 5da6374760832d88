package tweetfile

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// textField is the column under which a JSON tweet's full text is given,
// whichever of fullTextFields it came from.
const textField = "text"

// fullTextFields are where a tweet's text may be, fullest first: API v2's long
// posts, v1.1's streams, v1.1's extended mode and archives, and the plain text.
var fullTextFields = []string{"note_tweet.text", "extended_tweet.full_text", "full_text", textField}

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
	if len(raw) == 0 || json.Unmarshal(raw, &text) == nil {
		return text
	}
	var compact bytes.Buffer
	_ = json.Compact(&compact, raw)
	return compact.String()
}

// decodeTweets returns the tweets in one JSON value: itself, or those of the
// page of results that it is.
func decodeTweets(value line) []Record {
	if value.err != nil {
		return []Record{{Line: value.number, Err: value.err}}
	}
	raw := json.RawMessage(strings.TrimSuffix(strings.TrimSpace(value.text), ","))
	var top object
	var syntax *json.SyntaxError
	if err := json.Unmarshal(raw, &top); errors.As(err, &syntax) {
		at := value.number + bytes.Count(raw[:max(syntax.Offset-1, 0)], []byte("\n"))
		if strings.Contains(err.Error(), "exceeded max depth") { // the decoder has no type for it
			return []Record{{Line: at, Err: errors.New("the JSON nests deeper than the limit of 10,000 levels, so it is no tweet")}}
		}
		return []Record{{Line: at, Err: fmt.Errorf("not valid JSON: %w", err)}}
	}
	items, isPage := top.page()
	if !isPage {
		return []Record{tweetRecord(value.number, raw, top, includes{})}
	}
	records := make([]Record, len(items))
	related := readIncludes(asObject(top["includes"]))
	for i, item := range items {
		records[i] = tweetRecord(value.number, item, asObject(item), related)
	}
	return records
}

// page returns the tweets that o wraps: "data" in API v2, "statuses" and
// "results" in v1.1's searches, and "tweet" in an archive.
func (o object) page() (items []json.RawMessage, ok bool) {
	if rows := o.frameRows(); rows != nil {
		return rows, true
	}
	if o["text"] != nil || o["full_text"] != nil {
		return nil, false
	}
	for _, key := range []string{"data", "statuses", "results", "tweets", "tweet"} {
		if raw := o[key]; bytes.HasPrefix(raw, []byte("[")) || bytes.HasPrefix(raw, []byte("{")) {
			return asList(raw), true
		}
	}
	return nil, asText(asObject(o["meta"])["result_count"]) == "0"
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

// includes are the objects that a page of API v2 refers to, by id.
type includes struct{ tweets, users map[string]object }

func readIncludes(o object) includes {
	byID := func(key string) map[string]object {
		found := map[string]object{}
		for _, raw := range asList(o[key]) {
			item := asObject(raw)
			found[asText(item["id"])] = item
		}
		return found
	}
	return includes{byID("tweets"), byID("users")}
}

func tweetRecord(line int, raw json.RawMessage, tweet object, related includes) Record {
	if bytes.HasPrefix(raw, []byte(`"`)) {
		return Record{Line: line, Fields: []Field{{textField, asText(raw)}}}
	}
	if tweet == nil {
		return Record{Line: line, Err: errors.New("a JSON value that is neither an object nor a text")}
	}
	if exact := tweet["id_str"]; exact != nil {
		tweet["id"] = exact // JavaScript may have rounded the number
	}
	fields := slices.DeleteFunc(tweet.fields(), func(f Field) bool { return slices.Contains(fullTextFields, f.Name) })
	if author := related.users[asText(tweet["author_id"])]; author != nil && tweet["author"] == nil {
		fields = append(fields, Field{"author.username", asText(author["username"])})
	}
	if text, ok := tweet.ownText(); ok {
		fields = append(fields, Field{textField, withRetweeted(text, tweet, related)})
	}
	return Record{Line: line, Fields: fields}
}

// fields flattens one level of nesting, as in "user.screen_name".
func (o object) fields() []Field {
	var fields []Field
	for _, key := range slices.Sorted(maps.Keys(o)) {
		inner := asObject(o[key])
		if inner == nil {
			fields = append(fields, Field{key, asText(o[key])})
		}
		for _, innerKey := range slices.Sorted(maps.Keys(inner)) {
			fields = append(fields, Field{key + "." + innerKey, asText(inner[innerKey])})
		}
	}
	return fields
}

func (o object) ownText() (text string, ok bool) {
	for _, path := range fullTextFields {
		key, innerKey, nested := strings.Cut(path, ".")
		raw := o[key]
		if nested {
			raw = asObject(raw)[innerKey]
		}
		text, ok = cmp.Or(text, asText(raw)), ok || raw != nil
	}
	return text, ok
}

// withRetweeted restores a retweet, whose own text is cut short to make room
// for "RT @name: ", from the original that comes with it.
func withRetweeted(text string, tweet object, related includes) string {
	mark, _, found := strings.Cut(text, ": ")
	if !found || !strings.HasPrefix(mark, "RT @") {
		return text
	}
	original := asObject(tweet["retweeted_status"])
	for _, raw := range asList(tweet["referenced_tweets"]) {
		if reference := asObject(raw); asText(reference["type"]) == "retweeted" {
			if original = related.tweets[asText(reference["id"])]; original == nil {
				original = reference // some tools copy the original into the reference
			}
		}
	}
	if full, _ := original.ownText(); full != "" {
		return mark + ": " + full
	}
	return text
}
