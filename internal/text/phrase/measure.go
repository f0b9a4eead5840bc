package phrase

import (
	"math"
	"strconv"

	"github.com/dustin/go-humanize"
)

// Rounded writes a measured number to some significant digits, but keeps all those before the point: "0.0007", "5,989".
func Rounded(x float64, digits int) string {
	size := math.Abs(x)
	if size < 1e-9 || !(size < 1e15) {
		return strconv.FormatFloat(x, 'g', digits, 64)
	}
	decimals := max(digits-1-int(math.Floor(math.Log10(size))), 0)
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'f', decimals, 64), 64)
	return humanize.Commaf(rounded)
}

// decimal groups no digits, since commas part the coordinates.
func decimal(x float64) string {
	const decimals = 3
	if !(math.Abs(x) < 1e15) {
		return strconv.FormatFloat(x, 'g', decimals, 64)
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'f', decimals, 64), 64)
	// Adding zero turns -0 into 0.
	return strconv.FormatFloat(rounded+0, 'f', -1, 64)
}

// Point writes a place in millimetres, to a thousandth: "(10, 7.5, 0) mm".
func Point(x, y, z float64) string {
	return "(" + decimal(x) + ", " + decimal(y) + ", " + decimal(z) + ") mm"
}
