package tweetfile

import (
	"errors"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
	"github.com/cyklab/cyklab/internal/words/penn"
	"github.com/cyklab/cyklab/tree"
)

// treeStart matches a tree as far as its first word, as in "(S (NP (PRP I))".
const treeStart = `^\s*(\(\s*[^\s()]*\s*){2,}\s[^\s()]+\)\s*[()]`

// readPenn takes each tree for a tweet. Its number stands in for its line.
func readPenn(f *format.File) error {
	f.Format = "Penn brackets"
	count := 0
	for t, err := range (tree.Reader{}).Read("trees", f.Bytes) {
		if err != nil || f.Stopped {
			return err
		}
		count++
		stripped := t.Stripped()
		switch {
		case t.Label == "PARTIAL":
			f.Add(format.Record{Line: count, Err: errPartial})
		case stripped == nil:
			f.Add(format.Record{Line: count, Err: errors.New("the tree has no words")})
		default:
			f.Add(format.Record{Line: count, Text: penn.Spell(stripped.Words()), Tree: stripped})
		}
	}
	return nil
}
