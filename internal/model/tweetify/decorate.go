package tweetify

import "github.com/cyklab/cyklab/tree"

// decorate adds what stands around the sentence of a tweet.
func (w Writer) decorate(t *tree.Tree) {
	words := t.Words()
	if w.Knows("INTJ") && w.Knows("UH") {
		w.addInterjections(t)
	}
	if w.Knows("ADD") && w.Knows("REF") {
		w.addReferences(t, words)
	}
}

// faces has one token of each sort that the tagger tells apart.
const faces = ":-) :-) 😀 😀 😀 ❤"

func prepend(t, child *tree.Tree) { t.Children = append([]*tree.Tree{child}, t.Children...) }

func interjection(word string) *tree.Tree { return tree.New("INTJ", tagged("UH", word)) }

func address(word string) *tree.Tree { return tree.New("NP", tagged("ADD", word)) }

func (w Writer) addInterjections(t *tree.Tree) {
	if w.chance(0.08) {
		prepend(t, interjection(w.anyCase(w.pick(openers))))
	}
	if w.chance(0.08) {
		t.Children = append(t.Children, interjection(w.anyCase(w.pick(closers))))
	}
	if !w.chance(0.1) {
		return
	}
	emoticons := interjection(w.pick(faces))
	for w.chance(0.3) {
		emoticons.Children = append(emoticons.Children, tagged("UH", w.pick(faces)))
	}
	if w.chance(0.15) {
		prepend(t, emoticons)
	} else {
		t.Children = append(t.Children, emoticons)
	}
}

// addReferences makes the tweet a reply, or ends it with links, mentions and
// hashtags. A hashtag repeats one of the given words.
func (w Writer) addReferences(t *tree.Tree, words []string) {
	addressees := tree.New("REF")
	for odds := 0.15; w.chance(odds); odds = 0.25 {
		addressees.Children = append(addressees.Children, address("@user"))
	}
	if len(addressees.Children) > 0 {
		prepend(t, addressees)
	}
	references := tree.New("REF")
	for odds := 0.12; w.chance(odds); odds = 0.35 {
		topic := words[w.Random.IntN(len(words))]
		if len(topic) < 4 || !isLetters(topic) {
			topic = "topic"
		}
		references.Children = append(references.Children, address(w.pick("http://example.com @user #"+topic+" #"+topic)))
	}
	if len(references.Children) > 0 {
		t.Children = append(t.Children, references)
	}
}
