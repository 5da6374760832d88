package slides

import (
	"slices"
	"strings"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/wording"
)

// An alternative is one rule, with its symbols not yet told apart.
type alternative struct {
	line     int
	left     string
	brackets string // those round the left side
	arrow    string
	right    []lexeme
	weight   float64
	weighted bool
}

// cutAtBars cuts the statements at their bars, and takes off the weights.
func (s *reader) cutAtBars(statements []statement) ([]alternative, error) {
	cut := make([]alternative, 0, len(statements))
	for _, st := range statements {
		for rest, more := s.joinChoices(st.right), true; more; {
			a := alternative{line: st.line, left: st.left, brackets: st.brackets, arrow: st.arrow, right: rest}
			end := slices.IndexFunc(rest, func(l lexeme) bool { return l.kind == bar })
			if more = end >= 0; more {
				a.right, rest = rest[:end], rest[end+1:]
			}
			if at := slices.IndexFunc(a.right, func(l lexeme) bool { return l.kind == weight }); at >= 0 {
				if at != len(a.right)-1 {
					return nil, errorf(st.line, "the weight [%s] is not at the end of its alternative; is a | missing?", a.right[at].text)
				}
				a.takeWeight()
			}
			if at := slices.IndexFunc(a.right, isBrokenWeight); at >= 0 {
				return nil, errorf(st.line, "the weight %s is not a number in brackets, such as [0.5]", wording.Quote(a.right[at].text))
			}
			cut = append(cut, a)
		}
	}
	return cut, nil
}

func isBrokenWeight(l lexeme) bool {
	return l.kind == bare && !l.plain && (strings.HasPrefix(l.text, "[0.") || strings.HasPrefix(l.text, "[1.") || strings.HasPrefix(l.text, "0.") && strings.HasSuffix(l.text, "]"))
}

func (a *alternative) takeWeight() {
	last := len(a.right) - 1
	a.weight, a.weighted = signs.ParseWeight(a.right[last].text)
	a.right = a.right[:last]
}

// markBareWeights finds weights without brackets: 0.5, or ; 0.5 after some other
// sign. They are weights only if every alternative ends in one, and some has a
// decimal point or comma.
func markBareWeights(statements []statement) {
	marked, hasDecimals := make([][]lexeme, len(statements)), false
	for i, st := range statements {
		for rest := st.right; ; {
			end := slices.IndexFunc(rest, func(l lexeme) bool { return l.kind == bar })
			if end < 0 {
				end = len(rest)
			}
			symbols, number := cutBareWeight(rest[:end])
			if number == "" {
				return
			}
			hasDecimals = hasDecimals || strings.ContainsAny(number, ".,")
			marked[i] = append(append(marked[i], symbols...), lexeme{text: number, kind: weight})
			if end == len(rest) {
				break
			}
			marked[i], rest = append(marked[i], rest[end]), rest[end+1:]
		}
	}
	if !hasDecimals {
		return
	}
	for _, sign := range []string{";,:", "#", "@", "%"} {
		if dropBeforeWeights(marked, sign) {
			break
		}
	}
	for i := range statements {
		statements[i].right = marked[i]
	}
}

// cutBareWeight takes the number off the end of an alternative, where a colon or
// a semicolon may join it to the last symbol.
func cutBareWeight(right []lexeme) (symbols []lexeme, number string) {
	if len(right) == 0 || right[len(right)-1].kind != bare {
		return nil, ""
	}
	symbols, last := slices.Clone(right[:len(right)-1]), right[len(right)-1]
	number = last.text
	if cut := strings.LastIndexAny(number, ":;"); cut >= 0 {
		last.text, number = number[:cut+1], number[cut+1:]
		symbols = append(symbols, last)
	}
	if !isNumber(number) || len(symbols) == 0 {
		return nil, ""
	}
	return symbols, number
}

// dropBeforeWeights removes one of the signs that stands before every weight, if it does.
func dropBeforeWeights(rights [][]lexeme, sign string) bool {
	for _, right := range rights {
		for at, l := range right {
			if l.kind == weight && !endsIn(right[:at], sign) {
				return false
			}
		}
	}
	for i, right := range rights {
		rights[i] = nil
		for _, l := range right {
			if l.kind == weight {
				rights[i] = withoutLast(rights[i], sign)
			}
			rights[i] = append(rights[i], l)
		}
	}
	return true
}
