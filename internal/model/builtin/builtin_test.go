package builtin_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/data"
	"github.com/cyklab/cyklab/internal/model/builtin"
	"github.com/cyklab/cyklab/internal/model/prosetag"
	"github.com/cyklab/cyklab/internal/testenv"
)

func TestABuildCanLeaveTheModelsOut(t *testing.T) {
	t.Setenv("GOOS", "js")
	t.Setenv("GOARCH", "wasm")
	if packages := testenv.Go(t, testenv.Root(t), "list", "-deps", "-tags=nomodels", "./cyk"); strings.Contains(packages, "jdkato/prose") {
		t.Error("prose is linked")
	}
}

func TestModelsCanBeHandedOverLater(t *testing.T) {
	builtin.Provide(builtin.Source{})
	if _, err := cyk.Tag("She left."); !errors.Is(err, builtin.ErrLeftOut) {
		t.Errorf("without models: %v", err)
	}
	if table := testenv.Must(testenv.Must(cyk.FromText("S → a S | a")).Parse("aa")); !table.Accepted() {
		t.Error("a grammar without tags needs no model")
	}
	builtin.Provide(builtin.Source{Weights: func() ([]byte, error) { return data.TweetsWeights(), nil }, Prose: prosetag.V3})
	if got := testenv.Must(cyk.Tag("She left.")).Line(); got != "She/PRP left/VBD ./." {
		t.Errorf("got %s", got)
	}
}
