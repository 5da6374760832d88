package tree

import (
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/render"
)

// A Derivation rewrites a tree's root, one rule at a time, into its words.
type Derivation struct {
	render.View `json:"-"`
	Start       string `json:"start"`
	Steps       []Step `json:"steps"`
}

// A Step of a derivation replaces one nonterminal.
type Step struct {
	Left  string   `json:"left"`  // the nonterminal
	Right []string `json:"right"` // what replaces it
	At    int      `json:"at"`    // its index in the sentential form before
	Form  []string `json:"form"`  // the sentential form after
}

// Leftmost returns the derivation that always rewrites the first nonterminal.
// Where tags are the grammar's terminals, it ends in the tags.
func (t *Tree) Leftmost() *Derivation { return t.derive("Leftmost", slices.All) }

// Rightmost returns the derivation that always rewrites the last nonterminal.
func (t *Tree) Rightmost() *Derivation { return t.derive("Rightmost", slices.Backward) }

// symbols returns the grammar's names for some nodes.
func symbols(nodes []*Tree) []string {
	names := make([]string, len(nodes))
	for i, node := range nodes {
		if names[i] = node.Terminal; node.Terminal == "" {
			names[i] = node.Label
		}
	}
	return names
}

func (t *Tree) derive(name string, order func([]*Tree) iter.Seq2[int, *Tree]) *Derivation {
	next := func(form []*Tree) int {
		for at, node := range order(form) {
			if !node.Leaf && node.Terminal == "" {
				return at
			}
		}
		return -1
	}
	d := &Derivation{Start: t.Label}
	form := []*Tree{t}
	for at := next(form); at >= 0; at = next(form) {
		node := form[at]
		form = slices.Replace(form, at, at+1, node.Children...)
		d.Steps = append(d.Steps, Step{Left: node.Label, Right: symbols(node.Children), At: at, Form: symbols(form)})
	}
	d.View = doc.Lazy(func() render.View { return d.view(name) })
	return d
}

// Chain returns the derivation on one line: A ⇒ 0A1 ⇒ 0B1 ⇒ 0#1.
func (d *Derivation) Chain() string {
	forms, gap := []string{d.Start}, d.gap()
	for _, step := range d.Steps {
		forms = append(forms, spell(step.Form, gap))
	}
	return strings.Join(forms, " ⇒ ")
}

// gap is what stands between symbols: nothing if each is one character.
func (d *Derivation) gap() string {
	long := func(name string) bool { return utf8.RuneCountInString(name) > 1 }
	for _, step := range d.Steps {
		if long(step.Left) || slices.ContainsFunc(step.Right, long) {
			return " "
		}
	}
	return ""
}

func spell(form []string, gap string) string {
	if len(form) == 0 {
		return "ε"
	}
	return strings.Join(form, gap)
}

func (d *Derivation) view(name string) render.View {
	gap := d.gap()
	grid := doc.Grid{Header: []string{"Step", "Sentential form", "Rule"}, Numeric: []int{0}}
	grid.Rows = [][]doc.Line{{nil, {doc.Mono("  " + d.Start)}}}
	for i, step := range d.Steps {
		form := doc.Line{doc.Mono("⇒ ")}
		for at, symbol := range step.Form {
			span := doc.Mono(symbol)
			if i+1 < len(d.Steps) && d.Steps[i+1].At == at {
				span.Style |= doc.Highlight // it is rewritten next
			}
			if at > 0 {
				form = append(form, doc.Mono(gap))
			}
			form = append(form, span)
		}
		if len(step.Form) == 0 {
			form = append(form, doc.Mono("ε"))
		}
		rule := doc.Line{doc.Mono(step.Left + " → " + spell(step.Right, gap))}
		grid.Rows = append(grid.Rows, []doc.Line{{doc.Plain(strconv.Itoa(i + 1))}, form, rule})
	}
	title := doc.Line{doc.Bold(name + " derivation")}
	if chain := d.Chain(); doc.Width(chain) <= 100 {
		title = append(title, doc.Plain(": "), doc.Mono(chain))
	}
	return render.Join(doc.Paragraph(title...), grid)
}
