package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
)

func framed(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func request(method, params string) string {
	return framed(`{"jsonrpc":"2.0","id":1,"method":"` + method + `","params":` + params + `}`)
}

func notification(method, params string) string {
	return framed(`{"jsonrpc":"2.0","method":"` + method + `","params":` + params + `}`)
}

func quoted(text string) string {
	q, _ := json.Marshal(text)
	return string(q)
}

// converse returns the server's messages, and whether it ended well.
func converse(d *lexer.Dialect, input ...string) (messages []string, ok bool) {
	var out bytes.Buffer
	options := func(name string) []grammar.Option {
		if d != nil {
			return []grammar.Option{grammar.WithFilename(name), grammar.WithDialect(*d)}
		}
		return []grammar.Option{grammar.WithFilename(name)}
	}
	ok = Serve(strings.NewReader(strings.Join(input, "")), &out, Config{Options: options, Log: io.Discard})
	for r := bufio.NewReader(&out); ; {
		body, err := readBody(r)
		if err != nil {
			return messages, ok
		}
		messages = append(messages, string(body))
	}
}

func opening(name, text string) string {
	return request("initialize", `{"capabilities":{"textDocument":{"codeAction":{"codeActionLiteralSupport":{}},"hover":{"contentFormat":["markdown"]},"documentSymbol":{"hierarchicalDocumentSymbolSupport":true}}}}`) +
		notification("textDocument/didOpen", `{"textDocument":{"uri":"test:/`+name+`","text":`+quoted(text)+`}}`)
}

func about(name, fields string) string {
	return `{"textDocument":{"uri":"test:/` + name + `"}` + fields + `}`
}

func span(line, from, endLine, to int) string {
	return fmt.Sprintf(`{"start":{"line":%d,"character":%d},"end":{"line":%d,"character":%d}}`, line, from, endLine, to)
}

func TestAnswers(t *testing.T) {
	const cursor = `,"position":{"line":1,"character":1}`
	for _, c := range []struct{ file, text, method, fields, want string }{
		{"a.scm", "(a)\r\n\"😀é\" (b", "", "", `"range":` + span(1, 6, 1, 7) + `,"severity":1`},
		{"a.l3", "(car 1 2)", "", "", "\"severity\":2,\"code\":\"wrong-argument-count\",\"source\":\"sexprc\",\"message\":\"`car` takes 1"},
		{"a.scm", "(f (g a))\n   b", "", "", `"severity":2`},
		{"a.clj", "{:a [1]}", "", "", `"diagnostics":[]`},
		{"a.el", "(a \"😀\"\n", "codeAction", `,"range":` + span(0, 0, 0, 0), `[{"range":` + span(0, 7, 0, 7) + `,"newText":")"}]`},
		{"a.el", "(a)\n(b", "codeAction", `,"range":` + span(0, 0, 0, 0), `"result":[]`},
		{"a.el", "(a", "codeAction", `,"context":{"only":["refactor"]}`, `"result":[]`},
		{"a.scm", "(foo (bar a b c)", "codeAction", "", "\"title\":\"A guess: insert `)` at 1:17\""},
		{"a.l3", "(lsit 1)", "codeAction", "", `[{"range":` + span(0, 1, 0, 5) + `,"newText":"list"}]`},
		{"a.scm", "(b   c)", "formatting", `,"options":{"insertFinalNewline":false}`, `"newText":"(b c)"`},
		{"a.scm", "(b c)", "formatting", `,"options":{"insertFinalNewline":true}`, `"newText":"(b c)\n"`},
		{"a.scm", "(b c)\n\n\n", "formatting", `,"options":{"trimFinalNewlines":false}`, `"result":[]`},
		{"a.scm", "(a) \r\n  \r\n; b\t\r\n\"c \n\"\r\n", "formatting", `,"options":{"trimTrailingWhitespace":false}`, `"result":[]`},
		{"a.scm", "( b) \n", "formatting", `,"options":{"trimTrailingWhitespace":false}`, `"newText":"(b) \n"`},
		{"a.scm", "( b) \n", "formatting", `,"options":{"trimTrailingWhitespace":true}`, `"newText":"(b)\n"`},
		{"a.scm", "( b) \n", "rangeFormatting", `,"options":{"trimTrailingWhitespace":false},"range":` + span(0, 0, 1, 0), `"newText":"(b) \n"`},
		{"a.scm", "(a)\n(b   c)\n(d)\n", "formatting", "", `[{"range":` + span(1, 0, 2, 0) + `,"newText":"(b c)\n"}]`},
		{"a.scm", "(b   c)\n", "formatting", `,"options":[]`, `"newText":"(b c)\n"`},
		{"a.wat", "(module\n(func))\n", "formatting", `,"options":{"tabSize":4,"insertSpaces":true}`, `"newText":"    (func))\n"`},
		{"a.wat", "(module\n(func))\n", "formatting", `,"options":{"tabSize":4,"insertSpaces":false}`, `"newText":"\t(func))\n"`},
		{"a.scm", "(when a\nb)\n", "formatting", `,"options":{"tabSize":8,"insertSpaces":false}`, `"newText":"  b)\n"`},
		{"a.scm", "(a b )\n(c d )\n", "rangeFormatting", `,"range":` + span(1, 0, 1, 2), `[{"range":` + span(1, 0, 2, 0) + `,"newText":"(c d)\n"}]`},
		{"a.scm", "(let ((a 1)\r\n ", "onTypeFormatting", cursor, `[{"range":` + span(1, 0, 1, 1) + `,"newText":"      "}]`},
		{"a.scm", "(b   c", "formatting", "", `"result":[]`},
		{"a.scm", "(define (f) (define x 1) x)", "documentSymbol", "", `"children":[{"name":"x","detail":"define","kind":13`},
		{"a.clj", "(defn ^:private f [x] x)", "documentSymbol", "", `"name":"f","detail":"defn","kind":12`},
		{"a.l3", "(define x 1)\n x", "definition", cursor, `[{"uri":"test:/a.l3","range":` + span(0, 8, 0, 9) + `}]`},
		{"a.l3", "(define x 1)\n x", "references", cursor, `[{"uri":"test:/a.l3","range":` + span(1, 1, 1, 2) + `}]`},
		{"a.l3", "(define x 1)\n x", "references", cursor + `,"context":{"includeDeclaration":true}`, span(0, 8, 0, 9) + `},{`},
		{"a.l3", "(define x 1)\n x", "rename", cursor + `,"newName":"y"`, span(1, 1, 1, 2) + `,"newText":"y"}]`},
		{"a.l3", "(define x 1)\n x", "rename", cursor + `,"newName":"if"`, `"code":-32803`},
		{"a.l3", "(define x 1)\n x", "prepareRename", cursor, `"result":` + span(1, 1, 1, 2)},
		{"a.el", "(defvar x \"```\")\n x", "hover", cursor, "\"value\":\"````\\n(defvar x \\\"```\\\")\\n````\""},
		{"a.el", "(defvar x)\n y", "hover", cursor, `"result":null`},
		{"a.el", "(defvar xy)\nx", "completion", cursor, `"textEdit":{"range":` + span(1, 0, 1, 1) + `,"newText":"xy"}`},
		{"dune", "(library (name r))", "documentSymbol", "", `"name":"library r"`},
		{"a.scm", "; a\n; b\n(c (d\n e)\n (f\n g))", "foldingRange", "", `[{"startLine":0,"endLine":1,"kind":"comment"},{"startLine":2,"endLine":5},{"startLine":4,"endLine":5}]`},
		{"a.scm", "(a (bc))", "selectionRange", `,"positions":[{"line":0,"character":5}]`, `[{"range":` + span(0, 4, 0, 6) + `,"parent":{"range":` + span(0, 3, 0, 7) + `,"parent":{"range":` + span(0, 0, 0, 8) + `}}}]`},
	} {
		input := opening(c.file, c.text)
		if c.method != "" {
			input += request("textDocument/"+c.method, about(c.file, c.fields))
		}
		if messages, _ := converse(nil, input); !strings.Contains(messages[len(messages)-1], c.want) {
			t.Errorf("%s of %q:\ngot  %s\nwant %s", c.method, c.text, messages[len(messages)-1], c.want)
		}
	}
}

func TestChanges(t *testing.T) {
	changes := `,"contentChanges":[{"text":"(\"😀\" x"},{"range":` + span(0, 5, 0, 99) + `,"text":"y)\n"},{"range":` + span(1, 0, 7, 0) + `,"text":")"}]`
	messages, _ := converse(nil, opening("a.scm", "(old)"), notification("textDocument/didChange", about("a.scm", changes)),
		request("textDocument/foldingRange", about("a.scm", "")), notification("textDocument/didClose", about("a.scm", "")))
	if len(messages) != 4 || !strings.Contains(messages[1], span(1, 0, 1, 1)) || !strings.Contains(messages[3], `"diagnostics":[]`) {
		t.Errorf("got %q", messages)
	}
}

func TestBadMessagesAreSurvived(t *testing.T) {
	for bad, want := range map[string]string{
		framed(`{"id":`):                                    `"id":null,"error":{"code":-32700`,
		framed(""):                                          `-32700`,
		framed(`{"id":7}`):                                  `"id":7,"error":{"code":-32600`,
		framed(`[{"id":7,"method":"a"}]`):                   `-32600`,
		framed(`null`):                                      `-32600`,
		"Content-Length: x\r\n\r\n{}":                       `"result"`,
		"Content-Length: 1\r\n\r\n{}":                       `-32700`,
		"junk\n":                                            `"result"`,
		request("nothing", "{}"):                            `-32601`,
		request("initialize", "{}"):                         `-32600`,
		request("textDocument/didOpen", about("a", "")):     `"diagnostics":[]`,
		notification("$/nothing", "{}"):                     `"result"`,
		notification("textDocument/didOpen", "7"):           `"result"`,
		request("textDocument/formatting", "[]"):            `-32602`,
		request("textDocument/formatting", about("no", "")): `-32602`,
	} {
		messages, ok := converse(nil, request("initialize", "{}"), bad, request("shutdown", "null"), notification("exit", "null"))
		if !ok || !strings.Contains(messages[1], want) || !strings.Contains(messages[len(messages)-1], `"result":null`) {
			t.Errorf("%q: got %q", bad, messages[1:])
		}
	}
}

func TestOrderOfASession(t *testing.T) {
	messages, ok := converse(nil, request("shutdown", "null"), notification("exit", "null"), request("initialize", "{}"))
	if ok || len(messages) != 1 || !strings.Contains(messages[0], "-32002") {
		t.Errorf("got %q, %v", messages, ok)
	}
}

func TestAnyTextInEveryDialect(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		d := rapid.SampledFrom(arbitrary.Dialects).Draw(t, "dialect")
		src := arbitrary.Source(t, d) + arbitrary.Soup(t)
		input := opening("a", src)
		methods := []string{"codeAction", "formatting", "documentSymbol", "foldingRange", "selectionRange", "definition", "references", "completion", "rangeFormatting", "onTypeFormatting"}
		for _, method := range methods {
			input += request("textDocument/"+method, about("a", `,"range":`+span(0, 0, 99, 0)+`,"position":{"line":0,"character":2},"positions":[{"line":0,"character":2},{"line":-1,"character":-1}]`))
		}
		messages, _ := converse(&d, input)
		answers := 0
		for _, m := range messages {
			var answer struct{ Result, Error json.RawMessage }
			if json.Unmarshal([]byte(m), &answer) == nil && answer.Error == nil && answer.Result != nil && string(answer.Result) != "null" {
				answers++
			}
		}
		// Each request is answered, and the opening brings diagnostics.
		if answers != len(methods)+1 || len(messages) != answers+1 || !strings.Contains(messages[1], `"diagnostics":[`) {
			t.Fatalf("%q: got %q", src, messages)
		}
	})
}

func TestEditGivesTheNewText(t *testing.T) {
	pieces := rapid.SliceOf(rapid.SampledFrom([]string{"a", "😀", "é", "\n", "\r", "\r\n", strings.Repeat("b", 100)}))
	arbitrary.Check(t, func(t *rapid.T) {
		old, want := newText(strings.Join(pieces.Draw(t, "old"), "")), strings.Join(pieces.Draw(t, "new"), "")
		got := old
		for _, e := range old.editsTo(want) {
			got = old.with(change{&e.Range, e.NewText})
		}
		if got.content != want || got.positionOf(len(want)) != newText(want).positionOf(len(want)) {
			t.Fatalf("from %q to %q: got %v", old.content, want, got)
		}
	})
}
