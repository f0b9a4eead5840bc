package catalogue

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"net/http"
	"net/url"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/cenkalti/backoff/v5"
	"github.com/schollz/progressbar/v3"
)

// MirrorVariable names a mirror, in the environment.
const MirrorVariable = "STEPLINT_SCHEMA_MIRROR"

const (
	// attempts is how often one address is tried.
	attempts = 3
	// longestPause is the most that a server may ask to be left alone for.
	longestPause = 30 * time.Second
	// longestTransfer ends a download that trickles on without ever stalling.
	longestTransfer = 10 * time.Minute
)

// Downloader fetches published schemas, through the proxy that the environment names.
type Downloader struct {
	// Mirror is a folder's address that serves each entry as NAME.exp, and is then
	// the only one asked. It defaults to MirrorVariable.
	Mirror string
	// Progress, if set, is a terminal to draw a bar on.
	Progress io.Writer
	// Timeout is how long a server may stay silent. It defaults to 30 seconds.
	Timeout time.Duration
	// Pause is the wait before the first retry. It defaults to half a second.
	Pause time.Duration
}

// Install puts an entry in the cache unless a sound one is there.
// A failure leaves the cache as it was.
func (d Downloader) Install(ctx context.Context, cache Cache, e *Entry) error {
	if cache.Status(e) == Installed {
		return nil
	}
	addresses, err := d.addresses(e)
	if err != nil {
		return err
	}
	content, err := d.fetch(ctx, e, addresses)
	if err != nil {
		return err
	}
	return cache.store(ctx, e, content)
}

func (d Downloader) addresses(e *Entry) ([]string, error) {
	mirror := cmp.Or(d.Mirror, os.Getenv(MirrorVariable))
	if mirror == "" {
		return e.Addresses(), nil
	}
	base, err := url.Parse(mirror)
	if err != nil || base.Host == "" || base.Scheme != "http" && base.Scheme != "https" {
		return nil, errors.New("the schema mirror must be an http or https address; for a folder, run 'steplint schema install --from FOLDER'")
	}
	return []string{base.JoinPath(e.Name + ".exp").String()}, nil
}

// fetch returns the verified content from the first address that has it.
func (d Downloader) fetch(ctx context.Context, e *Entry, addresses []string) ([]byte, error) {
	var causes []string
	for _, address := range addresses {
		pauses := backoff.NewExponentialBackOff()
		pauses.InitialInterval = cmp.Or(d.Pause, pauses.InitialInterval)
		content, err := backoff.Retry(ctx, func() ([]byte, error) { return d.attempt(ctx, e, address) },
			backoff.WithBackOff(pauses), backoff.WithMaxTries(attempts))
		if err == nil || ctx.Err() != nil {
			return content, ctx.Err()
		}
		causes = append(causes, fmt.Sprintf("%s: %v", redacted(address), err))
	}
	return nil, fmt.Errorf("cannot download %s: %s\nwithout a network, run 'steplint schema install --from PATH' on a copy of the file",
		e.Name, strings.Join(causes, "\nnor from "))
}

// redacted keeps a mirror's credentials out of messages.
func redacted(address string) string {
	u, err := url.Parse(address)
	if err != nil {
		return address
	}
	u.User, u.RawQuery = nil, ""
	return u.String()
}

func (d Downloader) attempt(ctx context.Context, e *Entry, address string) ([]byte, error) {
	ctx, stop := context.WithTimeoutCause(ctx, longestTransfer, fmt.Errorf("the download took longer than %v", longestTransfer))
	defer stop()
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	timeout := cmp.Or(d.Timeout, 30*time.Second)
	silence := time.AfterFunc(timeout, func() { cancel(fmt.Errorf("timed out: the server sent nothing for %v", timeout)) })
	defer silence.Stop()

	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, backoff.Permanent(err)
	}
	request.Header.Set("User-Agent", "steplint")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, cmp.Or(context.Cause(ctx), errors.Unwrap(err), err)
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, refusal(response)
	}

	bar := d.bar(e)
	defer bar.Clear() //nolint:errcheck // A bar that cannot be wiped is no reason to fail.
	content, err := io.ReadAll(io.TeeReader(io.LimitReader(response.Body, e.Size+1), onWrite(func(n int) {
		silence.Reset(timeout)
		_ = bar.Add(n)
	})))
	// Where the server states no length, a cut looks like the end.
	if err != nil || response.ContentLength < 0 && int64(len(content)) < e.Size {
		return nil, cmp.Or(context.Cause(ctx), fmt.Errorf("the download was cut off after %d of %d bytes", len(content), e.Size))
	}
	if err := e.verify(content); err != nil {
		return nil, backoff.Permanent(fmt.Errorf("the server sent another file: %w", err))
	}
	return content, nil
}

// refusal turns a status into an error that says whether and when to try again.
func refusal(response *http.Response) error {
	code := response.StatusCode
	err := fmt.Errorf("the server answered %d %s", code, http.StatusText(code))
	seconds := pauseAskedFor(response.Header)
	switch {
	case code < http.StatusInternalServerError && code != http.StatusTooManyRequests && code != http.StatusRequestTimeout:
		return backoff.Permanent(err)
	case seconds > int(longestPause.Seconds()):
		return backoff.Permanent(fmt.Errorf("%w, and asks for a pause of %d seconds", err, seconds))
	case seconds > 0:
		return fmt.Errorf("%w; %w", err, backoff.RetryAfter(seconds))
	}
	return err
}

// pauseAskedFor reads Retry-After, which is a number of seconds or a date. A date
// is held against the server's own clock, if it tells that.
func pauseAskedFor(header http.Header) (seconds int) {
	until, err := http.ParseTime(header.Get("Retry-After"))
	if err != nil {
		seconds, _ = strconv.Atoi(header.Get("Retry-After"))
		return seconds
	}
	now, err := http.ParseTime(header.Get("Date"))
	if err != nil {
		now = time.Now()
	}
	return int(math.Ceil(until.Sub(now).Seconds()))
}

func (d Downloader) bar(e *Entry) *progressbar.ProgressBar {
	return progressbar.NewOptions64(e.Size,
		progressbar.OptionSetWriter(cmp.Or(d.Progress, io.Discard)), progressbar.OptionSetDescription("downloading "+e.Name),
		progressbar.OptionShowBytes(true), progressbar.OptionSetWidth(20), progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish())
}

// onWrite is a Writer that is told only how much is written.
type onWrite func(n int)

func (f onWrite) Write(p []byte) (int, error) {
	f(len(p))
	return len(p), nil
}
