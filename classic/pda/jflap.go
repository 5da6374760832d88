package pda

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/notation/jflap"
	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/wording"
)

// In JFLAP each character is a symbol, the stack starts with a Z on it, and the
// first character of a string that is popped or pushed is the top of the stack.
// A file does not say how it accepts: JFLAP asks before each run.
const jflapBottom = "Z"

type jflapFile struct {
	XMLName   xml.Name       `xml:"structure"`
	Type      string         `xml:"type"`
	Automaton jflapAutomaton `xml:"automaton"`
	// Older versions have no automaton element.
	jflapAutomaton
}

type jflapAutomaton struct {
	States      []jflapState      `xml:"state"`
	Transitions []jflapTransition `xml:"transition"`
}

type jflapState struct {
	ID      string    `xml:"id,attr"`
	Name    string    `xml:"name,attr"`
	X       string    `xml:"x"`
	Y       string    `xml:"y"`
	Initial *struct{} `xml:"initial"`
	Final   *struct{} `xml:"final"`
	line    int
}

type jflapTransition struct {
	From string `xml:"from"`
	To   string `xml:"to"`
	Read string `xml:"read"`
	Pop  string `xml:"pop"`
	Push string `xml:"push"`
	line int
}

// UnmarshalXML notes the state's line.
func (s *jflapState) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	type fields jflapState
	s.line, _ = decoder.InputPos()
	return decoder.DecodeElement((*fields)(s), &start)
}

// UnmarshalXML notes the transition's line.
func (t *jflapTransition) UnmarshalXML(decoder *xml.Decoder, start xml.StartElement) error {
	type fields jflapTransition
	t.line, _ = decoder.InputPos()
	return decoder.DecodeElement((*fields)(t), &start)
}

func readJFLAP(text string) (*Machine, error) {
	var file jflapFile
	if line, err := jflap.Decode(text, &file); err != nil {
		return nil, errorAt(line, "%s", wording.Terminal(err.Error()))
	}
	switch kind := strings.TrimSpace(file.Type); kind {
	case "pda":
	case "":
		return nil, errorAt(1, "the file has no type element; the files of JFLAP 7 and earlier have one")
	default:
		return nil, errorAt(1, "the JFLAP file is of the type %s, not a pushdown automaton", wording.Quote(kind))
	}

	m := &Machine{Stack: []string{jflapBottom}}
	nameOf, err := m.addJFLAPStates(append(file.States, file.Automaton.States...))
	if err != nil {
		return nil, err
	}
	for _, t := range append(file.Transitions, file.Automaton.Transitions...) {
		from := nameOf[strings.TrimSpace(t.From)]
		to := nameOf[strings.TrimSpace(t.To)]
		if from == "" || to == "" {
			return nil, errorAt(t.line, "the transition from %s to %s names a state that is not in the file", wording.Quote(t.From), wording.Quote(t.To))
		}
		m.Transitions = append(m.Transitions, Transition{from, characters(t.Read), characters(t.Pop), to, characters(t.Push)})
	}
	for _, symbol := range distinct(append(m.inputAlphabet(), m.stackAlphabet()...)) {
		if (word{text: symbol}).isEmpty() || symbol == " " {
			m.notef("%s is an ordinary symbol here, as it is in JFLAP. For the empty string, leave JFLAP's field blank.", wording.Quote(symbol))
		}
	}
	if len(m.Final) == 0 {
		m.AcceptBy = EmptyStack
		m.notef("No state is final, so the automaton accepts by empty stack.")
	}
	return m, nil
}

// addJFLAPStates returns the states' names by id.
func (m *Machine) addJFLAPStates(states []jflapState) (map[string]string, error) {
	nameOf := map[string]string{}
	taken := nameSet{}
	for _, state := range states {
		id := strings.TrimSpace(state.ID)
		if nameOf[id] != "" {
			return nil, errorAt(state.line, "two states have the id %s", wording.Quote(id))
		}
		name := cmp.Or(strings.TrimSpace(state.Name), "q"+id)
		if taken[name] { // JFLAP lets states share a name
			name += "_" + id
		}
		name = taken.fresh(name)
		nameOf[id] = name
		m.States = append(m.States, name)
		if state.Initial != nil {
			if m.Start != "" {
				return nil, errorAt(state.line, "both %s and %s are initial states", wording.Quote(m.Start), wording.Quote(name))
			}
			m.Start = name
		}
		if state.Final != nil {
			m.Final = append(m.Final, name)
		}
	}
	if m.Start == "" {
		return nil, errorAt(1, "no state is initial; in JFLAP, right-click a state and tick Initial")
	}
	return nameOf, nil
}

// JFLAP returns a .jff file with the same language. Where JFLAP's conventions
// call for it, stack symbols are renamed to single characters, and a new start
// state replaces JFLAP's Z by the initial stack. A machine that accepts by empty
// stack is written without final states.
//
// JFLAP reads characters, so a machine that reads words is an error.
func (m *Machine) JFLAP() (string, error) {
	if m.AcceptBy == Both { // which a file cannot say
		m = m.emptyingStack()
	}
	for _, symbol := range m.inputAlphabet() {
		if !suitsJFLAP(symbol) {
			return "", fmt.Errorf("JFLAP reads single printable characters, but the automaton reads %s", wording.Quote(symbol))
		}
	}
	m = m.forJFLAP()
	file := jflapFile{Type: "pda"}
	id := map[string]string{}
	final := setOf(m.Final)
	centres := m.diagram().Centres()
	for i, name := range m.states() {
		id[name] = strconv.Itoa(i)
		state := jflapState{ID: id[name], Name: name, X: fmt.Sprintf("%.1f", centres[i].X), Y: fmt.Sprintf("%.1f", centres[i].Y)}
		if name == m.Start {
			state.Initial = &struct{}{}
		}
		if final[name] {
			state.Final = &struct{}{}
		}
		file.Automaton.States = append(file.Automaton.States, state)
	}
	for _, t := range m.Transitions {
		file.Automaton.Transitions = append(file.Automaton.Transitions, jflapTransition{
			From: id[t.From], To: id[t.To], Read: strings.Join(t.Read, ""), Pop: strings.Join(t.Pop, ""), Push: strings.Join(t.Push, ""),
		})
	}
	text, err := xml.MarshalIndent(file, "", "\t")
	return xml.Header + string(text) + "\n", err
}

// suitsJFLAP reports whether a symbol is one character that XML can hold.
func suitsJFLAP(symbol string) bool {
	r, _ := utf8.DecodeRuneInString(symbol)
	return isCharacter(symbol) && (unicode.IsGraphic(r) || r == '\t')
}

// forJFLAP returns a machine with the same language that keeps to JFLAP's conventions.
func (m *Machine) forJFLAP() *Machine {
	alphabet := m.stackAlphabet()
	taken := setOf(alphabet)
	isFree := func(r rune) bool { return unicode.IsLetter(r) && !taken[string(r)] && !signs.IsEmptyLetter(string(r)) }
	letterFor := map[string]string{}
	next := 'A'
	for _, symbol := range alphabet {
		if suitsJFLAP(symbol) {
			letterFor[symbol] = symbol
			continue
		}
		letter := []rune(symbol + "A")[0] // its own initial, if that is free
		for !isFree(letter) {
			letter = next
			next++
		}
		letterFor[symbol] = string(letter)
		taken[string(letter)] = true
	}
	rename := func(symbols []string) []string {
		return mapNames(symbols, func(s string) string { return letterFor[s] })
	}

	out := &Machine{States: m.states(), Start: m.Start}
	states := setOf(m.states())
	stack := rename(m.Stack)
	bottomIsHarmless := len(stack) == 0 && m.AcceptBy == FinalState && !taken[jflapBottom]
	if !bottomIsHarmless && !slices.Equal(stack, []string{jflapBottom}) {
		out.Start = states.fresh("begin")
		out.Transitions = []Transition{{From: out.Start, Pop: []string{jflapBottom}, To: m.Start, Push: stack}}
	}
	for _, t := range m.Transitions {
		out.Transitions = append(out.Transitions, Transition{t.From, t.Read, rename(t.Pop), t.To, rename(t.Push)})
	}
	if m.AcceptBy == FinalState {
		out.Final = m.Final
		if len(m.Final) == 0 { // or the file would be taken to accept by empty stack
			out.Final = []string{states.fresh("never")}
		}
	}
	return out
}
