// Command bench runs cyk and its peers on the same work, checks that their
// answers agree, and prints the tables of docs/performance.md.
//
// Run it from the top of the checkout, with the data in ../shared and Debian's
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
	"strings"
	"time"

	"github.com/cyklab/cyklab/internal/doc"
)

var (
	shared    = flag.String("shared", filepath.Join("..", "shared"), "the folder with the grammars, the treebank and the tweets")
	python    = flag.String("python", "/usr/bin/python3", "a Python with nltk and lark")
	timeLimit = flag.Duration("limit", 2*time.Minute, "how long each process may run")
	only      = flag.String("only", "", "run only the work whose name contains this")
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
	race := doc.Grid{Header: []string{"Work", "cyk"}}
	for _, p := range peers {
		race.Header = append(race.Header, p.name)
	}
	for _, w := range works {
		if !strings.Contains(w.name, *only) {
			continue
		}
		row, err := compete(cyk, w)
		if err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
		log.Println(strings.Join(row, " | "))
		race.Add(row...)
	}
	if fmt.Println(race.Markdown()); *only != "" {
		return nil
	}
	alone, err := measureAlone(cyk)
	fmt.Println("\n" + alone.Markdown())
	return err
}

// compete returns the table's row for one work.
func compete(cyk string, w work) ([]string, error) {
	ours, output, err := median(w.input(), nil, cyk, w.arguments()...)
	if err != nil {
		return nil, err
	}
	answers, err := w.readAnswers(output)
	if err != nil {
		return nil, err
	}
	row := []string{w.name, short(ours)}
	for _, p := range peers {
		if !*withPeers || w.bestTree && !p.findsBestTree {
			row = append(row, "–")
			continue
		}
		theirs, output, err := p.run(w)
		switch {
		case errors.Is(err, errTimeLimit):
			row = append(row, fmt.Sprintf("over %s (over %s)", short(*timeLimit), times(*timeLimit, ours)))
		case err != nil:
			log.Printf("%s on %s: %v", p.name, w.name, err)
			row = append(row, "fails")
		case !agree(answers, strings.Fields(output)):
			return nil, fmt.Errorf("%s disagrees:\n%v\n%v", p.name, answers, strings.Fields(output))
		default:
			row = append(row, fmt.Sprintf("%s (%s)", short(theirs), times(theirs, ours)))
		}
	}
	return row, nil
}

func short(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprintf("%.0f ms", d.Seconds()*1000)
	}
	return fmt.Sprintf("%.3g s", d.Seconds())
}

func times(theirs, ours time.Duration) string {
	return doc.Thousands(fmt.Sprint(int(theirs/ours))) + "×"
}
