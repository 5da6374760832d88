package train_test

import (
	"context"
	"fmt"
	"log"

	"github.com/cyklab/cyklab/train"
	"github.com/cyklab/cyklab/tree"
)

func ExampleLearn() {
	sentence, err := tree.Parse("(S (NP (DT the) (JJ old) (NN cat)) (VP (VBD slept)))")
	if err != nil {
		log.Fatal(err)
	}
	model, err := train.Learn(context.Background(), train.Treebank{Tweets: []*tree.Tree{sentence}}, train.Options{Epochs: 1})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(model.Grammar.RulesFor("NP"), model.Grammar.RulesFor("NP_"))
	// Output: [NP → NP_ NN] [NP_ → DT JJ]
}
