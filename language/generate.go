package language

import (
	"context"
	"errors"
	"slices"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// A Listing is some sentences of a grammar.
type Listing struct {
	render.View `json:"-"`

	Sentences []Sentence `json:"sentences"`
	// Complete says that these are all the sentences of the language.
	Complete bool `json:"complete"`
}

// DefaultCount is how many sentences the command and the page list.
const DefaultCount = 20

// Shortest returns a grammar's first n sentences: the shortest first, and those
// of one length in alphabetical order. Each comes once, however many trees it has.
func Shortest(ctx context.Context, g *grammar.Grammar, n int, options Options) (*Listing, error) {
	if n < 1 {
		return nil, errTooFew
	}
	letters := alphabet(slices.Sorted(slices.Values(g.Terminals())))
	e := newEnumerator(g, letters, options.budget(ctx))
	e.keep = n + 1
	sentences, complete := []Sentence{}, false
	for length := 0; len(sentences) <= n && (options.MaxLength == 0 || length <= options.MaxLength); length++ {
		complete = e.exhausted(length)
		if complete {
			break
		}
		words := e.sentences(length)
		if e.err != nil && len(sentences) == n && errors.Is(e.err, limit.Err) {
			break // only Complete is unknown
		}
		if e.err != nil {
			return nil, e.err
		}
		for _, w := range words {
			sentences = append(sentences, letters.sentence(w))
		}
	}
	return newListing(sentences[:min(n, len(sentences))], complete), e.ctx.Err()
}

var errTooFew = errors.New("ask for at least one sentence")

func newListing(sentences []Sentence, complete bool) *Listing {
	l := &Listing{Sentences: sentences, Complete: complete}
	l.View = doc.Lazy(l.view)
	return l
}
