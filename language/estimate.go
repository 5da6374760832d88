package language

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/cyklab/cyklab/chart"
	"github.com/cyklab/cyklab/grammar"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/render"
)

// An Estimation is the result of [Estimate]. As a view it shows the rounds and the grammar.
type Estimation struct {
	render.View `json:"-"`

	Grammar *grammar.Grammar `json:"grammar"`
	// LogLikelihoods has the natural logarithm of the probability of all the
	// sentences: at the start, and after each round. It never falls.
	LogLikelihoods []float64 `json:"log_likelihoods"`
	// Skipped lists, from 0, the sentences that have no tree of any probability.
	Skipped []int `json:"skipped"`
	// Notes tell of those sentences. A note's Line is the number of a sentence, from 1.
	Notes []note.Note `json:"-"`
}

// DefaultRounds is how many rounds the command and the page give to [Estimate].
const DefaultRounds = 20

// Estimate fits a grammar's weights to plain sentences by the inside-outside
// algorithm (Baker 1979; Lari and Young 1990). Each round sets a rule's weight to
// its share of the uses that the present weights expect. It starts from the
// grammar's own weights or from equal ones, and ends after so many rounds or
// when nothing more is gained. It finds a local maximum only.
func Estimate(ctx context.Context, g *grammar.Grammar, sentences [][]grammar.Token, rounds int) (*Estimation, error) {
	const smallestGain = 1e-9
	e, counts := &Estimation{Skipped: []int{}}, map[string]float64{}
	for _, rule := range g.Rules() {
		counts[ruleKey(rule)] = rule.Weight
	}
	for round := 0; round <= max(rounds, 0); round++ {
		next, err := reweighted(cmp.Or(e.Grammar, g), counts)
		if err != nil {
			return nil, err
		}
		parser := chart.New(next, chart.Limits{})
		total := 0.0
		skipped := []int{}
		clear(counts)
		for n, sentence := range sentences {
			logProb, err := addExpectedUses(ctx, parser, sentence, counts)
			switch {
			case err != nil:
				return nil, fmt.Errorf("sentence %d: %w", n+1, err)
			case math.IsInf(logProb, -1):
				skipped = append(skipped, n)
			default:
				total += logProb
			}
		}
		if len(skipped) == len(sentences) {
			return nil, errors.New("the grammar accepts none of the sentences")
		}
		if round > 0 && (total < e.LogLikelihoods[round-1]+smallestGain || len(skipped) > len(e.Skipped)) {
			break
		}
		e.Grammar = next
		e.LogLikelihoods = append(e.LogLikelihoods, total)
		e.Skipped = skipped
	}
	if len(e.Skipped) > 0 {
		text := "The sentence has no tree, so it was left out."
		if len(e.Skipped) > 1 {
			text = "This is the first of " + wording.Count(len(e.Skipped), "sentence") + " that have no tree, and were left out."
		}
		e.Notes = []note.Note{{Kind: note.Warning, Place: note.Place{Line: e.Skipped[0] + 1}, Text: text}}
	}
	e.View = doc.Lazy(e.view)
	return e, nil
}

func ruleKey(rule grammar.Rule) string { return fmt.Sprintf("%q%v", rule.Left, rule.Right) }

// reweighted is the M step. A nonterminal that was never used keeps its weights.
func reweighted(g *grammar.Grammar, counts map[string]float64) (*grammar.Grammar, error) {
	rules, totals := slices.Clone(g.Rules()), map[string]float64{}
	for _, rule := range rules {
		totals[rule.Left] += counts[ruleKey(rule)]
	}
	for i, rule := range rules {
		if totals[rule.Left] > 0 {
			rules[i].Weight = counts[ruleKey(rule)] / totals[rule.Left]
		}
	}
	return grammar.NewWeighted(g.Start(), rules)
}

// addExpectedUses is the E step for one sentence, and returns its log probability.
//
// An entry's outside times its inside, over the sentence's probability, is how
// often a tree is expected to use it. That starts as 1 at the root. Each entry
// hands it down to its parts, shared out by the probabilities of its ways.
func addExpectedUses(ctx context.Context, parser *chart.Parser, tokens []grammar.Token, counts map[string]float64) (float64, error) {
	filled, err := parser.Fill(ctx, tokens)
	if err != nil || !filled.Accepted() {
		return math.Inf(-1), err
	}
	inside, err := filled.Inside(ctx)
	if err != nil || math.IsInf(inside.Sentence(), -1) {
		return math.Inf(-1), err
	}
	uses := make([]map[chart.Entry]float64, len(tokens)+1) // by the length of the span
	for length := range uses {
		uses[length] = map[chart.Entry]float64{}
	}
	root, _ := filled.Root()
	uses[len(tokens)][root] = 1
	for _, waiting := range slices.Backward(uses) {
		// Unit and empty rules hand uses on within one length, perhaps in circles.
		const negligible, longestCircling = 1e-14, 10_000
		for pass := 0; len(waiting) > 0 && pass < longestCircling && ctx.Err() == nil; pass++ {
			for _, entry := range slices.SortedFunc(maps.Keys(waiting), compareEntries) {
				expected := waiting[entry]
				delete(waiting, entry)
				if pass < 2 || expected > negligible {
					handDown(filled, inside, entry, expected, uses, counts)
				}
			}
		}
	}
	return inside.Sentence(), ctx.Err()
}

func compareEntries(a, b chart.Entry) int {
	return cmp.Or(a.Start-b.Start, cmp.Compare(a.Symbol, b.Symbol))
}

func handDown(filled *chart.Chart, inside chart.Scores, entry chart.Entry, expected float64, uses []map[chart.Entry]float64, counts map[string]float64) {
	for way := range filled.Ways(entry) {
		logShare := -inside.Of(entry)
		if !entry.Helper {
			logShare += math.Log(way.Rule.Weight)
		}
		for _, part := range way.Parts {
			logShare += inside.Of(part)
		}
		share := expected * math.Exp(logShare)
		if !(share > 0) {
			continue
		}
		if !entry.Helper {
			counts[ruleKey(way.Rule)] += share
		}
		for _, part := range way.Parts {
			if !part.Terminal {
				uses[part.End-part.Start][part] += share
			}
		}
	}
}

func (e *Estimation) view() render.View {
	grid := doc.Grid{Header: []string{"Round", "Log-likelihood"}, Numeric: []int{0, 1}}
	for round, value := range e.LogLikelihoods {
		grid.Add(fmt.Sprint(round), fmt.Sprintf("%.6f", value))
	}
	return render.Join(doc.Notes(e.Notes), grid, e.Grammar)
}
