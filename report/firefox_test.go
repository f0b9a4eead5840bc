package report_test

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"
	"github.com/coder/websocket/wsjson"

	"github.com/steplint/steplint/report"
)

func TestFirefox(t *testing.T) {
	f := startFirefox(t)
	f.open(write(t, report.HTML, report.Options{}, checked(t, "bearing-block.stp", bearing{flipped: true}.text())))
	click := func(selector string) picture {
		f.evaluate("document.querySelector(`" + selector + "`).click()")
		return decodePicture(t, f.evaluate(canvasPicture))
	}
	far := decodePicture(t, f.evaluate(canvasPicture)).holds(t, "the face", red, 1000)
	click(".finding .show").holds(t, "the face from near by", red, 2*far.count)
	click("#reset")
	click("#show-marks").holds(t, "the plate", green, 10_000)
	click("#tab-parts")
	click(`.bill [data-part="2"]`).holds(t, "the shaft", blue, 3000)
	if got := f.evaluate(`document.querySelector("#caption b").innerText`); got != "Shaft" {
		t.Errorf("the caption says %q", got)
	}
}

// firefox is a browser under WebDriver BiDi. An error on its console, or a request, fails the test.
type firefox struct {
	*testing.T
	ctx     context.Context
	socket  *websocket.Conn
	context string
	page    string
}

// firefoxSettings keep it from every host, and let it draw without a graphics card.
const firefoxSettings = `user_pref("network.dns.disabled", true);
user_pref("webgl.force-enabled", true);
user_pref("ui.prefersReducedMotion", 1);
`

// startProgram returns the first match of a pattern in what a program prints. The program ends with the test.
func startProgram(ctx context.Context, t *testing.T, ready string, environment []string, name string, arguments ...string) string {
	if _, err := exec.LookPath(name); err != nil {
		t.Skipf("put %s on PATH to test the HTML report in Firefox", name)
	}
	ctx, stop := context.WithCancel(ctx)
	program := exec.CommandContext(ctx, name, arguments...)
	program.Env, program.WaitDelay = append(os.Environ(), environment...), 10*time.Second
	program.Cancel = func() error { return program.Process.Signal(os.Interrupt) }
	output, err := program.StdoutPipe()
	program.Stderr = program.Stdout
	if err := cmp.Or(err, program.Start()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		stop()
		_ = program.Wait() // It was told to end.
	})
	for lines := bufio.NewScanner(output); lines.Scan(); {
		if match := regexp.MustCompile(ready).FindString(lines.Text()); match != "" {
			go func() { _, _ = io.Copy(io.Discard, output) }()
			return match
		}
	}
	t.Fatal(name, "ended before it was ready")
	return ""
}

func startFirefox(t *testing.T) *firefox {
	ctx, cancel := context.WithTimeout(context.Background(), 3*time.Minute)
	t.Cleanup(cancel)
	profile := t.TempDir()
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxSettings), 0o644); err != nil {
		t.Fatal(err)
	}
	// Firefox has no WebGL without a display.
	display := startProgram(ctx, t, `^\d+$`, nil, "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24")
	address := startProgram(ctx, t, `ws://\S+`, []string{"DISPLAY=:" + display, "HOME=" + profile},
		"firefox-esr", "--no-remote", "--profile", profile, "--remote-debugging-port", "0", "about:blank")
	socket, _, err := websocket.Dial(ctx, address+"/session", nil)
	if err != nil {
		t.Fatal(err)
	}
	socket.SetReadLimit(1 << 24)
	f := &firefox{T: t, ctx: ctx, socket: socket}
	f.send("session.new", object{"capabilities": object{}}, nil)
	t.Cleanup(func() { f.send("browser.close", object{}, nil) })
	var created struct{ Context string }
	f.send("browsingContext.create", object{"type": "tab"}, &created)
	f.context = created.Context
	f.send("browsingContext.setViewport", object{"context": f.context, "viewport": object{"width": 1200, "height": 700}}, nil)
	f.send("session.subscribe", object{"events": []string{"log.entryAdded", "network.beforeRequestSent"}, "contexts": []string{f.context}}, nil)
	return f
}

type object map[string]any

// send waits for the result of a command, and judges the events that come first.
func (f *firefox) send(method string, parameters object, result any) {
	f.Helper()
	if err := wsjson.Write(f.ctx, f.socket, object{"id": 1, "method": method, "params": parameters}); err != nil {
		f.Fatal(err)
	}
	for {
		var message struct {
			Type, Message string
			Result        json.RawMessage
			Params        struct {
				Text    string
				Request struct{ URL string }
			}
		}
		switch err := wsjson.Read(f.ctx, f.socket, &message); {
		case err != nil || message.Type == "error":
			f.Fatal(method, err, message.Message)
		case message.Type == "success":
			if result != nil && json.Unmarshal(message.Result, result) != nil {
				f.Fatalf("%s gives %s", method, message.Result)
			}
			return
		case message.Params.Text != "":
			f.Error("the browser says:", message.Params.Text)
		// Firefox keeps a font of its own in a data URL.
		case message.Params.Request.URL != f.page && !strings.HasPrefix(message.Params.Request.URL, "data:font/"):
			f.Error("the page asks for", message.Params.Request.URL)
		}
	}
}

func (f *firefox) open(page string) {
	f.page = save(f, page)
	f.send("browsingContext.navigate", object{"context": f.context, "url": f.page, "wait": "complete"}, nil)
}

func (f *firefox) evaluate(expression string) string {
	f.Helper()
	var evaluated struct {
		Result           struct{ Value string }
		ExceptionDetails struct{ Text string }
	}
	f.send("script.evaluate", object{"expression": expression, "target": object{"context": f.context}, "awaitPromise": true}, &evaluated)
	if evaluated.ExceptionDetails.Text != "" {
		f.Fatal(evaluated.ExceptionDetails.Text)
	}
	return evaluated.Result.Value
}
