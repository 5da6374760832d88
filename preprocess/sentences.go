package preprocess

import (
	"strconv"
	"strings"
	"unicode"
)

// Sentences groups the tokens of text into sentences. The result is a
// partition of tokens, in order, and shares their memory.
//
// A sentence ends at a full stop, question or exclamation mark, or line break,
// whether or not a capital follows. After an ellipsis, an abbreviation, an
// emoji or a link, it ends only if the next word is written as a beginning.
// What trails a sentence (closing quotes, emoji, links, the hashtags at the
// end) stays with it, and no sentence is without words unless the text is.
func Sentences(text string, tokens []Token) [][]Token {
	if len(tokens) == 0 {
		return nil
	}
	var sentences [][]Token
	start, lastWord := 0, -1
	for i, t := range tokens {
		if t.Kind != Word && t.Kind != Number || lastWord < 0 && numbersItem(tokens[i:]) {
			continue
		}
		if lastWord >= 0 && numbersItem(tokens[lastWord:]) && beginsItem(text, tokens, lastWord, start) {
			lastWord = i
			continue
		}
		if lastWord >= 0 && numbersItem(tokens[i:]) && t.Text != "1" && beginsItem(text, tokens, i, start) {
			sentences, start, lastWord = append(sentences, tokens[start:i:i]), i, i
			continue
		}
		// Between two words there is at most one boundary.
		if lastWord >= 0 {
			if cut := boundary(text, tokens[lastWord:i+1], tokens[i+1:]); cut > 0 {
				cut += lastWord
				sentences = append(sentences, tokens[start:cut:cut])
				start = cut
			}
		}
		lastWord = i
	}
	return append(sentences, tokens[start:len(tokens):len(tokens)])
}

// numbersItem reports whether tokens begin like an item of a list: "5. Pack".
func numbersItem(tokens []Token) bool {
	return len(tokens) > 1 && tokens[0].Kind == Number && len(tokens[0].Text) <= 2 && tokens[1].Text == "."
}

// beginsItem reports whether the number tokens[i] stands where an item of a list
// may begin: at the start of the sentence, after a colon, or after the item before.
func beginsItem(text string, tokens []Token, i, start int) bool {
	if i == start || tokens[i-1].Text == ":" && tokens[i].Text == "1" || breaksLine(text, tokens[i-1], tokens[i]) {
		return true
	}
	const reach = 60 // tokens
	n, _ := strconv.Atoi(tokens[i].Text)
	for j := i - 1; j >= max(0, i-reach); j-- {
		if numbersItem(tokens[j:]) {
			return tokens[j].Text == strconv.Itoa(n-1)
		}
	}
	return false
}

// boundary looks at a stretch of two words and the other tokens between them,
// and at the tokens after it.
// It returns the index at which a new sentence begins, or 0 if none does.
func boundary(text string, stretch, after []Token) int {
	last := len(stretch) - 1
	for i := last; i > 0; i-- {
		if breaksLine(text, stretch[i-1], stretch[i]) {
			return i
		}
	}
	for i := range last {
		if endsSentence(stretch, i, after) {
			cut := i + 1
			for cut < last && trails(stretch[cut-1], stretch[cut], stretch[cut+1]) {
				cut++
			}
			return cut
		}
	}
	return 0
}

// breaksLine reports whether a line break that is more than a wrap stands
// between two neighbouring tokens.
func breaksLine(text string, left, right Token) bool {
	if left.End < 0 || left.End >= right.Start || right.Start > len(text) {
		return false
	}
	gap := text[left.End:right.Start]
	return gap != " " && strings.ContainsAny(Unescape(gap), "\n\r\u2028\u2029") &&
		left.Text != "," && !danglers().has(left.Text)
}

// endsSentence reports whether stretch[i] closes a sentence, given the word at
// the end of the stretch.
func endsSentence(stretch []Token, i int, after []Token) bool {
	t, next, word := stretch[i], stretch[i+1], stretch[len(stretch)-1]
	capital := unicode.IsUpper(firstRune(word.Text))
	opens := capital && openers().has(word.Text)
	switch t.Kind {
	case Word:
		if strings.EqualFold(t.Text, "a.m.") || strings.EqualFold(t.Text, "p.m.") {
			return capital && isLower(at(word.Text, 1)) && !dates().has(word.Text) || opens || word.Text == "I"
		}
		return opens && strings.HasSuffix(t.Text, ".") && !titles().has(strings.TrimSuffix(t.Text, "."))
	case Emoji, Emoticon, Link:
		return (opens || word.Text == "I") && next.Kind != Punctuation
	case Punctuation:
		switch {
		case !strings.ContainsAny(t.Text, ".!?。"):
			return false
		case strings.HasPrefix(t.Text, "..") && !strings.ContainsAny(t.Text, "!?"):
			return capital
		case next.Start == t.End && strings.ContainsAny(next.Text, `"'),`) && next.Kind == Punctuation:
			return capital && next.Text != "," && (t.Text == "." || !namesSpeaker(after)) // "Really?" she asked.
		case !capital && strings.Trim(next.Text, "-–—") == "" && t.Text != ".":
			return false // I tried it and -- surprise! -- it broke.
		}
		return true
	}
	return false
}

// namesSpeaker reports whether the tokens after a capitalised word finish a
// name and say that it spoke, as in "Run!" Sam Lee shouted.
func namesSpeaker(after []Token) bool {
	const longestName = 3
	for i, t := range after[:min(len(after), longestName)] {
		if speechVerbs().has(t.Text) {
			return i+1 == len(after) || !strings.ContainsAny(after[i+1].Text, `":`) // else a new quotation follows
		}
		if !unicode.IsUpper(firstRune(t.Text)) {
			break
		}
	}
	return false
}

// trails reports whether t, which follows the end of a sentence, still belongs
// to that sentence rather than to the next.
func trails(previous, t, next Token) bool {
	switch t.Kind {
	case Emoji, Emoticon, Link:
		return true
	case Hashtag:
		return next.Kind != Word || unicode.IsUpper(firstRune(next.Text))
	case Punctuation:
		attached := t.Start == previous.End && !strings.ContainsAny(t.Text, "([{")
		return attached || strings.ContainsAny(t.Text, ".!?,)]}")
	}
	return false
}
