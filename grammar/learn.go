package grammar

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/cyklab/cyklab/internal/option"
	"github.com/cyklab/cyklab/internal/words/penn"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/tree"
)

// Leaves says what the terminals of a learned grammar are.
type Leaves string

// The choices of terminals, spelt as the command's --terminals option takes them.
const (
	// AutoLeaves takes the tags if they are the Penn Treebank's, which the
	// taggers give, and otherwise the words.
	AutoLeaves Leaves = "auto"
	TagLeaves  Leaves = "tags"
	WordLeaves Leaves = "words"
)

// LearnOptions say how to learn. The zero value has the defaults.
type LearnOptions struct {
	Terminals Leaves
	// MinCount leaves out the rules that are seen less often.
	MinCount int
}

// Learn estimates a probabilistic grammar from a treebank: a rule's weight is
// its share among the rules of its left side. Traces and function tags are
// stripped first. If the roots differ, the new start symbol TOP stands above them.
func Learn(trees iter.Seq2[*tree.Tree, error], options LearnOptions) (*Grammar, error) {
	leaves := cmp.Or(options.Terminals, AutoLeaves)
	if !slices.Contains([]Leaves{AutoLeaves, TagLeaves, WordLeaves}, leaves) {
		return nil, fmt.Errorf("unknown terminals %q: choose auto, tags or words", leaves)
	}
	var stripped []*tree.Tree
	for t, err := range trees {
		if err != nil {
			return nil, err
		}
		t = t.Stripped()
		if t != nil && len(t.Children) > 0 {
			stripped = append(stripped, t)
		}
	}
	if stripped == nil {
		return nil, errors.New("the treebank has no trees")
	}
	tags := leaves == TagLeaves || leaves == AutoLeaves && mostlyPennTags(stripped)
	start := underOneRoot(stripped, tags)

	// Each use of a rule has the weight 1, so merging the repeats counts them.
	var uses []Rule
	for _, t := range stripped {
		uses = appendUses(uses, t, tags)
	}
	g := build(start, uses, true)
	g = g.with(slices.DeleteFunc(slices.Clone(g.rules), func(r Rule) bool { return int(r.Weight) < options.MinCount }))
	if g.Empty() {
		return nil, fmt.Errorf("the rules seen at least %d times make no sentence", options.MinCount)
	}
	g = g.Trim().normalised()
	g.learned = true
	if leaves == AutoLeaves && tags {
		g.remark("The terminals are the tags.", note.Cure{Advice: "For the words, use", Option: option.Terminals, Value: "words"})
	} else if leaves == AutoLeaves {
		g.remark("The terminals are the words, since the tags are not the Penn Treebank's.",
			note.Cure{Advice: "For the tags, use", Option: option.Terminals, Value: "tags"})
	}
	return g, nil
}

func mostlyPennTags(trees []*tree.Tree) bool {
	lead := 0
	for _, t := range trees {
		for _, tag := range t.Tags() {
			lead--
			if penn.IsTag(tag) {
				lead += 2
			}
		}
	}
	return lead > 0
}

// underOneRoot gives all trees the same label at the root, and returns it.
func underOneRoot(trees []*tree.Tree, tags bool) string {
	isTag := func(t *tree.Tree) bool { return tags && t.IsPreterminal() }
	if !slices.ContainsFunc(trees, func(t *tree.Tree) bool { return t.Label != trees[0].Label || isTag(t) }) {
		return trees[0].Label
	}
	for n, t := range trees {
		if t.Label != "TOP" || isTag(t) {
			trees[n] = tree.New("TOP", t)
		}
	}
	return "TOP"
}

func appendUses(uses []Rule, t *tree.Tree, tags bool) []Rule {
	rule := Rule{Left: t.Label, Right: make([]Symbol, len(t.Children)), Weight: 1}
	uses = append(uses, rule)
	for n, child := range t.Children {
		rule.Right[n] = Symbol{Name: child.Label, Terminal: child.Leaf || tags && child.IsPreterminal()}
		if !rule.Right[n].Terminal {
			uses = appendUses(uses, child, tags)
		}
	}
	return uses
}

// normalised turns counts into probabilities, and lists each symbol's commonest rules first.
func (g *Grammar) normalised() *Grammar {
	var rules []Rule
	for _, name := range g.Nonterminals() {
		own, total := g.RulesFor(name), 0.0
		for _, rule := range own {
			total += rule.Weight
		}
		slices.SortStableFunc(own, func(a, b Rule) int { return cmp.Compare(b.Weight, a.Weight) })
		for _, rule := range own {
			rules = append(rules, Rule{rule.Left, rule.Right, rule.Weight / total})
		}
	}
	return g.with(rules)
}

// Learned reports whether the rules were read off a treebank, and not written by
// somebody. Such a grammar gives nearly every sentence countless trees, so a
// corpus report does not review it. Its text says so with the first line "# %learned".
func (g *Grammar) Learned() bool { return g.learned }
