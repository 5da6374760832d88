package preprocess

import (
	"strconv"
	"strings"
	"sync"
)

// Kind says what sort of thing a token is.
type Kind int

// The kinds of token.
const (
	Word        Kind = iota // late, n't, U.S., check-in, w/
	Number                  // 42, 1,299.50, 10:30, 2nd
	Mention                 // @sam
	Hashtag                 // #golang
	Link                    // http://t.co/x, example.com/faq
	Email                   // help@example.com
	Emoji                   // one whole sequence: a family, a flag, a toned hand
	Emoticon                // :-) <3 ^_^
	Punctuation             // , ... ?! ( "
	Symbol                  // $ % & + / and whatever else is left
	Retweet                 // RT, at the start or before a mention
)

var kindNames = [...]string{
	"word", "number", "mention", "hashtag", "link", "email",
	"emoji", "emoticon", "punctuation", "symbol", "retweet",
}

// String returns the kind's name in lower case, such as "hashtag".
func (k Kind) String() string {
	if k < 0 || int(k) >= len(kindNames) {
		return "Kind(" + strconv.Itoa(int(k)) + ")"
	}
	return kindNames[k]
}

// A Token is one piece of a text.
type Token struct {
	// Text is the normalised form: "&" for "&amp;", "n't" for "n’t".
	Text string
	// Start and End are byte offsets into the original text, so
	// text[Start:End] is the token as it was typed.
	Start, End int
	Kind       Kind
}

// KindOf returns the kind of a token that was made elsewhere, such as a leaf
// of a treebank. It knows the treebank's spelling of brackets (-LRB-), also
// within an emoticon. What [Tokenize] would split counts as a Word if a word
// is among its pieces.
func KindOf(word string) Kind {
	tokens := Tokenize(unescapeBrackets(word))
	if len(tokens) == 0 {
		return Symbol
	}
	first := tokens[0].Kind
	if len(tokens) == 1 || first == Link || first == Mention || first == Hashtag {
		return first
	}
	kind := first
	for _, t := range tokens {
		switch t.Kind {
		case Word:
			return Word
		case Number:
			kind = Number
		}
	}
	return kind
}

func unescapeBrackets(word string) string {
	if !strings.Contains(word, "B-") {
		return word
	}
	return bracketNames().Replace(word)
}

var bracketNames = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer("-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}")
})
