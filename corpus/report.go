package corpus

import (
	"context"
	"slices"
	"sync"

	"github.com/cyklab/cyklab/note"

	"github.com/cyklab/cyklab/corpus/internal/tally"
	"github.com/cyklab/cyklab/cyk"
)

// These bound a report's memory, whatever the corpus.
const (
	termCapacity   = 60_000 // different terms of one kind
	symbolCapacity = 20_000 // different tags, phrase types or rules
	longestCounted = 200    // longer sentences and deeper trees count as this
	maxSampleBytes = 600    // longer tweets are not kept as examples
)

// A Report is what there is to say about a corpus. As a render.View it is the
// whole page, except that its String is a short summary. Its other methods give
// the page's sections one by one.
//
// Phrases, rules and depths are those of each sentence's best tree.
type Report struct {
	Summary

	front                    note.Front
	parser                   func() (*cyk.Parser, error)
	counted                  int // tweets that take part in findings
	timeline                 timeline
	collocations             *collocations
	terms                    [termKinds]*tally.Counter
	tags, phraseTypes, rules *tally.Counter
	lengths, depths          histogram
	groups                   grouping
	review                   *review // nil unless the grammar is under review
	accepted, rejected       sample
}

// Report reads the corpus and counts. If by names a column, the report also
// says what sets the tweets with each of its values apart from the others.
func (c Corpus) Report(ctx context.Context, by string) (r *Report, err error) {
	r = &Report{
		front: note.FrontOf(ctx), parser: sync.OnceValues(c.parser), collocations: newCollocations(), groups: newGrouping(by),
		tags: tally.New(symbolCapacity), phraseTypes: tally.New(symbolCapacity), rules: tally.New(symbolCapacity),
	}
	for kind := range r.terms {
		r.terms[kind] = tally.New(termCapacity)
	}
	if c.hasWrittenGrammar() {
		r.review = newReview(c.Parser.Grammar())
	}
	r.Summary, err = pass[analysis]{
		begin:   r.groups.begin,
		prepare: func(t *Tweet) (analysis, error) { return analyse(ctx, t, r.review != nil) },
		use:     r.add,

		treesSuffice: true, findings: true,
	}.run(ctx, c)
	if err != nil && !r.Partial {
		return nil, err
	}
	r.findKeys()
	return r, err
}

func (r *Report) add(t *Tweet, a analysis) error {
	if t.Err != nil {
		return nil
	}
	r.timeline.add(t, r.counted)
	for _, s := range a.sentences {
		if !t.foreign {
			r.addSentence(s)
		}
	}
	if !t.counts() {
		return nil
	}
	r.counted++
	group := r.groups.add(t, a.size)
	for kind, terms := range a.of {
		for _, term := range terms {
			r.terms[kind].AddQuoted(term, tally.Quote{Text: t.Text, Words: [2]string{term}, Group: group})
		}
	}
	r.collocations.add(a.pairs, tally.NoGroup, nil)
	r.offerExample(t, a)
	return nil
}

func (r *Report) addSentence(s sentence) {
	r.lengths.add(len(s.tokens))
	for _, token := range s.tokens {
		if len(token.Tags) > 0 {
			r.tags.Add(token.Tags[0], tally.NoGroup)
		}
	}
	if s.accepted {
		r.depths.add(s.depth)
	}
	for _, label := range s.phraseTypes {
		r.phraseTypes.Add(label, tally.NoGroup)
	}
	for _, rule := range s.rules {
		r.rules.Add(rule, tally.NoGroup)
	}
	if r.review != nil {
		r.review.add(s)
	}
}

// offerExample passes over tweets whose tables would be too large to read.
func (r *Report) offerExample(t *Tweet, a analysis) {
	const kept, maxSentences, maxTokens = 40, 3, 30
	unfit := func(s sentence) bool { return len(s.tokens) == 0 || len(s.tokens) > maxTokens }
	switch {
	case len(t.Text) > maxSampleBytes || len(a.sentences) > maxSentences || slices.ContainsFunc(a.sentences, unfit):
	case slices.ContainsFunc(a.sentences, func(s sentence) bool { return !s.accepted }):
		r.rejected.offer(t.Text, kept)
	default:
		r.accepted.offer(t.Text, kept)
	}
}
