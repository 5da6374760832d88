// Package model is the front of all that is learned: it loads a trained grammar
// with the networks that guide it, and parses with them.
//
// Below it, nn has the networks' arithmetic, tagger and spans the two networks,
// modelfile their format, builtin the shipped models, and tweetify the rewriting
// of training trees.
package model

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/model/builtin"
	"github.com/cyklab/cyklab/internal/model/modelfile"
	"github.com/cyklab/cyklab/internal/model/spans"
)

// A Parser is a learned grammar with its networks. It is safe for concurrent use.
type Parser struct {
	Grammar *grammar.Grammar
	spans   *spans.Parser
}

// IsAt reports whether a path is meant as a trained model, not as a grammar.
func IsAt(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (info.IsDir() || filepath.Ext(path) == filepath.Ext(modelfile.WeightsName))
}

// Files returns the paths of the two files of the model at path, which is a
// folder or the weights in it.
func Files(path string) (weights, rules string) {
	weights = modelfile.Locate(path)
	return weights, filepath.Join(filepath.Dir(weights), modelfile.GrammarName)
}

// Load returns the shipped model if name is "tweets", or else the one that
// package train has saved at that path.
func Load(name string, reader grammar.Reader, limits chart.Limits) (*Parser, error) {
	read := readShipped
	if name != "tweets" {
		read = func() (modelfile.File, *grammar.Grammar, error) { return readSaved(name, reader) }
	}
	weights, g, err := read()
	if err != nil {
		return nil, err
	}
	parser, err := spans.NewParser(weights, g, limits)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return &Parser{g, parser}, nil
}

func readShipped() (modelfile.File, *grammar.Grammar, error) {
	weights, err := builtin.Weights()
	if err != nil {
		return weights, nil, err
	}
	g, err := grammar.Reader{Learned: true}.Read("tweets", strings.NewReader(data.TweetsGrammar))
	return weights, g, err
}

func readSaved(path string, reader grammar.Reader) (modelfile.File, *grammar.Grammar, error) {
	weightsPath, rulesPath := Files(path)
	weights, err := modelfile.Read(weightsPath)
	if errors.Is(err, os.ErrNotExist) {
		err = fmt.Errorf("%s is a folder without a trained model: it has no %s", filepath.Dir(weightsPath), modelfile.WeightsName)
	}
	if err != nil {
		return weights, nil, err
	}
	reader.Learned = true
	g, err := reader.ReadFile(rulesPath)
	if err != nil {
		return weights, nil, fmt.Errorf("reading the model's grammar: %w", err)
	}
	return weights, g, nil
}
