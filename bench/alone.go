package main

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
)

// measureAlone takes the figures for which there is no peer.
func measureAlone(command string) (doc.Grid, error) {
	grid := doc.Grid{Header: []string{"Grammar", "One tagged sentence, whole process", "Tweets a second, one core", "Two cores", "Allocations a tweet"}}
	file := filepath.Join(*shared, "tweets", "tweeteval.txt")
	text, err := os.ReadFile(file)
	if err != nil {
		return grid, err
	}
	tweets := strings.Split(strings.TrimSpace(string(text)), "\n")
	for _, name := range []string{"english", "tweets"} {
		startUp, _, err := median("", nil, command, "parse", "-g", name, "The girl wrote an essay.")
		if err != nil {
			return grid, err
		}
		row := []string{name, short(startUp)}
		for _, cores := range []string{"GOMAXPROCS=1", "GOMAXPROCS=2"} {
			took, _, err := median("", []string{cores}, command, "corpus", "-g", name, "--format", "penn", file)
			if err != nil {
				return grid, err
			}
			row = append(row, wording.Thousands(fmt.Sprint(int(float64(len(tweets))/took.Seconds()))))
		}
		allocations, err := countAllocations(name, tweets)
		if err != nil {
			return grid, err
		}
		grid.Add(append(row, allocations)...)
	}
	return grid, nil
}

// countAllocations goes from each text to its best tree, as one sentence.
func countAllocations(name string, tweets []string) (string, error) {
	parser, err := cyk.Load(name)
	if err != nil {
		return "", err
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for _, tweet := range tweets {
		table, err := parser.Parse(tweet)
		if err == nil && table.Accepted() {
			_, err = table.Best()
		}
		if err != nil {
			return "", err
		}
	}
	runtime.ReadMemStats(&after)
	n := uint64(len(tweets))
	return fmt.Sprintf("%d (%d kB)", (after.Mallocs-before.Mallocs)/n, (after.TotalAlloc-before.TotalAlloc)/n/1000), nil
}
