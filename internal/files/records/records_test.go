package records

import (
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

func TestJSONEscapesWhatATerminalObeys(t *testing.T) {
	got := string(testenv.Must(JSON("<é>\u009b\x7f\x1b")))
	if want := `"<é>\u009b\u007f\u001b"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestCSVKeepsTextAsText(t *testing.T) {
	var out strings.Builder
	if err := WriteCSV(&out, []string{"-1", "-1.5", " =A1", "@sam\nhi\x1b", "-1+2"}, 0); err != nil {
		t.Fatal(err)
	}
	if want := "'-1,-1.5,' =A1,\"'@sam\nhi\\x1b\",'-1+2\n"; out.String() != want {
		t.Errorf("got %q, want %q", &out, want)
	}
}
