package report

import (
	"cmp"
	"context"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/fetch"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

func skipUnlessRequired(t testing.TB, format string, values ...any) {
	t.Helper()
	if os.Getenv("VOG_REQUIRE_ALL") == "1" {
		t.Fatalf(format, values...)
	}
	t.Skipf(format, values...)
}

// npmECharts returns the script that VOG_ECHARTS names.
func npmECharts(t testing.TB) (ECharts, []byte) {
	t.Helper()
	path := os.Getenv("VOG_ECHARTS")
	if path == "" {
		skipUnlessRequired(t, "set VOG_ECHARTS to dist/echarts.min.js of the npm package echarts@5.6.0")
	}
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	echarts, err := ReadECharts(path)
	if err != nil {
		t.Fatal(err)
	}
	return echarts, content
}

// startBrowser starts a headless Chromium that can look up no host.
func startBrowser(t testing.TB) context.Context {
	t.Helper()
	if testing.Short() {
		t.Skip("starts a browser")
	}
	var program string
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if program, _ = exec.LookPath(name); program != "" {
			break
		}
	}
	if program == "" {
		skipUnlessRequired(t, "chromium is not on the PATH")
	}
	opts := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(program), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-proxy-server", true), chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"))
	if os.Geteuid() == 0 {
		opts = append(opts, chromedp.NoSandbox)
	}
	ctx, stopWaiting := context.WithTimeout(context.Background(), 5*time.Minute)
	ctx, stopAllocator := chromedp.NewExecAllocator(ctx, opts...)
	ctx, stopBrowser := chromedp.NewContext(ctx)
	t.Cleanup(func() {
		stopBrowser()
		stopAllocator()
		stopWaiting()
	})
	if err := chromedp.Do(ctx); err != nil {
		t.Fatal(err)
	}
	return ctx
}

// visit says how a page is opened.
type visit struct {
	width        int64 // 0 means 1280
	noJavaScript bool
	cdn          []byte // the answer to a request for ECharts; nil blocks it, like every other
}

// tab is an open page whose requests never leave the browser.
type tab struct {
	testing.TB
	ctx context.Context
	url string

	mu                   sync.Mutex
	requests, complaints []string
}

func (v visit) open(browser context.Context, t testing.TB, page []byte) *tab {
	t.Helper()
	path := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(path, page, 0o666); err != nil {
		t.Fatal(err)
	}
	p := &tab{TB: t, url: (&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String()}
	ctx, closeTab := chromedp.NewContext(browser, chromedp.WithListener(func(event any) { p.hear(event, v.cdn) }))
	t.Cleanup(closeTab)
	p.ctx = ctx
	if _, err := chromedp.Call(ctx, fetch.Enable, fetch.EnableParams{}); err != nil {
		t.Fatal(err)
	}
	if _, err := chromedp.Call(ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: v.noJavaScript}); err != nil {
		t.Fatal(err)
	}
	p.do(chromedp.EmulateViewport(cmp.Or(v.width, 1280), 900), chromedp.Navigate(p.url))
	return p
}

func (p *tab) hear(event any, cdn []byte) {
	p.mu.Lock()
	defer p.mu.Unlock()
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		p.complaints = append(p.complaints, fmt.Sprint(e.ExceptionDetails.Text, e.ExceptionDetails.Exception))
	case *runtime.EventConsoleAPICalled:
		p.complaints = append(p.complaints, fmt.Sprintf("console.%s(%s)", e.Type, e.Args[0].Value))
	case *log.EventEntryAdded:
		if e.Entry.Level == log.EntryLevelError {
			p.complaints = append(p.complaints, e.Entry.Text)
		}
	case *fetch.EventRequestPaused:
		if e.Request.URL != p.url {
			p.requests = append(p.requests, e.Request.URL)
		}
		go p.answer(e, cdn)
	}
}

// answer ignores errors, since the tab may have closed.
func (p *tab) answer(e *fetch.EventRequestPaused, cdn []byte) {
	switch {
	case e.Request.URL == p.url:
		_, _ = chromedp.Call(p.ctx, fetch.ContinueRequest, fetch.ContinueRequestParams{RequestID: e.RequestID})
	case e.Request.URL == echartsURL && cdn != nil:
		_, _ = chromedp.Call(p.ctx, fetch.FulfillRequest, fetch.FulfillRequestParams{
			RequestID: e.RequestID, ResponseCode: 200, Body: cdn,
			ResponseHeaders: []*fetch.HeaderEntry{{Name: "Access-Control-Allow-Origin", Value: "*"}, {Name: "Content-Type", Value: "text/javascript; charset=utf-8"}},
		})
	default:
		_, _ = chromedp.Call(p.ctx, fetch.FailRequest, fetch.FailRequestParams{RequestID: e.RequestID, ErrorReason: network.ErrorReasonBlockedByClient})
	}
}

func (p *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, time.Minute)
	defer cancel()
	if err := chromedp.Do(ctx, steps...); err != nil {
		p.Fatal(err)
	}
}

func evaluate[T any](p *tab, expression string) T {
	p.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](expression))
	if err != nil {
		p.Fatalf("%s: %v", expression, err)
	}
	return value
}

// await fails unless the expression becomes true.
func (p *tab) await(format string, values ...any) {
	p.Helper()
	expression := fmt.Sprintf(format, values...)
	for deadline := time.Now().Add(30 * time.Second); !evaluate[bool](p, "Boolean("+expression+")"); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.mu.Lock()
			defer p.mu.Unlock()
			p.Fatalf("never true: %s\nconsole: %q", expression, p.complaints)
		}
	}
}

// awaitText waits for a visible element that holds the text.
func (p *tab) awaitText(selector, text string) {
	p.Helper()
	p.await("[...document.querySelectorAll(%q)].some(e => e.checkVisibility({visibilityProperty: true}) && e.textContent.includes(%q))", selector, text)
}

// awaitCharts waits until ECharts has painted both charts.
func (p *tab) awaitCharts() {
	p.Helper()
	p.await(`["curve", "map"].every(id => {
		const c = document.querySelector("#" + id + " canvas");
		return c && c.getContext("2d").getImageData(0, 0, c.width, c.height).data.some(x => x);
	})`)
}

func (p *tab) texts(selector string) []string {
	p.Helper()
	return evaluate[[]string](p, fmt.Sprintf("[...document.querySelectorAll(%q)].map(e => e.textContent)", selector))
}

func (p *tab) wantTexts(selector string, want ...string) {
	p.Helper()
	if got := p.texts(selector); !slices.Equal(got, want) {
		p.Errorf("%s: got %q, want %q", selector, got, want)
	}
}

func (p *tab) click(selector string) {
	p.Helper()
	p.do(chromedp.Click(chromedp.CSS(selector)))
}

func (p *tab) search(query string) {
	p.Helper()
	p.await(`(e => (e.focus(), e.select(), document.activeElement === e))(document.getElementById("search"))`)
	p.do(chromedp.KeyEvent("\b"))
	if _, err := chromedp.Call(p.ctx, input.InsertText, input.InsertTextParams{Text: query}); err != nil {
		p.Fatal(err)
	}
}

// pointAt moves the mouse to a share of the width and height of an element, and returns that place.
func (p *tab) pointAt(id string, x, y float64) (float64, float64) {
	p.Helper()
	at := evaluate[[]float64](p, fmt.Sprintf(`(e => {
		e.scrollIntoView({block: "center"});
		const r = e.getBoundingClientRect();
		return [r.x + %g * r.width, r.y + %g * r.height];
	})(document.getElementById(%q))`, x, y, id))
	p.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at[0], at[1]))
	return at[0], at[1]
}

// wantQuiet fails on any request but the given ones, and on any complaint in
// the console that does not hold the excuse.
func (p *tab) wantQuiet(excuse string, requests ...string) {
	p.Helper()
	p.mu.Lock()
	defer p.mu.Unlock()
	if !slices.Equal(p.requests, requests) {
		p.Errorf("the page asked for %q, want %q", p.requests, requests)
	}
	for _, complaint := range p.complaints {
		if excuse == "" || !strings.Contains(complaint, excuse) {
			p.Errorf("console: %s", complaint)
		}
	}
}
