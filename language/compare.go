package language

import (
	"context"
	"slices"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
)

// A Comparison is the result of [Compare].
type Comparison struct {
	render.View `json:"-"`

	// Different says that Sentence was found. If it is false, the languages may
	// still differ beyond what was searched.
	Different bool     `json:"different"`
	Sentence  Sentence `json:"sentence,omitzero"`
	// OnlyIn names the grammar that has the sentence: "first" or "second".
	OnlyIn string     `json:"only_in,omitempty"`
	Tree   *tree.Tree `json:"tree,omitempty"` // in that grammar
	Search
}

// Compare looks for a shortest sentence that is in one language and not in the other.
func Compare(ctx context.Context, first, second *grammar.Grammar, options Options) (*Comparison, error) {
	grammars, names := []*grammar.Grammar{first, second}, []string{"first", "second"}
	letters, b := representatives(grammars...), options.budget(ctx)
	e := []*enumerator{newEnumerator(first, letters, b), newEnumerator(second, letters, b)}
	exhausted := func(length int) bool { return e[0].exhausted(length) && e[1].exhausted(length) }

	c, has := &Comparison{}, 0
	var err error
	c.Search, err = search(options, b, exhausted, func(length int) bool {
		words := [][]word{e[0].sentences(length), e[1].sentences(length)}
		if b.err != nil || slices.Equal(words[0], words[1]) {
			return false
		}
		at := 0
		for at < len(words[0]) && at < len(words[1]) && words[0][at] == words[1][at] {
			at++
		}
		if at == len(words[0]) || at < len(words[1]) && words[1][at] < words[0][at] {
			has = 1
		}
		c.Different = true
		c.Sentence = letters.sentence(words[has][at])
		c.OnlyIn = names[has]
		return true
	})
	if err != nil {
		return nil, err
	}
	if c.Different {
		trees, err := firstTrees(ctx, grammars[has], c.Sentence, 1)
		if err != nil {
			return nil, err
		}
		c.Tree = trees[0]
	}
	c.View = doc.Lazy(func() render.View { return c.view(grammars[has], grammars[1-has], names[1-has]) })
	return c, nil
}
