package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
	"github.com/sexprc/sexprc/mend"
)

// A sample is a file that the default dialect would refuse or misread.
type sample struct {
	name, text, settings string
	dialect              lexer.Dialect
	// value is that of a program.
	value string
}

// TestAllAgree holds every way of reading a file to the same decision. Each text
// has the symbol L just twice.
func TestAllAgree(t *testing.T) {
	for _, s := range []sample{
		{name: "a.l3", text: "(L3\n(let ([L 3] [l 1])\n(- L l)))\n", dialect: lexer.Scheme, value: "2"},
		{name: "b.l2", text: "((lambda (L l)\n(- L l)) 0xF .5)\n", dialect: lexer.Scheme, value: "14.5"},
		{name: "c.scm", text: "(let ([L 1])\n#(L l))\n", dialect: lexer.Scheme},
		{name: ".emacs", text: "(setq L [?a\nl L])\n", dialect: lexer.Elisp},
		{name: ".dir-locals.el", text: "((nil (L . [?a\nl L])))\n", dialect: lexer.Elisp},
		{name: "e.txt", text: "(f {L\nl} L)\n", settings: `(files "*.txt" (dialect clojure))`, dialect: lexer.Clojure},
		{name: "f.txt", text: "(let ([L 3] [l 1])\n(- L l))\n", settings: `(files "*.txt" (dialect racket))`, dialect: lexer.Racket, value: "2"},
	} {
		t.Run(s.name, func(t *testing.T) {
			t.Parallel()
			folder := t.TempDir()
			for name, text := range map[string]string{s.name: s.text, ".sexprc": s.settings} {
				if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			s.askCommands(t, folder)
			if s.settings == "" { // the library reads no settings
				s.askLibrary(t)
			}
		})
	}
}

func (s sample) askCommands(t *testing.T, folder string) {
	t.Helper()
	run := func(input string, args ...string) string {
		t.Helper()
		var out bytes.Buffer
		c := exec.CommandContext(t.Context(), "sexprc", args...)
		c.Dir, c.Stdin, c.Stdout, c.Stderr = folder, strings.NewReader(input), &out, &out
		if err := c.Run(); err != nil {
			t.Errorf("%v: %v\n%s", args, err, &out)
		}
		// Some of the matches are in bindings, which grep and replace remark on.
		return regexp.MustCompile(`sexprc: .*--code.*\n`).ReplaceAllString(out.String(), "")
	}
	expect := func(want, input string, args ...string) {
		t.Helper()
		if got := run(input, args...); got != want {
			t.Errorf("%v: got %q, want %q", args, got, want)
		}
	}
	laidOut, err := format.Source(s.text, grammar.WithDialect(s.dialect))
	if err != nil {
		t.Fatal(err)
	}
	expect("", "", "check", s.name, ".sexprc")
	expect("", s.text, "check", "--stdin-name", s.name)
	expect(s.text, "", "fix", s.name)
	expect(laidOut, "", "fmt", s.name)
	expect("2\n", "", "grep", "-c", "L", s.name)
	expect(strings.NewReplacer("L3", "L3", "L", "xs").Replace(s.text), "", "replace", "L", "xs", s.name)
	if s.value != "" {
		expect(s.value+"\n", "", "eval", s.name)
		expect(s.value+"\n", ":load "+s.name+"\n", "repl")
	}

	uri, text := "file://"+filepath.ToSlash(filepath.Join(folder, s.name)), string(must(json.Marshal(s.text)))
	var session strings.Builder
	for _, body := range []string{
		`"id":1,"method":"initialize","params":{}`,
		fmt.Sprintf(`"method":"textDocument/didOpen","params":{"textDocument":{"uri":%q,"text":%s}}`, uri, text),
		fmt.Sprintf(`"id":2,"method":"textDocument/formatting","params":{"textDocument":{"uri":%q}}`, uri),
		`"id":3,"method":"shutdown"`,
		`"method":"exit"`,
	} {
		body = `{"jsonrpc":"2.0",` + body + "}"
		fmt.Fprintf(&session, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	lastLine := laidOut[strings.LastIndexByte(laidOut[:len(laidOut)-1], '\n')+1:]
	wantEdit := strings.TrimPrefix(string(must(json.Marshal(lastLine))), `"`)
	if got := run(session.String(), "lsp"); strings.Contains(got, `"severity":1`) || !strings.Contains(got, wantEdit) {
		t.Errorf("lsp: want no error, and an edit that ends in %q:\n%s", lastLine, got)
	}
}

func (s sample) askLibrary(t *testing.T) {
	t.Helper()
	if got := lower.ChooseDialect(s.name, s.text); got != s.dialect {
		t.Errorf("ChooseDialect: got %v, want %v", got, s.dialect)
	}
	if err := mend.Check(s.text, grammar.WithFilename(s.name)); err != nil {
		t.Errorf("mend.Check: %v", err)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
