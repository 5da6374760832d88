package tweetfile

import (
	"strings"

	"golang.org/x/net/html"
)

// withoutHTML gives the text of a post that is paragraphs of HTML, as
// Mastodon's are. Any other text stays as it is.
func withoutHTML(text string) string {
	isParagraphs := (strings.HasPrefix(text, "<p>") || strings.HasPrefix(text, "<p ")) && strings.Contains(text, "</p>")
	if !isParagraphs {
		return text
	}
	var plain strings.Builder
	for tokens := html.NewTokenizer(strings.NewReader(text)); tokens.Next() != html.ErrorToken; {
		switch token := tokens.Token(); {
		case token.Type == html.TextToken:
			plain.WriteString(token.Data)
		case token.Data == "br", token.Data == "p", token.Data == "li" && token.Type == html.EndTagToken:
			plain.WriteByte('\n')
		}
	}
	return strings.TrimSpace(plain.String())
}
