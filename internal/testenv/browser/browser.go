// Package browser opens pages in headless Chromium, for tests.
package browser

import (
	"context"
	"net/url"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/cyklab/cyklab/internal/testenv"
)

// Open shows a page in a window of the given width, and returns the context
// in which chromedp acts on it. The browser closes with the test.
func Open(t testing.TB, page string, width int) context.Context {
	t.Helper()
	address := url.URL{Scheme: "file", Path: filepath.ToSlash(testenv.File(t, "page.html", page))}
	return Visit(t, address.String(), width)
}

// Visit is like [Open], for an address.
func Visit(t testing.TB, address string, width int) context.Context {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(testenv.Program(t, "chromium", "chromium-browser", "google-chrome")),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // Chromium's sandbox refuses root
		chromedp.WindowSize(width, 900),
		chromedp.WSURLReadTimeout(time.Minute),
	)

	ctx, stop := context.WithTimeout(context.Background(), 2*time.Minute)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewContext(ctx)
	t.Cleanup(stop)
	if err := chromedp.Do(ctx, chromedp.Navigate(address)); err != nil {
		t.Fatal(err)
	}
	return ctx
}
