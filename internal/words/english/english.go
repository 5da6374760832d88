// Package english tells English posts from others, by their script and their
// commonest words. In doubt, a post is English.
package english

import (
	"strings"
	"sync"
	"unicode"

	"github.com/cyklab/cyklab/internal/words/morph"
)

type side int8

const (
	ours side = iota + 1
	theirs
)

// functionWords has the commonest words of English, and those of Spanish,
// Portuguese, French, Italian, German, Dutch, the Nordic languages, Turkish,
// Indonesian, Tagalog and Hindi that English posts hardly have.
var functionWords = sync.OnceValue(func() map[string]side {
	words := map[string]side{}
	for word := range strings.FieldsSeq(`
		the and of to is are was were be been it that this you your my we they he she for with on at from have has had
		not but what when why how will would can just so if or our about there out up get thanks thank please`) {
		words[word] = ours
	}
	for word := range strings.FieldsSeq(`
		de la el que y en los las del por con una un para es se lo su al como más pero muy está esta este hoy gracias mi ya
		não uma com os das dos em é eu você mais muito meu minha pra tá
		le les des et est une je pas qui dans pour sur avec vous nous ce du au ne il très mais c'est j'ai
		di che non per della sono anche è gli questo
		der und das ist nicht ich ein eine mit zu auf für sich auch von wir sie dem im noch heute
		het een van niet ik op voor zijn dat maar ook
		och att är det som på jag inte og er ikke til
		bir ve bu için çok ile ama gibi
		yang dan ini itu tidak aku saya ada untuk dengan yg ke dari
		ang ng sa mga ko ako lang naman
		hai ki ka nahi hain mein bhi aur`) {
		words[word] = theirs
	}
	return words
})

// IsOther reports whether a post is clearly in another language.
func IsOther(text string) bool {
	var latin, otherScript, words, unknown int
	var counts [theirs + 1]int
	for word := range strings.FieldsSeq(text) {
		if word[0] == '@' || word[0] == '#' || word[0] == '&' || strings.Contains(word, "/") || word == "RT" {
			continue
		}
		for _, r := range word {
			switch {
			case r > unicode.MaxLatin1 && unicode.IsLetter(r) && !unicode.In(r, unicode.Latin, unicode.Common):
				otherScript++
			case unicode.IsLetter(r):
				latin++
			}
		}
		word = strings.TrimFunc(word, func(r rune) bool { return !unicode.IsLetter(r) })
		lower := strings.ToLower(word)
		if isCode := len(word) <= 3 && word == strings.ToUpper(word); isCode && functionWords()[lower] != ours {
			continue // LA, LAS, DE
		}
		if counts[functionWords()[lower]]++; word == lower && len(word) > 2 {
			if words++; !strings.ContainsAny(word, "'’-.") && (!morph.Known(word) || functionWords()[word] == theirs) {
				unknown++
			}
		}
	}
	switch {
	case otherScript > 3 && otherScript > latin/2:
		return true
	case counts[theirs] >= 2 && counts[theirs] > 2*counts[ours]:
		return 2*unknown >= words
	}
	return counts[ours] == 0 && (words >= 5 || words >= 2 && counts[theirs] > 0) && 4*unknown >= 3*words
}
