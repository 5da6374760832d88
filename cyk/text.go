package cyk

import (
	"fmt"
	"slices"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/preprocess"
)

// readText is the mode text: tokenise, tag each sentence, apply the steps, and
// set aside what has no place.
func (p *Parser) readText(text string, bySentence bool) ([]input, error) {
	tokens := preprocess.Tokenize(text)
	sentences := preprocess.Sentences(text, tokens)
	if !bySentence || len(sentences) < 2 {
		if err := p.checkWords(tokens); err != nil {
			return nil, err
		}
		whole := input{text: text, mode: AsText}
		for _, sentence := range sentences {
			if err := p.readSentence(&whole, sentence); err != nil {
				return nil, err
			}
		}
		return []input{whole}, nil
	}
	inputs := make([]input, len(sentences))
	for n, sentence := range sentences {
		inputs[n] = input{text: text[sentence[0].Start:sentence[len(sentence)-1].End], mode: AsText}
		if err := p.checkWords(sentence); err != nil {
			return nil, err
		}
		if err := p.readSentence(&inputs[n], sentence); err != nil {
			return nil, err
		}
	}
	return inputs, nil
}

// checkWords refuses, before any tagging, what is sure to be too long.
func (p *Parser) checkWords(tokens []preprocess.Token) error {
	words := 0
	for _, token := range tokens {
		if token.Kind == preprocess.Word && !slices.Contains(p.preprocessing, preprocess.RemoveStopWords) {
			words++
		}
	}
	return p.limits.chart().CheckLength(words)
}

// readSentence appends one sentence's tokens to an input.
func (p *Parser) readSentence(in *input, sentence []preprocess.Token) error {
	words, place := make([]string, len(sentence)), 0
	for n, token := range sentence {
		words[n] = p.spelling(token)
	}
	for _, seen := range in.seen {
		place += len(seen)
	}
	tags, err := p.tag(in, words)
	if err != nil {
		return err
	}
	from := len(in.tokens)
	for n := 0; n < len(sentence); n++ {
		processed, kept := p.applySteps(sentence[n])
		token := Token{Text: processed.Text, Tags: tags[n], kind: processed.Kind, aside: !kept, place: place + n}
		token.word = p.lexicon.match(token.Text)
		if terminal, count := p.lexicon.matchSeveral(sentence[n:]); count > 0 && kept {
			n += count - 1
			token = Token{Text: terminal, word: terminal, kind: preprocess.Word, place: -1}
		}
		in.tokens = append(in.tokens, token)
	}
	if !p.guided {
		p.lexicon.setAside(in.tokens[from:])
	}
	return nil
}

// spelling returns a word as the tagger should see it.
func (p *Parser) spelling(token preprocess.Token) string {
	for _, step := range p.preprocessing {
		if step == preprocess.Lowercase || step == preprocess.Shorten {
			token, _ = step.Apply(token)
		}
	}
	return token.Text
}

func (p *Parser) applySteps(token preprocess.Token) (processed preprocess.Token, kept bool) {
	for _, step := range p.preprocessing {
		if processed, kept = step.Apply(token); !kept {
			return token, false
		}
		token = processed
	}
	return token, true
}

// tag returns the tags of one sentence's words, or none if the grammar has no use for them.
func (p *Parser) tag(in *input, words []string) ([][]string, error) {
	in.seen = append(in.seen, words)
	if !p.lexicon.tagged || p.modelTags || len(words) == 0 {
		return make([][]string, len(words)), nil
	}
	tags, err := p.tagger.Tag(words)
	if err != nil {
		return nil, fmt.Errorf("tagging: %w", err)
	}
	if len(tags) != len(words) {
		return nil, fmt.Errorf("tagging: the tagger answered for %s, but was given %d", doc.Count(len(tags), "word"), len(words))
	}
	return tags, nil
}

// tagTokens tags the tokens of the mode tokens.
func (p *Parser) tagTokens(in *input, words []string) error {
	tags, err := p.tag(in, words)
	if err != nil {
		return err
	}
	for n, word := range words {
		in.tokens[n] = p.given(word, tags[n])
		in.tokens[n].kind, in.tokens[n].place = preprocess.KindOf(word), n
		if !p.guided && isHandle(in.tokens[n].kind) && !p.lexicon.placeByKind(&in.tokens[n]) {
			p.lexicon.standAsNoun(&in.tokens[n])
		}
	}
	return nil
}
