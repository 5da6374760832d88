package main

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

const petTrees = `(S (NP (D the) (N cat)) (VP (V saw) (NP (D a) (N dog))))
(S (NP (D a) (N dog)) (VP (V slept)))`

func TestTrainThenEval(t *testing.T) {
	gold, model := testenv.File(t, "pets.mrg", petTrees), filepath.Join(t.TempDir(), "pets")
	var out, progress strings.Builder
	if run(t.Context(), []string{"train", gold, "-o", model, "--epochs", "40"}, nil, &out, &progress) != 0 ||
		!strings.Contains(out.String(), "from 2 trees") || !strings.Contains(progress.String(), "100%") {
		t.Fatalf("train printed %q and %q", &out, &progress)
	}
	var scores struct{ Accuracy, F1 float64 }
	for _, args := range [][]string{{"eval", "tags", "--tagger"}, {"eval", "trees", "-g"}} {
		var out, messages strings.Builder
		run(t.Context(), append(args, model, gold, "--format", "json"), nil, &out, &messages)
		if err := json.Unmarshal([]byte(out.String()), &scores); err != nil {
			t.Fatalf("%v: %v: %s", args, err, &messages)
		}
	}
	if scores.Accuracy != 100 || scores.F1 != 100 {
		t.Errorf("on its own trees the model scores %+v", scores)
	}
}

func TestTrainAndEvalNameTheMistake(t *testing.T) {
	gold := testenv.File(t, "pets.mrg", petTrees)
	for want, args := range map[string][]string{
		"-o FOLDER":        {"train", gold},
		"at least 1":       {"train", gold, "-o", t.TempDir(), "--epochs", "0"},
		"missing.mrg":      {"eval", "trees", "missing.mrg"},
		"not a model file": {"eval", "tags", gold, "--tagger", gold},
		"--max-depth":      {"eval", "trees", gold, "--max-depth", "2"},
		"own tokens":       {"eval", "trees", gold, "--preprocess", "stem"},
	} {
		var out, messages strings.Builder
		if status := run(t.Context(), args, nil, &out, &messages); status != 2 || !strings.Contains(messages.String(), want) {
			t.Errorf("%v: status %d and %q, want 2 and %q", args, status, &messages, want)
		}
	}
}
