package jsonposts

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

// allTextFields are where a post's text may be, fullest first. Whichever it
// comes from, it is given as [format.TextField].
var allTextFields = []string{
	"note_post.text", "note_tweet.text", // API v2's long posts
	"extended_tweet.full_text", "full_text", // v1.1's streams; its extended mode and archives
	format.TextField,
	"record.text", "value.text", "commit.record.text", // Bluesky's feeds, repositories and stream
	"core.text", // an archive's long posts
	"note_tweet.note_tweet_results.result.text", "legacy.full_text", // what X's own web page receives
}

// includes are the objects that a page of API v2 refers to, by id.
type includes struct{ tweets, users map[string]object }

func readIncludes(o object) includes {
	byID := func(items []value) map[string]object {
		found := map[string]object{}
		for _, item := range items {
			members := asObject(item)
			found[Text(members["id"])] = members
		}
		return found
	}
	return includes{byID(append(asList(o["tweets"]), asList(o["posts"])...)), byID(asList(o["users"]))}
}

// record turns a post into a row.
func (f finder) record(line int, p post) format.Record {
	var group []format.Field
	if p.group != "" && !p.object.has("list") {
		group = []format.Field{{Name: "list", Value: p.group}}
	}
	tweet := p.object
	switch {
	case isString(p.value):
		return format.Record{Line: line, Fields: append(group, Field(cmp.Or(f.Column, format.TextField), p.value))}
	case tweet == nil:
		return format.Record{Line: line, Err: errors.New("the JSON value is neither an object nor a text")}
	}
	if tweet.has("id_str") {
		tweet["id"] = tweet["id_str"] // JavaScript may have rounded the number
	}
	if boosted := tweet.at("reblog.content"); boosted.Exists() && Text(tweet["content"]) == "" { // Mastodon
		tweet["content"] = boosted
	}
	// The text and the column that was asked for are taken out, and added under their usual names.
	text, hasText := tweet.ownText()
	fields := slices.DeleteFunc(tweet.fields(), func(field format.Field) bool {
		isText := hasText && slices.Contains(allTextFields, field.Name)
		return isText || p.path != "" && field.Name == p.path
	})
	if author := p.related.users[Text(tweet["author_id"])]; author != nil && !tweet.has("author") {
		fields = append(fields, Field("author.username", author["username"]))
	}
	if p.path != "" {
		fields = append(fields, Field(f.Column, tweet.at(p.path)))
	}
	if hasText {
		text = withRetweeted(f.notes.whole(text), tweet, p.related)
		fields = append(fields, format.Field{Name: format.TextField, Value: text})
	}
	return format.Record{Line: line, Fields: append(fields, group...)}
}

// fields flattens one level of nesting, as in "user.screen_name".
func (o object) fields() (fields []format.Field) {
	for _, key := range slices.Sorted(maps.Keys(o)) {
		inner := asObject(o[key])
		if inner == nil {
			fields = append(fields, Field(key, o[key]))
		}
		for _, innerKey := range slices.Sorted(maps.Keys(inner)) {
			fields = append(fields, Field(key+"."+innerKey, inner[innerKey]))
		}
	}
	return fields
}

// ownText returns the fullest text of a post, and whether it has a field for one.
func (o object) ownText() (text string, ok bool) {
	for _, path := range allTextFields {
		v := o.at(path)
		holdsObjects := v.IsObject() || strings.HasPrefix(v.Raw, "[{")
		if v.Exists() && !holdsObjects {
			text = cmp.Or(text, Text(v))
			ok = true
		}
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
	for _, reference := range append(asList(tweet["referenced_tweets"]), asList(tweet["referenced_posts"])...) {
		if reference.Get("type").Str == "retweeted" {
			original = related.tweets[Text(reference.Get("id"))]
			if original == nil {
				original = asObject(reference) // some tools copy the original into the reference
			}
		}
	}
	if full, _ := original.ownText(); full != "" {
		return mark + ": " + full
	}
	return text
}
