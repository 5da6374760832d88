package pos

// Tweets returns the default tagger.
func Tweets() Ranker { return tweets{} }

type tweets struct{ proseV3 }

func (tweets) Rank(words []string) ([][]Guess, error) {
	tags, err := tagWithProse(words)
	guesses := make([][]Guess, len(tags))
	for i, tag := range tags {
		guesses[i] = []Guess{{tag, 1}}
	}
	return guesses, err
}
