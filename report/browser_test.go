package report_test

import (
	"context"
	"image"
	"maps"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/report"
)

// tab is a page in headless Chromium. An exception, a message on the console or a request fails its test.
type tab struct {
	testing.TB
	ctx context.Context
}

// startBrowser starts a Chromium that can reach no host, and skips the test where there is none.
func startBrowser(t testing.TB) context.Context {
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("put chromium on PATH to test the HTML report")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path),
		chromedp.Flag("use-angle", "swiftshader"), chromedp.Flag("enable-unsafe-swiftshader", true),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"),
		chromedp.WindowSize(1200, 800), chromedp.WSURLReadTimeout(2*time.Minute))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium has no sandbox for root.
	}
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(release)
	browser, stop := chromedp.NewContext(allocator)
	t.Cleanup(stop)
	if err := chromedp.Do(browser); err != nil {
		t.Fatal(err)
	}
	return browser
}

func newTab(browser context.Context, t testing.TB) tab {
	own, closeTab := chromedp.NewContext(browser)
	t.Cleanup(closeTab)
	if err := chromedp.Do(own); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(own, time.Minute)
	var complaints []string
	var lock sync.Mutex
	err := chromedp.Listen(ctx, func(event any) {
		lock.Lock()
		defer lock.Unlock()
		switch event := event.(type) {
		case *runtime.EventExceptionThrown:
			complaints = append(complaints, event.ExceptionDetails.Exception.Description)
		case *log.EventEntryAdded:
			// A graphics card that is only software remarks on its own speed.
			if !strings.Contains(event.Entry.Text, "GPU stall") && !strings.Contains(event.Entry.Text, "CONTEXT_LOST_WEBGL") {
				complaints = append(complaints, event.Entry.Text)
			}
		case *runtime.EventConsoleAPICalled:
			complaints = append(complaints, "a call of console."+string(event.Type))
		case *network.EventRequestWillBeSent:
			if !strings.HasSuffix(event.Request.URL, "/report.html") {
				complaints = append(complaints, "a request for "+event.Request.URL)
			}
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		cancel()
		lock.Lock()
		defer lock.Unlock()
		for _, complaint := range complaints {
			t.Error("the browser says:", complaint)
		}
	})
	p := tab{t, ctx}
	call(p, network.Enable, network.EnableParams{})
	call(p, page.BringToFront, cdp.Empty{})
	return p
}

// runInTabs runs each test in a tab of its own, in one browser.
func runInTabs(t *testing.T, tests map[string]func(tab)) {
	browser := startBrowser(t)
	for _, name := range slices.Sorted(maps.Keys(tests)) {
		t.Run(name, func(t *testing.T) { tests[name](newTab(browser, t)) })
	}
}

// save writes a page to a file, as the one who receives it would, and returns its address.
func save(t testing.TB, text string) string {
	path := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return (&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String()
}

func (p tab) openPage(text string) {
	p.Helper()
	p.do(chromedp.Navigate(save(p, text)))
}

func (p tab) open(results ...finding.Result) {
	p.Helper()
	p.openPage(write(p, report.HTML, report.Options{}, results...))
}

// reload waits for the new page's script, since chromedp may take the last change of the address for the end of the load.
func (p tab) reload() {
	p.Helper()
	evaluate[chromedp.Void](p, `document.body.classList.add("former"); 0`)
	p.do(chromedp.Reload(), chromedp.WaitReady(chromedp.CSS("body.scripted:not(.former)")))
}

// beforeEachPage runs a script ahead of the page's own.
func (p tab) beforeEachPage(script string) {
	call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
}

func call[Parameters, Result any](p tab, command cdp.Command[Parameters, Result], parameters Parameters) {
	p.Helper()
	if _, err := chromedp.Call(p.ctx, command, parameters); err != nil {
		p.Fatal(err)
	}
}

// click is that of a mouse, which reaches only what nothing covers.
func (p tab) click(selector string) {
	p.Helper()
	middle := evaluate[[]float64](p, "{ const target = document.querySelector(`"+selector+"`); target.scrollIntoView({block: 'nearest'});"+
		"const box = target.getClientRects()[0]; [box.x + box.width / 2, box.y + box.height / 2] }")
	p.do(chromedp.MouseClickXY(middle[0], middle[1]))
}

// onScreen returns the place in the window of a pixel of the 3D view.
func (p tab) onScreen(pixel image.Point) (x, y float64) {
	corner := evaluate[[]float64](p, `{ const { x, y } = document.querySelector("canvas").getBoundingClientRect(); [x, y] }`)
	return corner[0] + float64(pixel.X), corner[1] + float64(pixel.Y)
}

func (p tab) clickAt(pixel image.Point) { p.do(chromedp.MouseClickXY(p.onScreen(pixel))) }

func (p tab) picture() picture {
	p.Helper()
	return decodePicture(p, await[string](p, canvasPicture))
}

func await[T any](p tab, promise string) T {
	p.Helper()
	return evaluate[T](p, promise, func(parameters *runtime.EvaluateParams) { parameters.AwaitPromise = new(true) })
}

func (p tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	if err := chromedp.Do(p.ctx, steps...); err != nil {
		p.Fatal(err)
	}
}

func (p tab) press(keys ...string) {
	p.Helper()
	p.do(chromedp.KeyEvent(strings.Join(keys, "")))
}

// search types into the search box, which "/" leads to. Unlike a keyboard, chromedp then types the slash too.
func (p tab) search(query string) {
	p.Helper()
	p.press("/", kb.Backspace, query)
}

func evaluate[T any](p tab, expression string, options ...chromedp.EvaluateOption) T {
	p.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](expression, options...))
	if err != nil {
		p.Fatal(err)
	}
	return value
}

// read returns the text of each visible element that matches.
func (p tab) read(selector string) []string {
	p.Helper()
	return evaluate[[]string](p, "[...document.querySelectorAll(`"+selector+"`)]"+
		".filter((e) => e.checkVisibility()).map((e) => e.innerText.replace(/\\s+/g, ' ').trim())")
}

func (p tab) shows(selector string, want ...string) {
	p.Helper()
	if got := p.read(selector); !slices.Equal(got, want) {
		p.Errorf("%s shows %q, want %q", selector, got, want)
	}
}
