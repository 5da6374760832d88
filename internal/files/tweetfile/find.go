package tweetfile

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// maxSearchDepth is how many levels of JSON are searched for posts.
const maxSearchDepth = 40

// A finder finds the posts in JSON values, however they are wrapped.
type finder struct {
	column string // the field or path that the user asked for
	notes  notes
}

func newFinder(column string, long notes) finder {
	column = strings.NewReplacer("[]", "", "[*]", "").Replace(strings.TrimLeft(column, "$."))
	if slices.Contains(allTextFields, column) {
		column = textField
	}
	return finder{column, long}
}

// A post is an object or a text that stands for one row.
type post struct {
	raw     json.RawMessage
	object  object
	related includes
	path    string // where the column that was asked for is, in object
	group   string // the name of its list, if there are several
}

func (p post) groupField() []Field {
	if p.group == "" || p.object["list"] != nil {
		return nil
	}
	return []Field{{"list", p.group}}
}

// decode returns the rows in one JSON value.
func (f finder) decode(value line) []Record {
	if value.err != nil {
		return []Record{{Line: value.number, Err: value.err}}
	}
	raw := json.RawMessage(strings.TrimSuffix(strings.TrimSpace(value.text), ","))
	var top object
	var syntax *json.SyntaxError
	if err := json.Unmarshal(raw, &top); errors.As(err, &syntax) {
		at := value.number + bytes.Count(raw[:max(syntax.Offset-1, 0)], []byte("\n"))
		if strings.Contains(err.Error(), "exceeded max depth") { // the decoder has no type for it
			return []Record{{Line: at, Err: errors.New("the JSON nests deeper than the limit of 10,000 levels")}}
		}
		return []Record{{Line: at, Err: fmt.Errorf("not valid JSON: %w", err)}}
	}
	self := post{raw: raw, object: top}
	posts, found := f.asked(self)
	if !found {
		posts, found = named(self, value.listed, 0)
	}
	if message := top.failure(); message != "" && len(posts) == 0 {
		return []Record{{Line: value.number, Err: fmt.Errorf("an error message of the API, not a post: %.200q", message)}}
	}
	if !found && !value.listed {
		posts, found = wordyLists(self, 0)
	}
	if !found && !value.emptied {
		posts = []post{self}
	}
	records := make([]Record, len(posts))
	for i, p := range posts {
		if p.path == "" && f.column != textField && p.object.at(f.column) != nil {
			p.path = f.column
		}
		records[i] = f.record(value.number, p)
	}
	return records
}

// asked finds the posts by the path that the user gave, which may begin at any
// level and pass through lists.
func (f finder) asked(top post) ([]post, bool) {
	if f.column == "" || f.column == textField {
		return nil, false
	}
	if known, ok := named(top, true, 0); ok && slices.ContainsFunc(known, func(p post) bool { return isScalar(p.object.at(f.column)) }) {
		return known, true
	}
	posts := f.along(top.raw, f.column, 0)
	return posts, len(posts) > 0
}

func isScalar(raw json.RawMessage) bool { return len(raw) > 0 && raw[0] != '{' && raw[0] != '[' }

func (f finder) along(raw json.RawMessage, path string, depth int) (posts []post) {
	o := asObject(raw)
	switch {
	case depth > maxSearchDepth:
	case path == "" && isScalar(raw):
		return []post{{raw: raw}}
	case isScalar(o.at(path)):
		return []post{{raw: raw, object: o, path: path}}
	case o == nil:
		for _, item := range asList(raw) {
			posts = append(posts, f.along(item, path, depth+1)...)
		}
	default:
		key, rest, _ := strings.Cut(path, ".")
		if o[key] != nil {
			return f.along(o[key], rest, depth+1)
		}
		for _, value := range members(raw) {
			if path == f.column && !isScalar(value) {
				posts = append(posts, f.along(value, path, depth+1)...)
			}
		}
	}
	return posts
}

// notPosts are the members whose objects have a text, but are no posts.
var notPosts = []string{"errors", "error", "entities", "hashtags", "includes", "meta", "user", "users", "author", "@context"}

// named finds the posts that are known by the names of their fields. An
// element of a list is more readily taken for a post than a whole file is.
func named(p post, listed bool, depth int) (posts []post, found bool) {
	o := p.object
	if depth > maxSearchDepth {
		return nil, false
	}
	if o == nil {
		for _, item := range asList(p.raw) {
			inner, ok := named(post{raw: item, object: asObject(item)}, true, depth+1)
			posts, found = append(posts, inner...), found || ok
		}
		return posts, found
	}
	if rows := o.frameRows(); rows != nil {
		return each(rows, includes{}), true
	}
	if _, ok := o.ownText(); ok {
		return []post{p}, true
	}
	if items, ok := o.page(); ok {
		for _, item := range each(items, readIncludes(asObject(o["includes"]))) {
			inner, ok := named(item, true, depth+1)
			if !ok {
				inner, ok = wordyLists(item, depth+1)
			}
			if !ok {
				inner = []post{item}
			}
			posts = append(posts, inner...)
		}
		return posts, true
	}
	if o.failure() != "" {
		return nil, false
	}
	if listed && o.hasTextName() {
		return []post{p}, true
	}
	if o["object"] != nil && slices.Contains([]string{"Announce", "Like", "Delete"}, asText(o["type"])) {
		return nil, true // Mastodon's outbox has only the address of what was boosted
	}
	posts, found = inMembers(p, func(inner post) ([]post, bool) { return named(inner, true, depth+1) })
	if !found && o.hasTextName() {
		return []post{p}, true
	}
	return posts, found
}

// inMembers gathers what find gives for each member of an object, unless the
// object's own fields have more to say.
func inMembers(p post, find func(post) ([]post, bool)) (posts []post, found bool) {
	lists := 0
	for key, raw := range members(p.raw) {
		if isScalar(raw) || slices.Contains(notPosts, key) {
			continue
		}
		inner, ok := find(post{raw: raw, object: asObject(raw)})
		if found = found || ok; len(inner) > 0 && raw[0] == '[' {
			lists++
		}
		for _, item := range inner {
			if raw[0] == '[' {
				item.group = cmp.Or(item.group, key)
			}
			posts = append(posts, item)
		}
		if len(inner) == 1 && key == "post" { // the other members of Bluesky's feed are what it answers
			return inner, true
		}
	}
	words := 0
	for i := range posts {
		if words += posts[i].words(); lists == 1 {
			posts[i].group = ""
		}
	}
	if found && words < p.words() && (len(posts) > 0 || p.words() > 2) {
		return nil, false
	}
	return posts, found
}

// wordyLists finds lists of texts, or of objects with a text, by their words alone.
func wordyLists(p post, depth int) ([]post, bool) {
	const fewestWords = 3 // in the average post
	if depth > maxSearchDepth || isScalar(p.raw) {
		return nil, false
	}
	list := asList(p.raw)
	if p.object != nil {
		if list = byID(p.raw); list == nil {
			return inMembers(p, func(inner post) ([]post, bool) { return wordyLists(inner, depth+1) })
		}
	}
	items, words := each(list, includes{}), 0
	for _, item := range items {
		words += item.words()
	}
	if len(items) < 2 || words < fewestWords*len(items) {
		return nil, false
	}
	return items, true
}

// byID returns the values of an object that serves as a list, because each key
// has a digit, as an id does. It returns nil for any other object.
func byID(raw json.RawMessage) (values []json.RawMessage) {
	for key, value := range members(raw) {
		if !strings.ContainsAny(key, "0123456789") || value[0] == '[' {
			return nil
		}
		values = append(values, value)
	}
	return values
}

// words counts the words of a post's longest text.
func (p post) words() int {
	count := func(raw json.RawMessage) int {
		if !bytes.HasPrefix(raw, []byte(`"`)) {
			return 0
		}
		return int(meanWords([]string{asText(raw)}))
	}
	text, _ := p.object.ownText()
	maximum := max(count(p.raw), len(strings.Fields(text)))
	for _, raw := range p.object {
		maximum = max(maximum, count(raw))
	}
	return maximum
}

func each(items []json.RawMessage, related includes) []post {
	posts := make([]post, len(items))
	for i, item := range items {
		posts[i] = post{raw: item, object: asObject(item), related: related}
	}
	return posts
}

// page returns the tweets that o wraps: "data" in API v2, "statuses" and
// "results" in v1.1's searches, and "tweet" in an archive.
func (o object) page() (items []json.RawMessage, ok bool) {
	for _, key := range []string{"data", "statuses", "results", "tweets", "tweet"} {
		if raw := o[key]; len(raw) > 0 && !isScalar(raw) {
			return o.withColumnNames(asList(raw)), true
		}
	}
	return nil, asText(asObject(o["meta"])["result_count"]) == "0"
}

// withColumnNames turns rows that are lists into objects, where pandas has
// written their names apart as "columns".
func (o object) withColumnNames(rows []json.RawMessage) []json.RawMessage {
	names := asList(o["columns"])
	for i, raw := range rows {
		if len(names) == 0 || raw[0] != '[' {
			continue
		}
		row := object{}
		for j, cell := range asList(raw) {
			if j < len(names) {
				row[asText(names[j])] = cell
			}
		}
		rows[i], _ = json.Marshal(row) // its parts are valid
	}
	return rows
}

func (o object) hasTextName() bool {
	for key, raw := range o {
		if bytes.HasPrefix(raw, []byte(`"`)) && namesText(key, Options{}) {
			return true
		}
	}
	return false
}

// failure returns the message of an API's error page, or "" for anything else.
func (o object) failure() string {
	const mostFields = 6
	report := o["errors"]
	if report == nil {
		report = o["error"]
	}
	if o["title"] != nil && o["detail"] != nil && (o["status"] != nil || o["type"] != nil) {
		report = o["detail"]
	}
	if len(o) > mostFields || slices.Contains([]string{"", "false", "0", "[]", "{}"}, asText(report)) {
		return ""
	}
	first := o
	if items := asList(report); len(items) > 0 {
		first = asObject(items[0])
	}
	return cmp.Or(asText(first["detail"]), asText(first["message"]), asText(report))
}
