package web

import (
	"context"
	"errors"
	"io"
	"os"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tregex"
	"github.com/cyklab/cyklab/web/internal/engine"
)

// A parsedCorpus keeps the trees of a corpus in a temporary file.
type parsedCorpus struct {
	original corpus.Corpus
	file     *os.File
	permille atomic.Int64 // of the input that has been parsed

	done    chan struct{} // closed when the next three are set
	summary corpus.Summary
	size    int64
	err     error

	reports sync.Map // by the column that groups them
}

func parseCorpus(ctx context.Context, c corpus.Corpus) (*parsedCorpus, error) {
	for _, name := range c.Files {
		if _, err := os.Stat(name); err != nil && name != "-" {
			return nil, err
		}
	}
	file, err := os.CreateTemp("", "cyklab-*.jsonl")
	if err != nil {
		return nil, err
	}
	_ = os.Remove(file.Name()) // On Unix it now lasts just as long as it is open.
	context.AfterFunc(ctx, func() { _, _ = file.Close(), os.Remove(file.Name()) })
	p := &parsedCorpus{original: c, file: file, done: make(chan struct{})}
	c.Progress = func(_ int, share float64) { p.permille.Store(int64(1000 * share)) }
	go func() {
		defer close(p.done)
		p.summary, p.err = c.Export(ctx, file, corpus.Trees)
		if p.err == nil {
			p.size, p.err = file.Seek(0, io.SeekCurrent)
		}
		if p.err != nil { // Only whoever started the server can cure it, so the page must not reword it.
			p.err = errors.New(note.FrontOf(ctx).Reword(p.err).Error())
		}
	}()
	return p, nil
}

type corpusTool func(ctx context.Context, c corpus.Corpus, q engine.Request, r *engine.Response) (render.View, error)

// tool returns nil for a name that is not a corpus's, and if there is no corpus.
func (p *parsedCorpus) tool(name string) engine.Tool {
	work := map[string]corpusTool{"report": p.report, "search": search, "sketch": sketch}[name]
	if p == nil || work == nil {
		return nil
	}
	return func(ctx context.Context, q engine.Request, r *engine.Response) (render.View, error) {
		select {
		case <-p.done:
		default:
			r.Pending = max(0.001, float64(p.permille.Load())/1000)
			return nil, nil
		}
		if p.err != nil {
			return nil, p.err
		}
		r.Columns = p.summary.Sources[0].Columns
		stored := corpus.Corpus{
			Input: io.NewSectionReader(p.file, 0, p.size), KeepCopies: p.original.KeepCopies, AnyLanguage: p.original.AnyLanguage,
			MaxTweetBytes: p.original.MaxTweetBytes, MaxRowBytes: p.original.MaxRowBytes,
		}
		return work(ctx, stored, q, r)
	}
}

func (p *parsedCorpus) report(ctx context.Context, c corpus.Corpus, q engine.Request, _ *engine.Response) (render.View, error) {
	if known, ok := p.reports.Load(q.By); ok {
		return known.(*corpus.Report), nil
	}
	report, err := c.Report(ctx, q.By)
	if err != nil {
		return nil, err
	}
	// The first pass saw the files themselves, and only this one has looked for copies and languages.
	summary := p.summary
	summary.Copies = report.Copies
	summary.NotEnglish = report.NotEnglish
	report.Summary = summary
	p.reports.Store(q.By, report)
	return report, nil
}

func search(ctx context.Context, c corpus.Corpus, q engine.Request, r *engine.Response) (render.View, error) {
	if strings.TrimSpace(q.Query) == "" {
		return doc.Paragraph(doc.Plain("Type some words, or a pattern such as "), doc.Mono("NP < (JJ < late)"), doc.Plain(".")), nil
	}
	pattern, err := tregex.Compiler{Words: true, IgnoreCase: true}.Compile(q.Query)
	if err != nil {
		return nil, err
	}
	hits, err := c.Find(ctx, corpus.Query{Pattern: pattern, Listed: corpus.DefaultListed, By: q.By, Order: corpus.Order(q.Order)})
	if err != nil {
		return nil, err
	}
	for _, match := range hits.Matches {
		r.Sentences = append(r.Sentences, match.Text())
	}
	return hits, nil
}

func sketch(ctx context.Context, c corpus.Corpus, q engine.Request, _ *engine.Response) (render.View, error) {
	if strings.TrimSpace(q.Query) == "" {
		return doc.Paragraph(doc.Plain("Type a word, to see what is said about it.")), nil
	}
	return c.Sketch(ctx, q.Query, q.By, corpus.DefaultSketchWords)
}
