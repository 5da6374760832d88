package doc

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Count returns "1 rule" or "1,200 rules". The noun must take a plain s.
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Thousands(strconv.Itoa(n)) + " " + noun
}

// Thousands puts commas into a string of digits.
func Thousands(digits string) string {
	var out strings.Builder
	for i, digit := range digits {
		if i > 0 && (len(digits)-i)%3 == 0 {
			out.WriteByte(',')
		}
		out.WriteRune(digit)
	}
	return out.String()
}

// Series returns "a, b and c" for the conjunction "and". Of a long series it
// names the first dozen and counts the rest.
func Series(items []string, conjunction string) string {
	const maximum = 12
	if len(items) > maximum+1 {
		items = append(items[:maximum:maximum], Thousands(strconv.Itoa(len(items)-maximum))+" more")
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// Quote puts a user's text in quotation marks, cut short if it is long.
func Quote(text string) string { return "“" + Terminal(Shorten(text, 80)) + "”" }

// Shorten cuts text to at most so many characters and an ellipsis.
func Shorten(text string, maximum int) string {
	for at := range text {
		if maximum--; maximum < 0 {
			return text[:at] + "…"
		}
	}
	return text
}

// Probability prints e to the power logProb to four digits, however small it is.
func Probability(logProb float64) string {
	if logProb > -700 || math.IsInf(logProb, -1) {
		return strconv.FormatFloat(math.Exp(logProb), 'g', 4, 64)
	}
	exponent := math.Floor(logProb / math.Ln10)
	return fmt.Sprintf("%.4ge%.0f", math.Exp(logProb-exponent*math.Ln10), exponent)
}

// Sentence joins a tokeniser's words as they are usually typed: "do", "n't" and "!" make "don't!".
// It is for words whose text is no longer at hand.
func Sentence(words []string) string {
	var out strings.Builder
	joined := strings.Fields("n't nt 's 'm 're 've 'll 'd na ta")
	isText := slices.ContainsFunc(words, func(word string) bool { return len(word) > 2 })
	for n, word := range words {
		closes := slices.Contains(joined, strings.ToLower(word)) || strings.Trim(word, ".,!?;:") == ""
		if clings := closes && isText; n > 0 && !clings {
			out.WriteByte(' ')
		}
		out.WriteString(word)
	}
	return out.String()
}
