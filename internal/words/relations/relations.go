// Package relations reads off a Penn tree which word modifies which, and which
// are the subjects and objects of verbs. It prefers missing one to guessing.
package relations

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/cyklab/cyklab/internal/words/morph"
	"github.com/cyklab/cyklab/tree"
)

// A Kind says how a dependent belongs to its head.
type Kind int

// The kinds of relation.
const (
	Modifier  Kind = iota // the head "flight" has the dependent "late" in "a late flight"
	Predicate             // the same two in "the flight is late"; also "cancelled" in "it was cancelled"
	Subject               // the head "leaves" has the dependent "flight" in "the flight leaves"
	Object                // the head "missed" has the dependent "flight" in "missed my flight"
)

// A Word is a word of the tree.
type Word struct {
	Text, Tag string
	Index     int // among the tree's words
}

// Lemma returns the word's dictionary form, in lower case.
func (w Word) Lemma() string { return morph.LemmaAs(w.Text, w.Tag) }

// A Relation joins two words.
type Relation struct {
	Kind            Kind
	Head, Dependent Word
	// Denied says that a description is negated: "is not late", "a not very good flight".
	Denied bool
}

type finder struct {
	words map[*tree.Tree]Word // by the node of the tag
	found []Relation
}

// In returns the relations in a tree.
func In(root *tree.Tree) []Relation {
	f := finder{words: map[*tree.Tree]Word{}}
	for node := range root.All() {
		if node.IsPreterminal() {
			f.words[node] = Word{node.Children[0].Label, node.Label, len(f.words)}
		}
	}
	for node := range root.All() {
		switch {
		case node.Leaf || node.IsPreterminal():
		case is(node, "NP", "NML"):
			f.nounModifiers(node)
		case is(node, "ADJP"):
			f.adverbs(node, adjective(node))
		case is(node, "VP"):
			f.adverbs(node, verb(node))
			f.object(node)
		case is(node, "S", "SQ"):
			f.clause(node)
		}
	}
	return f.found
}

// add takes the nodes of two tags, either of which may be nil.
func (f *finder) add(kind Kind, head, dependent *tree.Tree) { f.describe(kind, head, dependent, false) }

func (f *finder) describe(kind Kind, head, dependent *tree.Tree, denied bool) {
	if head != nil && dependent != nil && head != dependent {
		f.found = append(f.found, Relation{kind, f.words[head], f.words[dependent], denied})
	}
}

// negates reports whether a phrase has a negative word of its own, as in "is not
// late", "no longer late" and "no agent". "Not only late" has none.
func negates(phrase *tree.Tree) bool {
	var words []string
	for _, c := range phrase.Children {
		if c.IsPreterminal() || is(c, "ADVP") {
			words = append(words, c.Words()...)
		}
	}
	text := strings.ToLower(strings.Join(words, " "))
	return negative().MatchString(text) && !strings.Contains(text, "not only") && !strings.Contains(text, "no doubt")
}

var negative = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(^| )(not|n['’]?t|never|no|neither|hardly|rarely|seldom)( |$)`)
})

func is(t *tree.Tree, labels ...string) bool {
	return t != nil && !t.Leaf && slices.Contains(labels, t.Label)
}

func isTag(t *tree.Tree, prefix string) bool {
	return t != nil && t.IsPreterminal() && strings.HasPrefix(t.Label, prefix)
}

func says(tag *tree.Tree, lemmas ...string) bool {
	return tag != nil && tag.IsPreterminal() && slices.Contains(lemmas, morph.LemmaAs(tag.Children[0].Label, tag.Label))
}

func child(t *tree.Tree, wanted func(*tree.Tree) bool) (int, *tree.Tree) {
	if i := slices.IndexFunc(t.Children, wanted); i >= 0 {
		return i, t.Children[i]
	}
	return -1, nil
}

func labelled(labels ...string) func(*tree.Tree) bool {
	return func(t *tree.Tree) bool { return is(t, labels...) }
}

// noun returns the head of a noun phrase, if that is a noun or a pronoun. A
// mention is neither, so the addressees of a reply are never subjects.
func noun(np *tree.Tree) *tree.Tree {
	var head *tree.Tree
	for _, c := range np.Children {
		switch {
		case head != nil && is(c, "CC", ",", "PP", "SBAR", "VP"):
			return head
		case isTag(c, "NN"), is(c, "PRP") && c.IsPreterminal():
			head = c
		case is(c, "POS"):
			return nil
		case is(c, "NP") && head == nil && len(c.Children) > 0:
			head = noun(c)
			if head == nil && !is(c.Children[len(c.Children)-1], "POS") {
				return nil
			}
		}
	}
	if head != nil && strings.HasPrefix(head.Children[0].Label, "@") {
		return nil
	}
	return head
}

func adjective(adjp *tree.Tree) (head *tree.Tree) {
	for _, c := range adjp.Children {
		switch {
		case head != nil && is(c, "CC", ","):
			return head
		case isTag(c, "JJ"), isTag(c, "VBN"):
			head = c
		case is(c, "ADJP") && head == nil:
			head = adjective(c)
		}
	}
	return head
}

func verb(vp *tree.Tree) *tree.Tree {
	if i, _ := child(vp, labelled("VP")); i >= 0 {
		return nil // an auxiliary
	}
	_, v := child(vp, func(t *tree.Tree) bool { return isTag(t, "VB") })
	return v
}

func (f *finder) nounModifiers(np *tree.Tree) {
	head := noun(np)
	at := slices.Index(np.Children, head)
	for i, c := range np.Children[:max(at, 0)] {
		switch {
		case isTag(c, "JJ"), is(c, "VBN", "VBG") && c.IsPreterminal():
			f.add(Modifier, head, c)
		case is(c, "ADJP"):
			f.describe(Modifier, head, adjective(c), negates(c))
		case isTag(c, "NN") && isTag(np.Children[i+1], "NN"): // "customer service agent"
			f.add(Modifier, np.Children[i+1], c)
		case isTag(c, "NN"):
			f.add(Modifier, head, c)
		case is(c, "NML"):
			f.add(Modifier, head, noun(c))
		}
	}
}

func (f *finder) adverbs(phrase, head *tree.Tree) {
	for _, c := range phrase.Children {
		if is(c, "ADVP") && len(c.Children) > 0 {
			c = c.Children[len(c.Children)-1]
		}
		if isTag(c, "RB") && !says(c, "not", "n't", "nt") {
			f.add(Modifier, head, c)
		}
	}
}

var (
	copulas = []string{"be", "seem", "become", "remain", "look", "feel", "sound", "stay"}
	// A phrase with such a head says when, or how long.
	times = strings.Fields(`today tonight tomorrow yesterday night morning afternoon evening day week weekend month year
		hour hr minute min second time times monday tuesday wednesday thursday friday saturday sunday summer winter am pm`)
	// These verbs do take a time as their object.
	takeTimes = strings.Fields("have spend waste enjoy love hate ruin make save need remember")
)

func (f *finder) object(vp *tree.Tree) {
	v := verb(vp)
	if v == nil || says(v, "be", "become") {
		return
	}
	var objects []*tree.Tree
	for _, c := range vp.Children[slices.Index(vp.Children, v)+1:] {
		if is(c, "PRT", "ADVP", "RB") {
			continue
		}
		if !is(c, "NP") {
			break
		}
		head := noun(c)
		if says(head, times...) && (len(objects) > 0 || !says(v, takeTimes...) || isDeictic(c)) {
			break
		}
		objects = append(objects, head)
	}
	if len(objects) == 2 && says(v, "give", "send", "tell", "show", "offer", "bring", "buy", "get", "wish", "owe", "cost", "charge") {
		objects = objects[1:] // the first one receives
	}
	if len(objects) > 0 {
		f.add(Object, v, objects[0])
	}
}

// isDeictic reports whether a phrase points to a time, as "last night" and "today" do.
func isDeictic(np *tree.Tree) bool {
	first := strings.ToLower(cmp.Or(np.Words()...))
	return slices.Contains([]string{"last", "next", "this", "every", "all", "today", "tonight", "tomorrow", "yesterday"}, first)
}

func (f *finder) clause(s *tree.Tree) {
	at, rest := child(s, labelled("VP"))
	if is(s, "SQ") && rest == nil {
		at, rest = child(s, labelled("ADJP"))
	}
	var np *tree.Tree
	for _, c := range s.Children[:max(at, 0)] {
		switch {
		case is(c, "NP"):
			np = c
		case is(c, ",", ":"): // "Sam, come here" has no subject
			np = nil
		}
	}
	if np == nil {
		return
	}
	subject := noun(np)
	_, auxiliary := child(s, func(t *tree.Tree) bool { return isTag(t, "VB") || is(t, "MD") })
	if says(subject, "me", "him", "us", "them") { // "let me go"
		return
	}
	if says(subject, times...) && isDeictic(np) && !says(verb(rest), "be") {
		return
	}
	denied := negates(s) || negates(np)
	if is(rest, "ADJP") {
		f.describe(Predicate, subject, adjective(rest), denied || negates(rest))
		return
	}
	f.predicate(subject, rest, auxiliary, denied)
}

// predicate follows a verb phrase down through its auxiliaries and conjuncts.
func (f *finder) predicate(subject, vp, auxiliary *tree.Tree, denied bool) {
	v, denied := verb(vp), denied || negates(vp)
	if v == nil {
		if _, own := child(vp, func(t *tree.Tree) bool { return isTag(t, "VB") || is(t, "MD", "TO") }); own != nil {
			auxiliary = own
		}
		if _, inner := child(vp, labelled("VP")); inner != nil && !is(auxiliary, "TO") {
			f.predicate(subject, inner, auxiliary, denied)
		}
		return
	}
	_, complement := child(vp, labelled("ADJP", "NP"))
	switch {
	case is(v, "VBN") && says(auxiliary, "be", "get") && !says(v, "be"):
		f.describe(Predicate, subject, v, denied)
	case says(v, copulas...) && is(complement, "ADJP"):
		f.describe(Predicate, subject, adjective(complement), denied || negates(complement))
	case says(v, "be", "become") && complement != nil:
		if head := noun(complement); isTag(head, "NN") {
			f.describe(Predicate, subject, head, denied || negates(complement))
		}
	case says(v, "be"):
	case is(v, "VB", "VBG", "VBN") && auxiliary == nil && !is(subject, "PRP"): // more likely an order or a headline
	default:
		f.add(Subject, v, subject)
	}
}
