package preprocess

import (
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

// Tokenize splits text into tokens. Every character that is not white space
// or invisible belongs to exactly one token, and the tokens are in order.
//
// Contractions are split as in the Penn Treebank, with or without their
// apostrophe: "can't" is "ca" and "n't", and "dont" is "do" and "nt".
// A hyphenated word stays whole.
func Tokenize(text string) []Token {
	s := scanner{normalized: normalize(text), tokens: make([]Token, 0, len(text)/4+1)}
	for {
		s.pos += span(s.rest(), unicode.IsSpace)
		if s.pos == len(s.text) {
			break
		}
		size, kind := s.next(s.rest())
		if cut := gluedLink(s.rest(), size); cut > 0 {
			size, kind = s.next(s.rest()[:cut])
		}
		if kind == Word {
			s.emitWord(size)
		} else {
			s.emit(size, kind)
		}
	}
	markRetweets(s.tokens)
	return s.tokens
}

// A scanner walks once over a normalised text.
type scanner struct {
	normalized
	pos    int
	tokens []Token
	quoted bool // within 'single quotes'
}

func (s *scanner) rest() string   { return s.text[s.pos:] }
func (s *scanner) before() string { return s.text[:s.pos] }

// next measures the token at the start of rest. Each scan function returns
// the length of its sort of token there, or 0; the most specific goes first.
func (s *scanner) next(rest string) (size int, kind Kind) {
	before := s.before()
	if n := scanEmoji(rest); n > 0 {
		return n, Emoji
	}
	if n := scanEmoticon(before, rest); n > 0 {
		return n, Emoticon
	}
	if startsWord(rest) {
		return scanAlphanumeric(before, rest)
	}
	if n := scanMention(before, rest); n > 0 {
		return n, Mention
	}
	if n := scanHashtag(rest); n > 0 {
		return n, Hashtag
	}
	if n := scanCashtag(before, rest); n > 0 {
		return n, Word
	}
	if n := scanSignedNumber(before, rest); n > 0 {
		return n, Number
	}
	if n := scanElision(before, rest); n > 0 {
		return n, Word
	}
	if rest[0] == '\'' {
		s.quoted = !startsWord(string(lastRune(before))) && startsWord(rest[1:])
	}
	return scanMarks(rest)
}

// scanAlphanumeric measures a token that begins with a letter or digit.
func scanAlphanumeric(before, s string) (size int, kind Kind) {
	if n := scanURL(s); n > 0 {
		return n, Link
	}
	if n := scanEmail(s); n > 0 {
		return n, Email
	}
	if n := scanDomain(s); n > 0 {
		return n, Link
	}
	if n := scanNumber(s); n > 0 {
		return n, Number
	}
	if n := scanMasked(s); n > 0 {
		return n, Word
	}
	if n := scanAbbreviation(before, s); n > 0 {
		return n, Word
	}
	n := scanWord(s)
	n += scanStars(before, s, n) + scanExtension(s[n:])
	if span(s, unicode.IsNumber) == n {
		return n, Number
	}
	return n, Word
}

func (s *scanner) emit(size int, kind Kind) {
	start, end := s.pos, s.pos+size
	s.tokens = append(s.tokens, Token{s.text[start:end], s.offset(start), s.offset(end), kind})
	s.pos = end
}

// emitWord emits a word and the clitics at its end, one token each.
func (s *scanner) emitWord(size int) {
	rest := s.rest()
	if !s.quoted && dropsG(rest[:size], rest[size:]) {
		size++
	}
	for _, n := range splitContraction(rest[:size]) {
		if n > 0 {
			s.emit(n, Word)
		}
	}
	// The possessive of a plural: the pilots' union.
	if !s.quoted && oneOf(rest[size-1], "sS") && at(rest, size) == '\'' && at(rest, size+1) == ' ' {
		s.emit(1, Word)
	}
}

// scanMarks measures punctuation or a symbol. A run such as "?!?" or "--" is
// one token, but each bracket and double quote stands alone.
func scanMarks(s string) (size int, kind Kind) {
	switch c := s[0]; {
	case oneOf(c, ".!?"):
		return spanOf(s, ".!?"), Punctuation
	case oneOf(c, "()[]{}\""):
		return 1, Punctuation
	case oneOf(c, "-=<") && oneOf(at(s, 1), "-=>") && strings.ContainsAny(s[:min(len(s), 4)], "<>"):
		return spanOf(s, "-=<>"), Symbol // an arrow
	}
	mark, _, _, _ := uniseg.FirstGraphemeClusterInString(s, -1)
	if i := strings.IndexFunc(mark, unicode.IsSpace); i > 0 {
		mark = mark[:i]
	}
	size = len(mark)
	for strings.HasPrefix(s[size:], mark) && !oneOf(s[0], "@#") {
		size += len(mark)
	}
	r := firstRune(mark)
	if r == '`' || unicode.IsPunct(r) && !strings.ContainsRune(`#%&*/@\_§`, r) {
		return size, Punctuation
	}
	return size, Symbol
}

// markRetweets tells the RT that marks a retweet from the verb in "please RT".
func markRetweets(tokens []Token) {
	for i, t := range tokens {
		if len(t.Text) != 2 {
			continue
		}
		beforeMention := i+1 < len(tokens) && tokens[i+1].Kind == Mention
		if t.Text == "RT" && i == 0 || beforeMention && (t.Text == "MT" || strings.EqualFold(t.Text, "RT")) {
			tokens[i].Kind = Retweet
		}
	}
}
