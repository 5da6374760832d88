package doc

import (
	"strings"
	"testing"

	"github.com/cyklab/cyklab/render"
)

func TestEscapes(t *testing.T) {
	for _, c := range [][2]string{
		{EscapeHTML(`<a href="x">&`), "&lt;a href=&#34;x&#34;&gt;&amp;"},
		{EscapeMarkdown("- *a* | [b](c) $5"), `\- \*a\* \| \[b\](c) \$5`},
		{EscapeMarkdown("12. x"), `12\. x`},
		{EscapeLaTeX(`PRP$ #_ é→ε 🎉`), `PRP\$ \#\_ é\ensuremath{\rightarrow}\ensuremath{\varepsilon} {[}party popper{]}`},
		{Fence("```"), "``````text\n```\n``````"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestGridAlignsByWidthOnScreen(t *testing.T) {
	grid := Grid{Header: []string{"word", "n"}, Numeric: []int{1}}
	grid.Add("🎉", "10")
	if want := "word   n\n────  ──\n🎉    10"; grid.String() != want {
		t.Errorf("got\n%v", grid)
	}
}

func TestJoinedBlocksShareOneStyleSheet(t *testing.T) {
	html := render.Join(Heading(1, "<style>"), nil, Details(Line{Plain("a")}, Code("b"))).HTML()
	if got := strings.Count(html, "<style>"); got != 1 {
		t.Errorf("%d style elements", got)
	}
}
