package web_test

import (
	"context"
	"encoding/base64"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/browser"
	"github.com/cyklab/cyklab/web"
)

// A user acts on the page in Chromium.
type user struct {
	*testing.T
	tab context.Context
}

func (u user) eval(script string) string {
	u.Helper()
	text, err := chromedp.Run(u.tab, chromedp.Evaluate[string]("String("+script+")"))
	testenv.Check(u, err)
	return text
}

// sees waits until an element's text has something in it.
func (u user) sees(selector, want string) {
	u.Helper()
	got := ""
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		if got = u.eval(fmt.Sprintf("document.querySelector(%q)?.innerText", selector)); strings.Contains(got, want) {
			return
		}
	}
	u.Fatalf("%s shows %.300q, want %q in it; the error is %q", selector, got, want, u.eval(`document.querySelector("#error").innerText`))
}

func (u user) clicks(selector string) {
	u.Helper()
	u.eval(fmt.Sprintf("document.querySelector(%q).click()", selector))
}

// types replaces what a box holds, key by key.
func (u user) types(selector, text string) {
	u.Helper()
	u.eval(fmt.Sprintf("(box => { box.focus(); box.select(); })(document.querySelector(%q))", selector))
	testenv.Check(u, chromedp.Do(u.tab, chromedp.KeyEvent(text)))
}

func (u user) chooses(selector, value string) {
	u.Helper()
	u.eval(fmt.Sprintf(`(menu => { menu.value = %q; for (const name of ["input", "change"]) menu.dispatchEvent(new Event(name)); })(document.querySelector(%q))`, value, selector))
}

// drops lets go of a file over an element.
func (u user) drops(selector string, content []byte) {
	u.Helper()
	u.eval(fmt.Sprintf(`(dataTransfer => {
		dataTransfer.items.add(new File([Uint8Array.from(atob(%q), c => c.charCodeAt(0))], "grammar.txt"));
		document.querySelector(%q).dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
	})(new DataTransfer())`, base64.StdEncoding.EncodeToString(content), selector))
}

func (u user) follows(state url.Values) {
	u.Helper()
	u.eval(fmt.Sprintf("location.hash = %q", state.Encode()))
}

const status = "[role=status]"

func serve(t *testing.T, handler http.Handler) string {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL
}

func TestAStudentOnTheServer(t *testing.T) {
	actAsStudent(user{t, browser.Visit(t, serve(t, testenv.Must(web.Handler(t.Context(), nil))), 1280)})
}

func TestAStudentOnTheStaticSite(t *testing.T) {
	testenv.Program(t, "chromium", "chromium-browser", "google-chrome")
	root := t.TempDir()
	testenv.Go(t, ".", "run", "./build", "-o", filepath.Join(root, "course", "cyk"))
	if size := testenv.Must(os.Stat(filepath.Join(root, "course", "cyk", "engine.wasm.gz"))).Size(); size > 3_900_000 {
		t.Errorf("the first download has %d bytes", size)
	}
	actAsStudent(user{t, browser.Visit(t, serve(t, http.FileServer(http.Dir(root)))+"/course/cyk/", 400)})
}

func actAsStudent(u user) {
	u.sees(status, "Accepted, with 2 trees: baaba")
	u.types("#grammar", "S -> aSb | ab")
	u.types("#text", "aab")
	u.sees(status, "Rejected: aab")
	u.sees("#result", "Why not?")
	u.types("#text", "aabb")
	u.sees(status, "Accepted, with 1 tree: aabb")

	// A dropped file may be in Windows-1252 or UTF-16.
	u.types("#text", "é")
	u.drops("#grammar", []byte("S -> \xe9"))
	u.sees(status, "Accepted, with 1 tree: é")
	u.drops("#grammar", []byte("\xff\xfeS\x00\x92\x21\xe9\x00|\x00A\x00\n\x00A\x00\x92\x21\xe9\x00")) // S→é|A, A→é
	u.sees(status, "Accepted, with 2 trees: é")
	u.drops("#grammar", make([]byte, 1<<20+1))
	u.sees("#error", "up to 1 MB")

	// A mistake is marked at its line, and the last good result stays.
	u.follows(url.Values{"grammar": {"S -> aSb | ab\nA B -> c"}, "text": {"aabb"}})
	u.sees("#error", "Line 2")
	u.sees(status, "Accepted")

	u.follows(url.Values{"grammar": {"S -> A B; A -> a; B -> b"}, "text": {"ab"}, "tool": {"steps"}})
	u.sees(".cyk-controls output", "1 / 3")
	u.clicks("[name=forward]")
	u.sees(".cyk-controls output", "2 / 3")
	u.chooses("#algorithm", "lalr")
	u.sees(status, "LALR(1)")

	u.clicks("[data-tool=practise]")
	u.sees(status, "Fill in")
	u.types(`[data-at="0,1"] input`, "A")
	u.types(`[data-at="1,2"] input`, "B"+kb.Enter)
	u.sees("#mistakes", "[0,2] S is missing")
	u.types(`[data-at="0,2"] input`, "S"+kb.Enter)
	u.sees(status, "Correct")

	// The link holds the whole state.
	u.clicks("#share")
	testenv.Check(u, chromedp.Do(u.tab, chromedp.Reload()))
	u.sees(status, "Fill in")
	u.clicks("#check")
	u.sees(status, "Correct")
	u.chooses("#export", "latex")
	u.sees("dialog[open]", "Download")
	u.clicks("#close")

	// A note names the control that cures it.
	u.follows(url.Values{"grammar": {"A -> a\nS -> A A"}, "text": {"aa"}})
	u.sees("#notes", "“Start symbol: S” under “Reading options”")
	u.clicks("#reading summary")
	u.types("#start", "S")
	u.sees(status, "Accepted, with 1 tree: aa")

	// A link is a stranger's input.
	const markup = `<img src=x onerror="document.title='run'">`
	u.follows(url.Values{"grammar": {"S -> 'a' | '<b>'"}, "text": {markup}})
	u.sees(status, markup)
	if got := u.eval(`document.querySelectorAll("#output img").length`); got != "0" {
		u.Errorf("the text became %s pictures", got)
	}

	u.follows(url.Values{"grammar": {"S -> SS | SSS | a"}, "tool": {"many"}, "other": {strings.Repeat(strings.Repeat("a", 149)+"b\n", 3000)}})
	u.sees("#busy:not([hidden])", "Stop")
	u.clicks("#stop")
	u.sees("#error", "Stopped")

	u.chooses("#example", "4")
	u.sees(status, "Accepted: @sam my train")
	if got := u.eval(`document.documentElement.scrollWidth <= innerWidth`); got != "true" {
		u.Error("the page is wider than the window")
	}
}

func TestAnAnalyst(t *testing.T) {
	handler := testenv.Must(web.Handler(t.Context(), &corpus.Corpus{Files: []string{"../data/tweets.csv"}}))
	u := user{t, browser.Visit(t, serve(t, handler), 1280)}
	u.sees("#result", "Tweets in tweets.csv")
	u.chooses("#by", "topic")
	u.sees("#result", "What sets each “topic” apart")
	u.clicks("details[data-term] button")
	u.sees("#result", "is found")
	u.clicks("tr.opens")
	u.sees(status, "Accepted")
	u.clicks("[data-tool=sketch]")
	u.types("#query", "train")
	u.sees("#result", "Modifiers of “train”")
}
