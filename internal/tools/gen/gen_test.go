package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"
)

func TestGeneratedCodeIsCurrent(t *testing.T) {
	files, err := generate("../../..")
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range files {
		if got, err := os.ReadFile(filepath.Join("../../..", name)); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s is stale; run go generate ./...", name)
		}
	}
}

func TestRefusesTagsByName(t *testing.T) {
	for field, want := range map[string]string{
		"A string `parser:\"(?= Symbol) @Symbol\"`":       "lookahead",
		"A string `parser:\"@~Symbol\"`":                  "negation",
		"A string `parser:\"Dot [ @Symbol ]\"`":           "[ ]",
		"A string `parser:\"@( Symbol | Number )\"`":      "capturing a group",
		"A string `parser:\"@Symbol Dot | Symbol\"`":      "backtracking",
		"A string `parser:\"Dot Symbol* @Symbol\"`":       "backtracking",
		"A string `parser:\"@Symbol?\"`":                  "can match nothing",
		"A *Root `parser:\"@@ Dot\"`":                     "left recursion",
		"A int `parser:\"@Number\"`":                      "into a string",
		"A Root `parser:\"Dot @@\"`":                      "field of type Root",
		"A string `parser:\"@Identifier\"`":               "no lexer rule matches just Identifier",
		"A string `parser:\"'lambda' @Symbol\"`":          "no lexer rule matches just 'lambda'",
		"A string `parser:\"'(' ( @Symbol | Dot ) ')'\"`": "",
	} {
		productions, err := readProductions([]byte("package p\ntype Root struct {\n" + field + "\n}"))
		if err == nil {
			_, err = emitParser(productions, "Root", collectTokens(dialects))
		}
		if (err == nil) != (want == "") || (err != nil && !strings.Contains(err.Error(), want)) {
			t.Errorf("%s: got %v, want %q", field, err, want)
		}
	}
}

func TestRefusesRulesByName(t *testing.T) {
	other := lexer.Rule{Name: "Other", Pattern: `(?s:.)`}
	for want, rules := range map[string][]lexer.Rule{
		"anchors":           {{Name: "Word", Pattern: `a\b`}, other},
		"Include":           {lexer.Include("Root"), other},
		"backtracking":      {{Name: "Quoted", Pattern: `"a*"`}, other},
		"each character":    {{Name: "Letter", Pattern: `a`}},
		"cannot push state": {{Name: "Open", Pattern: `a`, Action: lexer.Push("Nowhere")}, other},
	} {
		if _, err := buildDFA(lexer.Rules{"Root": rules}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
