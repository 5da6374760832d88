package morph

import (
	"strings"
	"testing"
)

func check(t *testing.T, name string, f func(string) string, pairs string) {
	t.Helper()
	for pair := range strings.FieldsSeq(pairs) {
		word, want, changes := strings.Cut(pair, ">")
		if !changes {
			want = word
		}
		if got := f(word); got != want {
			t.Errorf("%s(%q) = %q, want %q", name, word, got, want)
		}
	}
}

func TestLemma(t *testing.T) {
	check(t, "Lemma", Lemma, `
		flights>flight cities>city boxes>box children>child mice>mouse wolves>wolf movies>movie
		feet>foot geese>goose women>woman houses>house buses>bus Dogs>dog
		watches>watch tries>try flies>fly goes>go uses>use dies>die
		walked>walk hoped>hope hopped>hop stopped>stop tried>try cancelled>cancel agreed>agree
		called>call added>add died>die used>use delayed>delay studied>study
		running>run making>make dying>die singing>sing being>be seeing>see hoping>hope WAITING>wait
		was>be flew>fly written>write n't>not ca>can better>good bigger>big happiest>happy
		selfies>selfie hoodies>hoodie devoured>devour devouring>devour pastries>pastry savoured>savour
		rebooked>rebook tweeting>tweet vaporized>vaporize gamified>gamify
		this his always news morning thing need red bus glass analysis during water Paris Kansas
		famous Dickens U.S. 's s ed ing`)
}

func TestShorten(t *testing.T) {
	check(t, "Shorten", Shorten, `
		sooooo>so goooood>good SOOOO>SO coooool>cool Pleeeeaaase>Please reallllly>really
		helllloooo>hello yesss>yes freeee>free zorpppp>zorp zoooorp>zoorp
		book aaa www VIII a1000`)
}

func TestShortenManyRuns(t *testing.T) {
	got := Shorten(strings.Repeat("aaabbb", 500) + "c")
	if want := strings.Repeat("aabb", 500) + "c"; got != want {
		t.Errorf("got %.20q…, want %.20q…", got, want)
	}
}
