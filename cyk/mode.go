package cyk

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
	"golang.org/x/text/unicode/norm"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/words/penn"
)

// A Mode says how a text is cut into tokens.
type Mode string

// The modes, spelt as the command's --as option takes them.
const (
	// AsAuto picks a mode from the grammar's terminals and the look of the text.
	AsAuto Mode = "auto"
	// AsText is for tweets and prose. It tokenises, sets aside what is no word
	// and has no place in the grammar, and lets a word match in another letter case.
	AsText Mode = "text"
	// AsTokens splits at spaces, and drops or changes nothing.
	AsTokens Mode = "tokens"
	// AsChars makes a token of each character but spaces.
	AsChars Mode = "chars"
	// AsSymbols takes the longest terminal at each place, so id+id is three tokens.
	AsSymbols Mode = "symbols"
	// AsTagged splits at spaces, and reads each word's tags after a slash: eats/vt,vi.
	AsTagged Mode = "tagged"
)

// parseMode returns the mode with the given name.
func parseMode(name string) (Mode, error) {
	switch mode := Mode(strings.ToLower(name)); mode {
	case "":
		return AsAuto, nil
	case AsAuto, AsText, AsTokens, AsChars, AsSymbols, AsTagged:
		return mode, nil
	}
	return "", fmt.Errorf("unknown mode %q: choose auto, text, tokens, chars, symbols or tagged", name)
}

// modeFor picks the mode for one text.
func (p *Parser) modeFor(text string) Mode {
	if p.mode != AsAuto {
		return p.mode
	}
	lex := p.lexicon
	if lex.mode != AsText || p.guided {
		return lex.mode
	}
	fields := strings.Fields(text)
	switch {
	case len(fields) == 0:
		return AsText
	case all(fields, lex.has) && !lex.tagged:
		return AsTokens
	case lex.tagged && isTagSequence(fields) && (len(fields) > 1 || lex.has(fields[0])):
		return AsTokens
	case all(fields, lex.hasTagAfterSlash) && (len(fields) > 1 || lex.tagged):
		return AsTagged
	case len(fields) == 1 && !lex.tagged && lex.longest <= 3 && lex.match(fields[0]) == "" && all(lex.symbols(text), lex.has):
		return AsSymbols
	}
	return AsText
}

// isTagSequence reports whether a text is no words at all, but DT NN VBD.
func isTagSequence(fields []string) bool {
	return all(fields, penn.IsTag) && slices.ContainsFunc(fields, penn.IsWordTag)
}

func all[T any](items []T, test func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !test(item) })
}

func (l *lexicon) hasTagAfterSlash(field string) bool {
	_, tags := splitTags(field)
	return !l.has(field) && slices.ContainsFunc(tags, func(tag string) bool { return l.has(tag) || penn.IsTag(tag) })
}

// splitTags reads word/tag,tag. A comma can be a tag too, as in ,/,
func splitTags(field string) (word string, tags []string) {
	slash := strings.LastIndex(field, "/")
	if slash <= 0 || slash == len(field)-1 {
		return field, nil
	}
	for tag := range strings.SplitSeq(field[slash+1:], ",") {
		if tag = cmp.Or(tag, ","); !slices.Contains(tags, tag) {
			tags = append(tags, tag)
		}
	}
	return field[:slash], tags
}

// read cuts a text into tokens and tags them. It returns one input, or one for
// each sentence.
func (p *Parser) read(text string, bySentence bool) ([]input, error) {
	in := input{text: text, mode: p.modeFor(text)}
	var words []string
	switch in.mode {
	case AsText:
		return p.readText(text, bySentence)
	case AsChars:
		words = p.lexicon.characters(text)
	case AsSymbols:
		words = p.lexicon.symbols(text)
	default:
		words = strings.Fields(text)
	}
	if err := p.limits.chart().CheckLength(len(words)); err != nil {
		return nil, err
	}
	if len(words) == 1 && in.mode != AsTokens && slices.Contains([]string{"ε", "ϵ", "ɛ", "λ", "Λ"}, words[0]) && !p.lexicon.has(words[0]) {
		words = nil // the empty string, as a textbook writes it
	}
	in.tokens = make([]Token, len(words))
	for n, word := range words {
		if in.mode != AsTagged {
			if in.tokens[n] = (Token{Text: word, word: norm.NFC.String(word)}); in.mode != AsTokens {
				in.tokens[n].word = p.lexicon.among(in.tokens[n].word, sameSigns)
			}
			continue
		}
		if in.tokens[n] = p.given(splitTags(word)); in.tokens[n].Tags == nil && !p.lexicon.has(word) {
			return nil, fmt.Errorf("token %d, %s, has no tag; write it as word/TAG", n+1, doc.Quote(word))
		}
		token := &in.tokens[n]
		token.aside = !p.guided && all(token.Tags, penn.IsPunctuationTag) && !p.lexicon.covers(*token)
	}
	if in.mode == AsTokens && p.lexicon.tagged && (p.guided || !isTagSequence(words)) {
		if err := p.tagTokens(&in, words); err != nil {
			return nil, err
		}
	}
	return []input{in}, nil
}

// given makes a token whose tags come from the user.
func (p *Parser) given(word string, tags []string) Token {
	token := Token{Text: word, Tags: tags}
	if !penn.IsWordTag(word) || len(tags) == 0 {
		token.word = norm.NFC.String(word)
	}
	return token
}

func (l *lexicon) characters(text string) []string {
	var characters []string
	for rest, state := text, -1; rest != ""; {
		var character string
		character, rest, _, state = uniseg.FirstGraphemeClusterInString(rest, state)
		if strings.TrimSpace(character) != "" || l.has(character) {
			characters = append(characters, character)
		}
	}
	return characters
}

// symbols takes the longest terminal at each place. A word that terminals do
// not make up stays whole, so that the rejection can name it.
func (l *lexicon) symbols(text string) []string {
	var symbols []string
	for rest := norm.NFC.String(text); rest != ""; {
		word := len(rest) - len(strings.TrimLeftFunc(rest, unicode.IsLetter))
		pieces, size := l.longestTerminals(rest, word)
		if size == 0 || size < word {
			character, _, _, _ := uniseg.FirstGraphemeClusterInString(rest, -1)
			size = max(word, len(character))
			pieces = strings.Fields(rest[:size])
		}
		symbols, rest = append(symbols, pieces...), rest[size:]
	}
	return symbols
}

// longestTerminals reads terminals from the start of text: one, and more until
// they cover so many bytes or none fits.
func (l *lexicon) longestTerminals(text string, cover int) (terminals []string, size int) {
	for size == 0 || size < cover {
		length := min(l.longest, len(text)-size)
		for length > 0 && !l.has(text[size:size+length]) {
			length--
		}
		if length == 0 {
			break
		}
		terminals, size = append(terminals, text[size:size+length]), size+length
	}
	return terminals, size
}
