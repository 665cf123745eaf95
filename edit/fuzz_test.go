package edit_test

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/internal/tools/specimen"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// mayNotSave holds where Bytes has reason to refuse an edit that reads well: the
// encoding may lack a character, and a KiCad word may begin a comment on a new line.
func mayNotSave(src string, d lexer.Dialect) bool {
	return !utf8.ValidString(src) || strings.Contains(src, "\x00") || (d == lexer.KiCad && strings.Contains(src, "#"))
}

// A rewrite is refused at a place, or else it is saved and loses no comment.
func FuzzRewrite(f *testing.F) {
	for i, seed := range specimen.Seeds {
		f.Add(seed, "(?a ?b . ?r)", "(?b (x ?a) . ?r)", uint8(i))
		f.Add(seed, "(_ ?r ...)", "?r ...", uint8(i))
		f.Add(seed, "(?:and ?all (?:has ?s:/a/) (_ ?r ...))", "'(?s (?r) ...)", uint8(i))
	}
	f.Fuzz(func(t *testing.T, src, pattern, template string, number uint8) {
		d := arbitrary.Dialects[int(number)%len(arbitrary.Dialects)]
		dialect, limit := grammar.WithDialect(d), grammar.WithMaxDatumSize(1<<16)
		doc, err := edit.Parse(src, dialect, limit)
		if _, malformed := lower.ReadSexprs(src, dialect, limit); (err == nil) != (malformed == nil) {
			t.Fatalf("Parse gives %v, but the reader %v", err, malformed)
		}
		if err == nil {
			_, err = doc.Rewrite(pattern, template)
		}
		var mistake *lexer.Diagnostic
		if errors.As(err, &mistake) && !mistake.Span.IsZero() {
			return
		} else if err != nil {
			t.Fatalf("the refusal has no place: %v", err)
		}
		saved, err := doc.Bytes()
		if err != nil {
			if !mayNotSave(src+template, d) && (!errors.As(err, &mistake) || mistake.Span.IsZero()) {
				t.Fatalf("the rewrite is taken, but cannot be saved: %v", err)
			}
			return
		}
		after := comments(string(saved), d)
		for text, count := range comments(src, d) {
			if after[text] < count {
				t.Fatalf("%q has lost %q", saved, text)
			}
		}
	})
}

// Any file that decodes can be updated to the value of another.
func FuzzUpdate(f *testing.F) {
	for i, seed := range specimen.Seeds {
		f.Add(seed, specimen.Seeds[0], uint8(i))
		f.Add(specimen.Seeds[0], seed, uint8(i))
		f.Add(seed, "", uint8(i))
		f.Add("", seed, uint8(i))
	}
	f.Fuzz(func(t *testing.T, src, other string, number uint8) {
		d := arbitrary.Dialects[int(number)%len(arbitrary.Dialects)]
		var old, next specimen.Value
		if codec.Unmarshal(src, &old, grammar.WithDialect(d)) != nil || codec.Unmarshal(other, &next, grammar.WithDialect(d)) != nil {
			return // FuzzUnmarshal judges these errors
		}
		saved := edited(d, src, func(e editor) error { return e.Update(e.Root(), next) })
		if !strings.HasPrefix(saved, "error: ") || !mayNotSave(src+other, d) {
			checkUpdate(t, d, src, next)
		}
	})
}
