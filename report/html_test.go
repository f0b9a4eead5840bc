package report_test

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/report"
)

func TestPage(t *testing.T) {
	runInTabs(t, map[string]func(tab){
		"gives the answer and the findings":   pageGivesTheAnswer,
		"of a clean file":                     pageOfACleanFile,
		"filters and groups by keyboard":      pageFiltersByKeyboard,
		"keeps the filters over a reload":     pageKeepsTheFilters,
		"links to a finding, and copies it":   pageLinksAndCopies,
		"walks the assembly by keyboard":      pageWalksTheAssembly,
		"tells parts of one name apart":       pageTellsPartsApart,
		"marks each file, and shows its list": pageMarksEachFile,
		"says where it cuts a list":           pageSaysWhereItCuts,
		"prints every group":                  pagePrintsEveryGroup,
		"keeps text as text":                  pageKeepsTextAsText,
		"builds little of 100,000 findings":   pageBuildsLittle,
		"takes a deep ring of assemblies":     pageTakesADeepRing,
		"reads without scripts":               pageReadsWithoutScripts,
		"of no files":                         func(p tab) { p.open(); p.shows("h1, #reply", "No files", "Not known") },
	})
}

const (
	constraintHeading = "A constraint usage points at something else"
	shellHeading      = "A solid has a hole"
	faceHeading       = "Not met: Faces have names"
)

func pageGivesTheAnswer(p tab) {
	p.open(brake())
	p.shows("h1, #outlook p", "brake.stp", "Not correctly", "The shape is likely to come out wrong.")
	p.shows("#faults li", shellHeading+" in part P-4 Pad", constraintHeading+" in part D-3 Disc What to do: point at a constraint definition",
		faceHeading+" in part P-4 Pad 8 warnings")
	p.shows("#verdict", "Failed 2 errors, 8 warnings, 1 note in 1 file. Not everything was checked.")
	p.shows(".group h3", shellHeading, constraintHeading, faceHeading)
	p.shows(".group:nth-child(2) :is(.part, mark)", "Part D-3 Disc", "#31")
	p.click(".group:nth-child(2) .why > summary")
	p.do(chromedp.WaitVisible(chromedp.CSS(".why p")))
	p.shows(".why p:first-child", "Readers take the target for a requirement.")
	p.click("#verdict a")
	p.do(chromedp.WaitVisible(chromedp.CSS("#coverage")))
}

func pageOfACleanFile(p tab) {
	p.open(sample()[1])
	p.shows("#reply, #verdict", "Yes, as far as this check can tell", "Passed no findings in 1 file.")
	p.shows("#coverage dd", "ap214e3", "120 instances, 410 rules")
	p.shows("#filters, #parts, .group")
}

func pageFiltersByKeyboard(p tab) {
	p.open(brake())
	p.search("#10")
	p.shows(".finding")
	p.press("3")
	p.shows(".message", "#103 has no name")
	for query, want := range map[string]string{"line 104": "#104 has no name", "closed_shell('',(#91": "The shell has a hole: 1 edge bounds only one face"} {
		p.press(strings.Repeat(kb.Backspace, 20), query)
		p.shows(".message", want)
	}
	p.press(strings.Repeat(kb.Backspace, 20), kb.Tab, " ", kb.Tab, kb.Tab, " ")
	p.shows(".group h3", faceHeading, "Not met: The time stamp is ISO 8601")
	p.press(kb.Tab, kb.ArrowDown)
	p.shows(".group h3", "Affects properties", "Affects file")
	p.press(kb.ArrowDown)
	p.shows(".group h3", "P-4 Pad", "Not in any one part")
}

func pageKeepsTheFilters(p tab) {
	p.open(brake())
	p.search("time stamp")
	p.click("#status button")
	p.reload()
	p.shows(".message", "The file has no time stamp")
	p.click("#status .clear")
	p.shows("#status", "11 findings")
}

func pageLinksAndCopies(p tab) {
	p.open(crowded("a.stp", finding.Error, 60, 9))
	evaluate[chromedp.Void](p, `navigator.clipboard.writeText = async (text) => { window.copied = text }; 0`)
	p.search("#539")
	p.click(".finding .copy")
	const want = "The rule custom/error-58 is broken (error, custom/error-58)\n#539 has no name\na.stp, line 539, column 20, #539, part P-4 Pad"
	if got := evaluate[string](p, "window.copied"); got != want {
		p.Errorf("copied %q, want %q", got, want)
	}
	link := evaluate[string](p, `document.querySelector(".finding a").href`)
	p.do(chromedp.Navigate("about:blank"), chromedp.Navigate(link))
	p.shows("#status, .finding:focus .message", "540 findings", "#539 has no name")
}

func pageWalksTheAssembly(p tab) {
	p.open(brake())
	p.do(chromedp.Focus(chromedp.CSS("#tab-findings")))
	p.press(kb.ArrowRight)
	p.shows("#tree .name", "B-1 Brake", "C-2 Caliper", "P-4 Pad ×2", "D-3 Disc")
	p.shows("#tree .badge", "1 error", "1 error")
	p.shows("#tree div:has(.ring.error) .name", "B-1 Brake", "C-2 Caliper")
	p.press(kb.Tab, kb.ArrowDown, kb.ArrowLeft)
	p.shows("#tree .name", "B-1 Brake", "C-2 Caliper", "D-3 Disc")
	p.press(kb.Enter)
	p.shows("#status b", "C-2 Caliper")
	p.shows(".group h3", shellHeading, faceHeading)
}

func pageTellsPartsApart(p tab) {
	p.open(checked(p, "twins.stp", strings.ReplaceAll(bearing{flipped: true}.text(), "'Shaft'", "'Housing'")))
	p.click("#tab-parts")
	p.shows("#tree div:has(.badge.error) .name", "Housing ×2")
	p.click(`.bill [data-part="1"]`)
	p.picture()
	p.click("#caption .details")
	p.shows("#status b, .group.error h3", "Housing", flippedHeading)
}

func pageMarksEachFile(p tab) {
	p.open(append(sample(), crowded("many.stp", finding.Warning, 60, 1))...)
	p.shows("h1", "brake.stp, lost.stp and 2 more")
	p.shows("#files li > :not(small)", "models/brake.stp", "failed", "models/lost.stp", "incomplete", "many.stp", "passed", "models/pin.stp", "passed")
	evaluate[chromedp.Void](p, `document.querySelector("#tab-findings").click(); scrollTo(0, 2000); document.querySelector('#files [data-index="3"]').click()`)
	p.shows("#status b", "many.stp")
	if top := evaluate[float64](p, `document.querySelector(".group").getBoundingClientRect().top`); top < 0 || top > 400 {
		p.Errorf("the file's first finding is %v pixels down the window", top)
	}
}

func pageSaysWhereItCuts(p tab) {
	result := brake()
	result.Findings[1].MoreRelated = 68
	p.open(result)
	p.shows(".related p", "#41 (line 49) names it 'design constraint usage'", "and 68 more")
	p.click(".around > summary")
	p.do(chromedp.WaitVisible(chromedp.CSS(".neighbours")))
	p.shows(".neighbours :is(.instance, .hint)", "#41 name_attribute as named_item, line 49", "#31 product_definition as design, line 39", "and 80 more")

	p.open(crowded("a.stp", finding.Error, 1, 100))
	p.shows(".more", "Show 50 more of 95 further findings")
	p.click(".more")
	p.shows(".more", "Show 45 more findings")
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
	p.shows("h1", inert.Text(filepath.Base(text)))
	evaluate[chromedp.Void](p, `for (const aside of document.querySelectorAll(".aside")) aside.dispatchEvent(new Event("toggle"))`)
	for _, selector := range []string{
		"#failures", "#faults", "#coverage", "#tree", ".group h3", ".message", ".part", ".evidence", ".instance", ".figures", ".bill", ".requirements",
	} {
		if got := evaluate[string](p, "document.querySelector(`"+selector+"`).textContent"); !strings.Contains(got, inert.Text(hostile[len(hostile)-1])) {
			p.Errorf("%s holds %q", selector, got)
		}
	}
	if n := evaluate[int](p, `document.querySelectorAll("img, a:not([href^='#']), [src]").length`); n > 0 {
		p.Errorf("text became %d elements", n)
	}
}

func pageBuildsLittle(p tab) {
	result := crowded("a.stp", finding.Error, 100, 1000)
	result.Instances = 2_000_000
	p.open(result)
	if said := p.read("#left-out"); len(said) != 1 || !strings.Contains(said[0], "findings of 100,000") {
		p.Errorf("the page says %q of what it leaves out", said)
	}
	if n := evaluate[int](p, `document.querySelectorAll("*").length`); n > 2000 {
		p.Errorf("the page has %d elements", n)
	}
	p.search("#29999")
	p.shows(".message", "#29999 has no name")
}

func pageTakesADeepRing(p tab) {
	const depth = 20_000
	result := crowded("a.stp", finding.Error, 1, 1)
	for i := range depth {
		result.Parts = append(result.Parts, finding.Part{Label: fmt.Sprint(i), Children: []finding.Occurrence{{Part: (i + 1) % depth, Count: 1}}})
	}
	result.Findings[0].Site.Parts = []int{depth - 1}
	p.open(result)
	p.click("#tab-parts")
	p.shows("#tree div:first-child:has(.ring.error) .name", "0")
}

func pageReadsWithoutScripts(p tab) {
	call(p, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	p.openPage(write(p, report.HTML, report.Options{}, checked(p, "wedge.stp", example(p, "wedge-with-hole.stp"))))
	call(p, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{})
	const remedy = "What to do: close the hole or sew the faces in the CAD system, and export again; export a sheet as a surface model"
	p.shows("#reply, .remedy", "Not correctly", remedy, remedy)
	p.shows("#digest h3, .bill .name, .figures div:first-child dd", "10 × 10 × 10 mm", "1 error A solid has a hole in its skin", "W-1 (wedge)")
	p.shows("button, input, canvas")
}

// BenchmarkPage opens as many findings as a page holds, and searches them.
func BenchmarkPage(b *testing.B) {
	p, result := newTab(startBrowser(b), b), crowded("a.stp", finding.Error, 100, 1000)
	result.Instances = 2_000_000
	p.open(result)
	b.Run("open", func(b *testing.B) {
		for b.Loop() {
			p.reload()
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
