package lsp

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

func typing(name string, version int, text string) string {
	return notification("textDocument/didChange", fmt.Sprintf(`{"textDocument":{"uri":"test:/%s","version":%d},"contentChanges":[{"range":%s,"text":%s}]}`,
		name, version, span(0, 0, 0, 0), quoted(text)))
}

func TestOnlyTheLatestTextIsAnalysed(t *testing.T) {
	input := opening("a.scm", "(a)")
	for version := 1; version <= 100; version++ {
		input += typing("a.scm", version, "(")
		input += request("textDocument/documentSymbol", about("a.scm", "")) + notification("$/cancelRequest", `{"id":1}`)
	}
	messages, _ := converse(nil, input)
	all := strings.Join(messages, "\n")
	if strings.Count(all, "publishDiagnostics") != 1 || !strings.Contains(all, `"version":100`) || strings.Count(all, "-32800") != 100 {
		t.Errorf("got %s", all)
	}
}

func TestAnIDComesBackAsItWas(t *testing.T) {
	for _, id := range []string{`-1`, `0`, `"-1"`, `""`, `"<a>"`, `1.5`, `18446744073709551617`} {
		messages, _ := converse(nil, framed(`{"jsonrpc":"2.0","id":`+id+`,"method":"initialize","params":{}}`))
		if len(messages) != 1 || !strings.Contains(messages[0], `"id":`+id+`,"result"`) {
			t.Errorf("%s: got %q", id, messages)
		}
	}
}

func TestAClientWithoutLiteralsGetsCommands(t *testing.T) {
	start := request("initialize", `{"capabilities":{"workspace":{"applyEdit":true}}}`) +
		notification("textDocument/didOpen", `{"textDocument":{"uri":"test:/a.el","text":"(a"}}`)
	messages, _ := converse(nil, start, request("textDocument/codeAction", about("a.el", "")))
	var answer struct{ Result []json.RawMessage }
	if err := json.Unmarshal([]byte(messages[2]), &answer); err != nil || len(answer.Result) == 0 ||
		strings.Contains(messages[2], `"kind"`) || !strings.Contains(messages[0], `"codeActionProvider":true`) {
		t.Fatalf("got %q", messages)
	}
	run := request("workspace/executeCommand", string(answer.Result[0]))
	messages, _ = converse(nil, start, run, framed(`{"jsonrpc":"2.0","id":1,"result":{"applied":true}}`), typing("a.el", 1, " "), run)
	for i, want := range []string{`"capabilities"`, `{"changes":{"test:/a.el":[{"range":` + span(0, 2, 0, 2) + `,"newText":")"}]}}`, `"result":null`, "has changed"} {
		if !strings.Contains(messages[i], want) {
			t.Errorf("got %s, want %s", messages[i], want)
		}
	}
}

func TestLanguageIDs(t *testing.T) {
	for id, text := range map[string]string{"clojurescript": "{:a #{1}}", "edn": "{:a #{1}}", "lisp-data": "(?( [a])", "dune": "(a #b)"} {
		messages, _ := converse(nil, request("initialize", "{}"),
			notification("textDocument/didOpen", `{"textDocument":{"uri":"untitled:1","languageId":"`+id+`","text":`+quoted(text)+`}}`))
		if !strings.Contains(messages[1], `"diagnostics":[]`) {
			t.Errorf("%s: got %s", id, messages[1])
		}
	}
}
