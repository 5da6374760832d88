package corpus

import (
	"fmt"

	"github.com/cyklab/cyklab/internal/wording"
)

// A Summary says what a pass over a corpus has read.
type Summary struct {
	Sources []Source
	// Tweets counts the rows that were read, and Accepted the sentences that have a tree.
	Tweets, Sentences, Accepted int
	// Skipped counts the rows that could not be read and the tweets that could
	// not be parsed. Problems are the first hundred of them.
	Skipped  int
	Problems []Problem
	// Copies counts the tweets that repeat an earlier one, if they were looked for,
	// and NotEnglish those in other languages. Dropped copies are not among Tweets.
	Copies, NotEnglish int
	// Partial is set if the pass was cancelled before the end.
	Partial bool

	warnings   []string
	acceptsAll bool // the grammar was learned, so its verdicts say nothing
}

const maxProblems = 100

// A Source is a file and how it was read.
type Source struct {
	File       string
	Format     string // for people, such as "CSV with semicolons"
	TextColumn string // empty for plain lines
	Columns    []string

	chosen    string
	titleRows int
	freeForm  bool
}

func (s Source) String() string {
	text := wording.Terminal(s.File + ": " + s.Format)
	if s.TextColumn != "" {
		text += fmt.Sprintf(", with the text in column %.60q (taken %s)", s.TextColumn, s.chosen)
	}
	if s.titleRows > 0 {
		text += ", below " + wording.Count(s.titleRows, "title row")
	}
	return text + "."
}

// A Problem is a row that was skipped.
type Problem struct {
	File string
	Line int
	Err  error
}

func (p Problem) String() string {
	return wording.Terminal(fmt.Sprintf("%s, line %d: %v", p.File, p.Line, p.Err))
}

// String gives the counts in one line.
func (s Summary) String() string {
	text := wording.Count(s.Tweets, "tweet") + ", " + wording.Count(s.Sentences, "sentence")
	if s.showsVerdicts() {
		text += fmt.Sprintf(", %s accepted (%s)", number(s.Accepted), percent(s.Accepted, s.Sentences))
	}
	if s.Copies > 0 {
		text += "; " + number(s.Copies) + " retweeted or copied, not counted again"
	}
	if s.Skipped > 0 {
		text += "; " + wording.Count(s.Skipped, "row") + " skipped"
	}
	if s.Partial {
		text += ". " + s.partialNote()
	}
	return text
}

func (s Summary) showsVerdicts() bool { return !s.acceptsAll || 100*s.Accepted < 99*s.Sentences }

// languageWarning speaks only of more than a stray post or two.
func (s Summary) languageWarning() string {
	if s.NotEnglish == 0 || 100*s.NotEnglish < s.Tweets {
		return ""
	}
	return fmt.Sprintf("Not English: %s of %s (%s). Their tags and trees mean little, and findings leave them out.",
		number(s.NotEnglish), wording.Count(s.Tweets, "tweet"), percent(s.NotEnglish, s.Tweets))
}

func (s Summary) partialNote() string {
	return "This is partial: the run was interrupted after " + wording.Count(s.Tweets, "tweet") + "."
}

// add counts an item, and returns what the user should be told of it, if anything.
func (s *Summary) add(next item) (message string) {
	problem := next.problem
	switch t := next.tweet; {
	case next.source != nil:
		s.Sources = append(s.Sources, *next.source)
		return next.source.String()
	case next.warning != "":
		s.warnings = append(s.warnings, next.warning)
		return wording.Terminal(next.warning)
	case next.dropped:
		s.Copies++
		return ""
	case t != nil:
		s.Tweets++
		s.Sentences += len(t.Sentences) + len(t.stored)
		if t.isCopy {
			s.Copies++
		}
		if t.foreign {
			s.NotEnglish++
		}
		for _, sentence := range t.stored {
			if sentence.Tree != nil {
				s.Accepted++
			}
		}
		for _, sentence := range t.Sentences {
			if sentence.Accepted() {
				s.Accepted++
			}
		}
		if t.Err == nil {
			return ""
		}
		problem = &Problem{t.File, t.Line, t.Err}
	}
	if s.Skipped++; len(s.Problems) < maxProblems {
		s.Problems = append(s.Problems, *problem)
	}
	return problem.String() + "; skipped."
}

func number(n int) string { return wording.Thousands(fmt.Sprint(n)) }

func percent(part, whole int) string {
	share := 100 * float64(part) / float64(max(whole, 1))
	switch { // never round to all or nothing
	case part > 0 && share < 0.05:
		return "<0.1%"
	case part < whole && share >= 99.95:
		return ">99.9%"
	}
	return fmt.Sprintf("%.1f%%", share)
}
