package cyk_test

import (
	"cmp"
	"errors"
	"fmt"
	"html"
	"iter"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
	"github.com/cyklab/cyklab/pos"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// dictionary stands in for a tagger, so that the laws do not depend on a model.
var dictionary = pos.TaggerFunc(func(words []string) (tags [][]string, _ error) {
	known := map[string]string{
		"the": "DT", "that": "DT", "my": "PRP$", "cat": "NN", "Sam": "NNP", "left": "VBD", "is": "VBZ", "to": "TO",
		"do": "VBP", "n't": "RB", ",": ",", "!": ".", "@kim": "ADD", "#go": "ADD", "🎉": "UH",
	}
	for _, word := range words {
		tags = append(tags, []string{cmp.Or(known[word], "NN")})
	}
	return tags, nil
})

// A world is a mode, with terminals for a grammar and the pieces of a text.
type world struct {
	mode              cyk.Mode
	terminals, pieces string
	tagger            pos.Tagger
}

var worlds = []world{
	{cyk.AsTokens, "a b", "a b", nil},
	{cyk.AsChars, "a b", "a b", nil},
	{cyk.AsSymbols, "id + (", "id + (", nil},
	{cyk.AsText, "the cat ,", "The cat , !", nil},
	{cyk.AsText, "DT NN cat ,", "the cat , @kim", dictionary},
	{cyk.AsText, "Det Poss Noun PN", "my cat Sam !", dictionary},
	{cyk.AsTokens, "Det Noun NN the", "the cat", dictionary},
	{cyk.AsTagged, "vt vi n Det", "eats/vt,vi fish/n,vi the/DT ./.", nil},
}

func (w world) text(t *rapid.T, longest int) string {
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(strings.Fields(w.pieces)), 1, longest).Draw(t, "text"), " ")
}

func (w world) parse(t *rapid.T, g *grammar.Grammar, text string, options ...cyk.Option) *cyk.Table {
	options = append(options, cyk.WithMode(w.mode), cyk.WithTagger(w.tagger), cyk.WithLimits(cyk.Limits{Budget: 20_000}))
	table, err := testenv.Must(cyk.FromGrammar(g, options...)).Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

// anyTable returns a table of a random world, and an accepted one if a few tries find it.
func anyTable(t *rapid.T, names []string, options ...cyk.Option) (table *cyk.Table, g *grammar.Grammar, again func(...cyk.Option) *cyk.Table) {
	w := rapid.SampledFrom(worlds).Draw(t, "world")
	g = random.Over(t, names, strings.Fields(w.terminals))
	if rapid.Bool().Draw(t, "weighted") {
		g = random.WithWeights(t, g)
	}
	var text string
	for range rapid.SampledFrom([]int{20, 1}).Draw(t, "tries") {
		text = w.text(t, 4)
		if table = w.parse(t, g, text, options...); table.Accepted() && len(table.Tokens()) > 1 {
			break
		}
	}
	t.Logf("%v\n%v", g, table)
	return table, g, func(options ...cyk.Option) *cyk.Table { return w.parse(t, g, text, options...) }
}

var plainNames = []string{"S", "X", "Y", "Z"}

func TestTheStepsBuildExactlyTheTable(t *testing.T) {
	random.CheckOften(t, 600, func(t *rapid.T) {
		table, _, _ := anyTable(t, plainNames, cyk.WithOrder(rapid.SampledFrom([]cyk.Order{cyk.ByLength, cyk.ByColumn}).Draw(t, "order")))
		told := map[string]string{} // all that the steps say about each cell
		for _, step := range testenv.Must(table.Steps(cyk.CYK)).Steps {
			told[step.State[0]] += step.Explanation + " "
			if part, _, isEmpty := strings.Cut(step.Explanation, " is empty."); isEmpty && strings.Contains(told[part[len(part)-5:]], "→") {
				t.Errorf("%s But the steps have filled that cell.", step.Explanation)
			}
		}
		made := regexp.MustCompile(`(\S+) →`)
		for i, j := range spans(len(table.Tokens())) {
			var got, want []string
			for _, match := range made.FindAllStringSubmatch(told[fmt.Sprintf("[%d,%d]", i, j)], -1) {
				got = append(got, match[1])
			}
			for _, entry := range table.Chart().Entries(i, j) {
				want = append(want, entry.Symbol)
			}
			// A step lists only its first few rules, and counts the others.
			isCut := strings.Contains(told[fmt.Sprintf("[%d,%d]", i, j)], " more")
			if !isSubset(got, want) || !isCut && !isSubset(want, got) {
				t.Errorf("[%d,%d] has %q, but the steps make %q", i, j, want, got)
			}
		}
	})
}

func isSubset(some, all []string) bool {
	return !slices.ContainsFunc(some, func(s string) bool { return !slices.Contains(all, s) })
}

func spans(n int) iter.Seq2[int, int] {
	return func(yield func(i, j int) bool) {
		for j := range n + 1 {
			for i := range j {
				if !yield(i, j) {
					return
				}
			}
		}
	}
}

// checkInTable fails if a tree that starts at fencepost i has a node that the table lacks. It returns the tree's end.
func checkInTable(t *rapid.T, table *cyk.Table, node *tree.Tree, i int) (j int) {
	if node.Terminal != "" {
		if !slices.ContainsFunc(table.Chart().Terminals(i), func(e chart.Entry) bool { return e.Symbol == node.Terminal }) {
			t.Errorf("token %d does not stand for %s", i, node.Terminal)
		}
		return i + 1
	}
	j = i
	for _, child := range node.Children {
		j = checkInTable(t, table, child, j)
	}
	if j > i && !slices.Contains(table.Cell(i, j), node.Label) {
		t.Errorf("a tree has %s in [%d,%d], and the table has not", node.Label, i, j)
	}
	return j
}

func TestEveryAlgorithmAgreesWithTheTable(t *testing.T) {
	const wanted = 12 // trees
	random.CheckOften(t, 400, func(t *rapid.T) {
		table, g, again := anyTable(t, plainNames)
		count := testenv.Must(table.Count())
		hasEmptyRules := g.Nullable() != nil
		for _, a := range []cyk.Algorithm{cyk.CYK, cyk.Earley, cyk.Descent, cyk.ShiftReduce, cyk.Greedy, cyk.LL1, cyk.SLR, cyk.LALR, cyk.LR1} {
			result, err := again(cyk.WithAlgorithm(a), cyk.WithTrees(wanted)).Show(cyk.ShowVerdict, cyk.ShowTrees)
			if errors.Is(err, cyk.ErrLimit) || err != nil && strings.Contains(err.Error(), "conflict") {
				continue
			}
			if err != nil {
				t.Fatalf("%s: %v", a, err)
			}
			ownsToAMiss := a == cyk.Greedy && result.Missed != nil
			if result.Accepted != table.Accepted() && !ownsToAMiss {
				t.Errorf("%s gives another verdict:\n%v", a, result)
			}
			for _, listed := range result.Trees {
				if end := checkInTable(t, table, listed.Tree, 0); end != len(table.Tokens()) {
					t.Errorf("%s gives a tree over %d tokens", a, end)
				}
			}
			listsAll := a == cyk.CYK || a == cyk.Earley || a == cyk.Descent
			listsAll = listsAll || a == cyk.ShiftReduce && !hasEmptyRules // It gives an empty phrase one tree only.
			if listsAll && !count.Exceeds(wanted) && len(result.Warnings) == 0 && fmt.Sprint(len(result.Trees)) != count.String() {
				t.Errorf("%s lists %d trees, and the count is %v", a, len(result.Trees), count)
			}
			if owns := strings.Contains(result.String(), "Showing "); result.Accepted && owns != count.Exceeds(len(result.Trees)) {
				t.Errorf("%s draws %d of %v trees:\n%v", a, len(result.Trees), count, result)
			}
		}
	})
}

// oddNames and oddTerminals have what a reader of grammars or of answers could take for something else.
var (
	oddNames     = []string{"S₀", "noun phrase", "E'", "X*", "a", "NP[NUM=sg]", "T_a", "S/NP", "A,B", "AB", "A", "B", "e", "---", "2"}
	oddTerminals = []string{"#", "e", "A", "The", "a", "ab", "ε", "|", "->", "//", "%", ";", "'", `"`, "(", ")", "[", "*", "new york", "<b>", "0.5", "λ", ":-", "\\"}
)

func someOf(t *rapid.T, all []string, count int) []string {
	return rapid.SliceOfNDistinct(rapid.SampledFrom(all), count, count, rapid.ID).Draw(t, "symbols")
}

func TestAListedGrammarReadsBack(t *testing.T) {
	listing := regexp.MustCompile(`(?s)<pre>(.*)</pre>`)
	random.CheckOften(t, 500, func(t *rapid.T) {
		g := random.Over(t, someOf(t, oddNames, 4), someOf(t, oddTerminals, 3))
		if rapid.Bool().Draw(t, "weighted") {
			g = random.WithWeights(t, g)
		}
		if form := rapid.SampledFrom([]grammar.Form{"", grammar.Chomsky, grammar.Greibach, grammar.NoLeftRecursion, grammar.LeftFactored}).Draw(t, "form"); form != "" {
			conversion, err := g.Convert(form, grammar.CNFOptions{})
			if err != nil || len(conversion.Grammar.Rules()) > 300 {
				t.Skip(err)
			}
			g = conversion.Grammar
		}
		for _, text := range []string{g.String(), g.Markdown(), html.UnescapeString(listing.FindStringSubmatch(g.HTML())[1])} {
			again, err := grammar.Parse(text)
			if err != nil || again.String() != g.String() {
				t.Fatalf("listed as\n%s\nand read back as\n%v\n%v", text, again, err)
			}
		}
	})
}

func TestAShownTableIsMarkedCorrect(t *testing.T) {
	random.CheckOften(t, 600, func(t *rapid.T) {
		layout := rapid.SampledFrom([]render.Layout{render.Fencepost, render.Pyramid, render.Rows, render.StartLength}).Draw(t, "layout")
		table, _, _ := anyTable(t, someOf(t, oddNames, 4), cyk.WithLayout(layout))
		if len(table.Tokens()) == 0 {
			t.Skip()
		}
		shown := testenv.Must(table.Show(cyk.ShowTable))
		for _, text := range []string{shown.Markdown(), shown.String()} {
			marking, err := table.Check(text)
			if err != nil || len(marking.Mistakes) > 0 {
				t.Fatalf("%s\n%v\n%v", text, marking, err)
			}
		}
	})
}

// taggedWorlds have marks, mentions, emoji and classes that a new rule may give a place to.
var taggedWorlds = []world{
	{cyk.AsText, "NN VBD , . ! EMOJI 🎉", "cat left , ! 🎉", dictionary},
	{cyk.AsText, "NN NNP VBD USR HT ADD ,", "cat left @kim #go ,", dictionary},
	{cyk.AsText, "Noun Verb Det PN Poss Aux PUNCT", "my Sam cat is @kim ,", dictionary},
	{cyk.AsText, "Noun Det Pronoun Prep Particle ,", "that to cat , @kim", dictionary},
	{cyk.AsText, "VBP RB don't Cat cat NN", "don't Cat cat NN", dictionary},
	{cyk.AsTokens, "NN NNP USR Noun PN", "cat Sam @kim", dictionary},
	{cyk.AsTagged, "n v w PUNCT .", "书/n 爱/v 。/w ./.", nil},
}

func TestMoreRulesLoseNothing(t *testing.T) {
	random.CheckOften(t, 1000, func(t *rapid.T) {
		w := rapid.SampledFrom(taggedWorlds).Draw(t, "world")
		terminals := strings.Fields(w.terminals)
		few := random.Over(t, plainNames[:2], someOf(t, terminals, 3))
		added := grammar.Rule{Left: rapid.SampledFrom(few.Nonterminals()).Draw(t, "left")}
		for _, terminal := range rapid.SliceOfN(rapid.SampledFrom(terminals), 1, 4).Draw(t, "right") {
			added.Right = append(added.Right, grammar.Terminal(terminal))
		}
		more := testenv.Must(grammar.New(few.Start(), append(few.Rules(), added)))
		for range 15 {
			text := w.text(t, 5)
			if before, after := w.parse(t, few, text), w.parse(t, more, text); before.Accepted() && !after.Accepted() {
				t.Fatalf("%v\n%v\nand with %v\n%v", few, before, added, after)
			}
		}
	})
}

// The reference tries each set of marks to leave out, on a parser that sets nothing aside.
func TestAsFewMarksAsItTakesAreSetAside(t *testing.T) {
	w := world{cyk.AsText, "NN , !", "cat , !", dictionary}
	random.CheckOften(t, 500, func(t *rapid.T) {
		g := random.Over(t, plainNames, strings.Fields(w.terminals))
		text := w.text(t, 7)
		words := strings.Fields(text)
		fewest := -1
		for leftOut := range 1 << len(words) {
			var kept []string
			for at, word := range words {
				if word == "cat" || leftOut&(1<<at) == 0 {
					kept = append(kept, strings.Replace(word, "cat", "NN", 1))
				}
			}
			filled := testenv.Must(chart.New(g, chart.Limits{}).Fill(t.Context(), grammar.Tokens(kept...)))
			if aside := len(words) - len(kept); filled.Accepted() && (fewest < 0 || aside < fewest) {
				fewest = aside
			}
		}
		if table := w.parse(t, g, text); table.Accepted() != (fewest >= 0) || fewest >= 0 && len(table.Ignored()) != fewest {
			t.Fatalf("%v\n%v\nwant %d set aside", g, table, fewest)
		}
	})
}
