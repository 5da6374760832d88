package grammar

import (
	"encoding/json"
	"fmt"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// Added returns the rules that the stage brought in.
func (s Stage) Added() []Rule { return s.After.notIn(s.Before) }

// Removed returns the rules that the stage took out.
func (s Stage) Removed() []Rule { return s.Before.notIn(s.After) }

func (g *Grammar) notIn(other *Grammar) []Rule {
	key := func(rule Rule) string { return fmt.Sprintf("%q%v", rule.Left, rule.Right) }
	theirs := make(map[string]bool, len(other.rules))
	for _, rule := range other.rules {
		theirs[key(rule)] = true
	}
	rules := []Rule{}
	for _, rule := range g.rules {
		if !theirs[key(rule)] {
			rules = append(rules, rule)
		}
	}
	return rules
}

// MarshalJSON writes the title, the rules added and removed, and the grammar after.
func (s Stage) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Title       string   `json:"title"`
		Explanation string   `json:"explanation"`
		Added       []Rule   `json:"added"`
		Removed     []Rule   `json:"removed"`
		Grammar     *Grammar `json:"grammar"`
	}{s.Title, s.Explanation, s.Added(), s.Removed(), s.After})
}

func (c *Conversion) view() render.View {
	if len(c.Stages) == 0 {
		return render.Join(doc.Notes(c.Notes), c.Grammar)
	}
	first := c.Stages[0].Before
	views := []render.View{doc.Notes(c.Notes), doc.Heading(3, "The grammar"), first.view()}
	for n, stage := range c.Stages {
		views = append(views, doc.Heading(3, fmt.Sprintf("%d. %s", n+1, stage.Title)))
		added, removed := stage.Added(), stage.Removed()
		if len(added)+len(removed) == 0 {
			views = append(views, doc.Paragraph(doc.Muted("Nothing to do.")))
			continue
		}
		var captions []doc.Line
		var listings []render.View
		show := func(caption string, listing render.View) {
			captions = append(captions, doc.Line{doc.Muted(caption)})
			listings = append(listings, listing)
		}
		if len(removed) > 0 {
			show("Removed", stage.Before.excerpt(removed))
		}
		if len(added) > 0 {
			show("Added", stage.After.excerpt(added))
		}
		show("Now", stage.After.view())
		views = append(views, doc.Paragraph(doc.Plain(stage.Explanation)), figure.Gallery(captions, listings))
	}
	form := "Chomsky"
	if c.Method == greibach {
		form = "Greibach"
	}
	result := fmt.Sprintf("The result is in %s normal form, with %s and the start symbol %s.", form, wording.Count(len(c.Grammar.rules), "rule"), c.Grammar.Start())
	return render.Join(append(views, doc.Note(doc.Good, doc.Plain(result)))...)
}
