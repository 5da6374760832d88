// Package preprocess turns a tweet into tokens and sentences.
//
// [Tokenize] follows the Penn Treebank (ca n't, gon na, $ 5) and keeps whole
// what tweets add to English: mentions, hashtags, links, addresses, emoticons
// and emoji sequences. Every token knows where it stands in the original text.
// [Sentences] groups the tokens.
//
// The classic clean-up operations, from lower-casing to lemmas, are values of
// [Step]. None runs unless it is asked for, and [Show] displays what each did.
//
// Time is linear in the length of the text, any bytes are valid input, and
// everything is safe for concurrent use.
package preprocess
