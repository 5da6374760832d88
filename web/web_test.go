package web_test

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/web"
	"github.com/cyklab/cyklab/web/internal/engine"
)

func TestTheServerKeepsToItself(t *testing.T) {
	handler := testenv.Must(web.Handler(t.Context(), nil))
	secret := testenv.File(t, "secret.cfg", "S -> 'hidden'")
	for _, c := range []struct {
		target, origin, body string
		status               int
	}{
		{"http://localhost:1/", "", "", http.StatusOK},
		{"http://example.com/", "", "", http.StatusForbidden},
		{"http://127.0.0.1:1/answer", "http://example.com", "{}", http.StatusForbidden},
		{"http://127.0.0.1:1/../web.go", "", "", http.StatusNotFound},
		{"http://127.0.0.1:1/answer", "", `{"text":"` + strings.Repeat("a", 5<<20), http.StatusRequestEntityTooLarge},
		{"http://127.0.0.1:1/answer", "http://127.0.0.1:1", `{"tool":"check","grammar":"` + secret + `"}`, http.StatusOK},
	} {
		request := httptest.NewRequest(http.MethodGet, c.target, strings.NewReader(c.body))
		if request.Header.Set("Origin", c.origin); c.body != "" {
			request.Method = http.MethodPost
		}
		reply := httptest.NewRecorder()
		if handler.ServeHTTP(reply, request); reply.Code != c.status || c.body != "" && strings.Contains(reply.Body.String(), "hidden") {
			t.Errorf("%s from %q: status %d, %.100s", c.target, c.origin, reply.Code, reply.Body)
		}
	}
}

func TestEveryToolAnswers(t *testing.T) {
	for tool, want := range map[string]string{
		"parse": "Accepted", "many": "1 of 1", "cnf": "Chomsky", "gnf": "Greibach", "left-recursion": "S&#39;", "left-factor": "S&#39;", "table": "conflict",
		"check": "nfinite", "generate": "a b", "ambiguity": "Ambiguous", "pump": "repeats", "automaton": "Accepted", "estimate": "Log-likelihood",
		"compare": "Different", "grade": "wrongly",
	} {
		request := engine.Request{Tool: tool, Grammar: "S → aSb | ab | SS", Text: "aabb", Other: "ab"}
		if tool == "compare" || tool == "grade" {
			request.Other = "S → ab"
		}
		if got := engine.Answer(t.Context(), request); got.Error != "" || !strings.Contains(got.Verdict+got.HTML, want) {
			t.Errorf("%s: want %q in %.300s", tool, want, testenv.Must(json.Marshal(got)))
		}
	}
}
