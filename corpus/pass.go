package corpus

import (
	"context"
	"runtime"
	"sync"

	"github.com/cyklab/cyklab/corpus/internal/copies"
	"github.com/cyklab/cyklab/internal/files/tweetfile"
	"github.com/cyklab/cyklab/note"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/limit"
)

// A pass is one run over a corpus:
//
//	         ┌─ jobs ─→ workers: parse, prepare ─┐ done
//	reader ──┤                                   ↓
//	         └─ queue ───────────────────────→ caller: begin, use
//
// The reader hands each job to the workers and also to the caller, who waits
// for each in turn. That keeps the order, and the queue's size bounds memory.
type pass[T any] struct {
	begin   func(Source) error      // optional
	prepare func(*Tweet) (T, error) // an error skips the tweet
	use     func(*Tweet, T) error   // gets a zero T for a skipped tweet

	treesSuffice bool // so those that a file holds will do
	findings     bool // so copies are marked
}

// queuedPerWorker lets the other workers go on while one has a long tweet.
const queuedPerWorker = 16

type job[T any] struct {
	item
	prepared T
	done     chan struct{} // nil if there is nothing to parse
}

func (p pass[T]) run(ctx context.Context, c Corpus) (Summary, error) {
	parser := sync.OnceValues(c.parser)
	feed, err := newFeed(c, note.FrontOf(ctx))
	if err != nil {
		return Summary{}, err
	}
	feed.useParses = p.treesSuffice && c.Parser == nil
	if c.DropCopies || p.findings && !c.KeepCopies {
		feed.copies = &copies.Detector{}
	}
	written := c.hasWrittenGrammar()
	c.AnyLanguage = c.AnyLanguage || written // a written grammar may be of any language
	workers := c.Workers
	if workers <= 0 {
		workers = runtime.GOMAXPROCS(0)
	}
	queue, jobs := make(chan *job[T], workers*queuedPerWorker), make(chan *job[T], workers*queuedPerWorker)

	// The tables outlive the pass, so they get ctx rather than running.
	running, stop := context.WithCancel(ctx)
	var working sync.WaitGroup
	defer working.Wait()
	defer stop()
	for range workers {
		working.Go(func() {
			for j, ok := receive(running, jobs); ok; j, ok = receive(running, jobs) {
				p.work(ctx, c, parser, j, feed.useParses)
			}
		})
	}

	feed.send = func(next item) error { return submit(running, &job[T]{item: next}, queue, jobs) }
	failure := make(chan error, 1)
	go func() { // not waited for: it may be blocked on a terminal or a pipe
		failure <- feed.readAll()
		close(queue)
	}()

	summary := Summary{acceptsAll: !written}
	for {
		j, more := receive(ctx, queue)
		if more && j.done != nil {
			receive(ctx, j.done)
		}
		if ctx.Err() != nil {
			summary.Partial = true
			return summary, ctx.Err()
		}
		if !more {
			if warning := summary.languageWarning(); warning != "" && c.Notify != nil {
				c.Notify(warning)
			}
			return summary, <-failure
		}
		if err := p.finish(c, j, &summary); err != nil {
			return summary, err
		}
	}
}

func submit[T any](ctx context.Context, j *job[T], queue, jobs chan<- *job[T]) error {
	targets := []chan<- *job[T]{queue}
	if j.tweet != nil {
		j.done, targets = make(chan struct{}), append(targets, jobs)
	}
	for _, target := range targets {
		select {
		case target <- j:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return nil
}

func receive[T any](ctx context.Context, from <-chan T) (value T, ok bool) {
	select {
	case value, ok = <-from:
	case <-ctx.Done():
	}
	return value, ok
}

func (p pass[T]) work(ctx context.Context, c Corpus, parser func() (*cyk.Parser, error), j *job[T], useParses bool) {
	defer close(j.done)
	t := j.tweet
	defer func() { t.Err = note.FrontOf(ctx).Reword(t.Err) }() // It ends up inside reports and exports.
	if len(t.Text) > c.maxTweetBytes() {
		t.Err = limit.Exceeded(limit.TweetBytes, "the tweet is longer than", c.maxTweetBytes(), "bytes")
		return
	}
	stored := useParses && t.loadParses()
	t.foreign = !c.AnyLanguage && (p.findings || !stored) && t.isForeign()
	if !stored {
		var with *cyk.Parser
		with, t.Err = parser()
		if t.Err == nil {
			t.Sentences, t.Err = with.ParseSentences(ctx, t.Text)
		}
	}
	var prepared T
	if t.Err == nil {
		prepared, t.Err = p.prepare(t)
	}
	if t.Err != nil {
		t.Sentences, t.stored = nil, nil
		return
	}
	j.prepared = prepared
}

// loadParses reports whether the file holds the tweet's trees.
func (t *Tweet) loadParses() (ok bool) {
	switch {
	case t.record.Tree != nil:
		t.stored, ok = []tweetfile.StoredSentence{{Text: t.Text, Tree: t.record.Tree}}, true
	case t.record.Sentences != "":
		t.stored, ok = tweetfile.ReadSentences(t.record.Sentences)
	}
	return ok
}

// finish takes the jobs in order, on the caller's goroutine.
func (p pass[T]) finish(c Corpus, j *job[T], summary *Summary) error {
	if message := summary.add(j.item); message != "" && c.Notify != nil {
		c.Notify(message)
	}
	switch {
	case j.source != nil && p.begin != nil:
		return p.begin(*j.source)
	case j.tweet == nil:
		return nil
	case c.Progress != nil:
		c.Progress(summary.Tweets, j.share)
	}
	return p.use(j.tweet, j.prepared)
}
