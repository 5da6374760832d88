package pos

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/internal/testenv"
)

var builtIn = []string{"tweets", "prose", "prose-v2"}

// bestTags tags words with the named tagger and returns each word's first tag.
func bestTags(t rapid.TB, name string, words []string) []string {
	t.Helper()
	tagger, err := Named(name)
	if err != nil {
		t.Fatal(err)
	}
	lists, err := tagger.Tag(words)
	if err != nil {
		t.Fatal(err)
	}
	var tags []string
	for _, list := range lists {
		tags = append(tags, list[0])
	}
	return tags
}

func TestEveryTagger(t *testing.T) {
	for _, c := range []struct{ why, words, want string }{
		{"a plain sentence", "The girl wrote an essay .", "DT NN VBD DT NN ."},
		{"a repeated word", "They will run a long run today", "PRP MD VB DT JJ NN NN"},
		{"a word twice running", "She had had enough time", "PRP VBD VBN JJ NN"},
		{"brackets", "She left ( again ) .", "PRP VBD -LRB- RB -RRB- ."},
		{"quotes", `He said " we won " .`, "PRP VBD `` PRP VBD '' ."},
		{"zero", "We have 0 seats", "PRP VBP CD NNS"},
	} {
		for _, name := range builtIn {
			if got := strings.Join(bestTags(t, name, strings.Fields(c.words)), " "); got != c.want {
				t.Errorf("%s, %s: %q got %s, want %s", name, c.why, c.words, got, c.want)
			}
		}
	}
}

func TestProseV2StaysAlignedWhereItSplitsAWord(t *testing.T) {
	got := bestTags(t, "prose-v2", []string{"She", "paid", "$100", "for", "(books)", "and", "left"})
	if want := strings.Fields("PRP VBD CD IN NNS CC VBD"); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestProseKeepsItsTagsForWebText(t *testing.T) {
	if got := bestTags(t, "prose", []string{"See", "http://example.com/faq"}); got[1] != "ADD" {
		t.Errorf("got %v, want ADD for the link", got)
	}
}

func TestAnyWordsGetOneKnownTagEach(t *testing.T) {
	odd := rapid.SampledFrom([]string{"", " ", "a b", "-", "*", "-ABC-", "*T*-1", "'s", "n't", ":)", "🎉", "\xff", "\xff\xff's", "ȺȺȺȺ's", "the", "..."})
	for _, name := range builtIn {
		tagger, _ := Named(name)
		known := Tags(tagger)
		if !slices.IsSorted(known) {
			t.Errorf("%s: tags are not sorted: %v", name, known)
		}
		rapid.Check(t, func(t *rapid.T) {
			words := rapid.SliceOfN(rapid.OneOf(odd, rapid.String()), 0, 8).Draw(t, "words")
			tags := bestTags(t, name, words)
			if len(tags) != len(words) {
				t.Fatalf("%s: %d tags for %d words", name, len(tags), len(words))
			}
			for _, tag := range tags {
				if !slices.Contains(known, tag) {
					t.Fatalf("%s gave %q, which Tags does not list", name, tag)
				}
			}
		})
	}
}

func TestUnknownTagger(t *testing.T) {
	if _, err := Named("brill"); err == nil || !strings.Contains(err.Error(), "prose-v2") {
		t.Errorf("got %v, want an error that lists the choices", err)
	}
	if tags := Tags(TaggerFunc(nil)); tags != nil {
		t.Errorf("a user's tagger has tags %v, want nil", tags)
	}
}

func TestProseKnowsSplitContractions(t *testing.T) {
	words := strings.Fields("I ca n't go , she does n’t know , and Sam 's dog 'll stay")
	tags := testenv.Must(Prose().Tag(words))
	for at, want := range map[int]string{1: "MD", 2: "RB", 7: "RB", 12: "POS", 14: "MD"} {
		if tags[at][0] != want {
			t.Errorf("%s is tagged %s, want %s", words[at], tags[at][0], want)
		}
	}
}

func TestANameIsNotTakenForHalfAContraction(t *testing.T) {
	words := strings.Fields("I run Windows NT")
	if got := inFull(words); !slices.Equal(got, words) {
		t.Errorf("prose is shown %q", got)
	}
}
