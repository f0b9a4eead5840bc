package report_test

import (
	"bytes"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
)

func TestPage(t *testing.T) {
	browser := startBrowser(t)
	for _, c := range []struct {
		name string
		test func(tab)
	}{
		{"gives the verdict and the findings", pageGivesTheVerdict},
		{"of a clean file", pageOfACleanFile},
		{"filters and groups by keyboard", pageFiltersByKeyboard},
		{"walks the assembly by keyboard", pageWalksTheAssembly},
		{"draws the surroundings", pageDrawsTheSurroundings},
		{"draws the faulty edges", pageDrawsTheFaultyEdges},
		{"prints every group", pagePrintsEveryGroup},
		{"keeps text as text", pageKeepsTextAsText},
		{"builds little of 100,000 findings", pageBuildsLittle},
		{"takes a deep ring of assemblies", pageTakesADeepRing},
		{"reads without scripts", pageReadsWithoutScripts},
	} {
		t.Run(c.name, func(t *testing.T) { c.test(newTab(browser, t)) })
	}
}

const (
	constraintTitle = "A constraint usage points at a constraint"
	shellTitle      = "A closed shell has no holes"
	faceTitle       = "Faces have names"
)

func pageGivesTheVerdict(p tab) {
	p.open(brake())
	p.shows("#verdict", "Failed 2 errors, 8 warnings, 1 note in 1 file")
	p.shows("#answer dt", "Wrong", "At Risk", "Minor")
	p.shows(".group h3", constraintTitle, shellTitle, faceTitle)
	p.shows(".group:first-child .explanation > p:first-child", "Why it matters. Readers take the target for a requirement.")
	p.shows(".group:first-child .part", "Part D-3 Disc")
	p.shows(".group:first-child mark", "#31")
}

func pageOfACleanFile(p tab) {
	p.open(sample()[1])
	p.shows("#verdict", "Passed no findings in 1 file")
	p.shows("#coverage dd", "ap214e3", "120 instances, 410 rules")
	p.shows("#filters, #parts, .group")
}

func pageFiltersByKeyboard(p tab) {
	p.open(brake())
	p.search("#10")
	p.shows(".finding")
	p.press("3")
	p.shows(".message", "warning #103 has no name")
	p.press(strings.Repeat(kb.Backspace, 4), kb.Tab, " ", kb.Tab, kb.Tab, " ")
	p.shows(".group h3", faceTitle, "The time stamp is ISO 8601")
	p.press(kb.Tab, kb.ArrowDown)
	p.shows(".group h3", "Affects properties", "Affects file")
	p.press(kb.ArrowDown)
	p.shows(".group h3", "P-4 Pad", "Not in any one part")
}

func pageWalksTheAssembly(p tab) {
	p.open(brake())
	p.shows("#tree .name", "B-1 Brake", "C-2 Caliper", "P-4 Pad ×2", "D-3 Disc")
	p.shows("#tree .badge.error", "1", "1")
	p.shows("#tree div:has(.ring.error) .name", "B-1 Brake", "C-2 Caliper")
	p.press(kb.Tab, kb.Tab, kb.Tab, kb.ArrowDown, kb.Enter)
	p.shows("#status b", "C-2 Caliper")
	p.shows(".group h3", shellTitle, faceTitle)
	p.press(kb.ArrowLeft, kb.ArrowDown, kb.Enter)
	p.shows("#tree .name", "B-1 Brake", "C-2 Caliper", "D-3 Disc")
	p.shows(".group h3", constraintTitle)
}

func pageDrawsTheSurroundings(p tab) {
	p.open(brake())
	p.do(chromedp.Focus(chromedp.CSS(".around > summary")))
	p.press(kb.Enter)
	p.do(chromedp.WaitVisible(chromedp.CSS(".neighbours")))
	p.shows(".instance", "#41 name_attribute as named_item, line 49", "#40 configuration_design line 48", "#31 product_definition as design, line 39")
}

func pageDrawsTheFaultyEdges(p tab) {
	const redPixels = `(() => {
		const canvas = document.querySelector("canvas");
		const { data } = canvas.getContext("2d", { willReadFrequently: true }).getImageData(0, 0, canvas.width, canvas.height);
		return data.filter((red, i) => i % 4 === 0 && red > 200 && data[i + 1] < 80).length;
	})()`
	result := brake()
	shell := result.Findings[2].Context
	shell.Edges = append(shell.Edges, finding.Edge{}, finding.Edge{Points: [][3]float64{{math.NaN(), math.Inf(1), 0}}})
	p.open(result)
	if evaluate[int](p, redPixels) == 0 {
		p.Error("nothing is drawn in red")
	}
	const picture = `document.querySelector("canvas").toDataURL()`
	before := evaluate[string](p, picture)
	p.do(chromedp.Focus(chromedp.CSS("canvas")))
	p.press(kb.ArrowRight)
	if evaluate[string](p, picture) == before {
		p.Error("an arrow key does not turn the drawing")
	}
}

func pagePrintsEveryGroup(p tab) {
	p.open(crowded("a.stp", finding.Error, 60, 1))
	evaluate[chromedp.Void](p, `addEventListener("beforeprint", () => window.printed = document.querySelectorAll(".group[open] .finding").length)`)
	pdf, err := chromedp.Run(p.ctx, chromedp.PrintToPDF())
	if err != nil || !bytes.HasPrefix(pdf, []byte("%PDF")) {
		p.Fatal("no PDF:", err)
	}
	if printed, onScreen := evaluate[int](p, "window.printed"), len(p.read(".finding")); printed != 60 || onScreen != 3 {
		p.Errorf("%d findings on paper and then %d on the screen, want 60 and 3", printed, onScreen)
	}
}

func pageKeepsTextAsText(p tab) {
	text := strings.Join(hostile, " ")
	p.open(everywhere(text))
	evaluate[chromedp.Void](p, `for (const aside of document.querySelectorAll(".aside")) aside.reveal()`)
	for _, selector := range []string{"title", "h1", "#failures", "#coverage", "#tree", ".group h3", ".message", ".part", ".evidence", ".own"} {
		if got := evaluate[string](p, "document.querySelector(`"+selector+"`).textContent"); !strings.Contains(got, inert.Text(hostile[len(hostile)-1])) {
			p.Errorf("%s holds %q", selector, got)
		}
	}
	if n := evaluate[int](p, `document.querySelectorAll("img, a:not(.skip), [src]").length`); n > 0 {
		p.Errorf("text became %d elements", n)
	}
}

func pageBuildsLittle(p tab) {
	p.open(crowded("a.stp", finding.Error, 100, 1000))
	p.shows("#status", "100,000 findings")
	if n := evaluate[int](p, `document.querySelectorAll("*").length`); n > 2000 {
		p.Errorf("the page has %d elements", n)
	}
	p.search("#99999")
	p.shows(".message", "error #99999 has no name")
}

func pageTakesADeepRing(p tab) {
	const depth = 20_000
	result := crowded("a.stp", finding.Error, 1, 1)
	for i := range depth {
		result.Parts = append(result.Parts, finding.Part{Label: fmt.Sprint(i), Children: []finding.Occurrence{{Part: (i + 1) % depth, Count: 1}}})
	}
	result.Findings[0].Part = fmt.Sprint(depth - 1)
	p.open(result)
	p.shows("#tree div:first-child:has(.ring.error) .name", "0")
}

func pageReadsWithoutScripts(p tab) {
	disable := func(value bool) {
		if _, err := chromedp.Call(p.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: value}); err != nil {
			p.Fatal(err)
		}
	}
	disable(true)
	p.open(crowded("a.stp", finding.Error, 1, 3))
	disable(false)
	p.shows("#verdict", "Failed 3 errors in 1 file")
	p.shows("noscript li", "a.stp:1:18: error[custom/error-0]: #1 has no name (part P-4 Pad), and 2 more")
}

// BenchmarkPage opens 100,000 findings, and searches them.
func BenchmarkPage(b *testing.B) {
	p := newTab(startBrowser(b), b)
	p.open(crowded("a.stp", finding.Error, 100, 1000))
	b.Run("open", func(b *testing.B) {
		for b.Loop() {
			p.do(chromedp.Reload())
		}
	})
	b.Run("keystroke", func(b *testing.B) {
		p.search("nam")
		for b.Loop() {
			p.press("e", kb.Backspace)
		}
		b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(2*b.N), "ns/op")
	})
}
