package notation

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/cyklab/cyklab/internal/notation/signs"
	"github.com/cyklab/cyklab/internal/notation/slides"
	"github.com/cyklab/cyklab/internal/notation/syntax"
	"github.com/cyklab/cyklab/internal/wording"
)

// A row is the fields of a line that is neither blank nor a comment.
type row struct {
	at     syntax.Position
	fields []string
}

// readColumns reads rules without arrows, one to a line. All lines have one of these forms:
//
//	weight left { symbol }                   weights are relative, as in a .gr file
//	left { symbol } weight
//	left symbol { symbol }
//	count ( "BINARYRULE" | "UNARYRULE" ) left { symbol }    among other counts
//	word left { left }                       a lexicon for the rules in another file
func readColumns(text string, hints syntax.Hints) (*syntax.File, error) {
	rows := rowsOf(text)
	if !hints.Forced && (len(rows) < 2 || 2*count(rows, row.hasArrow) >= len(rows)) {
		return nil, errDeclined
	}
	file := &syntax.File{}
	if len(rows) > 1 && len(rows[0].fields) == 1 && !isNumber(rows[0].fields[0]) {
		file.Start, rows = syntax.Item{Name: rows[0].fields[0], Position: rows[0].at}, rows[1:]
	}
	if len(rows) > 2 && count(rows, row.isCompact) == len(rows) {
		return readCompactRows(rows, file.Start, hints)
	}
	isMost := func(test func(row) bool) bool { return 2*count(rows, test) > len(rows) }
	read, isEvident := readPlainRow, true
	switch {
	case slices.ContainsFunc(rows, row.isCountedRule):
		read, file.Relative = readCountRow, true
	case isMost(func(r row) bool { return isNumber(r.fields[0]) }):
		read, file.Relative = readWeightFirst, true
	case isMost(func(r row) bool { return len(r.fields) > 2 && isNumber(r.fields[len(r.fields)-1]) }):
		read = readWeightLast
	case !hasPhrases(rows) && isMost(func(r row) bool { return len(r.fields) > 1 && !hints.Wanted[r.fields[0]] && hints.Wanted[r.fields[1]] }):
		read = readWordRow
	default:
		isEvident = false
	}
	var fault error
	for _, r := range rows {
		if err := read(file, r); err != nil && fault == nil {
			fault = err
		}
	}
	if !hints.Forced && (!holdsTogether(file, hints, isEvident) || fault != nil && !isEvident) {
		return nil, errDeclined
	}
	readEmptySigns(file)
	file.Relative = file.Relative || slices.ContainsFunc(file.Productions, func(p syntax.Production) bool { return p.Weight > 1 })
	return file, fault
}

// hasPhrases reports whether most rows begin with a symbol that also stands
// later in some row, as rules do and the words of a lexicon do not.
func hasPhrases(rows []row) bool {
	used := map[string]bool{}
	for _, r := range rows {
		for _, field := range r.fields[1:] {
			used[field] = true
		}
	}
	return 2*count(rows, func(r row) bool { return used[r.fields[0]] }) > len(rows)
}

func rowsOf(text string) (rows []row) {
	for n, line := range strings.Split(text, "\n") {
		fields := strings.Fields(line)
		if len(fields) == 0 || fields[0][0] == '#' || strings.HasPrefix(fields[0], "//") {
			continue
		}
		rows = append(rows, row{syntax.Line(n + 1), fields})
	}
	return rows
}

func count[T any](items []T, test func(T) bool) (n int) {
	for _, item := range items {
		if test(item) {
			n++
		}
	}
	return n
}

func isNumber(field string) bool {
	_, ok := signs.ParseWeight(field)
	return ok
}

// hasArrow reports whether a row has an arrow, or a sign that serves as one, near its start.
func (r row) hasArrow() bool {
	start := strings.Join(r.fields[:min(len(r.fields), 3)], " ")
	head := strings.Join(r.fields[:min(len(r.fields), 2)], " ")
	if isNumber(r.fields[0]) {
		return signs.HasArrow(start) || strings.Contains(start, "=>") || len(r.fields) > 3 && r.fields[2] == "="
	}
	return signs.HasArrow(start) || strings.ContainsAny(head, ":=>⇒⟹àè®") || strings.ContainsAny(head[:1], "|;%")
}

// isCompact reports whether a row is a capital letter and one run of symbols, as in "S aSb".
func (r row) isCompact() bool {
	return len(r.fields) == 2 && len(r.fields[0]) == 1 && unicode.IsUpper(rune(r.fields[0][0]))
}

func readCompactRows(rows []row, start syntax.Item, hints syntax.Hints) (*syntax.File, error) {
	tuples := make([]slides.Tuple, len(rows))
	for n, r := range rows {
		tuples[n] = slides.Tuple{Line: int(r.at.Line), Elements: r.fields}
	}
	file, err := slides.ReadTuples(tuples, nil, hints, "")
	if err != nil || !hints.Forced && !holdsTogether(file, hints, false) {
		return nil, cmp.Or(err, errDeclined)
	}
	file.Start = start
	return file, nil
}

// readEmptySigns reads a sign as ε if it is the whole right side for several nonterminals, and stands nowhere else.
func readEmptySigns(file *syntax.File) {
	for _, sign := range []string{"~", "&", "@", "#", "_"} {
		isSign := func(item syntax.Item) bool { return item.Name == sign && item.Kind == syntax.Bare }
		uses := func(p syntax.Production) bool { return slices.ContainsFunc(p.Right, isSign) }
		isAlone := func(p syntax.Production) bool { return len(p.Right) == 1 && uses(p) && !p.Weighted }
		if alone := count(file.Productions, isAlone); alone < 2 || alone < count(file.Productions, uses) {
			continue
		}
		first := file.Productions[slices.IndexFunc(file.Productions, isAlone)]
		file.Notef(int(first.Line), "%s was read as the empty string. Put it in quotes if it is a terminal.", wording.Quote(sign))
		for n, p := range file.Productions {
			if isAlone(p) {
				file.Productions[n].Right = nil
			}
		}
	}
}

func (r row) isCountedRule() bool {
	return len(r.fields) > 3 && (r.fields[1] == "BINARYRULE" || r.fields[1] == "UNARYRULE")
}

func (r row) add(file *syntax.File, left string, right []string, weight string) error {
	p := syntax.Production{Position: r.at, Left: left}
	if p.Weight, p.Weighted = signs.ParseWeight(weight); weight != "" && !p.Weighted {
		return r.at.Errorf("the weight %s is not a number", wording.Quote(weight))
	}
	for _, name := range right {
		item := syntax.Item{Name: name, Position: r.at, Kind: syntax.Bare}
		if word, size := signs.QuotedAt(name); size == len(name) && word != "" {
			item.Name, item.Kind = word, syntax.Terminal
		}
		if len(right) > 1 || !signs.IsEmptyMark(name) {
			p.Right = append(p.Right, item)
		}
	}
	file.Productions = append(file.Productions, p)
	return nil
}

func (r row) tooShort() error {
	return r.at.Errorf("%s is too short for a rule in columns", wording.Quote(strings.Join(r.fields, " ")))
}

func readPlainRow(file *syntax.File, r row) error {
	if len(r.fields) < 2 || slices.Contains(r.fields, "|") {
		return r.at.Errorf("a rule in columns has a left side and then one right side")
	}
	return r.add(file, r.fields[0], r.fields[1:], "")
}

func readWeightFirst(file *syntax.File, r row) error {
	if comment := slices.IndexFunc(r.fields, func(field string) bool { return field[0] == '#' }); comment >= 0 {
		r.fields = r.fields[:comment]
	}
	if len(r.fields) < 2 {
		return r.tooShort()
	}
	return r.add(file, r.fields[1], r.fields[2:], r.fields[0])
}

func readWeightLast(file *syntax.File, r row) error {
	last := len(r.fields) - 1
	if last < 1 {
		return r.tooShort()
	}
	return r.add(file, r.fields[0], r.fields[1:last], r.fields[last])
}

func readCountRow(file *syntax.File, r row) error {
	if len(r.fields) == 3 && r.fields[1] == "NONTERMINAL" {
		return nil
	}
	if !r.isCountedRule() {
		return r.at.Errorf("expected a count and then NONTERMINAL, BINARYRULE or UNARYRULE")
	}
	if err := r.add(file, r.fields[2], r.fields[3:], r.fields[0]); err != nil || r.fields[1] == "BINARYRULE" {
		return err
	}
	// The right side of a unary rule is a word, even one spelt like a tag.
	file.Productions[len(file.Productions)-1].Right = []syntax.Item{{Name: r.fields[3], Position: r.at}}
	return nil
}

func readWordRow(file *syntax.File, r row) error {
	if len(r.fields) < 2 {
		return r.tooShort()
	}
	for _, left := range r.fields[1:] {
		file.Add(syntax.Item{Name: left, Position: r.at}, [][]syntax.Item{{{Name: r.fields[0], Position: r.at}}})
	}
	return nil
}

// holdsTogether tells rules from prose or a table: most left sides are used on
// some right side. Without weights to show the form, they must have capitals too.
func holdsTogether(file *syntax.File, hints syntax.Hints, isEvident bool) bool {
	names, used := syntax.Names([]*syntax.File{file}), map[string]bool{}
	for _, p := range file.Productions {
		for _, item := range p.Right {
			if names[item.Name] {
				used[item.Name] = true
			}
		}
	}
	for name := range names {
		if hints.Wanted[name] {
			used[name] = true
		}
		if !isEvident && !strings.ContainsFunc(name, unicode.IsUpper) {
			return false
		}
	}
	if !isEvident {
		return len(used) > 0 && len(names) > 1 && 5*len(used) >= 4*(len(names)-1)
	}
	inCapitals := !slices.ContainsFunc(file.Productions, func(p syntax.Production) bool { return p.Left != strings.ToUpper(p.Left) })
	return len(used) > 0 && 2*len(used) >= len(names)-1 || file.Relative && len(names) > 0 && inCapitals
}
