package catalogue

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

const toyText = "SCHEMA toy; ENTITY ball; END_ENTITY; END_SCHEMA;\n"

var toy = &Entry{Name: "toy", Size: int64(len(toyText)), SHA256: fmt.Sprintf("%x", sha256.Sum256([]byte(toyText)))}

// mirror is a server on loopback that gives its answers in turn, and then repeats the last.
type mirror struct {
	Downloader
	requests atomic.Int32
}

func newMirror(t *testing.T, answers ...http.HandlerFunc) *mirror {
	m := &mirror{}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/toy.exp" {
			t.Errorf("asked for %s", r.URL.Path)
		}
		answers[min(int(m.requests.Add(1)), len(answers))-1](w, r)
	}))
	t.Cleanup(server.Close)
	m.Downloader = Downloader{Mirror: server.URL, Pause: time.Millisecond}
	return m
}

func sends(text string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, text) }
}

func refuses(status int, retryAfter string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", retryAfter)
		w.WriteHeader(status)
	}
}

func cutsOff(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Length", strconv.Itoa(len(toyText)))
	_, _ = io.WriteString(w, toyText[:10])
}

func cutsOffWithoutALength(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Transfer-Encoding", "identity")
	_, _ = io.WriteString(w, toyText[:10])
	w.(http.Flusher).Flush()
}

func refusesUntil(date string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Date", "Mon, 01 Jan 2024 10:00:00 GMT")
		refuses(503, date)(w, r)
	}
}

func trickles(w http.ResponseWriter, _ *http.Request) {
	for i := range len(toyText) {
		_, _ = io.WriteString(w, toyText[i:i+1])
		w.(http.Flusher).Flush()
		time.Sleep(2 * time.Millisecond)
	}
}

func neverEnds(w http.ResponseWriter, r *http.Request) {
	for r.Context().Err() == nil {
		_, _ = io.WriteString(w, toyText)
	}
}

func staysSilent(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }

func stalls(w http.ResponseWriter, r *http.Request) {
	_, _ = io.WriteString(w, toyText[:10])
	w.(http.Flusher).Flush()
	staysSilent(w, r)
}

func files(t *testing.T, dir string) []string {
	t.Helper()
	found, _ := filepath.Glob(filepath.Join(dir, "*", "*", "*"))
	for i, path := range found {
		found[i] = filepath.ToSlash(strings.TrimPrefix(path, dir))
	}
	return found
}

func TestDownload(t *testing.T) {
	type answers = []http.HandlerFunc
	good := sends(toyText)
	for name, c := range map[string]struct {
		answers  answers
		requests int32
		cause    string
	}{
		"good":                   {answers{good}, 1, ""},
		"slow":                   {answers{trickles}, 1, ""},
		"cut off once":           {answers{cutsOff, good}, 2, ""},
		"cut off":                {answers{cutsOff}, 3, "the download was cut off after 10 of 49 bytes"},
		"cut off with no length": {answers{cutsOffWithoutALength, good}, 2, ""},
		"503 until a late date":  {answers{refusesUntil("Mon, 01 Jan 2024 11:00:00 GMT")}, 1, "asks for a pause of 3600 seconds"},
		"503 until a past date":  {answers{refusesUntil("Mon, 01 Jan 2024 09:00:00 GMT"), good}, 2, ""},
		"wrong bytes":            {answers{sends(strings.ToLower(toyText))}, 1, "the server sent another file: its SHA-256 is"},
		"endless":                {answers{neverEnds}, 1, "the server sent another file"},
		"404":                    {answers{refuses(404, "")}, 1, "the server answered 404 Not Found"},
		"503 twice":              {answers{refuses(503, ""), refuses(503, ""), good}, 3, ""},
		"429":                    {answers{refuses(429, "")}, 3, "the server answered 429 Too Many Requests"},
		"429 with a short pause": {answers{refuses(429, "1"), good}, 2, ""},
		"429 with a long pause":  {answers{refuses(429, "3600")}, 1, "429 Too Many Requests, and asks for a pause of 3600 seconds"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			m, dir := newMirror(t, c.answers...), t.TempDir()
			err := m.Install(t.Context(), OpenCache(dir), toy)
			if got := m.requests.Load(); got != c.requests {
				t.Errorf("%d requests, want %d", got, c.requests)
			}
			if c.cause != "" {
				wantFailure(t, err, dir, c.cause, "cannot download toy: "+m.Mirror+"/toy.exp")
				return
			}
			content, _ := OpenCache(dir).Read(toy)
			if got := fmt.Sprint(files(t, dir)); err != nil || string(content) != toyText || got != "[/schemas/v1/toy-"+toy.SHA256[:8]+".exp]" {
				t.Errorf("got %v and the files %s", err, got)
			}
		})
	}
}

func wantFailure(t *testing.T, err error, cacheDir string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if err == nil || !strings.Contains(err.Error(), phrase) {
			t.Errorf("got %v, want %q in it", err, phrase)
		}
	}
	if left, _ := os.ReadDir(cacheDir); len(left) > 0 {
		t.Errorf("the failure left %v in the cache", left)
	}
}

func TestSilenceTimesOut(t *testing.T) {
	for _, answer := range []http.HandlerFunc{staysSilent, stalls} {
		m, dir := newMirror(t, answer), t.TempDir()
		m.Timeout = 30 * time.Millisecond
		wantFailure(t, m.Install(t.Context(), OpenCache(dir), toy), dir, "timed out: the server sent nothing for 30ms")
	}
}

func TestAnInterruptEndsADownload(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	m, dir := newMirror(t, func(w http.ResponseWriter, r *http.Request) { interrupt(); stalls(w, r) }), t.TempDir()
	err := m.Install(ctx, OpenCache(dir), toy)
	if wantFailure(t, err, dir); !errors.Is(err, context.Canceled) || m.requests.Load() != 1 {
		t.Errorf("got %v after %d requests", err, m.requests.Load())
	}
}

func TestTheNextAddressIsTried(t *testing.T) {
	gone, good := newMirror(t, refuses(404, "")), newMirror(t, sends(toyText))
	content, err := gone.fetch(t.Context(), toy, []string{gone.Mirror + "/toy.exp", good.Mirror + "/toy.exp"})
	if err != nil || string(content) != toyText {
		t.Errorf("got %q, %v", content, err)
	}
}

func TestSeveralInstallAtOnce(t *testing.T) {
	const processes = 4
	var arrived, done sync.WaitGroup
	arrived.Add(processes)
	m, dir := newMirror(t, func(w http.ResponseWriter, r *http.Request) { arrived.Done(); arrived.Wait(); trickles(w, r) }), t.TempDir()
	for range processes {
		done.Go(func() {
			cache := OpenCache(dir)
			if err := m.Install(t.Context(), cache, toy); err != nil || cache.Status(toy) != Installed {
				t.Errorf("got %v, and the entry is %s", err, cache.Status(toy))
			}
		})
	}
	done.Wait()
	if got := files(t, dir); len(got) != 1 {
		t.Errorf("the cache holds %v", got)
	}
}

func TestADamagedEntryIsNamedAndReplaced(t *testing.T) {
	m, cache := newMirror(t, sends(toyText), refuses(404, ""), sends(toyText)), OpenCache(t.TempDir())
	for range 2 {
		if err := m.Install(t.Context(), cache, toy); err != nil || m.requests.Load() != 1 {
			t.Fatalf("got %v after %d requests", err, m.requests.Load())
		}
	}
	if err := os.WriteFile(cache.Path(toy), []byte(strings.Replace(toyText, "ball", "bell", 1)), 0o644); err != nil {
		t.Fatal(err)
	}
	content, err := cache.Read(toy)
	if content != nil || err == nil || !strings.Contains(err.Error(), "toy is damaged: "+cache.Path(toy)) {
		t.Errorf("got %q, %v", content, err)
	}
	for _, want := range []Status{Damaged, Installed} {
		if err := m.Install(t.Context(), cache, toy); cache.Status(toy) != want {
			t.Errorf("got %v, and the entry is %s, want %s", err, cache.Status(toy), want)
		}
	}
}

func TestProgressIsDrawn(t *testing.T) {
	m := newMirror(t, trickles)
	var terminal strings.Builder
	m.Progress = &terminal
	if err := m.Install(t.Context(), OpenCache(t.TempDir()), toy); err != nil || !strings.Contains(terminal.String(), "downloading toy") {
		t.Errorf("got %v and %q", err, terminal.String())
	}
}

func TestAMirrorsPasswordStaysOutOfMessages(t *testing.T) {
	m := newMirror(t, refuses(401, ""))
	m.Mirror = strings.Replace(m.Mirror, "//", "//ci:sesame@", 1) + "?token=sesame"
	if err := m.Install(t.Context(), OpenCache(t.TempDir()), toy); err == nil || strings.Contains(err.Error(), "sesame") {
		t.Errorf("got %v", err)
	}
}

func TestAddresses(t *testing.T) {
	ap203, _ := Lookup("ap203")
	for mirror, want := range map[string]string{
		"":                             "https://raw.githubusercontent.com/ricosjp/ruststep/6b582293dc70dc97bd95397d0ed7ad8e646dce94/schemas/APs/10303-203-aim-long.exp",
		"https://mirror.example/step/": "https://mirror.example/step/ap203.exp",
		"/media/schemas":               "the schema mirror must be an http or https address",
	} {
		t.Setenv(MirrorVariable, mirror)
		if addresses, err := (Downloader{}).addresses(ap203); !strings.Contains(fmt.Sprint(addresses, err), want) {
			t.Errorf("%q: got %v, %v", mirror, addresses, err)
		}
	}
}

func TestACacheThatCannotBeWritten(t *testing.T) {
	blocked := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(blocked, nil, 0o644); err != nil {
		t.Fatal(err)
	}
	wantFailure(t, newMirror(t, sends(toyText)).Install(t.Context(), OpenCache(blocked), toy), blocked, "cannot install toy", CacheVariable)
}
