package corpus

import (
	"fmt"

	"github.com/cyklab/cyklab/internal/view/doc"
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
	// Partial is set if the pass was cancelled before the end.
	Partial bool

	warnings []string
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
	text := doc.Terminal(s.File + ": " + s.Format)
	if s.TextColumn != "" {
		text += fmt.Sprintf(", with the text in column %.60q (taken %s)", s.TextColumn, s.chosen)
	}
	if s.titleRows > 0 {
		text += ", below " + doc.Count(s.titleRows, "title row")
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
	return doc.Terminal(fmt.Sprintf("%s, line %d: %v", p.File, p.Line, p.Err))
}

// String gives the counts in one line.
func (s Summary) String() string {
	text := fmt.Sprintf("%s, %s, %s accepted (%s)", doc.Count(s.Tweets, "tweet"), doc.Count(s.Sentences, "sentence"),
		number(s.Accepted), percent(s.Accepted, s.Sentences))
	if s.Skipped > 0 {
		text += "; " + doc.Count(s.Skipped, "row") + " skipped"
	}
	if s.Partial {
		text += ". " + s.partialNote()
	}
	return text
}

func (s Summary) partialNote() string {
	return "This is partial: the run was interrupted after " + doc.Count(s.Tweets, "tweet") + "."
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
		return doc.Terminal(next.warning)
	case t != nil:
		s.Tweets++
		s.Sentences += len(t.Sentences)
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

func number(n int) string { return doc.Thousands(fmt.Sprint(n)) }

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
