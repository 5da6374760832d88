// Command bench runs cyk and its peers on the same work, checks that their
// answers agree, and prints the tables of docs/performance.md.
//
// Run it from the top of the checkout, with the public data (see CONTRIBUTING.md) and Debian's
// python3-nltk, python3-lark and libmarpa-r2-perl installed:
//
//	go run ./bench
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/cyklab/cyklab/internal/testenv/publicdata"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

var (
	shared    = flag.String("shared", publicdata.Folder("."), "the folder with the grammars, the treebank and the tweets")
	python    = flag.String("python", "/usr/bin/python3", "a Python with nltk and lark")
	timeLimit = flag.Duration("limit", 2*time.Minute, "how long each process may run; twice that for best trees")
	only      = flag.String("only", "", "run only the work whose name contains this")
	peerRuns  = flag.Int("runs", 3, "how often to run a peer that ends within the limit; the median counts")
	withPeers = flag.Bool("peers", true, "run the peers too")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	dir, err := os.MkdirTemp("", "cyk-bench")
	if err == nil {
		err = errors.Join(bench(dir), os.RemoveAll(dir))
	}
	if err != nil {
		log.Fatal(err)
	}
}

func bench(dir string) error {
	cyk := filepath.Join(dir, "cyk")
	if out, err := exec.Command("go", "build", "-o", cyk, "./cmd/cyk").CombinedOutput(); err != nil {
		return fmt.Errorf("building cyk: %w\n%s", err, out)
	}
	works, err := prepare(dir)
	if err != nil {
		return err
	}
	works = slices.DeleteFunc(works, func(w work) bool { return !strings.Contains(w.name, *only) })
	race := doc.Grid{Header: []string{"Work", "cyk"}}
	ours, answers := make([]time.Duration, len(works)), make([][]float64, len(works))
	for n, w := range works {
		var output string
		if ours[n], output, err = median(w.input(), nil, cyk, w.arguments()...); err == nil {
			answers[n], err = w.readAnswers(output)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
		race.Add(w.name, short(ours[n]))
	}
	var alone render.View
	if *only == "" {
		if alone, err = measureAlone(cyk); err != nil {
			return err
		}
	}
	var disagreed error // fails the run, but only after the table
	for _, p := range peers {
		if !*withPeers {
			break
		}
		race.Header = append(race.Header, p.name)
		for n, w := range works {
			result, err := compete(p, w, ours[n], answers[n])
			disagreed = errors.Join(disagreed, err)
			log.Printf("%s on %s: %s", p.name, w.name, result)
			race.Rows[n] = append(race.Rows[n], doc.Lines(result)...)
		}
	}
	fmt.Println(render.Join(race, alone).Markdown())
	return disagreed
}

// compete runs a peer and returns its cell of the table, with an error too if
// its answers differ from ours.
func compete(p peer, w work, ours time.Duration, answers []float64) (string, error) {
	if w.bestTree && !p.findsBestTree {
		return "–", nil
	}
	theirs, output, err := p.run(w)
	for runs := []time.Duration{theirs}; err == nil && len(runs) < *peerRuns; {
		if theirs, output, err = p.run(w); err == nil {
			runs = append(runs, theirs)
			theirs = slices.Sorted(slices.Values(runs))[len(runs)/2]
		}
	}
	result := fmt.Sprintf("%s (%s)", short(theirs), times(theirs, ours))
	switch {
	case errors.Is(err, errTimeLimit):
		return "over " + result, nil
	case err != nil:
		log.Print(err)
		return "fails", nil
	}
	if lines := disagreements(answers, strings.Fields(output)); lines != nil {
		return fmt.Sprintf("%s, disagrees on %d", result, len(lines)),
			fmt.Errorf("%s on %s: the answers differ for the sentences %v", p.name, w.name, lines)
	}
	return result, nil
}

func short(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprintf("%.0f ms", d.Seconds()*1000)
	}
	return fmt.Sprintf("%.3g s", d.Seconds())
}

func times(theirs, ours time.Duration) string {
	if ratio := float64(theirs) / float64(ours); ratio < 10 {
		return fmt.Sprintf("%.1f×", ratio)
	}
	return wording.Thousands(fmt.Sprint(int(theirs/ours))) + "×"
}
