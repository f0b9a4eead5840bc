package diff

// This file compares what stands outside the instances, and finds the dates that only repeat the header's.

import (
	"slices"
	"strings"
	"time"

	"github.com/steplint/steplint/internal/diff/content"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/model/navigate"
)

var headerWords = map[string]string{
	"name": "file name", "preprocessor_version": "exporter", "originating_system": "CAD system", "schema_identifiers": "schema",
	"implementation_level": "implementation level",
}

func (c *comparison) header(older, newer *part21.File) {
	for _, record := range document.HeaderRecords() {
		for n, attribute := range document.HeaderAttributes(record) {
			before, after := headerText(older, record, n), headerText(newer, record, n)
			if words, has := headerWords[attribute]; has {
				attribute = words
			}
			if before != after && attribute != "time_stamp" {
				c.report(Header, Changed, "", "the %s changed from %s to %s", attribute, quoted(before), quoted(after))
			}
		}
	}
	if before, after := otherRecords(older), otherRecords(newer); !slices.Equal(before, after) {
		c.report(Header, Changed, "", "the further records of the header changed")
	}
	if !slices.Equal(slices.Sorted(slices.Values(older.Resources)), slices.Sorted(slices.Values(newer.Resources))) {
		c.report(Structure, Changed, "", "the anchors, or the addresses of the other files that this one refers to, changed")
	}
}

func headerText(f *part21.File, record string, position int) string {
	n := slices.IndexFunc(f.Header, func(r part21.Record) bool { return r.Name == record })
	if n < 0 || position >= len(f.Header[n].Values) {
		return ""
	}
	var texts []string
	for _, v := range append([]part21.Value{f.Header[n].Values[position]}, f.List(f.Header[n].Values[position])...) {
		if text := strings.TrimSpace(f.Text(v)); text != "" {
			texts = append(texts, text)
		}
	}
	return strings.Join(texts, ", ")
}

func otherRecords(f *part21.File) (texts []string) {
	for _, record := range f.Header {
		if document.HeaderAttributes(record.Name) == nil {
			texts = append(texts, content.Written(f, record.Span))
		}
	}
	slices.Sort(texts)
	return texts
}

// unreadText reports the text that gave no instances, unless both files have the same.
func (c *comparison) unreadText(older, newer *part21.File) {
	switch before, after := unread(older), unread(newer); {
	case older.Truncated != newer.Truncated:
		c.report(Structure, NotCompared, "", "the %s file ends early, so the rest of it cannot be compared", which(older.Truncated))
	case !slices.Equal(before, after):
		c.report(Structure, NotCompared, "", "the %s file has text that cannot be read, which 'steplint check' points out", which(after == nil))
	}
}

func unread(f *part21.File) (texts []string) {
	data := 0
	if len(f.Header) > 0 {
		data = f.Header[len(f.Header)-1].Span.End
	}
	for _, fault := range f.Faults {
		switch fault.Rule {
		case part21.RuleDataAfterEnd, part21.RuleComment:
			texts = append(texts, content.Written(f, part21.Span{Start: fault.Span.Start, End: f.Size()}))
		case part21.RuleUnexpected, part21.RuleQuote, part21.RuleParenthesis, part21.RuleConflict:
			if fault.Instance == part21.None && fault.Span.Start > data && f.Source(fault.Span) != ";" {
				texts = append(texts, content.Written(f, fault.Span)+f.Excerpt(fault.Span).Text)
			}
		}
	}
	slices.Sort(texts)
	return texts
}

var (
	dayOf     = navigate.Role{Entity: "date_and_time", Attribute: "date_component"}
	clockOf   = navigate.Role{Entity: "date_and_time", Attribute: "time_component"}
	dayParts  = navigate.Roles("calendar_date.year_component", "calendar_date.month_component", "calendar_date.day_component")
	timeParts = navigate.Roles("local_time.hour_component", "local_time.minute_component", "local_time.second_component")
)

// time returns that of a date, with the layout that shows it. The layout is empty for any other instance.
func (s *side) time(i part21.Instance) (when time.Time, layout string) {
	day, clock := i, part21.None
	if layout = time.DateOnly; s.r.Is(i, dayOf.Entity) {
		day, clock, layout = navigate.Follow(s.r, i, dayOf), navigate.Follow(s.r, i, clockOf), time.DateTime
	}
	if !s.r.Is(day, "calendar_date") {
		return when, ""
	}
	number := func(i part21.Instance, role navigate.Role) int {
		x, _ := navigate.Number(s.r, i, role)
		return int(min(max(x, 0), 1e6))
	}
	return time.Date(number(day, dayParts[0]), time.Month(number(day, dayParts[1])), number(day, dayParts[2]),
		number(clock, timeParts[0]), number(clock, timeParts[1]), number(clock, timeParts[2]), 0, time.UTC), layout
}

// findStamps finds the dates that exporters fill with the time of the export, as AP203 makes them date every part.
func (c *comparison) findStamps() {
	before, after := headerText(c.old.Population.File, "file_name", 1), headerText(c.new.Population.File, "file_name", 1)
	olds, news := c.old.datesAt(before), c.new.datesAt(after)
	if before != after && len(olds) > 0 && len(news) > 0 && len(c.new.datesAt(before)) != len(olds) {
		c.old.stamped, c.new.stamped = olds, news
	}
}

// datesAt returns those within a few minutes of a time stamp, in any time zone.
func (s *side) datesAt(stamp string) map[part21.Instance]bool {
	const layout = "2006-01-02T15:04:05"
	exported, err := time.Parse(layout, stamp[:min(len(stamp), len(layout))])
	if err != nil {
		return nil
	}
	dates := map[part21.Instance]bool{}
	for _, i := range s.r.Extent(dayOf.Entity) {
		when, layout := s.time(i)
		apart := when.Sub(exported)
		if layout != "" && apart.Abs() < 15*time.Hour && (apart-apart.Round(30*time.Minute)).Abs() < 3*time.Minute {
			dates[i] = true
		}
	}
	return dates
}
