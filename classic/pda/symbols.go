package pda

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/wording"
)

// resolveSymbols turns the draft's words into symbols. Textbooks push "AZ" for
// two symbols, while grammars have symbols such as NP, so it goes by how the
// rest of the file uses them.
func (d *draft) resolveSymbols() (err error) {
	popped := slices.Clone(d.stack)
	for _, move := range d.moves {
		popped = append(popped, move.pop...)
	}
	commentMarks := []string{"//", "#"}
	if slices.ContainsFunc(popped, func(w word) bool { return w.startsWith("#") }) {
		commentMarks = []string{"//"} // # is a stack symbol here
	}
	spaced := len(d.stack) > 1                    // whether the file puts spaces between symbols anywhere
	inputLetters, letters := nameSet{}, nameSet{} // the symbols of one character that stand alone somewhere
	addLetters(letters, d.stack)
	for i := range d.moves {
		move := &d.moves[i]
		move.push, err = symbolsOf(move.line, withoutComment(move.push, 1, commentMarks...))
		if err != nil {
			return err
		}
		spaced = spaced || max(len(move.read), len(move.pop), len(move.push)) > 1
		addLetters(inputLetters, move.read)
		addLetters(letters, slices.Concat(move.read, move.pop, move.push))
	}
	if spaced {
		inputLetters, letters = nameSet{}, nameSet{}
	}

	// What is read or popped can be a string of letters. What is pushed can
	// also hold the longer names that are popped, as aZ0 holds Z0.
	pieces := setOf(d.symbols(popped, letters))
	for letter := range letters {
		pieces[letter] = true
	}
	d.Stack = d.symbols(d.stack, letters)
	noted := false
	for _, move := range d.moves {
		t := Transition{move.from, d.symbols(move.read, inputLetters), d.symbols(move.pop, letters), move.to, d.symbols(move.push, pieces)}
		// To push a string is usual. To read or pop one is not, nor is it to mix the two spellings.
		takesString := len(t.Read) > len(move.read) || len(t.Pop) > len(move.pop)
		mixesSpellings := spaced && len(t.Push) > len(move.push)
		unusual := takesString || mixesSpellings
		if unusual && !noted {
			noted = true
			d.notef("Line %d was read as %s. To keep each word as one symbol, add the line “symbols: words”.", move.line, wording.Quote(t.String()))
		}
		d.Transitions = append(d.Transitions, t)
	}
	return nil
}

func addLetters(letters nameSet, words []word) {
	for _, w := range words {
		if isCharacter(w.text) {
			letters[w.text] = true
		}
	}
}

// symbols takes apart each word that consists wholly of pieces.
func (d *draft) symbols(words []word, pieces nameSet) (symbols []string) {
	for _, w := range words {
		if w.quoted || d.wholeWords {
			symbols = append(symbols, w.text)
		} else {
			symbols = append(symbols, cut(w.text, pieces)...)
		}
	}
	return symbols
}

// Split cuts a text into input symbols for [Machine.Run]. If the machine reads
// single characters, each character is a symbol, and spaces are left out unless
// it reads them. If it reads words, the text is cut at spaces, and a word that
// it does not know is cut into words that it does, if that can be done. A text
// of ε or λ alone is the empty input.
func (m *Machine) Split(text string) []string {
	alphabet := m.inputAlphabet()
	known := setOf(alphabet)
	if signs.IsEmptyLetter(text) && !known[text] {
		return nil
	}
	if allCharacters(alphabet) {
		return slices.DeleteFunc(characters(text), func(c string) bool { return !known[c] && strings.TrimFunc(c, isSpace) == "" })
	}
	var symbols []string
	for _, field := range strings.FieldsFunc(text, isSpace) {
		symbols = append(symbols, cut(field, known)...)
	}
	return symbols
}
