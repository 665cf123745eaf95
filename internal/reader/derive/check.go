package derive

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dfa"
)

// A shape is what the grammar and the decoders assume of a kind of token.
type shape struct{ kind, pattern, reason string }

const (
	anything   = `(?s:.+)`
	orVerbatim = "; name any other atom Verbatim"
)

// shapes lists the kinds that an importer's rule may have.
var shapes = [...]shape{
	{"LineComment", `[^\n]+`, "it must stop before the line feed"},
	{"BlockComment", anything, ""},
	{"Whitespace", anything, ""},
	{"Separator", anything, ""},
	{"Symbol", anything, ""},
	{"Keyword", anything, ""},
	{"Number", `[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+/\d+)`, "it must be a decimal or a ratio" + orVerbatim},
	{"Boolean", `#?(?i:t|true|f|false)`, "it must be t, true, f or false, with or without #" + orVerbatim},
	{"String", `[!-~](?s:.*)[!-~]`, "it must have an ASCII quote at each end" + orVerbatim},
	{"Verbatim", anything, ""},
	{"Mark", `[^\r\n]+`, "it must be on one line"},
	{"Qualifier", `[^\r\n]+`, "it must be on one line"},
	{"OpenParen", `[^\r\n]+\(`, "it must be a word and ("},
	{"OpenBracket", `[^\r\n]*\[`, "it must end with ["},
	{"OpenBrace", `[^\r\n]*\{`, "it must end with {"},
	{"Invalid", anything, ""},
	{"Unclosed", anything, ""},
	{"LParen", `\(`, "it must be ("},
	{"RParen", `\)`, "it must be )"},
	{"LBracket", `\[`, "it must be ["},
	{"RBracket", `\]`, "it must be ]"},
	{"LBrace", `\{`, "it must be {"},
	{"RBrace", `\}`, "it must be }"},
	{"HashParen", `#\(`, "it must be #("},
	{"Dot", `\.`, "it must be a dot"},
	{"Quote", `'`, "it must be '; name any other prefix Mark"},
	{"Backquote", "`", "it must be `; name any other prefix Mark"},
	{"Comma", `,`, "it must be a comma; name any other prefix Mark"},
	{"CommaAt", `,@`, "it must be ,@; name any other prefix Mark"},
	{"HashSemicolon", `#;`, "it must be #;"},
	{"HashUnderscore", `#_`, "it must be #_"},
}

func checkRule(rule lexer.Rule) error {
	i := slices.IndexFunc(shapes[:], func(s shape) bool { return s.kind == rule.Name })
	switch {
	case rule.Action != nil:
		return fmt.Errorf("rule %q has an action, but there are no lexer states to enter; match the whole token", rule.Name)
	case i < 0:
		var kinds []string
		for _, s := range shapes {
			kinds = append(kinds, s.kind)
		}
		return fmt.Errorf("rule %q must be named after one of these kinds of token: %s", rule.Name, strings.Join(kinds, ", "))
	}
	switch text, found, err := dfa.Outside(rule, shapes[i].pattern); {
	case err != nil:
		return err
	case found && text == "":
		return fmt.Errorf("rule %s matches the empty text, and no token is empty", rule.Name)
	case found:
		return fmt.Errorf("rule %s matches %q, but %s", rule.Name, text, shapes[i].reason)
	}
	return nil
}

func (d *draft) checkMark(mark string) error {
	first, _ := utf8.DecodeRuneInString(mark)
	switch {
	case mark == "":
		return errors.New("a mark cannot be empty")
	case inName(first):
		return fmt.Errorf("mark %q starts as a word does, and would cut words in two", mark)
	case !utf8.ValidString(mark) || strings.ContainsFunc(mark, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }):
		return fmt.Errorf("mark %q holds white space, or a character that does not show", mark)
	case strings.ContainsAny(mark, `()[]{}";`):
		return fmt.Errorf("mark %q holds a bracket, a quote or a semicolon; a mark is only what stands before the datum", mark)
	case strings.HasPrefix(d.Chars.Prefix, mark) || slices.ContainsFunc(d.base["Root"], func(rule lexer.Rule) bool {
		return rule.Action != nil && strings.HasPrefix(literalPrefix(rule), mark)
	}):
		return fmt.Errorf("mark %q would take the start of a character or a comment, and lay its brackets bare", mark)
	}
	return nil
}

// checkTable refuses rules that are sound one by one, but not together.
func (d *draft) checkTable() error {
	t := d.Derived.Table
	yields := func(kind string) bool {
		return slices.ContainsFunc(t.States, func(s dfa.State) bool { return s.Kind == kind })
	}
	for _, need := range [...]struct{ opener, kind, text string }{
		{"", "LParen", "("}, {"", "RParen", ")"}, {"", "Whitespace", " "}, {"", "Whitespace", "\n"},
		{"LBracket", "RBracket", "]"}, {"OpenBracket", "RBracket", "]"}, {"LBrace", "RBrace", "}"}, {"OpenBrace", "RBrace", "}"},
	} {
		switch kind, _ := t.First(need.text); {
		case kind == need.kind:
		case need.opener == "":
			return fmt.Errorf("rule %s takes %q, which every dialect needs", kind, need.text)
		case yields(need.opener):
			return fmt.Errorf("rule %s opens what nothing closes; add a rule %s for %q", need.opener, need.kind, need.text)
		}
	}
	// The scanner skips white space without looking at what follows it.
	other := func(to int) bool { return to != 0 && (t.States[to].Kind != "Whitespace" || t.States[to].Back > 0) }
	if slices.ContainsFunc(t.States, func(s dfa.State) bool { return s.Kind == "Whitespace" && slices.ContainsFunc(s.Next, other) }) {
		return errors.New("a rule starts with white space, which no token may")
	}
	for _, rule := range slices.Concat(d.first, d.words) {
		if !yields(rule.Name) {
			return fmt.Errorf("rule %s never matches: earlier rules take all that it would", rule.Name)
		}
	}
	return nil
}
