package figure

import (
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/view/doc"
)

func TestAWordAloneIsNeverMadeAPart(t *testing.T) {
	root := &Node{Label: "S", Children: []*Node{{Label: "a"}, {Label: strings.Repeat("w", 130)}, {Label: "b"}}}
	for n, part := range treeParts(root, doc.TeX) {
		if len(part.Children) == 0 {
			t.Errorf("part %d is the word %.10s… alone", n+1, part.Label)
		}
	}
}
