package diag_test

import (
	"errors"
	"testing"

	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func first(t *testing.T, err error) (d *lexer.Diagnostic) {
	t.Helper()
	if !errors.As(err, &d) {
		t.Fatalf("got %v, want a diagnostic", err)
	}
	return d
}

// The codes are spelled out, since importers have them in their programs.
func TestReadingCodes(t *testing.T) {
	for src, want := range map[string]string{
		"(a (b)":    "unclosed-bracket",
		"(a))":      "unopened-bracket",
		"(a]":       "mismatched-bracket",
		`"a`:        "unclosed-string",
		"|a":        "unclosed-string",
		"#| a":      "unclosed-comment",
		"'":         "missing-datum",
		"":          "missing-datum",
		"a b":       "extra-datum",
		"(a . b c)": "misplaced-dot",
		"(a #!eof)": "misplaced-directive",
		"#<a>":      "unknown-syntax",
		"1/0":       "bad-number",
		`"\q"`:      "bad-escape",
		`#\nobody`:  "bad-char-literal",
		"\xff":      "bad-encoding",
		"((((a))))": "too-deep",
		"123456/7":  "too-many-digits",
	} {
		t.Run(src, func(t *testing.T) {
			_, err := lower.ReadSexpr(src, grammar.WithDialect(lexer.Scheme), grammar.WithMaxDepth(3), grammar.WithMaxDigits(5))
			if d := first(t, err); d.Code != want {
				t.Errorf("%v: got %s, want %s", d, d.Code, want)
			}
		})
	}
}

func TestErrorfIsCustom(t *testing.T) {
	if got := diag.Of(lexer.Span{}.Errorf("mine")); got != diag.Custom {
		t.Errorf("got %q", got)
	}
}

func TestSuggestions(t *testing.T) {
	_, brackets := lower.ReadSexpr("[a]")
	_, dot := lower.ReadSexpr("(... a)")
	field := codec.Unmarshal("(widht 1)", new(struct{ Width int }))
	for _, c := range []struct {
		err  error
		want lexer.Suggestion
	}{
		{brackets, lexer.Suggestion{Dialect: "scheme"}},
		{dot, lexer.Suggestion{Dialect: "scheme"}},
		{field, lexer.Suggestion{Name: "width"}},
	} {
		if d := first(t, c.err); d.Suggestion == nil || *d.Suggestion != c.want || d.Fix != nil {
			t.Errorf("%v: suggests %+v with the fix %v, want %+v and none", d, d.Suggestion, d.Fix, c.want)
		}
	}
}

func TestHintReplacesSuggestion(t *testing.T) {
	d := diag.TryLanguage("l2").After("L2 has it").On(diag.UnboundName.At(lexer.Span{}, "no"))
	if want := (lexer.Suggestion{Language: "l2", Otherwise: "L2 has it"}); d.Hint != "L2 has it; try --lang=l2" || *d.Suggestion != want {
		t.Errorf("got %q and %+v", d.Hint, d.Suggestion)
	}
	if diag.Say("define it").On(d); d.Hint != "define it" || d.Suggestion != nil {
		t.Errorf("got %q and %+v", d.Hint, d.Suggestion)
	}
}
