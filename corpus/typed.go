package corpus

import (
	"strings"

	"github.com/cyklab/cyklab/preprocess"
)

// A typedSentence knows where each word of a tree stands in the text.
type typedSentence struct {
	text         string
	starts, ends []int
}

// asTyped finds a tree's words in its sentence. If preprocessing has changed
// them, the words with spaces between stand in for the text.
func asTyped(text string, words []string) typedSentence {
	s := typedSentence{text: text}
	tokens := preprocess.Tokenize(text)
	for used := 0; len(tokens) > 0 && len(s.starts) < len(words); { // used counts the bytes taken of tokens[0]
		token, word := tokens[0], words[len(s.starts)]
		if rest := token.Text[used:]; len(word) <= len(rest) && strings.EqualFold(rest[:len(word)], word) {
			start, end := token.Start, token.End
			if end-start == len(token.Text) { // a part of "check-in" can be told apart
				start, end = start+used, start+used+len(word)
			}
			s.starts, s.ends = append(s.starts, start), append(s.ends, end)
			if used += len(word); used < len(token.Text) {
				continue
			}
		}
		tokens, used = tokens[1:], 0
	}
	if len(s.starts) == len(words) {
		return s
	}
	s = typedSentence{text: strings.Join(words, " ")}
	at := 0
	for _, word := range words {
		s.starts, s.ends, at = append(s.starts, at), append(s.ends, at+len(word)), at+len(word)+1
	}
	return s
}

// cut returns the text before, of and after the words between two fenceposts.
func (s typedSentence) cut(start, end int) (parts [3]string) {
	from, to := len(s.text), len(s.text)
	if start < len(s.starts) {
		from, to = s.starts[start], s.starts[start]
	}
	if end > start {
		to = s.ends[end-1]
	}
	for i, part := range [3]string{s.text[:from], s.text[from:to], s.text[to:]} {
		parts[i] = oneLine.Replace(preprocess.Unescape(part))
	}
	return parts
}

var oneLine = strings.NewReplacer("\r\n", " ", "\n", " ", "\r", " ", "\t", " ")
