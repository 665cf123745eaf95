package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

// onTerminal runs a shell command under script(1), types the keys at the first
// prompt, and returns what is shown after it.
func onTerminal(t *testing.T, command, keys string) string {
	t.Helper()
	if shown, _ := exec.CommandContext(t.Context(), "script", "-qc", "tty", os.DevNull).Output(); !strings.Contains(string(shown), "/dev/") {
		t.Skip("script is missing, or gives no terminal")
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, "script", "-qc", "stty cols 80; "+command, os.DevNull)
	cmd.Env = append(os.Environ(), "SHELL=/bin/sh", "TERM=xterm", "XDG_CACHE_HOME="+t.TempDir())
	in, _ := cmd.StdinPipe() // Start fails too
	out, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	defer cmd.Wait() //nolint:errcheck // the output is what counts
	screen := bufio.NewReader(out)
	if shown, err := screen.ReadString('>'); err != nil {
		t.Fatalf("the REPL ended before its prompt, and showed %q", shown)
	}
	_, _ = io.WriteString(in, keys)
	shown, _ := io.ReadAll(screen)
	return string(shown)
}

func TestPastedTabsStay(t *testing.T) {
	shown := onTerminal(t, "sexprc repl", "(let ((a 3)) (list 1\t2 a\t\"x\ty\"))\r:quit\r")
	if !strings.Contains(shown, `(1 2 3 "x\ty")`) {
		t.Errorf("got %q", shown)
	}
}

func TestSignalRestoresTheTerminal(t *testing.T) {
	shown := onTerminal(t, "sexprc repl </dev/tty & while stty -a | grep -q ' isig\\|^isig'; do sleep 0.05; done; kill $!; wait; stty -a", "")
	if !strings.Contains(shown, " icanon") || !strings.Contains(shown, " echo ") {
		t.Errorf("got %q", shown)
	}
}
