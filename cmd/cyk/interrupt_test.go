package main

import (
	"bytes"
	"context"
	"path/filepath"
	"strings"
	"testing"
)

// An interrupter is an endless input that cancels the run after a while.
type interrupter struct {
	reads  int
	cancel func()
}

func (r *interrupter) Read(p []byte) (int, error) {
	if r.reads++; r.reads == 200 {
		r.cancel()
	}
	return copy(p, strings.Repeat("She left\n", 100)), nil
}

func TestInterruptedCorpusRunWritesItsReport(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	path := filepath.Join(t.TempDir(), "report.html")
	var stdout, stderr bytes.Buffer
	status := run(ctx, []string{"corpus", "-g", "S → She left", "-o", path}, &interrupter{cancel: cancel}, &stdout, &stderr)
	if page := contentOf(t, path); status != 2 || !strings.Contains(page, "This is partial") || !strings.Contains(page, "</html>") {
		t.Errorf("status %d: %s", status, &stderr)
	}
}
