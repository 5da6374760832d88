package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cyklab/cyklab/internal/testenv"
)

// A release wrote the files in each of these folders, or read them for
// runs.jsonl. They stand for what users have stored, so they never change.
const (
	folder0b714ba = "testdata/release"
	folder0a13d7f = "testdata/release-0a13d7f"
)

// forEachRelease runs a test in the folder of each release.
func forEachRelease(t *testing.T, test func(*testing.T)) {
	for _, folder := range []string{folder0b714ba, folder0a13d7f} {
		t.Run(filepath.Base(folder), func(t *testing.T) {
			t.Chdir(folder)
			test(t)
		})
	}
}

// flagLines lists each flag of a command and of those below it, with its letter and its kind.
func flagLines(cmd *cobra.Command) []string {
	lines := []string{cmd.CommandPath()}
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		kind := "value"
		if flag.NoOptDefVal != "" {
			kind = "switch"
		}
		lines = append(lines, strings.TrimSpace(fmt.Sprintf("%s --%s %s %s", cmd.CommandPath(), flag.Name, kind, flag.Shorthand)))
	})
	for _, below := range cmd.Commands() {
		lines = append(lines, flagLines(below)...)
	}
	return lines
}

func TestReleasedCommandsAndFlagsRemain(t *testing.T) {
	today := flagLines(newRootCommand())
	forEachRelease(t, func(t *testing.T) {
		for line := range strings.Lines(contentOf(t, "flags.txt")) {
			if !slices.Contains(today, strings.TrimSpace(line)) {
				t.Errorf("the release had %q", line)
			}
		}
	})
}

// A gradebook reads the marks by their columns. The last one is wording.
func TestReleasedMarksKeepTheirColumns(t *testing.T) {
	t.Chdir(folder0a13d7f)
	written := expectRun(t, []string{"grade", "S → aSb | ε", "class", "--form", "ll1", "--format", "csv"}, "", 0)
	now := testenv.Must(csv.NewReader(strings.NewReader(written)).ReadAll())
	then := testenv.Must(csv.NewReader(strings.NewReader(contentOf(t, "marks.csv"))).ReadAll())
	if len(now) != len(then) {
		t.Fatalf("the release wrote %d rows, and now there are %d", len(then), len(now))
	}
	for column, name := range then[0] {
		today := slices.Index(now[0], name)
		if today < 0 {
			t.Fatalf("the column %s is gone", name)
		}
		for row := range then {
			if name != "feedback" && now[row][today] != then[row][column] {
				t.Errorf("row %d: %s was %q, and is now %q", row, name, then[row][column], now[row][today])
			}
		}
	}
}

// A releasedRun is a command line with what the release answered.
type releasedRun struct {
	Args   []string
	Stdin  string
	Status int
	Output []json.RawMessage
	// SameValues is false where the answer depends on the shipped model, which
	// may improve. Then only the fields and their types must stay.
	SameValues bool `json:"same_values"`
}

func TestReleasedJSONAndStoredFiles(t *testing.T) { forEachRelease(t, repeatRuns) }

func repeatRuns(t *testing.T) {
	for line := range strings.Lines(contentOf(t, "runs.jsonl")) {
		var then releasedRun
		if err := json.Unmarshal([]byte(line), &then); err != nil {
			t.Fatal(err)
		}
		var now []json.RawMessage
		for object := range bytes.Lines([]byte(expectRun(t, then.Args, then.Stdin, then.Status))) {
			now = append(now, object)
		}
		if then.SameValues && len(now) != len(then.Output) {
			t.Errorf("%q writes %d objects, and the release wrote %d", then.Args, len(now), len(then.Output))
		}
		today := leavesOf(t, now)
		for path, old := range leavesOf(t, then.Output) {
			if err := compareLeaves(path, old, today[path], then.SameValues); err != nil {
				t.Errorf("%q: %s %v", then.Args, path, err)
			}
		}
	}
}

// leavesOf gathers the strings, numbers and booleans of some JSON objects by
// their paths, such as ".cells.start". Lists add nothing to a path.
func leavesOf(t *testing.T, objects []json.RawMessage) map[string][]any {
	leaves := map[string][]any{}
	var walk func(path string, value any)
	walk = func(path string, value any) {
		switch value := value.(type) {
		case map[string]any:
			for key, field := range value {
				walk(path+"."+key, field)
			}
		case []any:
			for _, item := range value {
				walk(path, item)
			}
		default:
			leaves[path] = append(leaves[path], value)
		}
	}
	for _, object := range objects {
		var value any
		if err := json.Unmarshal(object, &value); err != nil {
			t.Fatal(err)
		}
		walk("", value)
	}
	return leaves
}

// wordedFields hold sentences for people, whose wording may improve.
var wordedFields = []string{"explanation", "message", "error", "warnings", "notes", "stopped", "why", "description", "problems"}

func compareLeaves(path string, old, now []any, sameValues bool) error {
	if len(now) == 0 || reflect.TypeOf(old[0]) != reflect.TypeOf(now[0]) {
		return fmt.Errorf("was a %T, and is now %v", old[0], now)
	}
	if !sameValues || slices.Contains(wordedFields, path[strings.LastIndex(path, ".")+1:]) {
		return nil
	}
	nearlyEqual := func(a, b any) bool {
		x, isNumber := a.(float64)
		y, _ := b.(float64)
		return a == b || isNumber && math.Abs(x-y) < 1e-3 // processors round a network's sums differently
	}
	if !slices.EqualFunc(old, now, nearlyEqual) {
		return fmt.Errorf("was %v, and is now %v", old, now)
	}
	return nil
}
