package tweetfile

import (
	"errors"
	"io"
	"iter"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
	"github.com/cyklab/cyklab/internal/words/penn"
	"github.com/cyklab/cyklab/tree"
)

// treeStart matches a tree as far as its first word, as in "(S (NP (PRP I))".
const treeStart = `^\s*(\(\s*[^\s()]*\s*){2,}\s[^\s()]+\)\s*[()]`

// openPenn takes each tree for a tweet. Its number stands in for its line.
func openPenn(in *format.Input) (*format.File, error) {
	nextTree, stop := iter.Pull2(tree.Reader{}.Read("trees", in.Bytes))
	count := 0
	next := func() (format.Record, error) {
		t, err, ok := nextTree()
		count++
		switch {
		case !ok:
			return format.Record{}, io.EOF
		case err != nil:
			return format.Record{}, err
		case t.Label == "PARTIAL":
			return format.Record{Line: count, Err: errPartial}, nil
		}
		t = t.Stripped()
		if t == nil {
			return format.Record{Line: count, Err: errors.New("the tree has no words")}, nil
		}
		return format.Record{Line: count, Text: penn.Spell(t.Words()), Tree: t}, nil
	}
	return &format.File{Layout: format.Layout{Format: "Penn brackets"}, Next: next, Close: func() error { stop(); return nil }}, nil
}
