package main

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/cyklab/cyklab/internal/wording"
)

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// A status is what standard error shows during a pass over a corpus: messages
// and, on a terminal, a progress bar below them.
type status struct {
	stderr   io.Writer
	terminal bool
	bar      *progressbar.ProgressBar
	drawn    time.Time
	ended    bool
	messages int
}

func newStatus(stderr io.Writer) *status {
	return &status{stderr: stderr, terminal: isTerminal(stderr), drawn: time.Now()}
}

// notify spares a terminal the thousandth broken row. A log file gets them all.
func (s *status) notify(message string) {
	const maximum = 50
	s.clear()
	s.messages++
	switch {
	case !s.terminal || s.messages <= maximum:
		report(s.stderr, message)
	case s.messages == maximum+1:
		report(s.stderr, "there are more messages; to see all, send standard error to a file with 2>FILE")
	}
}

func (s *status) progress(tweets int, share float64) {
	const steps, pause = 1000, 150 * time.Millisecond
	if !s.terminal || s.ended || time.Since(s.drawn) < pause {
		return
	}
	s.drawn = time.Now()
	if s.bar == nil {
		total := steps
		if share < 0 {
			total = -1 // a spinner
		}
		s.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(s.stderr),
			progressbar.OptionSetWidth(30), progressbar.OptionSetSpinnerChangeInterval(0))
	}
	s.bar.Describe(wording.Count(tweets, "tweet"))
	// Reading runs ahead of parsing, so the bar must not finish by itself.
	_ = s.bar.Set(min(steps-1, max(0, int(share*steps))))
}

func (s *status) clear() {
	if s.bar != nil {
		_ = s.bar.Clear()
	}
}

// above returns a writer to the same terminal that keeps clear of the bar.
func (s *status) above(w io.Writer) io.Writer { return aboveStatus{w, s} }

type aboveStatus struct {
	w      io.Writer
	status *status
}

// Write ends the bar for good: the output shows progress by itself, and may
// stop in the middle of a line.
func (a aboveStatus) Write(p []byte) (int, error) {
	a.status.clear()
	a.status.bar = nil
	a.status.ended = true
	return a.w.Write(p)
}
