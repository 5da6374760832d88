package main

import (
	"slices"
	"strings"
	"testing"
)

func TestDisagreements(t *testing.T) {
	for theirs, want := range map[string][]int{
		"1 0 -2.5000001": nil,
		"1 1 -2.5":       {2},
		"yes 0 -2.6":     {1, 3},
		"1":              {2, 3},
		"1 0 -2.5 1":     {4},
	} {
		if got := disagreements([]float64{1, 0, -2.5}, strings.Fields(theirs)); !slices.Equal(got, want) {
			t.Errorf("%q: got %v, want %v", theirs, got, want)
		}
	}
}
