package cyk

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/doc"
	"github.com/cyklab/cyklab/internal/penn"
	"github.com/cyklab/cyklab/internal/spell"
	"github.com/cyklab/cyklab/render"
)

// A Rejection says why the grammar does not derive a text.
type Rejection struct {
	render.View `json:"-"`

	Cause Cause `json:"cause"`
	// Summary is the same for all texts that fail alike, so that they can be
	// counted: "no rule has the tag JJ", "NP does not join VBG".
	Summary string `json:"summary"`
	// At is the index of the token where it goes wrong, or the number of tokens.
	At int `json:"at"`
	// NearMiss is the terminal that an uncovered token nearly matches, if any.
	NearMiss string `json:"near_miss,omitempty"`
	// Phrases are the fewest that cover the tokens.
	Phrases []chart.Phrase `json:"phrases,omitempty"`
	// RunnersUp are tags with which the text would be accepted, if there are any.
	RunnersUp []RunnerUp `json:"runners_up,omitempty"`
	// Explanation says it all in sentences, with the grammar's warnings that bear on it.
	Explanation []string `json:"explanation"`
}

// A Cause is a kind of [Rejection].
type Cause string

// The causes of a rejection.
const (
	NoTokens  Cause = "no-tokens" // the text is empty, or all of it was set aside
	Uncovered Cause = "uncovered" // no rule has some token's word or tag
	Unjoined  Cause = "unjoined"  // the phrases do not make a sentence
)

// Why explains a rejection. It returns nil for an accepted text.
func (t *Table) Why() (*Rejection, error) {
	if t.Accepted() {
		return nil, nil
	}
	why := &Rejection{At: slices.IndexFunc(t.tokens, t.isUncovered)}
	switch {
	case len(t.tokens) == 0:
		t.explainNoTokens(why)
	case why.At >= 0:
		t.explainUncovered(why)
	default:
		t.explainUnjoined(why)
	}
	if err := t.suggestRunnersUp(why); err != nil {
		return nil, err
	}
	if sentences := len(t.input.seen); sentences > 1 {
		why.sayf("The text has %d sentences. To parse each by itself, use --sentences (ParseSentences in Go).", sentences)
	}
	if why.Cause != NoTokens {
		t.addWarnings(why)
	}
	why.View = doc.Lazy(func() render.View {
		return render.Join(doc.Paragraph(doc.Bold("Why not?")), doc.List(doc.Lines(why.Explanation...)...))
	})
	return why, nil
}

func (why *Rejection) sayf(format string, args ...any) {
	why.Explanation = append(why.Explanation, fmt.Sprintf(format, args...))
}

func (t *Table) explainNoTokens(why *Rejection) {
	why.Cause, why.Summary, why.At = NoTokens, "no words to parse", 0
	if len(t.ignored) > 0 {
		why.sayf("There are no words to parse: all of the text was set aside.")
	} else {
		why.sayf("The text is empty, and %s does not derive the empty string.", t.parser.grammar.Start())
	}
}

func (t *Table) isUncovered(token Token) bool {
	return !t.parser.lexicon.has(token.word) && !slices.ContainsFunc(token.Tags, t.parser.lexicon.has)
}

func (t *Table) explainUncovered(why *Rejection) {
	const most = 5
	why.Cause = Uncovered
	var told []string
	for at, token := range t.tokens {
		if !t.isUncovered(token) || slices.Contains(told, token.Text) || len(told) == most {
			continue
		}
		told = append(told, token.Text)
		summary := "no rule has " + doc.Quote(token.Text)
		sentence := fmt.Sprintf("No rule has %s (token %d).", doc.Quote(token.Text), at+1)
		if len(token.Tags) > 0 {
			summary = "no rule has the tag " + token.Tags[0]
			sentence = fmt.Sprintf("No rule has %s (token %d) or its tag %s.", doc.Quote(token.Text), at+1, describeTag(token.Tags[0]))
		}
		nearMiss := t.nearMiss(token)
		if penn.IsWordTag(nearMiss) {
			sentence += " The nearest that the grammar has is " + describeTag(nearMiss) + "."
		} else if nearMiss != "" {
			sentence += " The grammar has " + doc.Quote(nearMiss) + ": is one of them mistyped?"
		}
		if why.sayf("%s", sentence); at == why.At {
			why.Summary, why.NearMiss = summary, nearMiss
		}
	}
	if t.parser.mode == AsAuto && (t.Mode() == AsChars || t.Mode() == AsSymbols) && strings.Contains(strings.TrimSpace(t.Text()), " ") {
		why.sayf("The text was cut into %s, to suit the grammar's terminals. To split it at spaces, use --as tokens.", t.Mode())
	}
}

func describeTag(tag string) string {
	if meaning := penn.Describe(tag); meaning != "" {
		return tag + " (" + meaning + ")"
	}
	return tag
}

// nearMiss returns a terminal spelt almost like the token's word, or else a tag
// of the same family as its tag.
func (t *Table) nearMiss(token Token) string {
	var words, tags []string
	for _, terminal := range t.parser.grammar.Terminals() {
		if t.parser.lexicon.isWord(terminal) {
			words = append(words, terminal)
		}
		if len(token.Tags) > 0 && (!penn.IsTag(token.Tags[0]) || penn.IsTag(terminal) && terminal[:min(2, len(terminal))] == token.Tags[0][:min(2, len(token.Tags[0]))]) {
			tags = append(tags, terminal)
		}
	}
	if word := spell.Closest(token.Text, words, min(2, (utf8.RuneCountInString(token.Text)-1)/2)); word != "" || tags == nil {
		return word
	}
	return spell.Closest(token.Tags[0], tags, min(2, len(token.Tags[0])-1))
}

func (t *Table) explainUnjoined(why *Rejection) {
	end, start := t.chart.DeadEnd(), t.parser.grammar.Start()
	why.Cause, why.At, why.Phrases = Unjoined, end.At, t.chart.Cover()
	if whole := why.Phrases[0]; len(why.Phrases) == 1 && len(whole.Symbols) > 0 {
		why.Summary = fmt.Sprintf("the whole is %s, not %s", whole.Symbols[0], start)
		why.sayf("The whole text is %s, but the start symbol is %s.", doc.Series(whole.Symbols, "and"), start)
	} else {
		t.explainPhrases(why)
	}
	expected := doc.Series(end.Terminals, "or")
	if wanted := doc.Series(end.Wanted, "or"); wanted != expected && end.At > 0 {
		expected = wanted + ", starting with " + expected
	}
	switch {
	case end.At < len(t.tokens) && len(end.Terminals) == 0 && end.At > 0:
		why.sayf("Nothing can follow %s, but %s does.", t.quote(0, end.At), t.quoteTagged(end.At))
	case len(end.Terminals) == 0:
	case end.At == len(t.tokens):
		why.sayf("The text ends too soon: the grammar goes on with %s.", expected)
	case end.At == 0:
		why.sayf("%s cannot start with %s, only with %s.", start, t.quoteTagged(0), expected)
	default:
		why.sayf("After %s the grammar needs %s, but finds %s.", t.quote(0, end.At), expected, t.quoteTagged(end.At))
	}
}

// explainPhrases lists the cover, and names the seam nearest to the dead end.
func (t *Table) explainPhrases(why *Rejection) {
	const most = 12
	var pieces []string
	for _, phrase := range why.Phrases[:min(most, len(why.Phrases))] {
		label := strings.Join(phrase.Symbols[:min(3, len(phrase.Symbols))], "/")
		if label == "" {
			label = strings.Join(t.tokens[phrase.Start].Tags, "/")
		}
		pieces = append(pieces, "["+strings.TrimSpace(label+" "+t.words(phrase.Start, phrase.End))+"]")
	}
	if len(why.Phrases) > most {
		pieces = append(pieces, "…")
	}
	if len(why.Phrases) == 1 {
		why.Summary = "no rule has " + t.label(why.Phrases[0]) + " alone"
		why.sayf("No rule makes a phrase of %s alone.", t.quoteTagged(0))
		return
	}
	seam := len(why.Phrases) - 1
	for seam > 1 && why.Phrases[seam].Start > why.At {
		seam--
	}
	left, right := t.label(why.Phrases[seam-1]), t.label(why.Phrases[seam])
	why.Summary = left + " does not join " + right
	why.sayf("The fewest phrases that cover it are %d: %s. No rule joins them, and they first fail between %s and %s, at fencepost %d.",
		len(why.Phrases), strings.Join(pieces, " "), left, right, why.Phrases[seam].Start)
}

// label names a phrase by its lowest symbol, or a lone token by its terminal.
func (t *Table) label(phrase chart.Phrase) string {
	token := t.tokens[phrase.Start]
	if len(phrase.Symbols) > 0 {
		return phrase.Symbols[0]
	}
	if at := slices.IndexFunc(token.Tags, t.parser.lexicon.has); at >= 0 {
		return token.Tags[at]
	}
	return doc.Quote(token.word)
}

func (t *Table) words(i, j int) string {
	words, gap := make([]string, j-i), " "
	for n, token := range t.tokens[i:j] {
		words[n] = token.Text
	}
	if t.Mode() == AsChars {
		gap = ""
	}
	return doc.Shorten(strings.Join(words, gap), 200)
}

func (t *Table) quote(i, j int) string {
	const most = 8
	if j-i > most {
		return "“…" + t.words(j-most, j) + "”"
	}
	return "“" + t.words(i, j) + "”"
}

func (t *Table) quoteTagged(at int) string {
	if tags := t.tokens[at].Tags; len(tags) > 0 {
		return t.quote(at, at+1) + " (" + strings.Join(tags, ", ") + ")"
	}
	return t.quote(at, at+1)
}

func (t *Table) suggestRunnersUp(why *Rejection) (err error) {
	if _, why.RunnersUp, err = t.withRunnersUp(); err != nil || why.RunnersUp == nil {
		return err
	}
	var changes []string
	for _, runnerUp := range why.RunnersUp {
		changes = append(changes, fmt.Sprintf("%s for %s", runnerUp.Tag, t.quoteTagged(runnerUp.At)))
	}
	why.sayf("It would parse with the tagger's runner-up %s. To let runners-up in, use --runners-up (WithRunnersUp in Go).", doc.Series(changes, "and"))
	return nil
}

// addWarnings adds those of the grammar's warnings that could explain the rejection.
func (t *Table) addWarnings(why *Rejection) {
	const most = 5
	inChart := func(name string) bool {
		return slices.ContainsFunc(t.chart.Cover(), func(p chart.Phrase) bool { return slices.Contains(p.Symbols, name) })
	}
	told := 0
	for _, warning := range t.parser.warnings() {
		relevant := warning.Kind == grammar.Typo || warning.Kind == grammar.UnknownTag || warning.Kind == grammar.Unproductive ||
			warning.Kind == grammar.Unreachable && slices.ContainsFunc(warning.Symbols[:min(len(warning.Symbols), 20)], inChart)
		if relevant && told < most {
			why.sayf("In the grammar: %s", warning.Message)
			told++
		}
	}
}
