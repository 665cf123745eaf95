package main

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"time"
)

// A browser is a tab of headless Chromium. It speaks the DevTools protocol over
// two pipes, which takes less code than a driver would add to every importer's go.sum.
type browser struct {
	t        *testing.T
	commands *os.File
	replies  *os.File
	reader   *bufio.Reader
	session  string
	lastID   int
	// complaints are uncaught exceptions and errors in the console, such as that of
	// a request to another host.
	complaints []string
}

// patience is how long anything may take. It only keeps a failure from hanging.
const patience = time.Minute

type object = map[string]any

// findChromium skips the test if there is none, unless SEXPRC_CHROMIUM names it.
func findChromium(t *testing.T) string {
	if path := os.Getenv("SEXPRC_CHROMIUM"); path != "" {
		return path
	}
	if runtime.GOOS == "windows" || testing.Short() {
		t.Skip("the browser tests run neither on Windows nor with -short")
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("no Chromium is on the PATH; install it, or set SEXPRC_CHROMIUM to its path")
	return ""
}

func startBrowser(t *testing.T, path string) *browser {
	theirInput, commands, err := os.Pipe()
	replies, theirOutput, otherErr := os.Pipe()
	if err = errors.Join(err, otherErr); err != nil {
		t.Fatal(err)
	}
	profile, err := os.MkdirTemp("", "sexprplay-chromium") //nolint:usetesting // its helpers may outlive it, which t.TempDir would report
	if err != nil {
		t.Fatal(err)
	}
	args := []string{
		"--headless", "--remote-debugging-pipe", "--user-data-dir=" + profile, "--no-first-run", "--disable-gpu", "--disable-dev-shm-usage",
		"--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync",
		"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // or it will not start
	}
	ctx, kill := context.WithCancel(context.WithoutCancel(t.Context()))
	cmd := exec.CommandContext(ctx, path, args...)
	cmd.ExtraFiles = []*os.File{theirInput, theirOutput}
	t.Cleanup(kill)
	if err := errors.Join(cmd.Start(), theirInput.Close(), theirOutput.Close()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = commands.Close() // which asks it to end
		defer time.AfterFunc(10*time.Second, kill).Stop()
		_, _, _ = cmd.Wait(), replies.Close(), os.RemoveAll(profile)
	})

	b := &browser{t: t, commands: commands, replies: replies, reader: bufio.NewReader(replies)}
	var tab struct{ TargetID, SessionID string }
	b.call("Target.createTarget", object{"url": "about:blank"}, &tab)
	b.call("Target.attachToTarget", object{"targetId": tab.TargetID, "flatten": true}, &tab)
	b.session = tab.SessionID
	b.call("Runtime.enable", nil, nil)
	b.call("Log.enable", nil, nil)
	b.call("Emulation.setFocusEmulationEnabled", object{"enabled": true}, nil)
	return b
}

// call sends a command, and decodes its result unless that is nil.
func (b *browser) call(method string, params object, result any) {
	b.t.Helper()
	b.lastID++
	command, err := json.Marshal(struct {
		ID      int    `json:"id"`
		Session string `json:"sessionId,omitempty"`
		Method  string `json:"method"`
		Params  object `json:"params,omitempty"`
	}{b.lastID, b.session, method, params})
	if err == nil {
		_, err = b.commands.Write(append(command, 0))
	}
	var reply json.RawMessage
	if err == nil {
		reply, err = b.awaitReply()
	}
	if err == nil && result != nil {
		err = json.Unmarshal(reply, result)
	}
	if err != nil {
		b.t.Fatalf("Chromium, %s: %v", method, err)
	}
}

func (b *browser) awaitReply() (json.RawMessage, error) {
	if err := b.replies.SetReadDeadline(time.Now().Add(patience)); err != nil {
		return nil, err
	}
	for {
		text, err := b.reader.ReadBytes(0)
		if err != nil {
			return nil, err
		}
		var m struct {
			ID            int
			Method        string
			Result, Error json.RawMessage
			Params        struct{ Entry struct{ Level string } }
		}
		switch err := json.Unmarshal(text[:len(text)-1], &m); {
		case err != nil:
			return nil, err
		case m.Error != nil:
			return nil, errors.New(string(m.Error))
		case m.ID == b.lastID:
			return m.Result, nil
		case m.Method == "Runtime.exceptionThrown" || m.Params.Entry.Level == "error":
			b.complaints = append(b.complaints, string(text))
		}
	}
}

// eval returns the value of a JavaScript expression, as a string.
func (b *browser) eval(expression string) string {
	b.t.Helper()
	var reply struct {
		Result           struct{ Value string }
		ExceptionDetails json.RawMessage
	}
	b.call("Runtime.evaluate", object{"expression": "String(" + expression + ")"}, &reply)
	if reply.ExceptionDetails != nil {
		b.t.Fatalf("%s: %s", expression, reply.ExceptionDetails)
	}
	return reply.Result.Value
}

// await waits for an expression to have a value that suits.
func (b *browser) await(expression string, suits func(got string) bool, want string) {
	b.t.Helper()
	deadline := time.Now().Add(patience)
	for got := b.eval(expression); !suits(got); got = b.eval(expression) {
		if time.Now().After(deadline) {
			b.t.Fatalf("%s\ngot  %.500q\nwant %q", expression, got, want)
		}
		time.Sleep(10 * time.Millisecond)
	}
}

// expect waits for an expression to have a value.
func (b *browser) expect(expression, want string) {
	b.t.Helper()
	b.await(expression, func(got string) bool { return got == want }, want)
}

// expectIn waits for the value of an expression to hold a text.
func (b *browser) expectIn(expression, part string) {
	b.t.Helper()
	b.await(expression, func(got string) bool { return strings.Contains(got, part) }, "…"+part+"…")
}

// textOf returns an expression for the texts of the elements that a selector finds.
func textOf(selector string) string {
	return fmt.Sprintf(`Array.from(document.querySelectorAll(%q), (e) => e.textContent).join("|")`, selector)
}

// point moves the mouse to the first element that a selector finds and that holds a text.
func (b *browser) point(selector, text string) (x, y float64) {
	b.t.Helper()
	found := fmt.Sprintf(`Array.from(document.querySelectorAll(%q)).find((e) => e.textContent.includes(%q))`, selector, text)
	b.expect(found+" !== undefined", "true")
	middle := b.eval(`((e) => {
		e.scrollIntoView({ block: "nearest", inline: "nearest" });
		const r = e.getClientRects()[0];
		return [r.x + r.width / 2, r.y + r.height / 2].join(" ");
	})(` + found + ")")
	if _, err := fmt.Sscan(middle, &x, &y); err != nil {
		b.t.Fatal(err)
	}
	b.call("Input.dispatchMouseEvent", object{"type": "mouseMoved", "x": x, "y": y}, nil)
	return x, y
}

func (b *browser) click(selector, text string) {
	b.t.Helper()
	x, y := b.point(selector, text)
	for _, event := range []string{"mousePressed", "mouseReleased"} {
		b.call("Input.dispatchMouseEvent", object{"type": event, "x": x, "y": y, "button": "left", "clickCount": 1}, nil)
	}
}

func (b *browser) write(text string) { b.call("Input.insertText", object{"text": text}, nil) }

func (b *browser) press(keys ...string) {
	codes := map[string]int{"Tab": 9, "Enter": 13, "ArrowLeft": 37, "ArrowRight": 39}
	for _, key := range keys {
		down := object{"type": "keyDown", "key": key, "windowsVirtualKeyCode": codes[key]}
		if key == "Enter" {
			down["text"] = "\r"
		}
		b.call("Input.dispatchKeyEvent", down, nil)
		b.call("Input.dispatchKeyEvent", object{"type": "keyUp", "key": key, "windowsVirtualKeyCode": codes[key]}, nil)
	}
}

// screen sets the size of the window, and the colour scheme: "light" or "dark".
func (b *browser) screen(width, height int, scheme string) {
	b.call("Emulation.setDeviceMetricsOverride", object{"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false}, nil)
	b.call("Emulation.setEmulatedMedia", object{"features": []object{{"name": "prefers-color-scheme", "value": scheme}}}, nil)
}

func (b *browser) screenshot(path string) {
	var image struct{ Data []byte }
	b.call("Page.captureScreenshot", nil, &image)
	if err := os.WriteFile(path, image.Data, 0o644); err != nil {
		b.t.Fatal(err)
	}
}
