package evaluator

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

var symbolicFormat = regexp.MustCompile(`^([+-]?)(0?)(\d{1,3})(?:\.(\d{1,3}))?([IFE])$`)

// format is FORMAT (clause 15.9).
func format(_ *Evaluator, n, picture Value) Value {
	if !n.isNumber() || picture.kind() != String {
		return Value{}
	}
	layout := picture.Text()
	if layout == "" {
		if layout = "10E"; n.kind() == Integer {
			layout = "7I"
		}
	}
	if parts := symbolicFormat.FindStringSubmatch(layout); parts != nil {
		return text(String, formatSymbolic(n.Float(), parts[1:]))
	}
	return text(String, formatPicture(n.Float(), layout))
}

// formatSymbolic takes a format's sign, leading zero, width, decimals and type.
func formatSymbolic(x float64, parts []string) string {
	width, _ := strconv.Atoi(parts[2])
	decimals, err := strconv.Atoi(parts[3])
	var digits string
	switch parts[4] {
	case "I":
		digits = strconv.FormatFloat(math.Round(math.Abs(x)), 'f', 0, 64)
	case "F":
		if err != nil {
			decimals = 2
		}
		digits = strconv.FormatFloat(math.Abs(x), 'f', decimals, 64)
	default:
		if err != nil {
			decimals = max(width-len("+0.E+00"), 1)
		}
		digits = strconv.FormatFloat(math.Abs(x), 'E', decimals, 64)
	}
	sign := ""
	if x < 0 {
		sign = "-"
	} else if parts[0] == "+" {
		sign = "+"
	}
	room := max(width-len(sign)-len(digits), 0)
	if parts[1] == "0" {
		return sign + strings.Repeat("0", room) + digits
	}
	return strings.Repeat(" ", room) + sign + digits
}

// formatPicture fills in a picture such as "(###,###.##)". Of a comma and a
// point, the later is the decimal mark; a comma alone groups digits.
func formatPicture(x float64, picture string) string {
	mark := strings.LastIndexAny(picture, ".,")
	if mark < 0 || !strings.Contains(picture, ".") {
		mark = len(picture)
	}
	digits := strconv.FormatFloat(math.Abs(x), 'f', strings.Count(picture[mark:], "#"), 64)
	whole, fraction, _ := strings.Cut(digits, ".")
	out := []byte(picture)
	for i := len(out) - 1; i >= 0; i-- {
		switch symbol := out[i]; {
		case symbol == '#' && i > mark:
			out[i], fraction = fraction[len(fraction)-1], fraction[:len(fraction)-1]
		case symbol == '#' && whole != "":
			out[i], whole = whole[len(whole)-1], whole[:len(whole)-1]
		case symbol == '+' && x < 0:
			out[i] = '-'
		case symbol == '#', (symbol == ',' || symbol == '.') && i < mark && whole == "",
			(symbol == '-' || symbol == '(' || symbol == ')') && x >= 0:
			out[i] = ' '
		}
	}
	if x < 0 && !strings.ContainsAny(picture, "+-(") {
		whole = "-" + whole
	}
	return whole + string(out)
}
