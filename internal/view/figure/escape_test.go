package figure_test

import (
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/view/figure"
	"github.com/cyklab/cyklab/render"
)

// figuresWith returns each kind of figure, with a text in every place that a user can fill.
func figuresWith(text string) map[string]render.View {
	entries := []figure.Entry{{Label: text, Score: text, How: text}, {Label: text, Helper: true}}
	table := figure.Triangle{
		Words:  []figure.Word{{Text: text, Tags: []string{text}}},
		Cell:   func(_, _ int) figure.Cell { return figure.Cell{Entries: entries} },
		Legend: text,
	}
	tree := figure.Tree(phrase(text, word(text)))
	diagram := figure.Diagram{
		States: []figure.State{{Name: text}, {Name: "q_" + text}},
		Moves:  []figure.Move{{From: 0, To: 1, Label: text}},
	}
	return map[string]render.View{
		"table":   table,
		"form":    table.ForWriting(),
		"tree":    tree,
		"gallery": figure.Gallery([]doc.Line{{doc.Plain(text)}}, []render.View{tree}),
		"diagram": diagram.View(text),
	}
}

// placeholder is a text that no format escapes, and that no figure has by itself.
const placeholder = "QQQ"

// countInHTML returns how often a browser finds a text, in the elements and their attributes.
func countInHTML(fragment, text string) int {
	count := 0
	for node := range parseHTML(fragment).Descendants() {
		if node.Type == html.TextNode {
			count += strings.Count(node.Data, text)
		}
		for _, a := range node.Attr {
			count += strings.Count(a.Val, text)
		}
	}
	return count
}

// Wherever a figure shows the placeholder, it must show any other text whole.
func checkEscaping(t *testing.T, text string, count func(view render.View, text string) int) {
	t.Helper()
	awkward := figuresWith(text)
	for name, plain := range figuresWith(placeholder) {
		got := count(awkward[name], text)
		want := count(plain, placeholder)
		if got != want || want == 0 {
			t.Errorf("the %s shows %q as text %d times, want %d", name, text, got, want)
		}
	}
}

func TestUsersTextStaysTextInHTML(t *testing.T) {
	checkEscaping(t, `"'><b>&lt;`, func(view render.View, text string) int {
		return countInHTML(view.HTML(), text)
	})
}

func TestUsersTextStaysTextInLaTeX(t *testing.T) {
	escape := strings.NewReplacer("&", `\&`, "%", `\%`, "}", `\}`, "]", "{]}", `\`, `\textbackslash{}`)
	checkEscaping(t, `&%}]\x`, func(view render.View, text string) int {
		return strings.Count(view.LaTeX(), escape.Replace(text))
	})
}

func TestUsersTextStaysTextInAMarkdownTable(t *testing.T) {
	got := figuresWith("a|*<b>")["table"].Markdown()
	plain := figuresWith(placeholder)["table"].Markdown()
	check(t, "Markdown", got, strings.ReplaceAll(plain, placeholder, `a\|\*\<b\>`))
}

func TestUsersTextSendsNoCodesToATerminal(t *testing.T) {
	checkEscaping(t, "\x1b[2J", func(view render.View, text string) int {
		return strings.Count(view.String(), strings.ReplaceAll(text, "\x1b", `\x1b`))
	})
}
