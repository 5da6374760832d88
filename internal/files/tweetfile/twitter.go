package tweetfile

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"
)

// textField is the column under which a JSON tweet's full text is given,
// whichever of fullTextFields it came from.
const textField = "text"

// fullTextFields are where a tweet's text may be, fullest first: API v2's long
// posts, v1.1's streams, v1.1's extended mode and archives, and the plain text.
var fullTextFields = []string{"note_post.text", "note_tweet.text", "extended_tweet.full_text", "full_text", textField}

// nestedTextFields are where the text is in Bluesky's feeds, repositories and
// stream, in an archive's long posts, and in what X's own web page receives.
var nestedTextFields = []string{
	"record.text", "value.text", "commit.record.text", "core.text", "note_tweet.note_tweet_results.result.text", "legacy.full_text",
}

var allTextFields = slices.Concat(fullTextFields, nestedTextFields)

// includes are the objects that a page of API v2 refers to, by id.
type includes struct{ tweets, users map[string]object }

func readIncludes(o object) includes {
	byID := func(items []json.RawMessage) map[string]object {
		found := map[string]object{}
		for _, raw := range items {
			item := asObject(raw)
			found[asText(item["id"])] = item
		}
		return found
	}
	return includes{byID(append(asList(o["tweets"]), asList(o["posts"])...)), byID(asList(o["users"]))}
}

// record turns a post into a row.
func (f finder) record(line int, p post) Record {
	tweet := p.object
	switch {
	case bytes.HasPrefix(p.raw, []byte(`"`)):
		return Record{Line: line, Fields: append(p.groupField(), Field{cmp.Or(f.column, textField), asText(p.raw)})}
	case tweet == nil:
		return Record{Line: line, Err: errors.New("a JSON value that is neither an object nor a text")}
	}
	if exact := tweet["id_str"]; exact != nil {
		tweet["id"] = exact // JavaScript may have rounded the number
	}
	if boosted := asObject(tweet["reblog"])["content"]; boosted != nil && asText(tweet["content"]) == "" { // Mastodon
		tweet["content"] = boosted
	}
	text, hasText := tweet.ownText()
	fields := slices.DeleteFunc(tweet.fields(), func(field Field) bool {
		return hasText && slices.Contains(allTextFields, field.Name) || p.path != "" && field.Name == p.path
	})
	if author := p.related.users[asText(tweet["author_id"])]; author != nil && tweet["author"] == nil {
		fields = append(fields, Field{"author.username", asText(author["username"])})
	}
	if p.path != "" {
		fields = append(fields, Field{f.column, asText(tweet.at(p.path))})
	}
	if hasText {
		if len(f.notes) > 0 {
			text = f.notes.whole(text)
		}
		fields = append(fields, Field{textField, withRetweeted(text, tweet, p.related)})
	}
	return Record{Line: line, Fields: append(fields, p.groupField()...)}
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
	for _, path := range allTextFields {
		raw := o.at(path)
		if bytes.HasPrefix(raw, []byte("{")) || bytes.HasPrefix(raw, []byte("[{")) {
			continue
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
	for _, raw := range append(asList(tweet["referenced_tweets"]), asList(tweet["referenced_posts"])...) {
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
