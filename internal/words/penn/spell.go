package penn

import "strings"

// Spell joins a treebank's tokens as people write them: "ca n't pay $ 5 !" is
// "can't pay $5!".
func Spell(tokens []string) string {
	var out strings.Builder
	for i, token := range tokens {
		if i > 0 && !clings(token) && tokens[i-1] != "$" && tokens[i-1] != "(" {
			out.WriteByte(' ')
		}
		out.WriteString(token)
	}
	return out.String()
}

// clings reports whether a token is written without a space before it.
func clings(token string) bool {
	isClitic := len(token) > 1 && len(token) <= 3 && token[0] == '\''
	return isClitic || strings.EqualFold(token, "n't") || token == "nt" || token == ")" || strings.Trim(token, ".,!?") == ""
}
