package corpus

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/internal/words/relations"
	"github.com/cyklab/cyklab/preprocess"
)

// A pair is a relation as one of its two words sees it.
type pair struct {
	word, relation, other string // the words are lemmas
	isNoun                bool
	quote                 tally.Quote
}

// A relation is a kind of relation, as one of its two words sees it.
type relation struct {
	name  string
	title string // has %s for that word
}

// allRelations has each kind from its head's side, and then from its dependent's.
var allRelations = [...]relation{
	2 * relations.Modifier: {"modifiers", "Modifiers of %s"}, {"modifies", "What %s modifies"},
	2 * relations.Predicate: {"said of it", "Said of %s"}, {"said of", "What is %s"},
	2 * relations.Subject: {"subjects", "Subjects of %s"}, {"subject of", "Verbs with %s as subject"},
	2 * relations.Object: {"objects", "Objects of %s"}, {"object of", "Verbs with %s as object"},
}

// denial stands before a word that is denied of another.
const denial = "not "

// pairsIn gives each relation of a sentence twice. A pronoun says little about
// another word, so it is never the other one. "Not late" is a word of its own, so
// a flight that was not late is missing from the sketch of "late".
func pairsIn(s parsed) (pairs []pair) {
	for _, r := range relations.In(s.tree) {
		sides := [2]relations.Word{r.Head, r.Dependent}
		lemmas := [2]string{lemmaIn(r, 0), lemmaIn(r, 1)}
		if lemmas[0] == "" || lemmas[1] == "" {
			continue
		}
		if r.Denied {
			lemmas[1] = denial + lemmas[1]
		}
		quote := tally.Quote{Text: s.text, Words: [2]string{r.Head.Text, r.Dependent.Text}}
		for side, word := range sides {
			otherIsPronoun := sides[1-side].Tag == "PRP"
			isDenied := side == 1 && r.Denied
			if !otherIsPronoun && !isDenied {
				name := allRelations[2*int(r.Kind)+side].name
				isNoun := word.Tag == "NN" || word.Tag == "NNS"
				pairs = append(pairs, pair{lemmas[side], name, lemmas[1-side], isNoun, quote})
			}
		}
	}
	return pairs
}

// lemmaIn returns the lemma of a relation's head (0) or dependent (1), or "" for
// what is not a word. A participle that describes a noun keeps its form: "cancelled".
func lemmaIn(r relations.Relation, side int) string {
	word := [2]relations.Word{r.Head, r.Dependent}[side]
	if kind := preprocess.KindOf(word.Text); len(word.Text) > maxTermBytes || kind != preprocess.Word && kind != preprocess.Hashtag && kind != preprocess.Emoji {
		return ""
	}
	if side == 1 && strings.HasPrefix(word.Tag, "VB") {
		return strings.ToLower(word.Text)
	}
	return word.Lemma()
}

// collocations count pairs.
type collocations struct {
	pairs *tally.Counter // "word\trelation\tother"
	words *tally.Counter // as the other word of any pair
	nouns *tally.Counter
}

func newCollocations() *collocations {
	return &collocations{tally.New(2 * termCapacity), tally.New(termCapacity), tally.New(symbolCapacity)}
}

// add counts the pairs of a tweet. With some words given, it keeps only their pairs.
func (c *collocations) add(pairs []pair, group int, only []string) {
	for _, p := range pairs {
		if c.words.Add(p.other, group); p.isNoun {
			c.nouns.Add(p.word, tally.NoGroup)
		}
		if p.quote.Group = group; only == nil || slices.Contains(only, p.word) {
			c.pairs.AddQuoted(p.word+"\t"+p.relation+"\t"+p.other, p.quote)
		}
	}
}

// A relation with a smaller share of a word's pairs comes mostly from wrong
// tags, as the objects of "flight" do.
const rarestPercent = 2

// of returns the collocates of a word in a group, by relation and best first,
// with at most so many for each relation.
func (c *collocations) of(word string, group, perRelation int) (list []Collocate) {
	byRelation := map[string][]Collocate{}
	totals := map[string]int{}
	all := 0
	for term := range c.pairs.Terms() {
		rest, isOfWord := strings.CutPrefix(term, word+"\t")
		if !isOfWord || c.pairs.Count(term, group) == 0 {
			continue
		}
		name, other, _ := strings.Cut(rest, "\t")
		found := Collocate{Relation: name, Word: other, Count: c.pairs.Count(term, group), quotes: c.pairs.Quotes(term, group)}
		byRelation[name] = append(byRelation[name], found)
		totals[name] += found.Count
		all += found.Count
	}
	for _, r := range allRelations {
		if 100*totals[r.name] < rarestPercent*all {
			continue
		}
		found := byRelation[r.name]
		for i, f := range found {
			// Rychlý (2008), "A Lexicographer-Friendly Association Score".
			found[i].LogDice = 14 + math.Log2(2*float64(f.Count)/float64(totals[r.name]+max(f.Count, c.words.Count(f.Word, group))))
			for _, quote := range f.quotes {
				found[i].Quotations = append(found[i].Quotations, preprocess.Unescape(quote.Text))
			}
		}
		slices.SortFunc(found, func(a, b Collocate) int {
			return cmp.Or(cmp.Compare(b.LogDice, a.LogDice), b.Count-a.Count, strings.Compare(a.Word, b.Word))
		})
		found = withoutOneOffs(found)
		list = append(list, found[:min(len(found), perRelation)]...)
	}
	return list
}

// withoutOneOffs drops the words that were seen once, if enough others are left.
func withoutOneOffs(found []Collocate) []Collocate {
	const enough = 3
	if repeated := slices.DeleteFunc(slices.Clone(found), func(c Collocate) bool { return c.Count == 1 }); len(repeated) >= enough {
		return repeated
	}
	return found
}
