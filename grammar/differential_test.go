package grammar_test

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/repr"
	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
)

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// show prints a tree with its positions, from which its spans are derived.
func show(file *grammar.File) string { return repr.String(file, repr.Hide[lexer.Span]()) }

// checkEnginesAgree compares the generated engine with participle on its own:
// the same tree with the same positions, or else the same first error position.
func checkEnginesAgree(t failer, src string, d lexer.Dialect) {
	t.Helper()
	if source.Sniff(src, nil).Mark != "" || len(src) > 5000 || dependsOnPlace(src, d) {
		return // decoding, the limits and such places are not in the rules
	}
	want, wantError := grammar.Interpret(src, d)
	if got := grammar.FirstUnexpected(src, d); got != wantError {
		t.Fatalf("%q: the first error is at offset %d, but at %d for participle", src, got, wantError)
	}
	got, err := grammar.Parse("", src, grammar.WithDialect(d), grammar.WithEncoding(unicode.UTF8))
	if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) && slices.Contains([]diag.Code{diag.BinaryFile, diag.ForeignFile, diag.MergeConflict}, diag.Of(d)) {
		return // nor is what makes a whole file unfit to read
	}
	if (err != nil) != (want == nil) {
		t.Fatalf("%q: the error is %v, but participle's is at offset %d", src, err, wantError)
	}
	if want == nil {
		return
	}
	if len(want.Items)+len(want.Comments) == 0 {
		want.Node = got.Node // an empty file is nowhere
	}
	if show(want) != show(got) {
		t.Fatalf("%q: the trees differ (-participle +generated):\n%s", src, cmp.Diff(show(want), show(got)))
	}
}

// dependsOnPlace reports whether src has a token that may not stand anywhere.
func dependsOnPlace(src string, d lexer.Dialect) bool {
	for t := range scan.Over(dialect.Of(d), src).All() {
		if scan.Private.Has(t.Kind) || (t.Start > 0 && (t.Kind == scan.Shebang || t.Kind == scan.Trailer)) {
			return true
		}
	}
	return false
}

type goldenInput struct {
	text    string
	dialect lexer.Dialect
}

func goldenInputs(t testing.TB) (inputs []goldenInput) {
	t.Helper()
	paths, err := filepath.Glob("../golden/testdata/*/*.sx")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no golden inputs: %v", err)
	}
	for _, path := range paths {
		src, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		in := goldenInput{text: string(src)}
		name, _, _ := strings.Cut(strings.TrimSuffix(filepath.Base(path), ".sx"), "_")
		_ = in.dialect.UnmarshalText([]byte(name)) // any other name is of the default
		inputs = append(inputs, in)
	}
	return inputs
}

func TestEnginesAgreeOnGoldenInputs(t *testing.T) {
	for _, in := range goldenInputs(t) {
		for _, d := range arbitrary.Dialects {
			checkEnginesAgree(t, in.text, d)
		}
		// Only a file's first error is compared, so try each line too.
		for line := range strings.Lines(in.text) {
			checkEnginesAgree(t, line, in.dialect)
		}
	}
}

func TestEnginesAgreeOnValidText(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		src := arbitrary.Source(t, d)
		if at := grammar.FirstUnexpected(src, d); at >= 0 {
			t.Fatalf("%q is refused at offset %d", src, at)
		}
		checkEnginesAgree(t, src, d)
	})
}

func TestEnginesAgreeOnAnyText(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) { checkEnginesAgree(t, arbitrary.Soup(t), d) })
}
