package main

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

const tweetFile = "mood,text\nbad,The rude driver missed my stop\nbad\ngood,We caught the late train\n"

func contentOf(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestCorpusFormats(t *testing.T) {
	file := testenv.File(t, "tweets.csv", tweetFile)
	expectRun(t, []string{"corpus", file}, "", 0, `column "text"`, "line 3: ", "2 tweets, 2 sentences; 1 row skipped")
	if out := expectRun(t, []string{"corpus", "-g", "english", "--format", "json"}, tweetFile, 0, `{"row":3,`); strings.Count(out, "\n") != 2 {
		t.Errorf("want one line for each tweet:\n%s", out)
	}
	for name, want := range map[string]string{
		"out.html": "<title>Tweets in tweets.csv</title>", "out.md": "# Tweets in tweets", "out.tex": `\end{document}`,
		"out.csv": "row,text,mood,", "out.mrg": "(JJ rude)", "out.jsonl": `"columns":{"mood":"good"}`,
	} {
		path := filepath.Join(t.TempDir(), name)
		expectRun(t, []string{"corpus", file, "-g", "english", "-o", path}, "", 0, "2 tweets")
		if got := contentOf(t, path); !strings.Contains(got, want) {
			t.Errorf("no %q in %s:\n%.500s", want, name, got)
		}
	}
}

func TestFailedCorpusRunKeepsTheOldOutput(t *testing.T) {
	file, old := testenv.File(t, "tweets.csv", tweetFile), testenv.File(t, "old.json", "precious")
	picture := testenv.File(t, "a.png", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x00\x01")
	expectRun(t, []string{"corpus", file, picture, "-o", old}, "", 2, "a.png")
	expectRun(t, []string{"corpus", file, "--column", "body", "-o", old}, "", 2, `only "mood", "text"; choose one with --column`)
	expectRun(t, []string{"corpus", file, "-o", file}, "", 2, "is being read")
	if contentOf(t, old) != "precious" || contentOf(t, file) != tweetFile {
		t.Error("a file was overwritten")
	}
}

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

func TestSearchCommand(t *testing.T) {
	const pattern = "NP < (JJ < /late|rude/)"
	expectRun(t, []string{"search", pattern}, tweetFile, 0, "[The rude driver] missed my stop", "We caught [the late train]", "Found 2 times")
	expectRun(t, []string{"search", "-i", "RUDE", "-", "--format", "penn"}, tweetFile, 0, "(WORD rude)")
	expectRun(t, []string{"search", "DT", "--frequency", "--format", "json"}, tweetFile, 0, `{"words":"the","count":2}`)
	expectRun(t, []string{"search", pattern, "--format", "html"}, tweetFile, 0, "<mark>the late train</mark>")
	expectRun(t, []string{"search", "NP <"}, tweetFile, 2, "column 5")
}
