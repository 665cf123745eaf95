package diff_test

import (
	"slices"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/diff"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
)

func compare(d lexer.Dialect, before, after string) (*diff.Result, error) {
	in := []grammar.Option{grammar.WithDialect(d)}
	return diff.Compare(diff.Text{Contents: before, Options: in}, diff.Text{Contents: after, Options: in})
}

func TestText(t *testing.T) {
	long := strings.Repeat("h", 200)
	for _, c := range []struct{ before, after, want string }{
		// A heading gives a line of the new file, even for what that lacks.
		{"\n\n\n(a)\n\n(b c)", "(a)", "f:1: b c\n-    6 | (b c)\n"},
		{"(a \"\x1b\")", "(a\r\n b)", "f:2: a b\n     1 | (a\n-    1 | (a [-\"<U+001B>\"-])\n+    2 |  {+b+})\n"},
		{"(" + long + "\n(a))", "(" + long + "\n(b))", "f:2: " + long[:100] + "…\n     1 | (" + long[:119] + " …\n-    2 | ([-a-]))\n+    2 | ({+b+}))\n"},
	} {
		result, err := compare(lexer.Elisp, c.before, c.after)
		if err != nil {
			t.Fatal(err)
		}
		if got := result.Text("f", diff.Plain); got != c.want {
			t.Errorf("%q to %q:\n got %q\nwant %q", c.before, c.after, got, c.want)
		}
	}
}

func TestTextShowsChanges(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		// What both have is there to be kept, moved or wrapped.
		a, b, c := arbitrary.Source(t, d), arbitrary.Source(t, d), arbitrary.Source(t, d)
		checkText(t, d, a+"\n"+b, b+"\n"+c+"\n"+a)
		checkText(t, d, "(f "+a+"\n"+b+"\n)", "(f (g "+a+"\n)"+c+"\n)")
	})
}

func FuzzText(f *testing.F) {
	for d := range arbitrary.Dialects {
		f.Add(uint8(d), "(a 'b ; c\n (d \"e f\") . [1 {d e}])", "(x (a ; c\r\n b (d \"e g\"))) {d f}")
		f.Add(uint8(d), "(a (b 1 2) (c . d . e) #;f #0=(g))", "(a (x (b 1 3)) `(d c ,e))")
	}
	f.Fuzz(func(t *testing.T, d uint8, before, after string) {
		checkText(t, arbitrary.Dialects[int(d)%len(arbitrary.Dialects)], before, after)
	})
}

// checkText holds that a change shows as one, and that no file can drive the terminal.
func checkText(t interface{ Fatalf(string, ...any) }, d lexer.Dialect, before, after string) {
	result, err := compare(d, before, after)
	if err != nil || len(result.Changes) == 0 {
		return
	}
	text := result.Text("f", diff.Plain)
	isChange := func(line string) bool { return strings.IndexByte("+-~>", line[0]) >= 0 }
	isControl := func(r rune) bool { return unicode.IsControl(r) && r != '\n' && r != '\t' }
	if !slices.ContainsFunc(slices.Collect(strings.Lines(text)), isChange) || strings.ContainsFunc(text, isControl) {
		t.Fatalf("%q to %q shows as %q", before, after, text)
	}
	if colored := result.Text("f", diff.Colored); strings.Count(colored, "\n") != strings.Count(text, "\n") {
		t.Fatalf("%q to %q shows as %q, but in colour as %q", before, after, text, colored)
	}
}
