package web_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/browser"
	"github.com/cyklab/cyklab/web"
)

// A releasedLink is an address that the page of 0a13d7f made, with its server's answer.
type releasedLink struct {
	Link     string
	Response releasedResponse
}

// A releasedResponse spells out the released fields, so that renaming one fails here.
type releasedResponse struct {
	Verdict, Tone, Error, Field string
	Line                        int
	Mistakes                    []struct {
		Start, End int
		Missing    []struct{ Symbol, Rule string }
	}
}

// withoutWording keeps the first word of each sentence, since the rest may improve.
func (r releasedResponse) withoutWording() releasedResponse {
	r.Verdict, _, _ = strings.Cut(r.Verdict, " ")
	r.Error, _, _ = strings.Cut(r.Error, " ")
	return r
}

func releasedLinks(t *testing.T) (links []releasedLink) {
	for line := range strings.Lines(string(testenv.Must(os.ReadFile("testdata/links-0a13d7f.jsonl")))) {
		var link releasedLink
		testenv.Check(t, json.Unmarshal([]byte(line), &link))
		links = append(links, link)
	}
	return links
}

func (l releasedLink) state() url.Values { return testenv.Must(url.ParseQuery(l.Link[1:])) }

func TestReleasedRequestsGetTheSameAnswers(t *testing.T) {
	handler := testenv.Must(web.Handler(t.Context(), nil))
	for _, then := range releasedLinks(t) {
		var fields []string
		for name, values := range then.state() {
			fields = append(fields, fmt.Sprintf("%q:%s", name, testenv.Must(json.Marshal(values[0]))))
		}
		body := strings.NewReader("{" + strings.Join(fields, ",") + "}")
		reply := httptest.NewRecorder()
		handler.ServeHTTP(reply, httptest.NewRequest(http.MethodPost, "http://localhost/answer", body))
		var now releasedResponse
		testenv.Check(t, json.Unmarshal(reply.Body.Bytes(), &now))
		if !reflect.DeepEqual(now.withoutWording(), then.Response.withoutWording()) {
			t.Errorf("%s gave %+v, and now gives %+v", then.Link, then.Response, now)
		}
	}
}

func TestReleasedLinksOpen(t *testing.T) {
	t.Parallel()
	links := releasedLinks(t)
	u := user{t, browser.Visit(t, serve(t, testenv.Must(web.Handler(t.Context(), nil)))+"/"+links[0].Link, 1280)}
	for _, then := range links {
		u.eval(fmt.Sprintf("location.hash = %q", then.Link))
		state := then.state()
		expected := then.Response.withoutWording()
		u.sees(status, expected.Verdict)
		u.sees("#error", expected.Error)
		for _, field := range []string{"grammar", "text", "other", "layout", "algorithm"} {
			if got := u.eval(fmt.Sprintf("document.getElementById(%q).value", field)); got != state.Get(field) {
				t.Errorf("%s: the %s is %q", then.Link, field, got)
			}
		}
	}
}
