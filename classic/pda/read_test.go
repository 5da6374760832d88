package pda_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/limit"
	"github.com/cyklab/cyklab/internal/testenv"
)

// spellings maps a text to its transitions.
var spellings = map[string]string{
	"q,a,eps->p,lambda":                            "{q [a] [] p []}",
	"q, , → p,":                                    "{q [] [] p []}",
	"\ufeffq, a, Z => p, aZ\r\n":                   "{q [a] [Z] p [a Z]}",
	"stack: Z0\nq, 0, Z0 → q, 0Z0":                 "{q [0] [Z0] q [0 Z0]}",
	"q, a, ε → q, a\nq, aa, aa → q, ε":             "{q [a] [] q [a]} {q [a a] [a a] q []}",
	"q, ε, NP → q, N P\nq, ε, N → q, NP":           "{q [] [NP] q [N P]} {q [] [N] q [NP]}",
	"q, a, A → q, A A\nq, b, A → q, AA":            "{q [a] [A] q [A A]} {q [b] [A] q [A A]}",
	"symbols: words\nq, a, a → q, aa":              "{q [a] [a] q [aa]}",
	"q, the, Det → q, ε":                           "{q [the] [Det] q []}",
	`q, ",", 'ε' → "two words", "\n" S'`:           "{q [,] [ε] two words [\n S']}",
	"q, #, ε → p, a # that's it, the middle":       "{q [#] [] p [a]}",
	"q, a, # → p, a # // marker":                   "{q [a] [#] p [a #]}",
	"q, (, ε → q, (\nq, ), ( → q, ε":               "{q [(] [] q [(]} {q [)] [(] q []}",
	"δ(q, a, Z) = {(q, aZ), (p, ε)}\nδ(p,a,Z)=∅":   "{q [a] [Z] q [a Z]} {q [a] [Z] p []}",
	"(q, (, Z) → (q, (Z)\nδ(q, ), () = {(q, λ)}":   "{q [(] [Z] q [( Z]} {q [)] [(] q []}",
	"\"accept: q, p\"\n\"q, a, ε → p, \"\"b\"\"\"": "{q [a] [] p [b]}",
}

func TestSpellings(t *testing.T) {
	for text, want := range spellings {
		m, err := pda.Parse(text)
		if err != nil {
			t.Errorf("%q: %v", text, err)
			continue
		}
		var got []string
		for _, x := range m.Transitions {
			got = append(got, fmt.Sprintf("{%s %v %v %s %v}", x.From, x.Read, x.Pop, x.To, x.Push))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}

func TestHeaders(t *testing.T) {
	for text, want := range map[string]string{
		"":                                  "p [] [] empty stack",
		"Start state = q\nfinal: {p, q}":    "q [] [p q] final state",
		"accept: p q # both\nstack: A Z":    "p [A Z] [p q] final state",
		"accept:":                           "p [] [] final state",
		"accept: empty stack\nstack: #":     "p [#] [] empty stack",
		"accept: q\naccept by: empty-stack": "p [] [q] empty stack",
	} {
		m := testenv.Must(pda.Parse(text + "\np, a, ε → q, ε"))
		if got := fmt.Sprintf("%s %v %v %v", m.Start, m.Stack, m.Final, m.AcceptBy); got != want {
			t.Errorf("%q was read as %s", text, got)
		}
	}
}

func TestSlipsAreNoted(t *testing.T) {
	for text, want := range map[string]string{
		"q, a, ε → q, ε":                             "accepts by empty stack",
		"accept: q\nq, a, Z → q, ε":                  "Popped but never pushed: “Z”",
		"accept: q\nq, a, ε → q, A$\nq, b, A → q, A": "Pushed as one symbol but never popped: “A$”",
		"accept: q\nstack: Z\nq, a, z → q, az":       "first move, for which it needs “z”",
		"accept: Q\nq, a, ε → q, ε":                  "No transition has the state “Q”",
		"accept: q\nq, a, ε → q, a\nq, b, aa → q, ε": "Line 3 was read as “q, b, a a → q, ε”",
	} {
		m := testenv.Must(pda.Parse(text))
		if notes := append(m.Notes, m.Warnings()...); len(notes) != 1 || !strings.Contains(notes[0], want) {
			t.Errorf("%q has the notes %q", text, notes)
		}
	}
	if notes := testenv.Must(pda.Builtin("aibjck")).Warnings(); notes != nil {
		t.Errorf("a sound machine has the notes %q", notes)
	}
}

// jff holds aⁿb²ⁿ, with the quirks of JFLAP's own files.
const jff = `<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--A comment.--><structure>&#13;
<type>pda</type><automaton>&#13;
<state id="4" name="q"><x>1.0</x><y>2.0</y><initial/></state>
<state id="0" name="q"><label>twin</label></state>
<state id="7"><final/></state>
<transition><from>4</from><to>4</to><read>a</read><pop>Z</pop><push>XXZ</push></transition>
<transition><from>4</from><to>4</to><read>a</read><pop/><push>XX</push></transition>
<transition><from>4</from><to>0</to><controlx>5</controlx><read/><pop/><push/></transition>
<transition><from>0</from><to>0</to><read>bb</read><pop>XX</pop><push/></transition>
<transition><from>0</from><to>7</to><read/><pop>Z</pop></transition>
<note><text>a note</text></note></automaton></structure>`

func TestJFLAPConventions(t *testing.T) {
	withoutWrapper := strings.NewReplacer("<automaton>", "", "</automaton>", "").Replace(jff)
	for _, text := range []string{jff, withoutWrapper, strings.Replace(jff, "<final/>", "", 1)} {
		m := testenv.Must(pda.Parse(text))
		if !slices.Equal(m.States, []string{"q", "q_0", "q7"}) || m.Transitions[0].String() != "q, a, Z → q, X X Z" {
			t.Errorf("read as\n%v", m)
		}
		for input, want := range map[string]bool{"": true, "abb": true, "aabbbb": true, "ab": false, "aabb": false} {
			if run(m, input).Accepted != want {
				t.Errorf("%q is not %v by %v", input, want, m.AcceptBy)
			}
		}
	}
}

func TestJFLAPCannotReadWords(t *testing.T) {
	if _, err := pda.FromGrammar(testenv.Must(grammar.Parse("S -> 'she' 'left'"))).JFLAP(); err == nil || !strings.Contains(err.Error(), "“she”") {
		t.Error(err)
	}
}

var faults = map[string]string{
	"":                          "automaton:1: there are no transitions",
	"q, a, b \xa1\xe6 p, c":     "The file is not UTF-8",
	"\nq a b c":                 "automaton:2: “q a b c” has no arrow",
	"q, a → p, ε":               "a symbol to pop before the arrow",
	"q, a, b → p":               "what to push after the arrow",
	"q 1, a, b → p, c":          "one state on each side",
	"q, a, b → p, c, d":         "an extra comma or arrow",
	"q, a ε, b → p, c":          "ε cannot be combined with other symbols",
	"start: p, q":               "one start state, not 2",
	"start: p\nstart: q":        "automaton:2: “start” is given twice",
	"accept by: luck":           "choose final-state, empty-stack or both",
	"\x89PNG\r\n\x1a\n\x00\x00": "automaton: ",
	jff[:300]:                   "the JFLAP file is damaged",
	strings.Replace(jff, ">pda<", ">turing<", 1):        "of the type “turing”",
	strings.Replace(jff, "<initial/>", "", 1):           "no state is initial",
	strings.Replace(jff, "<final/>", "<initial/>", 1):   "automaton:5: both “q” and “q7” are initial",
	strings.Replace(jff, `id="7"`, `id="4"`, 1):         "automaton:5: two states have the id “4”",
	strings.Replace(jff, "<to>7</to>", "<to>8</to>", 1): "automaton:10: the transition from “0” to “8”",
}

func TestErrorsNameThePlaceAndTheCause(t *testing.T) {
	for text, want := range faults {
		if _, err := pda.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %s", text, err, want)
		}
	}
	if _, err := (pda.Reader{MaxSize: 10}).Read("big", strings.NewReader(jff)); !errors.Is(err, limit.Err) {
		t.Errorf("past the limit: %v", err)
	}
}

func TestSplit(t *testing.T) {
	letters, words := testenv.Must(pda.Builtin("0n1n")), testenv.Must(pda.Parse("q, id, ε → q, ε\nq, +, ε → q, ε"))
	got := fmt.Sprintf("%q", [][]string{letters.Split("0 01x"), letters.Split("ε"), words.Split("id+id idle")})
	if want := `[["0" "0" "1" "x"] [] ["id" "+" "id" "idle"]]`; got != want {
		t.Error(got)
	}
}

func FuzzParse(f *testing.F) {
	for _, seeds := range []map[string]string{spellings, faults} {
		for text := range seeds {
			f.Add(text)
		}
	}
	f.Add(jff)
	f.Fuzz(func(t *testing.T, text string) {
		m, err := pda.Parse(text)
		if err != nil {
			return
		}
		again, err := pda.Parse(m.String())
		if err != nil || again.String() != m.String() || len(again.Transitions) != len(m.Transitions) {
			t.Fatalf("%v\nwas read back as\n%v\n%v", m, again, err)
		}
		if strings.Contains(m.HTML(), "NaN") && !strings.Contains(text, "N") {
			t.Fatalf("the diagram of %v is broken", m)
		}
	})
}
