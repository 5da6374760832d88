// Package penn knows the part-of-speech tags of the Penn Treebank, with those
// that treebanks of web text and tweets add.
package penn

import (
	"maps"
	"slices"
	"strings"
)

// Describe says in a few words what a tag stands for, or returns "" if it is not a tag.
func Describe(tag string) string { return wordTags[tag] + punctuationTags[tag] }

// IsWordTag reports whether tag is a tag for something other than punctuation.
func IsWordTag(tag string) bool { return wordTags[tag] != "" }

// IsSureTag reports whether a terminal is a tag that nobody would choose as the name
// of a compiler's token. NN and VBD are, and TO, IN, ADD and RP are not.
func IsSureTag(terminal string) bool {
	families := []string{"NN", "VB", "JJ", "PRP", "DT", "PDT", "MD", "UH", "W", "RBR", "RBS"}
	inFamily := func(family string) bool { return strings.HasPrefix(terminal, family) }
	return IsWordTag(terminal) && slices.ContainsFunc(families, inFamily)
}

// IsPunctuationTag reports whether tag is a tag for punctuation or a sign.
func IsPunctuationTag(tag string) bool { return punctuationTags[tag] != "" }

// IsTag reports whether tag is a tag of either kind.
func IsTag(tag string) bool { return IsWordTag(tag) || IsPunctuationTag(tag) }

var wordTags = map[string]string{
	"CC": "conjunction", "CD": "number", "DT": "determiner", "EX": "existential there", "FW": "foreign word",
	"IN": "preposition", "JJ": "adjective", "JJR": "comparative adjective", "JJS": "superlative adjective",
	"LS": "list marker", "MD": "modal verb", "NN": "noun", "NNS": "plural noun", "NNP": "proper noun",
	"NNPS": "plural proper noun", "PDT": "predeterminer", "POS": "possessive ending", "PRP": "pronoun",
	"PRP$": "possessive pronoun", "RB": "adverb", "RBR": "comparative adverb", "RBS": "superlative adverb",
	"RP": "particle", "SYM": "symbol", "TO": "the word to", "UH": "interjection", "VB": "verb, base form",
	"VBD": "verb, past tense", "VBG": "verb, -ing form", "VBN": "past participle", "VBP": "verb, present tense",
	"VBZ": "verb, third person singular", "WDT": "wh-determiner", "WP": "wh-pronoun", "WP$": "whose",
	"WRB": "wh-adverb",

	"ADD": "mention, hashtag or link", "AFX": "affix", "GW": "part of a split word", "XX": "unknown word",
	"USR": "mention", "HT": "hashtag", "URL": "link", "RT": "retweet mark", "EMOJI": "emoji or emoticon",
}

var punctuationTags = map[string]string{
	".": "end of a sentence", ",": "comma", ":": "colon, dash or dots", "``": "opening quote", "''": "closing quote",
	"-LRB-": "opening bracket", "-RRB-": "closing bracket", "$": "currency sign", "#": "number sign",
	"HYPH": "hyphen", "NFP": "other punctuation",
}

// Tags returns all the tags, sorted.
func Tags() []string {
	return slices.Concat(slices.Sorted(maps.Keys(wordTags)), slices.Sorted(maps.Keys(punctuationTags)))
}
