package eval

import (
	"context"
	"fmt"
	"io"
	"iter"
	"os"
	"slices"
	"strings"

	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/files/textfile"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/tree"
)

// Parsed scores the trees that another parser has made, one for each gold tree.
// It counts as [Trees] does, except that a nil tree is skipped, as in evalb.
func Parsed(ctx context.Context, gold, parsed []*tree.Tree) (*TreeReport, error) {
	if len(parsed) != len(gold) {
		return nil, fmt.Errorf("%s for %s; leave an empty line for a sentence without a parse",
			wording.Count(len(parsed), "parse"), wording.Count(len(gold), "gold tree"))
	}
	for n, t := range parsed {
		if t != nil && len(t.Words()) != len(gold[n].Words()) {
			return nil, fmt.Errorf("parse %d has %s, and its gold tree has %d", n+1, wording.Count(len(t.Words()), "word"), len(gold[n].Words()))
		}
	}
	n := -1
	return scoreTrees(ctx, gold, true, func([]string) (*tree.Tree, error) {
		n++
		return parsed[n], nil
	})
}

// Brackets is [Parsed] for gold trees as a [tree.Reader] yields them, and a parser's
// output as [ReadParsed] takes it. The name is that output's, for errors.
func Brackets(ctx context.Context, reader tree.Reader, gold iter.Seq2[*tree.Tree, error], name string, output io.Reader) (*TreeReport, error) {
	right, err := stripAll("the gold file", gold)
	if err != nil {
		return nil, err
	}
	parsed, err := readParsed(reader, name, output, len(right))
	if err != nil {
		return nil, err
	}
	return Parsed(ctx, right, parsed)
}

// ReadParsed reads a parser's output in Penn brackets. Where the trees stand one
// to a line, a line without a tree, such as an empty one, "()" or "NONE", gives
// nil. Empty lines count so only if there are fewer trees than wanted.
func ReadParsed(reader tree.Reader, path string, wanted int) ([]*tree.Tree, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return readParsed(reader, path, file, wanted)
}

func readParsed(reader tree.Reader, path string, file io.Reader, wanted int) ([]*tree.Tree, error) {
	text, _, err := textfile.ReadAll(file, 16*grammar.DefaultMaxSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if !strings.Contains(text, "(") {
		return nil, fmt.Errorf("%s: there is no tree in round brackets, such as (S (NP she) (VP runs))", path)
	}
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	if slices.ContainsFunc(lines, func(line string) bool { return strings.Count(line, "(") != strings.Count(line, ")") }) {
		return stripAll(path, reader.Read(path, strings.NewReader(text)))
	}
	if filled := slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return strings.TrimSpace(line) == "" }); len(filled) >= wanted {
		lines = filled
	}
	for len(lines) > wanted && strings.TrimSpace(lines[len(lines)-1]) == "" {
		lines = lines[:len(lines)-1]
	}
	trees := make([]*tree.Tree, len(lines))
	for n, line := range lines {
		if strings.Trim(line, "() \t") == "" || !strings.Contains(line, "(") {
			continue
		}
		first := strings.Index(line, "(")
		last := max(first, strings.LastIndex(line, ")"))
		t, err := tree.Parse(line[first : last+1]) // without a probability beside it
		if err != nil {
			return nil, fmt.Errorf("%s: parse %d: %w", path, n+1, err)
		}
		t = t.Stripped()
		if t != nil && len(t.Words()) > 0 {
			trees[n] = t
		}
	}
	return trees, nil
}
