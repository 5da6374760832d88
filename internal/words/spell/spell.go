// Package spell finds what a mistyped name or word was meant to be.
package spell

import (
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// Closest returns the first of the candidates that are nearest to word, or ""
// if all are more than so many slips away. A slip adds, drops or changes a
// letter, or swaps two neighbours. Letter case makes no difference.
func Closest(word string, candidates []string, slips int) string {
	const longest = 100 // comparing takes quadratic time
	if len(word) > longest {
		return ""
	}
	closest, lower, length := "", strings.ToLower(word), utf8.RuneCountInString(word)
	for _, candidate := range candidates {
		if gap := utf8.RuneCountInString(candidate) - length; candidate == word || max(gap, -gap) > slips {
			continue
		}
		if d := distance(lower, strings.ToLower(candidate)); d <= slips {
			closest, slips = candidate, d-1
		}
	}
	return closest
}

func distance(a, b string) int {
	d := levenshtein.ComputeDistance(a, b)
	for at := 0; d == 2 && len(a) == len(b) && at+1 < len(a); at++ {
		if a[:at] == b[:at] && a[at] == b[at+1] && a[at+1] == b[at] && a[at+2:] == b[at+2:] {
			return 1
		}
	}
	return d
}
