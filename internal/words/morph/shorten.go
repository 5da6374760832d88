package morph

import (
	"strings"
	"unicode"
)

// maxChoices bounds the stretched letters that are tried both ways, as each
// doubles the spellings to look up.
const maxChoices = 6

// Shorten undoes the stretching of letters. Each run of three or more becomes
// one letter or two, whichever spells the commoner word: "sooooo" is "so" and
// "goooood" is "good". An unknown word keeps two, but one at its end.
func Shorten(word string) string {
	letters := []rune(word)
	runs := stretchedRuns(letters)
	if len(runs) == 0 || runs[0] == (run{0, len(letters)}) || isRomanNumeral(word) {
		return word // AAA and www are meant as they stand
	}
	var single uint
	if last := len(runs) - 1; runs[last].end == len(letters) {
		single = 1 << last
	}
	best, bestRank := spell(letters, runs, single), 0
	for single = range 1 << min(len(runs), maxChoices) {
		choice := spell(letters, runs, single)
		if e := lexicon()[strings.ToLower(choice)]; e.known() && (bestRank == 0 || e.rank < bestRank) {
			best, bestRank = choice, e.rank
		}
	}
	return best
}

type run struct{ start, end int }

func stretchedRuns(letters []rune) []run {
	var runs []run
	for start, end := 0, 0; start < len(letters); start = end {
		for end < len(letters) && unicode.ToLower(letters[end]) == unicode.ToLower(letters[start]) {
			end++
		}
		if end-start >= 3 && unicode.IsLetter(letters[start]) {
			runs = append(runs, run{start, end})
		}
	}
	return runs
}

// spell writes run i as one letter if bit i of single is set, and else as two.
func spell(letters []rune, runs []run, single uint) string {
	var out []rune
	from := 0
	for i, r := range runs {
		out = append(out, letters[from:r.start+2-int(single>>i&1)]...)
		from = r.end
	}
	return string(append(out, letters[from:]...))
}

func isRomanNumeral(word string) bool { return strings.Trim(word, "IVXL") == "" }
