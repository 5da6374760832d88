package notebooks

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/browser"
)

// Jupyter strips these from a notebook that it does not trust. It leaves the text within an svg element.
var stripped = regexp.MustCompile(`(?s)<style>.*?</style>|<script.*?</script>|</?(svg|g|text|tspan|path|line|rect|circle|defs|marker|polygon)\b[^>]*>`)

func TestOutputsReadWellUntrusted(t *testing.T) {
	eachNotebook(t, func(t *testing.T, name string, notebook []byte) {
		var file struct {
			Cells []struct {
				Outputs []struct {
					Data struct {
						HTML []string `json:"text/html"`
					}
				}
			}
		}
		testenv.Check(t, json.Unmarshal(notebook, &file))
		var page strings.Builder
		for _, c := range file.Cells {
			for _, output := range c.Outputs {
				page.WriteString(stripped.ReplaceAllString(strings.Join(output.Data.HTML, ""), ""))
			}
		}
		tab := browser.Open(t, `<meta charset="utf-8">`+page.String(), 1000)
		text := strings.ReplaceAll(testenv.Must(chromedp.Run(tab, chromedp.Evaluate[string]("document.body.innerText"))), "\u00a0", " ")
		want := map[string]string{
			"assignment.ipynb": "(NP (Det The) (N girl))", "automata.ipynb": "q2, 0, ε → q2, 0",
			"grammars.ipynb": "(S a (S a b) b)", "parsers.ipynb": "on E go to 1", "tweets.ipynb": "Tweets",
		}[name]
		if !strings.Contains(strings.Join(strings.Fields(text), " "), want) || strings.Contains(text, "SNPDet") {
			t.Errorf("want %q, and no labels run together, in\n%.3000s", want, text)
		}
	})
}
