package corpus

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/cyklab/cyklab/internal/view/dashboard"
	"github.com/cyklab/cyklab/internal/view/doc"
	"github.com/cyklab/cyklab/internal/wording"
	"github.com/cyklab/cyklab/render"
)

// A timeline counts tweets by the hour, as their file gives it.
type timeline struct {
	column string
	hours  map[time.Time]int
}

var (
	dateColumn = regexp.MustCompile(`(?i)date|created|time|published`)
	userColumn = regexp.MustCompile(`(?i)user|author|account|retweet|quoted`)
	// Dates such as 3/4/2020 are left alone, since they have two readings.
	dateLayouts = []string{time.RFC3339, "2006-01-02T15:04:05", time.DateTime, "2006-01-02 15:04", time.RubyDate, "Mon Jan 02 15:04:05 MST 2006", time.RFC1123Z, time.DateOnly}
)

func parseDate(value string) (time.Time, bool) {
	for _, layout := range dateLayouts {
		for _, text := range []string{value, value[:min(len(value), len(layout))]} {
			if t, err := time.Parse(layout, text); err == nil && t.Year() >= 1970 && t.Year() < 2100 {
				return time.Date(t.Year(), t.Month(), t.Day(), t.Hour(), 0, 0, 0, time.UTC), true
			}
		}
	}
	return time.Time{}, false
}

// add takes the first column that is named and filled like a date of posting.
func (l *timeline) add(t *Tweet, seen int) {
	const tries = 20
	for _, c := range t.Columns {
		isCandidate := l.column == "" && seen < tries && dateColumn.MatchString(c.Name) && !userColumn.MatchString(c.Name)
		if c.Name != l.column && !isCandidate {
			continue
		}
		if hour, ok := parseDate(strings.TrimSpace(c.Value)); ok {
			if l.hours == nil {
				l.column, l.hours = c.Name, map[time.Time]int{}
			}
			l.hours[hour]++
			return
		}
	}
}

// A period is a unit of the time axis.
type period struct {
	name, label string
	longest     time.Duration // the longest timeline that it suits
	start       func(time.Time) time.Time
	next        func(time.Time) time.Time
}

const day = 24 * time.Hour

var periods = []period{
	{"Hour", "2 Jan 15h", 2 * day, func(t time.Time) time.Time { return t }, func(t time.Time) time.Time { return t.Add(time.Hour) }},
	{"Day", "2 Jan", 90 * day, func(t time.Time) time.Time { return t.Truncate(day) }, func(t time.Time) time.Time { return t.Add(day) }},
	{
		"Month", "Jan 06", 6 * 365 * day,
		func(t time.Time) time.Time { return t.Truncate(day).AddDate(0, 0, 1-t.Day()) }, func(t time.Time) time.Time { return t.AddDate(0, 1, 0) },
	},
	{
		"Year", "2006", 200 * 365 * day,
		func(t time.Time) time.Time { return t.Truncate(day).AddDate(0, 0, 1-t.YearDay()) }, func(t time.Time) time.Time { return t.AddDate(1, 0, 0) },
	},
}

// Timeline shows how many tweets there are over time, if a column has their dates.
func (r *Report) Timeline() render.View {
	hours := slices.SortedFunc(maps.Keys(r.timeline.hours), time.Time.Compare)
	if len(hours) < 2 {
		return render.Join()
	}
	first, last := hours[0], hours[len(hours)-1]
	unit := periods[slices.IndexFunc(periods, func(p period) bool { return last.Sub(first) <= p.longest })]
	counts, total := map[time.Time]int{}, 0
	for hour, n := range r.timeline.hours {
		counts[unit.start(hour)] += n
		total += n
	}
	var bars []dashboard.Bar
	for t := unit.start(first); !t.After(last); t = unit.next(t) {
		bars = append(bars, dashboard.Bar{Label: t.Format(unit.label), Value: float64(counts[t])})
	}
	const date = "2 January 2006"
	caption := wording.Count(total, "tweet") + " from " + first.Format(date) + " to " + last.Format(date) + ", by the column " + wording.Quote(r.timeline.column) + "."
	return render.Join(doc.Heading(2, "When they were posted"), doc.Paragraph(doc.Muted(caption)), dashboard.Bars(unit.name, "Tweets", bars))
}
