// Package corpus explores a file of tweets: it reads the file as it is, parses
// on all cores, and reports, searches or exports.
//
//	tweets := corpus.Corpus{Files: []string{"tweets.csv"}}
//	report, err := tweets.Report(ctx, "sentiment")
//	fmt.Println(report) // or display its render.Bundle in a notebook
//
// A file may be CSV or TSV with or without a header, an Excel workbook, plain
// lines, JSON or JSON Lines, an account's archive, CoNLL-U or Penn brackets, in
// any common encoding, and zipped or not.
//
// Each method makes one pass over the files, in their order, and keeps only a
// bounded part of what it has seen. A row that cannot be read or parsed is
// counted in the [Summary], and the rest go on. If the context is cancelled, a
// method returns the context's error together with what it has so far, which is
// valid and says that it is partial.
package corpus

import (
	"context"
	"io"

	"github.com/cyklab/cyklab/tree"

	"github.com/cyklab/cyklab/cyk"
	"github.com/cyklab/cyklab/internal/files/tweetfile"
	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
)

// The default limits of a [Corpus].
const (
	DefaultMaxRowBytes      = tweetfile.DefaultMaxRowBytes
	DefaultMaxTweetBytes    = 100_000
	DefaultMaxUnpackedBytes = tweetfile.DefaultMaxUnpackedBytes
)

// A Corpus names some tweets and how to parse them. All fields are optional.
type Corpus struct {
	// Files are read in turn. The name "-", or no name at all, means Input.
	Files []string
	// Input is standard input unless it is set.
	Input io.Reader
	// Parser is one for the built-in grammar "tweets" unless it is set. Unless it
	// is set, reports, searches and sketches also use the trees that a file holds,
	// as [Corpus.Export] writes them in [JSONLines] or [Penn], and parse nothing.
	Parser *cyk.Parser

	// Column holds the text: a name, a number from 1, or in JSON a path such as
	// "record.text". Unless it is set, the column is found by its name or content.
	Column string
	// Sheet is the sheet of a workbook. Unless it is set, the first with text is read.
	Sheet string
	// Encoding names a code page, such as "windows-1251". Unless it is set, a
	// file is UTF-8, UTF-16, UTF-32 or Windows-1252.
	Encoding string

	// Where keeps only the rows that have these values, in any letter case. Several
	// values for one column are alternatives.
	Where []Column
	// The findings of a report or a sketch count a retweet, a copy or a long
	// quotation once, unless KeepCopies is set. Exports and searches have every
	// row, unless DropCopies is set.
	KeepCopies, DropCopies bool
	// AnyLanguage lets posts that are not English count in findings.
	AnyLanguage bool

	// MaxRowBytes limits a row, line or JSON object, and MaxTweetBytes a text.
	MaxRowBytes, MaxTweetBytes int
	// MaxUnpackedBytes limits what is read from a zip file or a workbook.
	MaxUnpackedBytes int
	// Workers is how many tweets are parsed at once: by default one for each core.
	Workers int

	// Notify is told at once which column was taken, and of each skipped row.
	Notify func(message string)
	// Progress is told, after each tweet, how many are done and what share of
	// the input they are. The share is negative where it can't be known.
	Progress func(tweets int, share float64)
}

// A Tweet is one row of a file, parsed.
type Tweet struct {
	File string
	// Row counts a file's rows from 1, without titles, header and blank rows.
	// Line is where the row starts, as an editor or a spreadsheet counts.
	Row, Line int
	Text      string
	Columns   []Column
	// Sentences is empty if Err says why the text was not parsed.
	Sentences []*cyk.Table
	Err       error

	isCopy, foreign bool
	record          format.Record              // for the parses that the file holds
	stored          []tweetfile.StoredSentence // in place of Sentences
}

// A Column is one of the other values in a tweet's row. A nested field of a
// JSON object has a name such as "user.screen_name".
type Column struct{ Name, Value string }

// Column returns the tweet's value in the named column, or "".
func (t *Tweet) Column(name string) string {
	for _, c := range t.Columns {
		if c.Name == name {
			return c.Value
		}
	}
	return ""
}

// Each calls use for each tweet in order, until that returns an error.
func (c Corpus) Each(ctx context.Context, use func(*Tweet) error) (Summary, error) {
	return pass[struct{}]{
		prepare: func(*Tweet) (struct{}, error) { return struct{}{}, nil },
		use:     func(t *Tweet, _ struct{}) error { return use(t) },
	}.run(ctx, c)
}

func (c Corpus) parser() (*cyk.Parser, error) {
	if c.Parser != nil {
		return c.Parser, nil
	}
	return cyk.Load("tweets")
}

// hasWrittenGrammar reports whether the grammar is one that somebody writes and wants to improve.
func (c Corpus) hasWrittenGrammar() bool { return c.Parser != nil && !c.Parser.Grammar().Learned() }

// counts reports whether a tweet takes part in findings.
func (t *Tweet) counts() bool { return t.Err == nil && !t.isCopy && !t.foreign }

// A parsed sentence has its table, unless it comes from a file.
type parsed struct {
	text  string
	tree  *tree.Tree // the best one, or nil if the sentence is rejected
	table *cyk.Table
}

func (t *Tweet) parsed() ([]parsed, error) {
	var sentences []parsed
	for _, s := range t.stored {
		sentences = append(sentences, parsed{text: s.Text, tree: s.Tree})
	}
	for _, table := range t.Sentences {
		s := parsed{text: table.Text(), table: table}
		if table.Accepted() {
			best, err := table.Best()
			if err != nil {
				return nil, err
			}
			s.tree = best.Tree
		}
		sentences = append(sentences, s)
	}
	return sentences, nil
}
