package notation

import (
	"errors"
	"testing"

	"github.com/cyklab/cyklab/internal/notation/syntax"
)

// The reader of slides would give the same rules, but takes several times as long.
func TestALearnedGrammarStaysWithTheFastReader(t *testing.T) {
	const rules = "\nS -> 'a' S [0.5] | 'b' [0.5]\n"
	if _, err := readNLTK(LearnedMark+rules, syntax.Hints{}); err != nil {
		t.Errorf("after the mark of a learned grammar: %v", err)
	}
	if _, err := readNLTK("# %nonterminals A"+rules, syntax.Hints{}); !errors.Is(err, errDeclined) {
		t.Errorf("after a directive: got %v, want the reader to decline", err)
	}
}
