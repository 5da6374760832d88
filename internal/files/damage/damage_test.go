package damage_test

import (
	"os"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/files/damage"
	"github.com/cyklab/cyklab/internal/testenv"
)

var damaged = map[string]string{
	`b'Thank you\xe2\x80\xa6'`:                       "Thank you…",
	`b"It's late\n\xf0\x9f\x98\xa2"`:                 "It's late\n😢",
	`b'say \'hi\' to C:\\x'`:                         `say 'hi' to C:\x`,
	`b''`:                                            "",
	`good game \xf0\x9f\x98\x80`:                     "good game 😀",
	"I <U+2764> it <U+0001F331>":                     "I ❤ it 🌱",
	"late <ed><U+00A0><U+00BD><ed><U+00B8><U+00A2>":  "late 😢",
	"late <ed><a0><bd><ed><b8><a2> <U+D83D><U+DE22>": "late 😢 😢",
	"wait<e2><80><a6>":                               "wait…",
	"canâ€™t, cafÃ©, Â£5 ðŸ˜‚":                       "can’t, café, £5 😂",
	"â€œlateâ€ again":                                "“late” again",
	"canÃ¢â‚¬â„¢t":                                   "can’t",
	"Ð¿Ñ€Ð¸Ð²ÐµÑ‚":                                   "привет",
	"can‚Äôt, caf√©":                                 "can’t, café",
}

func TestUndo(t *testing.T) {
	for text, want := range damaged {
		if got := damage.Undo(text); got.Text != want || got.Kinds == nil {
			t.Errorf("%q gives %q with %q, want %q", text, got.Text, got.Kinds, want)
		}
	}
}

func TestCleanTextStays(t *testing.T) {
	for _, text := range []string{
		"b'day at Sam's, 'yay'", "“CAFÉ” «AMANHÃ» “aquí…” Spaß”", "x√π <3 <ad> <b>", `C:\x86\xbox`, "São Paulo, Âge, naïve", "“Émile”",
	} {
		if got := damage.Undo(text); got.Text != text || got.Kinds != nil {
			t.Errorf("%q became %q", text, got.Text)
		}
	}
}

// A few of the public tweets are damaged. Each that changes must show it.
func TestPublicTweetsStay(t *testing.T) {
	for _, name := range []string{"tweets/airline.csv", "tweets/tweeteval.txt"} {
		data, err := os.ReadFile(testenv.Shared(t, name))
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(data)) {
			if got := damage.Undo(line); got.Text != line && !strings.ContainsAny(line, "ÃÂâð") {
				t.Errorf("%s: %q became %q", name, line, got.Text)
			}
		}
	}
}

func FuzzUndo(f *testing.F) {
	for text := range damaged {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		r, previous := damage.Undo(text), 0
		for i := range len(r.Text) + 1 {
			if r.Offset(i) < previous || r.Offset(i) > len(text) {
				t.Fatalf("byte %d of %q comes from offset %d", i, r.Text, r.Offset(i))
			}
			previous = r.Offset(i)
		}
	})
}
