package language

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// A Pumping cuts a sentence into u v x y z as the pumping lemma does: in its tree
// a nonterminal derives v x y, and below that again x. So u vⁱ x yⁱ z is a
// sentence for every i. As a view it shows the tree with the two nodes marked.
type Pumping struct {
	render.View `json:"-"`

	// Found is false if no nonterminal repeats so, and then only Tree may be set.
	Found       bool     `json:"found"`
	Nonterminal string   `json:"nonterminal,omitempty"`
	U           Sentence `json:"u,omitzero"`
	V           Sentence `json:"v,omitzero"`
	X           Sentence `json:"x,omitzero"`
	Y           Sentence `json:"y,omitzero"`
	Z           Sentence `json:"z,omitzero"`
	// Pumped are the sentences for i from 0 to 3.
	Pumped []Sentence `json:"pumped,omitempty"`
	Tree   *tree.Tree `json:"tree,omitempty"`

	outer, inner *tree.Tree
}

// ErrNotASentence is the error of [Pump] for tokens that the grammar rejects.
var ErrNotASentence = errors.New("the grammar rejects the text, so there is nothing to pump")

// Pump finds the shortest v x y in the first of a sentence's trees that has one.
// It tries a hundred trees.
func Pump(ctx context.Context, g *grammar.Grammar, tokens []grammar.Token) (*Pumping, error) {
	p, err := pump(ctx, chart.New(g, chart.Limits{}), tokens)
	if err == nil {
		p.View = doc.Lazy(func() render.View { return p.view(g) })
	}
	return p, err
}

// PumpShortest is [Pump] for a shortest sentence that can be pumped.
func PumpShortest(ctx context.Context, g *grammar.Grammar, options Options) (*Pumping, error) {
	options.MaxLength = cmp.Or(options.MaxLength, DefaultSampleLength)
	letters := representatives(g)
	b := options.budget(ctx)
	parser := chart.New(g, chart.Limits{})
	e, p := newEnumerator(g, letters, b), &Pumping{}
	var failure error
	if !g.Finite() {
		_, err := search(options, b, e.exhausted, func(length int) bool {
			return slices.ContainsFunc(e.sentences(length), func(w word) bool {
				p, failure = pump(ctx, parser, grammar.Tokens(letters.sentence(w)...))
				return failure != nil || p.Found || !b.spend(1000) // a parse costs as much as many strings
			})
		})
		failure = errors.Join(failure, err)
		if failure == nil && !p.Found {
			failure = errors.New("no sentence within the search's length can be pumped: give a longer one")
		}
	}
	if failure != nil {
		return nil, failure
	}
	p.View = doc.Lazy(func() render.View { return p.view(g) })
	return p, nil
}

func pump(ctx context.Context, parser *chart.Parser, tokens []grammar.Token) (*Pumping, error) {
	const treesTried = 100
	filled, err := parser.Fill(ctx, tokens)
	if err != nil {
		return nil, err
	}
	if !filled.Accepted() {
		return nil, ErrNotASentence
	}
	p, tried := &Pumping{}, 0
	for parse, err := range filled.Trees(ctx) {
		if err != nil {
			return nil, err
		}
		p.cut(parse.Tree)
		if p.Found || p.Tree == nil {
			p.Tree = parse.Tree
		}
		tried++
		if p.Found || tried == treesTried {
			break
		}
	}
	return p, nil
}

// cut looks in one tree for a node with a namesake below it that covers fewer words.
func (p *Pumping) cut(root *tree.Tree) {
	type placed struct {
		node       *tree.Tree
		start, end int
	}
	var outer, inner placed
	// visit returns, for each nonterminal at or below a node, its highest node.
	var visit func(node *tree.Tree, start int) (end int, highest map[string]placed)
	visit = func(node *tree.Tree, start int) (int, map[string]placed) {
		if node.Terminal != "" {
			return start + 1, nil
		}
		end, highest := start, map[string]placed{}
		for _, child := range node.Children {
			var below map[string]placed
			end, below = visit(child, end)
			for label, found := range below {
				if _, known := highest[label]; !known {
					highest[label] = found
				}
			}
		}
		repeat, repeats := highest[node.Label]
		if repeats && repeat.end-repeat.start < end-start && (outer.node == nil || end-start < outer.end-outer.start) {
			outer, inner = placed{node, start, end}, repeat
		}
		highest[node.Label] = placed{node, start, end}
		return end, highest
	}
	visit(root, 0)
	if outer.node == nil {
		return
	}
	words := root.Words()
	part := func(from, to int) Sentence { return append(Sentence{}, words[from:to]...) }
	p.Found = true
	p.Nonterminal = outer.node.Label
	p.outer = outer.node
	p.inner = inner.node
	p.U = part(0, outer.start)
	p.V = part(outer.start, inner.start)
	p.X = part(inner.start, inner.end)
	p.Y, p.Z = part(inner.end, outer.end), part(outer.end, len(words))
	for i := range 4 {
		p.Pumped = append(p.Pumped, append(Sentence{}, slices.Concat(p.U, slices.Repeat(p.V, i), p.X, slices.Repeat(p.Y, i), p.Z)...))
	}
}

func (p *Pumping) view(g *grammar.Grammar) render.View {
	switch {
	case !p.Found && g.Finite():
		return doc.Note(doc.Caution, doc.Bold("Nothing to pump"), doc.Plain(": the language is finite."))
	case !p.Found:
		return render.Join(doc.Note(doc.Caution, doc.Bold("Nothing to pump"), doc.Plain(": no nonterminal stands below itself over fewer words. Try a longer sentence.")), p.Tree.Draw())
	}
	parts := doc.Grid{Header: []string{"u", "v", "x", "y", "z"}}
	parts.Add(p.U.String(), p.V.String(), p.X.String(), p.Y.String(), p.Z.String())
	pumped := doc.Grid{Header: []string{"i", "u vⁱ x yⁱ z"}, Numeric: []int{0}}
	for i, sentence := range p.Pumped {
		pumped.Rows = append(pumped.Rows, []doc.Line{{doc.Plainf("%d", i)}, {doc.Mono(sentence.String())}})
	}
	return render.Join(
		doc.Note(doc.Good, doc.Bold(p.Nonterminal+" repeats"), doc.Plainf(" in the tree of %s. The upper one derives v x y, and the lower one x.", p.Pumped[1].quoted(g))),
		p.Tree.Draw(p.outer, p.inner), parts, pumped)
}
