package source_test

import (
	"errors"
	"io/fs"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/source"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
)

// sortOf says what was loaded: "grammar S", "automaton q1", "model" or an error.
func sortOf(loaded *source.Source, err error) string {
	switch {
	case err != nil:
		return err.Error()
	case loaded.Model != nil:
		return "model"
	case loaded.Machine != nil:
		return "automaton " + loaded.Machine.Start
	}
	return "grammar " + loaded.Grammar.Start()
}

func TestATextIsAGrammarOrAnAutomaton(t *testing.T) {
	for text, want := range map[string]string{
		"('Stmt', 'id', '=', 'Expr'),\n('Expr', 'num'),":       "grammar Stmt",
		`[("T", "id", "->", "T"), ("T", "id")]`:                "grammar T",
		"('S', 'a', '=>b', 'c')":                               "grammar S",
		"S -> a, b, c -> d\nS -> e":                            "grammar S",
		"start: final\nfinal: \"a\" | \"b\" start\nx: \"c\"":   "grammar start",
		"start: accept | final\naccept: \"a\"\nfinal: \"b\"":   "grammar start",
		"accept ::= yes | no":                                  "grammar accept",
		"Final = Digit Digit ;\nDigit = '0' | '1' ;":           "grammar Final",
		"# q, a, X -> p, Y\nS -> a":                            "grammar S",
		"S -> A_p,q\nA_p,q -> a A_p,q b | ε":                   "grammar S",
		"S -> p,Z,q\np,Z,q -> a p,X,q\np,X,q -> b":             "grammar S",
		"p,a,Z->p,A\np,b->p,ε":                                 "automaton:2: ",
		"q, a, X → p, Y":                                       "automaton q",
		"q0,a,Z->q0,AZ\nq0,b,A->q1,ε":                          "automaton q0",
		"δ(q₀, a, Z) = {(q₁, AZ), (q₀, Z)}":                    "automaton q₀",
		"(q', a, Z) -> (q', AZ)":                               "automaton q'",
		"\"q, a, X -> p, Y\"\n\"p, b, Y -> p, \"":              "automaton q",
		"start: \"s 1\"\naccept: t\n\"s 1\", a, ε -> t, ε":     "automaton s 1",
		"q, a, X -> p, Y\np b Y p\np, b, Y -> p, ε":            "automaton:2: ",
		"S -> A\nA B -> c":                                     "grammar, line 2: ",
		testenv.Must(testenv.Must(pda.Builtin("wwr")).JFLAP()): "automaton ",
		"<structure><type>grammar</type><production><left>B</left><right>a</right></production></structure>": "grammar B",
	} {
		if got := sortOf(source.Loader{}.Load(text)); !strings.HasPrefix(got, want) {
			t.Errorf("%.60q is %q, want %q", text, got, want)
		}
	}
}

// Whatever cyklab prints is taken for what it is, whichever the caller prefers.
func TestPrintedTextsKeepTheirSort(t *testing.T) {
	random.Check(t, func(t *rapid.T) {
		g := random.Grammar(t)
		loader := source.Loader{PreferAutomaton: rapid.Bool().Draw(t, "prefers an automaton")}
		if got := sortOf(loader.Load(g.String())); !strings.HasPrefix(got, "grammar ") {
			t.Errorf("%v\nis %s", g, got)
		}
		if got := sortOf(loader.Load(pda.FromGrammar(g).String())); !strings.HasPrefix(got, "automaton ") {
			t.Errorf("the automaton of\n%v\nis %s", g, got)
		}
	})
}

func TestNamesAndFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{"english": "E -> e", "wwr": "W -> w", "a=b": "A -> a", "odd.pda": "start: s", "rules.pda": "S -> a", "typo.pda": "q0/a/Z -> q1/AZ\nq1/b/A -> q1/e"} {
		testenv.Check(t, os.WriteFile(name, []byte(text), 0o600))
	}
	files := source.Loader{Files: true, Stdin: strings.NewReader("I -> i")}
	automata := source.Loader{Files: true, PreferAutomaton: true}
	for _, c := range []struct {
		loader         source.Loader
		argument, want string
	}{
		{files, "english", "grammar TOP"},
		{files, "./english", "grammar E"},
		{automata, "english", "grammar E"},
		{files, "wwr", "grammar W"},
		{automata, "wwr", "automaton q1"},
		{files, "0n1n", "automaton q1"},
		{files, "tweets", "model"},
		{files, "a=b", "grammar A"},
		{files, "odd.pda", "automaton s"},
		{automata, "start: s\naccept: s", "automaton s"},
		{automata, "accept: s\ns a X s Y", "automaton:2: "},
		{automata, "S -> a", "grammar S"},
		{files, "-", "grammar I"},
		{source.Loader{}, " english\n", "grammar TOP"},
		{source.Loader{}, "tweets\n", "model"},
		{source.Loader{}, "./english", "grammar, line 1: "},
		{source.Loader{}, ".", "grammar, line 1: "},
		{source.Loader{Reader: grammar.Reader{Notation: "slides"}}, "q,a,Z->q,AZ", "automaton q"},
		{source.Loader{Reader: grammar.Reader{Notation: "slides"}}, "q,a,Z->q", "grammar q,a,Z"},
		{automata, "S -> a\nS a -> b", "grammar, line 2: "},
		{automata, "start: p q\np, a, X → q, Y", "automaton:1: "},
		{files, "rules.pda", "grammar S"},
		{files, "typo.pda", "typo.pda:1: "},
		{source.Loader{Files: true, NoText: true}, "run=3/missing.cfg", "open run=3/missing.cfg: "},
	} {
		if got := sortOf(c.loader.Load(c.argument)); !strings.HasPrefix(got, c.want) {
			t.Errorf("%q is %q, want %q", c.argument, got, c.want)
		}
	}
	if _, err := files.Load("missing.cfg"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
}

// A student must not pass by handing in the name of the reference.
func TestTheTextOfAFileIsNeverAName(t *testing.T) {
	for _, name := range []string{"0n1n", "english"} {
		if _, err := (source.Loader{Files: true}).Load(testenv.File(t, "answer.txt", name)); err == nil {
			t.Errorf("a file that says %s was loaded", name)
		}
	}
}
