package phrase

import (
	"math"
	"strconv"

	"github.com/dustin/go-humanize"
)

// Significant returns a number with only its first digits. The others are the noise of binary fractions and of measuring.
func Significant(x float64, digits int) float64 { return reread(x, 'g', digits) }

func reread(x float64, format byte, digits int) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, format, digits, 64), 64)
	if x == 0 {
		return 0 // And not -0.
	}
	return x
}

// Rounded writes a measured number to some significant digits, but keeps all those before the point: "0.0007", "5,989".
func Rounded(x float64, digits int) string {
	size := math.Abs(x)
	if size < 1e-9 || !(size < 1e15) {
		return strconv.FormatFloat(x, 'g', digits, 64)
	}
	decimals := max(digits-1-int(math.Floor(math.Log10(size))), 0)
	return humanize.Commaf(reread(x, 'f', decimals))
}

// decimal groups no digits, since commas part the coordinates.
func decimal(x float64) string {
	const decimals = 3
	if !(math.Abs(x) < 1e15) {
		return strconv.FormatFloat(x, 'g', decimals, 64)
	}
	return strconv.FormatFloat(reread(x, 'f', decimals), 'f', -1, 64)
}

// Point writes a place in millimetres, to a thousandth: "(10, 7.5, 0) mm".
func Point(x, y, z float64) string {
	return "(" + decimal(x) + ", " + decimal(y) + ", " + decimal(z) + ") mm"
}
