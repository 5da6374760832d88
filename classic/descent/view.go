package descent

import (
	"fmt"
	"strings"

	"github.com/cyklab/cyklab/classic"
	"github.com/cyklab/cyklab/classic/internal/show"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/view/viewer"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

func (r *Result) view() render.View {
	var warning render.View
	if len(r.Loops) > 0 {
		warning = doc.Note(doc.Caution, doc.Plain(r.Warning()))
	}
	return render.Join(show.Verdict(r.Accepted, name, r.Steps, ""), warning, show.Trees(r.Trees...), r.Trace())
}

// Warning names the [Result.Loops] in a sentence. It is empty if there are none.
func (r *Result) Warning() string {
	if len(r.Loops) == 0 {
		return ""
	}
	rules := make([]string, len(r.Loops))
	for i, rule := range r.Loops {
		rules[i] = rule.String()
	}
	return "Left recursion: plain recursive descent would loop for ever on " + wording.Series(rules, "and") +
		". Here such a rule waits until another rule has found the phrase that it starts with."
}

// Trace returns the steps of the search, with the tree as it stood after each.
func (r *Result) Trace() *classic.Trace {
	p := r.parser
	words := show.Words(p.tokens)
	v := viewer.Viewer{Title: "Recursive descent", Columns: []string{"To find", "Input"}, Total: p.log.Total, Stage: p.stage}
	for i, s := range p.log.Kept {
		step := p.explain(s)
		step.State = []string{viewer.Head(p.toFind(s.state)), viewer.Head(words[s.state.at:])}
		if i > 0 && p.log.Kept[i-1].action.endsBranch() {
			step.Action = "backtrack"
			step.Explanation = "Back up to the latest choice. " + step.Explanation
		}
		if i == v.Total-1 && !r.Accepted {
			step.Explanation += " No choice is left: reject."
		}
		v.Steps = append(v.Steps, step)
	}
	return v.Trace()
}

func (a action) endsBranch() bool { return a >= mismatch }

// rest returns the symbols of a state's rule that are not matched yet.
func (p *parser) rest(s *state) []grammar.Symbol {
	return p.grammar.Rules()[s.rule].Right[len(s.children):]
}

// toFind returns the open leaves of the tree.
func (p *parser) toFind(s *state) []string {
	names := show.Names(p.rest(s))
	for above := s.goal.parent; above != nil; above = above.goal.parent {
		names = append(names, show.Names(p.rest(above)[1:])...)
	}
	return names
}

func (p *parser) explain(st step) viewer.Step {
	s := st.state
	rule := p.grammar.Rules()[s.rule]
	step := func(action string, tone doc.Tone, format string, args ...any) viewer.Step {
		return viewer.Step{Action: action, Tone: tone, Explanation: fmt.Sprintf(format, args...)}
	}
	switch st.action {
	case expand:
		return step("expand", "", "Try %v.", rule)
	case match:
		return step("match", doc.Good, "Expected %s, and the token %s fits.", wording.Quote(rule.Right[len(s.children)-1].Name), wording.Quote(p.tokens[s.at-1].Text))
	case resume:
		found := s.children[len(s.children)-1]
		return step("resume", "", "Take up %v again, with the %s found: %s.", rule, found.Label, quoted(found.Words()))
	case mismatch:
		if s.at == len(p.tokens) {
			return step("fail", doc.Bad, "Expected %s, but the input has ended.", wording.Quote(p.rest(s)[0].Name))
		}
		return step("fail", doc.Bad, "Expected %s, but the next token is %s.", wording.Quote(p.rest(s)[0].Name), wording.Quote(p.tokens[s.at].Text))
	case loop:
		return step("set aside", doc.Caution, "%v would loop: it asks for %s again before a token is read. It waits until one is found.", rule, p.rest(s)[0].Name)
	case share:
		return step("set aside", doc.Caution, "The left-recursive %s has been looked for here before. %v goes on with what that search finds.", p.rest(s)[0].Name, rule)
	case repeat:
		return step("fail", doc.Bad, "This %s ends where an earlier one did, so it offers nothing new.", rule.Left)
	case leftover:
		return step("fail", doc.Bad, "The tree is finished, but %s is left over.", quoted(show.Words(p.tokens[s.at:])))
	default:
		return step("accept", doc.Good, "The tree is finished and all the input is read.")
	}
}

func quoted(words []string) string {
	if len(words) == 0 {
		return "ε"
	}
	return wording.Quote(strings.Join(words, " "))
}

func (p *parser) stage() string {
	steps := p.log.Kept
	words := show.Words(p.tokens)
	tape := viewer.Frames(len(steps), func(i int) string {
		at := steps[i].state.at
		switch steps[i].action {
		case match:
			return viewer.Tape(words, at, viewer.Green, at-1, at)
		case mismatch:
			return viewer.Tape(words, at, viewer.Red, at, at+1)
		case leftover:
			return viewer.Tape(words, at, viewer.Red, at, len(words))
		default:
			return viewer.Tape(words, at, "", 0, 0)
		}
	})
	trees := viewer.Frames(len(steps), func(i int) string { return figure.TreeSVG(p.growing(steps[i])) })
	return viewer.Panel("Input", tape) + viewer.Panel("Tree so far", trees)
}

// growing returns the unfinished tree, with the node that a step worked on marked.
func (p *parser) growing(st step) *figure.Node {
	s := st.state
	node := p.unfinished(s)
	switch st.action {
	case match, resume:
		node.Children[len(s.children)-1].Marked = true
	case mismatch, loop, share:
		node.Children[len(s.children)].Marked = true
	default:
		node.Marked = true
	}
	for above := s.goal.parent; above != nil; above = above.goal.parent {
		parent := p.unfinished(above)
		parent.Children[len(above.children)] = node
		node = parent
	}
	return node
}

// unfinished draws a state's rule. A terminal that is yet to be matched has a question mark.
func (p *parser) unfinished(s *state) *figure.Node {
	children := show.Nodes(s.children)
	for _, symbol := range p.rest(s) {
		open := &figure.Node{Label: symbol.Name, Word: symbol.Terminal}
		if symbol.Terminal {
			open.Label += " ?"
		}
		children = append(children, open)
	}
	if len(children) == 0 {
		children = append(children, show.Empty())
	}
	return &figure.Node{Label: p.symbols[s.goal.symbol].Name, Children: children}
}
