package source

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/cyklab/cyklab/classic/pda"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/notation/jflap"
	"github.com/cyklab/cyklab/internal/notation/signs"
)

// This file tells the text of an automaton from that of a grammar. Trying the
// readers would not do: “q,a,Z → q,AZ” is a rule too, with odd names.

// headBytes is how much of a text it is judged on.
const headBytes = 16 << 10

// Read reads an automaton, or the parts of a grammar. No text is taken for a name or a path.
func (l Loader) Read(parts ...grammar.Source) (*Source, error) {
	namesNotation := l.Reader.Notation != "" && l.Reader.Notation != "auto"
	for n := range parts {
		part := &parts[n]
		head, err := peek(part)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", part.Name, err)
		}
		expected := l.PreferAutomaton || strings.EqualFold(filepath.Ext(part.Name), ".pda")
		isAutomaton := looksLikeAutomaton(head) || expected && acceptingLine().MatchString(head)
		switch {
		case namesNotation:
		case isAutomaton && len(parts) > 1:
			return nil, fmt.Errorf("part %d is an automaton, and cannot be joined with other rules", n+1)
		case isAutomaton:
			return l.readAutomaton(*part)
		case expected && len(parts) == 1:
			return l.readEither(*part)
		}
	}
	g, err := l.Reader.ReadAll(parts...)
	return &Source{Grammar: g}, err
}

func (l Loader) readAutomaton(part grammar.Source) (*Source, error) {
	machine, err := pda.Reader{MaxSize: l.Reader.MaxSize}.Read(cmp.Or(part.Name, "automaton"), part.Text)
	return &Source{Machine: machine}, err
}

// readEither is for a text that should be an automaton, and does not look like one.
// If it is neither that nor a grammar, the error is the automaton's.
func (l Loader) readEither(part grammar.Source) (*Source, error) {
	var seen bytes.Buffer
	automaton, err := l.readAutomaton(grammar.Source{Name: part.Name, Text: io.TeeReader(part.Text, &seen)})
	if err == nil {
		return automaton, nil
	}
	if g, grammarErr := l.Reader.Read(part.Name, io.MultiReader(&seen, part.Text)); grammarErr == nil {
		return &Source{Grammar: g}, nil
	}
	return nil, err
}

// peek returns the beginning of a part's text, and leaves all of it to be read.
func peek(part *grammar.Source) (string, error) {
	buffered := bufio.NewReaderSize(part.Text, headBytes)
	start, err := buffered.Peek(headBytes)
	if err != nil && !errors.Is(err, io.EOF) {
		return "", err
	}
	if file, ok := part.Text.(fs.File); ok {
		part.Text = peekedFile{file, buffered}
	} else {
		part.Text = buffered
	}
	head, _, _ := textfile.Decode(start) // The reader will say if it is not text.
	return head, nil
}

// A peekedFile still tells its size, which spares the reader some copying.
type peekedFile struct {
	fs.File
	buffered io.Reader
}

func (f peekedFile) Read(p []byte) (int, error) { return f.buffered.Read(p) }

const (
	state = `[\pL\pN_][\pL\pN_'’′.-]*`
	// A move is “q, a, X → p”, or “δ(q, a, X) = {(p”. A tuple such as
	// ('Stmt', 'id', '=', 'Expr') has quotes or a comma where these have a state.
	move = `^("[^"]*"|"?(δ|𝛿|delta|d)?\s*\(?\s*` + state + `)\s*,.*(→|⟶|->|=>|\)\s*[=∋])[\s{(]*(` + state + `|∅|\})`
	// A grammar may have such a header or comment too, as in “final: digit”, so it says nothing.
	neutral = `(?i)^(#|//|$|(start|initial|accept|final|stack|states|symbols)[\pL _-]*[:=])`
)

var (
	moveLine      = signs.Pattern(move)
	acceptingLine = signs.Pattern(`(?im)^\s*(accept|final)[\pL _-]*[:=]`)
	neutralLine   = signs.Pattern(neutral)
	jflapType     = signs.Pattern(`<type>\s*(\w+)\s*</type>`)
)

// looksLikeAutomaton lets the lines vote, so that one slip does not turn an
// automaton into a grammar, nor one odd line a grammar into an automaton.
func looksLikeAutomaton(head string) bool {
	if jflap.Is(head) {
		found := jflapType().FindStringSubmatch(head)
		return found != nil && found[1] != "grammar"
	}
	const mostVotes = 30
	yes, no := 0, 0
	for line := range strings.Lines(head) {
		line = strings.TrimSpace(line)
		switch {
		case yes+no == mostVotes, neutralLine().MatchString(line):
		case moveLine().MatchString(line):
			yes++
		default:
			no++
		}
	}
	return yes > 0 && yes >= no
}
