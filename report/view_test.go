package report_test

import (
	"bytes"
	"flag"
	"fmt"
	"image"
	"image/png"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/steplint/steplint/internal/diff"
	"github.com/steplint/steplint/internal/inspect"
	"github.com/steplint/steplint/report"
)

func TestView(t *testing.T) {
	runInTabs(t, map[string]func(tab){
		"marks the faulty face and fades the other parts": viewMarksTheFault,
		"flies to a finding, and lists those of a face":   viewFliesToAFinding,
		"moves by keyboard":                        viewMovesByKeyboard,
		"moves by mouse":                           viewMovesByMouse,
		"fits a phone, and moves by touch":         viewFitsAPhone,
		"sees through what hides a mark":           viewSeesThrough,
		"marks the rim of a hole":                  viewMarksAHole,
		"marks parts and tolerances":               viewMarksRows,
		"follows the chosen file":                  viewFollowsTheFile,
		"of inspect":                               viewOfInspect,
		"of diff":                                  viewOfDiff,
		"comes back after the loss of its context": viewComesBack,
		"says so when its picture is damaged":      viewIsDamaged,
		"gives way where there is no WebGL":        viewGivesWay,
	})
}

const flippedHeading = "A face points the wrong way for its outline"

func (p tab) openBearing() {
	p.Helper()
	p.open(checked(p, "bearing-block.stp", bearing{flipped: true}.text()))
}

func viewMarksTheFault(p tab) {
	p.openBearing()
	p.shows("#reply", "Not correctly")
	p.shows("#faults a, #faults .where", flippedHeading, "in part Housing")
	p.shows(".figures div", "Size 200 × 130 × 78 mm", "Volume 509,253 mm³", "Mass no density given")
	marked := p.picture()
	marked.holds(p, "the face", red, 3000)
	marked.holds(p, "the plate", green, 0)
	if all, solid := marked.find(anything).count, marked.find(opaque).count; all < 2*solid {
		p.Errorf("%d of %d pixels are opaque, so the other parts are not faded", solid, all)
	}
	p.click("#show-marks")
	plain := p.picture()
	plain.holds(p, "the face", red, 0)
	plain.holds(p, "the plate", green, 20_000)
	plain.holds(p, "the bolts", blue, 1000)
	p.click("#see-through")
	p.picture().holds(p, "the plate", green, 0)
}

func viewFliesToAFinding(p tab) {
	p.openBearing()
	far := p.picture().find(red)
	p.click(".finding .show")
	near := p.picture().find(red)
	if near.count < 2*far.count {
		p.Errorf("the face takes %d pixels from afar and %d from near by", far.count, near.count)
	}
	p.shows("#caption b", flippedHeading)
	p.reload()
	if again := p.picture().find(red); again != near {
		p.Errorf("after a reload the face is at %v, and before at %v", again.box, near.box)
	}
	p.clickAt(near.inner)
	p.picture().holds(p, "the chosen face", blue, near.count/3)
	p.shows("#caption li", "error "+flippedHeading)
	p.click("#caption li button")
	p.shows(".finding:focus .part", "Part Housing")
	p.click("#caption .close")
	if back := p.picture().find(red); 2*back.count > 3*far.count {
		p.Errorf("the face still takes %d pixels", back.count)
	}
	p.click("#show-marks")
	p.clickAt(p.picture().find(green).inner)
	p.shows("#caption .hint", "No finding lies on this face.")
	p.press(kb.Escape)
	p.picture().holds(p, "the face", red, far.count/2)
}

// moves is a check of what a gesture does to the picture of the wedge.
type moves struct {
	tab
	home patch
}

func (p tab) openWedge() moves {
	p.open(checked(p, "wedge.stp", example(p, "wedge.stp")))
	return moves{p, p.picture().find(anything)}
}

// then compares the picture with the first, and resets it.
func (m moves) then(gesture, effect string, reset func()) {
	m.Helper()
	now, home := m.picture().find(anything), m.home
	alike := now.box.Size().Sub(home.box.Size()).In(image.Rect(-2, -2, 3, 3))
	if !map[string]bool{
		"turns":     !alike,
		"pans":      alike && now.box.Min.X > home.box.Min.X+8,
		"zooms in":  now.count > home.count*5/4,
		"zooms out": now.count < home.count*4/5,
	}[effect] {
		m.Errorf("%s %s: the model was at %v, and is at %v", gesture, effect, home.box, now.box)
	}
	reset()
	if now = m.picture().find(anything); now != home {
		m.Errorf("after %s and a reset the model is at %v, want %v", gesture, now.box, home.box)
	}
}

func viewMovesByKeyboard(p tab) {
	m := p.openWedge()
	p.do(chromedp.Focus(chromedp.CSS("canvas")))
	for key, effect := range map[string]string{kb.ArrowRight: "turns", kb.ArrowUp: "turns", "+": "zooms in", "-": "zooms out"} {
		p.press(key)
		m.then(fmt.Sprintf("the key %q", key), effect, func() { p.press(kb.Home) })
	}
	p.do(chromedp.KeyEvent(kb.ArrowRight, chromedp.KeyModifiers(chromedp.ModifierShift)))
	m.then("Shift and an arrow", "pans", func() { p.press("0") })
	p.press(kb.Enter)
	p.shows("#caption p", "Face #320 of W-1 (wedge)")
}

func viewMovesByMouse(p tab) {
	m, reset := p.openWedge(), func() { p.click("#reset") }
	x, y := p.onScreen(m.home.inner)
	for button, effect := range map[input.MouseButton]string{input.MouseButtonLeft: "turns", input.MouseButtonRight: "pans"} {
		held := map[input.MouseButton]int64{input.MouseButtonLeft: 1, input.MouseButtonRight: 2}[button]
		call(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: "mousePressed", X: x, Y: y, Button: button, Buttons: held})
		call(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: "mouseMoved", X: x + 25, Y: y, Button: button, Buttons: held})
		call(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: "mouseReleased", X: x + 25, Y: y, Button: button})
		m.then("a drag with the "+string(button)+" button", effect, reset)
	}
	call(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: "mouseWheel", X: x, Y: y, DeltaX: 1, DeltaY: 120})
	m.then("the wheel", "zooms out", reset)
	for id, effect := range map[string]string{"#zoom-in": "zooms in", "#zoom-out": "zooms out"} {
		p.click(id)
		m.then(id, effect, reset)
	}
}

func viewFitsAPhone(p tab) {
	p.do(chromedp.EmulateViewport(375, 667, chromedp.EmulateMobile, chromedp.EmulateTouch))
	p.openBearing()
	p.picture().holds(p, "the face", red, 200)
	for what, test := range map[string]string{
		"the first fault and its remedy are on the first screen": `document.querySelector("#faults .remedy").getBoundingClientRect().bottom < innerHeight`,
		"so is the middle of the model":                          `(({top, bottom}) => top + bottom < 2 * innerHeight)(document.querySelector("canvas").getBoundingClientRect())`,
		"nothing sticks out at the side":                         `document.documentElement.scrollWidth <= 375`,
	} {
		if !evaluate[bool](p, test) {
			p.Error("it is not so that", what)
		}
	}
	for _, id := range []string{"#tab-findings", "#tab-parts"} {
		p.click(id)
		if small := evaluate[[]string](p, `[...document.querySelectorAll("button:not(.name), .choice, [role=treeitem], summary")]
			.filter((e) => e.checkVisibility() && e.offsetHeight < 44).map((e) => e.innerText)`); len(small) > 0 {
			p.Errorf("%q are too small to tap", small)
		}
	}

	m := p.openWedge()
	x, y := p.onScreen(image.Pt(150, 100))
	swipe := func(from, to []float64) {
		for _, step := range []struct {
			kind   input.DispatchTouchEventType
			places []float64
		}{{"touchStart", from}, {"touchMove", to}, {"touchEnd", nil}} {
			fingers := []*input.TouchPoint{}
			for n, offset := range step.places {
				fingers = append(fingers, &input.TouchPoint{X: x + offset, Y: y, ID: new(float64(n))})
			}
			call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: step.kind, TouchPoints: fingers})
		}
	}
	reset := func() { evaluate[chromedp.Void](p, `document.querySelector("#reset").click()`) }
	swipe([]float64{0}, []float64{60})
	m.then("one finger", "turns", reset)
	swipe([]float64{-40, 40}, []float64{-10, 70})
	m.then("two fingers", "pans", reset)
	swipe([]float64{-80, 80}, []float64{-40, 40})
	m.then("a pinch", "zooms out", reset)
	p.do(chromedp.TapXY(p.onScreen(m.home.inner)))
	p.picture().holds(p, "the tapped face", blue, 500)
}

func viewSeesThrough(p tab) {
	p.open(checked(p, "void.stp", hollowBlock()))
	p.picture().holds(p, "the cavity", red, 3000)
	p.shows(`#see-through[aria-pressed="true"]`, "See through")
	p.click("#see-through")
	p.picture().holds(p, "the cavity", red, 0)
}

func viewMarksAHole(p tab) {
	p.open(checked(p, "wedge.stp", example(p, "wedge-with-hole.stp")))
	drawn := p.picture()
	if rim, wedge := drawn.holds(p, "the rim", red, 2000), drawn.find(anything); rim.count > wedge.count/8 || rim.box.Dx() < wedge.box.Dx()*9/10 {
		p.Errorf("the rim takes %d pixels in %v, and the wedge %d in %v", rim.count, rim.box, wedge.count, wedge.box)
	}
	dark := func(r, g, b, a int) bool { return a == 255 && max(r, g, b) < 115 }
	drawn.holds(p, "the inside", dark, 20_000)
}

func viewMarksRows(p tab) {
	p.openBearing()
	p.click("#tab-parts")
	p.shows(".bill td:nth-child(-n+2)", "Base plate", "1 ×", "Housing1 error", "2 ×", "Shaft", "1 ×", "Bolt", "4 ×", "Bearing block assembly", "1 ×")
	p.click(`.bill [data-part="2"]`)
	p.picture().holds(p, "the shaft", blue, 10_000)
	p.shows(`#tree [aria-selected="true"]`, "Shaft")

	p.open(checked(p, "block.stp", example(p, "toleranced-block.stp")))
	p.picture().holds(p, "a mark", blue, 0)
	p.click("#tab-tolerances")
	p.click(".requirements tbody tr")
	face := p.picture().holds(p, "the datum's face", blue, 10_000)
	p.shows("#caption b", "A")
	p.clickAt(face.inner)
	p.shows("#caption li:first-child", "A")
}

func viewFollowsTheFile(p tab) {
	p.open(checked(p, "wedge.stp", example(p, "wedge.stp")), checked(p, "bearing.stp", bearing{flipped: true}.text()), sample()[2])
	p.picture().holds(p, "the face", red, 3000)
	p.shows("#viewed", "bearing.stp")
	p.click(`#files [data-index="0"]`)
	p.picture().holds(p, "the face", red, 0)
	p.shows("#viewed, .figures div:first-child dd", "wedge.stp", "10 × 10 × 10 mm")
	p.click("#faults a")
	p.picture().holds(p, "the face", red, 3000)
	p.click("#tab-files")
	p.click(`#files [data-index="2"]`)
	p.shows("#no-picture, canvas", "models/lost.stp has no faces that could be drawn.")
}

func viewOfInspect(p tab) {
	view, err := inspect.Draw(p.Context(), load(p, "bearing.stp", bearing{flipped: true}.text()))
	var page strings.Builder
	if err != nil || inspect.WriteHTML(&page, view, "") != nil {
		p.Fatal("no page:", err)
	}
	p.openPage(page.String())
	p.shows("#reply, [role=tab]", "An assembly of 4 different parts", "Parts", "About")
	drawn := p.picture()
	drawn.holds(p, "a mark", red, 0)
	drawn.holds(p, "the plate", green, 20_000)
}

func viewOfDiff(p tab) {
	open := func(older, newer string) picture {
		result, err := diff.Compare(p.Context(), load(p, "old.stp", older), load(p, "new.stp", newer), diff.Options{})
		var page strings.Builder
		if err != nil || diff.WriteHTML(p.Context(), &page, result, "") != nil {
			p.Fatal("no page:", err)
		}
		p.openPage(page.String())
		return p.picture()
	}
	drawn := open(bearing{}.text(), bearing{drain: 20, shift: 10}.text())
	p.shows("h1, #reply", "old.stp → new.stp", "No")
	both := drawn.holds(p, "the shaft and the hole", amber, 5000)
	drawn.holds(p, "a removed face", red, 0)
	p.click("#changes li:last-child")
	p.picture().holds(p, "the shaft", amber, both.count/2)

	plain, drilled := block(nil), block([]float64{10})
	open(plain, drilled).holds(p, "the added hole", green, 1000)
	p.shows(".key", "Added", "Reshaped")
	reddish := func(r, g, b, _ int) bool { return 2*r > 3*g && 2*r > 3*b }
	open(drilled, plain).holds(p, "the removed hole", reddish, 1000)
	p.shows(".key", "Removed", "Reshaped")
}

func viewComesBack(p tab) {
	m := p.openWedge()
	await[bool](p, `new Promise((done) => {
		const canvas = document.querySelector("canvas"), card = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
		canvas.addEventListener("webglcontextlost", () => setTimeout(() => card.restoreContext()));
		canvas.addEventListener("webglcontextrestored", () => done(true));
		card.loseContext();
	})`)
	p.picture().holds(p, "the wedge", anything, m.home.count)
}

func viewIsDamaged(p tab) {
	result := checked(p, "wedge.stp", example(p, "wedge.stp"))
	result.Contents.Scene = result.Contents.Scene[:20]
	p.open(result)
	if _, err := chromedp.Run(p.ctx, chromedp.Poll[bool](`document.querySelector("#no-picture").innerText.includes("could not be unpacked")`)); err != nil {
		p.Error(err)
	}
}

func viewGivesWay(p tab) {
	p.beforeEachPage(`HTMLCanvasElement.prototype.getContext = () => null`)
	p.openBearing()
	p.shows("canvas, .finding .show")
	if said := p.read("#no-picture"); len(said) != 1 || !strings.Contains(said[0], "needs WebGL") {
		p.Errorf("the page says %q", said)
	}
	p.shows(".group h3, .figures div:first-child dt", "Size", flippedHeading)
}

var readmePicture = flag.Bool("picture", false, "rewrite the README's picture")

func TestReadmeHasAPicture(t *testing.T) {
	const path = "../docs/report.png"
	if *readmePicture {
		p := newTab(startBrowser(t), t)
		p.do(chromedp.EmulateViewport(1200, 640))
		p.openPage(write(t, report.HTML, report.Options{}, checked(t, "bearing-block.stp", bearing{flipped: true}.text())))
		p.picture()
		shot, err := chromedp.Run(p.ctx, chromedp.CaptureScreenshot())
		if err != nil || os.WriteFile(path, shot, 0o644) != nil {
			t.Fatal("no picture:", err)
		}
	}
	shot, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	decoded, err := png.Decode(bytes.NewReader(shot))
	if err != nil {
		t.Fatal(err)
	}
	picture{decoded}.holds(t, "the face", red, 3000)
}
