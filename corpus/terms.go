package corpus

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/words/penn"

	"github.com/cyklab/cyklab/preprocess"
	"github.com/cyklab/cyklab/tree"
)

// Longer phrases and words hardly ever recur, so they are not worth counting.
const (
	maxPhraseWords = 5
	maxTermBytes   = 60
)

// The kinds of term that are counted in tweets.
const (
	nounPhrases = iota
	verbPhrases
	words
	hashtags
	mentions
	emoji
	termKinds
)

// comparedKinds are those up to words. A hashtag or an emoji is a word too.
const comparedKinds = words + 1

// terms are what one tweet talks about, each once and in lower case.
type terms struct {
	of   [termKinds][]string
	size int // the tweet's tokens
}

func (t *terms) add(kind int, term string) {
	if term != "" && len(term) <= maxTermBytes && !slices.Contains(t.of[kind], term) {
		t.of[kind] = append(t.of[kind], term)
	}
}

// addWords takes the content words, hashtags and emoji.
func (t *terms) addWords(text string) {
	tokens := preprocess.Tokenize(text)
	t.size = len(tokens)
	for _, token := range tokens {
		switch lower := strings.ToLower(token.Text); {
		case isContent(token):
			t.add(words, lower)
		case token.Kind == preprocess.Hashtag:
			t.add(words, lower)
			t.add(hashtags, lower)
		case token.Kind == preprocess.Mention:
			t.add(mentions, lower)
		case token.Kind == preprocess.Emoji, token.Kind == preprocess.Emoticon:
			t.add(words, token.Text)
			t.add(emoji, token.Text)
		}
	}
}

func isContent(token preprocess.Token) bool {
	_, keep := preprocess.RemoveStopWords.Apply(token)
	return keep && token.Kind == preprocess.Word && len(token.Text) > 1 && !slices.Contains(modals, strings.ToLower(token.Text))
}

var (
	modals      = []string{"would", "could", "may", "might", "must", "shall", "us", "ur"}
	determiners = []string{"a", "an", "the", "this", "that", "these", "those", "my", "your", "ur", "his", "her", "its", "our", "their"}
)

func (t *terms) addPhrases(root *tree.Tree) {
	t.addCompounds(root)
	for node := range root.All() {
		switch {
		case node.Leaf:
		case node.Label == "NP":
			t.add(nounPhrases, nounPhrase(node))
		case node.Label == "VP":
			t.add(verbPhrases, verbPhrase(node))
		}
	}
}

// nounPhrase leaves out a determiner before two or more words, so that "my gate
// agent" and "the gate agent" are one.
func nounPhrase(np *tree.Tree) string {
	phrase := np.Words()
	if len(phrase) > 2 && slices.Contains(determiners, strings.ToLower(phrase[0])) {
		phrase = phrase[1:]
	}
	return phraseTerm(phrase)
}

// addCompounds takes any two nouns in a row, which treebanks often give no node
// of their own: "customer service" of "the worst customer service agent".
func (t *terms) addCompounds(root *tree.Tree) {
	tags, leaves := root.Tags(), root.Words()
	for i := 1; i < min(len(tags), len(leaves)); i++ {
		if (tags[i-1] == "NN" || tags[i-1] == "NNP") && strings.HasPrefix(tags[i], "NN") {
			t.add(nounPhrases, phraseTerm(leaves[i-1:i+1]))
		}
	}
}

// verbPhrase returns a verb with what follows it up to the end of the first
// simple noun phrase: "lost my bag" of "lost my bag in Denver again". It returns
// nothing for an auxiliary, whose own verb phrase comes later.
func verbPhrase(vp *tree.Tree) string {
	var phrase []string
	for node := range vp.All() {
		switch {
		case node.Leaf:
			phrase = append(phrase, node.Label)
		case len(phrase) == 0:
			if node.IsPreterminal() && !strings.HasPrefix(strings.ToUpper(node.Label), "V") {
				return ""
			}
		case node.Label == "VP" || node.Label == "S" || node.Label == "SBAR" || len(phrase) > maxPhraseWords:
			return ""
		case node.Label == "NP" && !slices.ContainsFunc(node.Children, func(c *tree.Tree) bool { return c.Label == "NP" }):
			return phraseTerm(append(phrase, node.Words()...))
		}
	}
	return phraseTerm(phrase)
}

// phraseTerm spells a phrase, or returns nothing if it is a lone word, has no
// content word, or has more than words and numbers in it.
func phraseTerm(phrase []string) string {
	if len(phrase) < 2 || len(phrase) > maxPhraseWords {
		return ""
	}
	content := false
	for _, word := range phrase {
		token := preprocess.Token{Text: word, Kind: preprocess.KindOf(word)}
		if token.Kind != preprocess.Word && token.Kind != preprocess.Number && word != "$" && word != "&" {
			return ""
		}
		content = content || isContent(token)
	}
	if !content {
		return ""
	}
	return strings.ToLower(penn.Spell(phrase))
}
