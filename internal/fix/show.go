package fix

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/phrase"
)

// Show returns the changes and the remarks as text for a terminal, each followed by a blank line.
func (o Outcome) Show(colour bool) string {
	const bold, red, green = "1", "31", "32"
	var text strings.Builder
	line := func(style, format string, arguments ...any) {
		s := strings.TrimRight(inert.Text(fmt.Sprintf(format, arguments...)), " ")
		if colour && style != "" {
			s = "\x1b[" + style + "m" + s + "\x1b[0m"
		}
		text.WriteString(s + "\n")
	}
	for _, c := range o.Changes {
		line(bold, "fix[%s]: %s", c.Subject, c.Message)
		place, width := o.Result.Path, 1
		for n, h := range c.Hunks {
			if width = max(width, len(strconv.Itoa(h.Line+len(h.Before)))); n == 0 {
				place += ":" + strconv.Itoa(h.Line)
			}
		}
		line("", "%*s--> %s", width, "", place)
		for _, h := range c.Hunks {
			for n, before := range h.Before {
				if n < len(h.After) && before == h.After[n] {
					continue
				}
				line(red, "%*d - %s", width, h.Line+n, before)
				if n < len(h.After) {
					line(green, "%*d + %s", width, h.Line+n, h.After[n])
				}
			}
		}
		if c.Hunks == nil {
			line("", "%*s = the file is saved as plain text, without a byte-order mark", width, "")
		} else if c.Unshown > 0 {
			line("", "%*s = and %s (--verbose shows each)", width, "", phrase.Count(c.Unshown, "more place"))
		}
		line("", "")
	}
	for _, remark := range o.Remarks {
		line("", "%s: %s", o.Result.Path, remark)
	}
	if o.Remarks != nil {
		line("", "")
	}
	return text.String()
}
