// Package web serves the page on which a student types a grammar and watches the
// table fill. The command in web/build writes the same page as a static site.
//
// The handler is for the user's own machine. It answers only to loopback names
// and to its own page, limits each request's size and time, and opens no file
// that a request names.
package web

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net"
	"net/http"
	"runtime"
	"strings"
	"time"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/web/internal/engine"
	"github.com/cyklab/cyklab/web/internal/page"
)

const (
	maxRequestBytes = 4 << 20
	maxTime         = 20 * time.Second
	maxCorpusTime   = 10 * time.Minute
)

type handler struct {
	files   map[string][]byte
	tweets  *parsedCorpus // may be nil
	working chan struct{} // has an element for each request that is being answered
}

// Handler returns the page with its engine. If tweets is not nil, the page also
// explores that corpus. It is parsed in the background, once, and kept in a
// temporary file until ctx ends.
func Handler(ctx context.Context, tweets *corpus.Corpus) (http.Handler, error) {
	h := &handler{files: page.Files(page.Served), working: make(chan struct{}, 2*runtime.GOMAXPROCS(0))}
	if tweets != nil {
		var err error
		if h.tweets, err = parseCorpus(ctx, *tweets); err != nil {
			return nil, err
		}
		h.files = page.Files(page.Corpus)
	}
	return h, nil
}

func (h *handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Security-Policy", page.Policy+"; frame-ancestors 'none'")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Cache-Control", "no-cache")
	name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), "index.html")
	switch origin := r.Header.Get("Origin"); {
	case !isLoopback(r.Host), origin != "" && origin != "http://"+r.Host:
		http.Error(w, "This server answers only its own page, at a loopback address.", http.StatusForbidden)
	case name == "answer" && r.Method == http.MethodPost:
		h.answer(w, r)
	case h.files[name] == nil:
		http.NotFound(w, r)
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		http.Error(w, "Only GET is allowed here.", http.StatusMethodNotAllowed)
	default:
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(h.files[name]))
	}
}

// isLoopback refuses other names even if they lead here, as a stranger's site can arrange.
func isLoopback(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return host == "localhost" || net.ParseIP(strings.Trim(host, "[]")).IsLoopback()
}

func (h *handler) answer(w http.ResponseWriter, r *http.Request) {
	var request engine.Request
	err := json.NewDecoder(http.MaxBytesReader(w, r.Body, maxRequestBytes)).Decode(&request)
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		http.Error(w, "The page takes at most 4 MB; the command cyk takes more.", http.StatusRequestEntityTooLarge)
		return
	}
	if err != nil {
		http.Error(w, "The request is not valid JSON.", http.StatusBadRequest)
		return
	}
	answer, timeout := engine.Answer, maxTime
	if tool := h.tweets.tool(request.Tool); tool != nil {
		answer, timeout = tool.Answer, maxCorpusTime
	}
	ctx, cancel := context.WithTimeout(r.Context(), timeout) // it also ends if the page has moved on
	defer cancel()
	select {
	case h.working <- struct{}{}:
		defer func() { <-h.working }()
	case <-ctx.Done():
		http.Error(w, "The server is busy.", http.StatusServiceUnavailable)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(answer(ctx, request)) // it fails only if the page has gone
}
