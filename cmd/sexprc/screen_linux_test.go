package main

import (
	"os"
	"strings"
	"testing"
)

func TestNoControlReachesTheTerminal(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("a\x1b[2J\n.l3", []byte("( cons \"\x1b]0;x\a\u009b\" 1)\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	commands := []string{"grep _ .", "grep -c _ .", "fmt --check .", "fmt --diff .", "fmt .", "fix .", "eval a*", "dump --format=sexpr a*"}
	shown := onTerminal(t, "TERM=dumb; echo '>'; sexprc "+strings.Join(commands, "; sexprc "), "")
	if strings.ContainsAny(shown, "\x1b\a\u009b") || !strings.Contains(shown, "\na<U+001B>[2J<U+000A>.l3\r\n") || !strings.Contains(shown, "<U+001B>]0;x") {
		t.Errorf("got %q", shown)
	}
}
