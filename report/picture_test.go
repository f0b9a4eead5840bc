package report_test

import (
	"encoding/base64"
	"image"
	"image/color"
	"image/png"
	"strings"
	"testing"
)

// canvasPicture waits until the 3D view stands still, and gives it as a PNG in a data URL.
const canvasPicture = `new Promise((done) => {
	const canvas = document.querySelector("canvas");
	const look = () => canvas.getAttribute("aria-busy") === "false" ? done(canvas.toDataURL()) : requestAnimationFrame(look);
	requestAnimationFrame(() => requestAnimationFrame(look));
})`

// picture is the pixels of the 3D view, on no background.
type picture struct{ image.Image }

func decodePicture(t testing.TB, url string) picture {
	t.Helper()
	_, encoded, _ := strings.Cut(url, ",")
	decoded, err := png.Decode(base64.NewDecoder(base64.StdEncoding, strings.NewReader(encoded)))
	if err != nil {
		t.Fatal(err)
	}
	return picture{decoded}
}

// hue tells the pixels of one colour, however they are lit.
type hue func(r, g, b, a int) bool

var (
	anything hue = func(_, _, _, a int) bool { return a > 0 }
	opaque   hue = func(_, _, _, a int) bool { return a == 255 }
	red      hue = func(r, g, b, a int) bool { return a == 255 && r > 120 && r > 2*g && r > 2*b }
	green    hue = func(r, g, b, a int) bool { return a == 255 && 2*g > 3*r && 2*g > 3*b }
	blue     hue = func(r, g, b, a int) bool { return a == 255 && b > 2*r && 2*b > 3*g }
	amber    hue = func(r, g, b, a int) bool { return a == 255 && r > 130 && 2*g > r && 4*g < 3*r && 2*b < g }
)

// patch is the pixels of one hue.
type patch struct {
	count int
	box   image.Rectangle
	// inner is the middle of the longest row of them.
	inner image.Point
}

func (p picture) find(has hue) (found patch) {
	longest := 0
	for y := range p.Bounds().Dy() {
		run := 0
		for x := range p.Bounds().Dx() {
			c := color.NRGBAModel.Convert(p.At(x, y)).(color.NRGBA)
			if !has(int(c.R), int(c.G), int(c.B), int(c.A)) {
				run = 0
				continue
			}
			found.count, found.box = found.count+1, found.box.Union(image.Rect(x, y, x+1, y+1))
			if run++; run > longest {
				longest, found.inner = run, image.Pt(x-run/2, y)
			}
		}
	}
	return found
}

// holds fails the test unless at least so many pixels have a hue. For 0 it asks that next to none have it.
func (p picture) holds(t testing.TB, what string, has hue, least int) patch {
	t.Helper()
	found := p.find(has)
	if found.count < least || least == 0 && found.count > 20 {
		t.Errorf("%s takes %d pixels, want about %d or more", what, found.count, least)
	}
	return found
}
