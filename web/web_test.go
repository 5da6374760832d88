package web_test

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/web"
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
