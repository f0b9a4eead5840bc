package report_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/report"
)

// tab is a page in headless Chromium. An exception, or a breach of the page's security policy, fails its test.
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
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"),
		chromedp.WindowSize(1280, 900), chromedp.WSURLReadTimeout(2*time.Minute))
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
	ctx, cancel := context.WithTimeout(browser, time.Minute)
	var complaints []string
	var lock sync.Mutex
	err := chromedp.Listen(ctx, func(event any) {
		lock.Lock()
		defer lock.Unlock()
		switch event := event.(type) {
		case *runtime.EventExceptionThrown:
			complaints = append(complaints, event.ExceptionDetails.Exception.Description)
		case *log.EventEntryAdded:
			complaints = append(complaints, event.Entry.Text)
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
	return tab{t, ctx}
}

// open shows a report from a file, as the one who receives it would.
func (p tab) open(results ...finding.Result) {
	p.Helper()
	path := filepath.Join(p.TempDir(), "report.html")
	if err := os.WriteFile(path, []byte(write(p, report.HTML, report.Options{}, results...)), 0o644); err != nil {
		p.Fatal(err)
	}
	p.do(chromedp.Navigate("file://" + filepath.ToSlash(path)))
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

func evaluate[T any](p tab, expression string) T {
	p.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](expression))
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
