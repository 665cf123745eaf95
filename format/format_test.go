package format_test

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/corpus"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
	"github.com/sexprc/sexprc/report"
)

func TestLinesFitTheWidth(t *testing.T) {
	for _, shape := range corpus.Shapes {
		for _, width := range []int{60, 80, 100} {
			formatted, err := format.Source(corpus.Generate(shape, 50_000), format.WithWidth(width))
			if err != nil {
				t.Fatal(err)
			}
			for line := range strings.Lines(formatted) {
				if len(line) > width+1 && line[0] != ';' {
					t.Errorf("%s at width %d: %s", shape, width, line)
				}
			}
		}
	}
}

func TestDeepNestingStaysSmall(t *testing.T) {
	src := strings.Repeat("(a\n", 5000) + strings.Repeat(")", 5000)
	if formatted, err := format.Source(src); err != nil || len(formatted) > 50*len(src) {
		t.Errorf("%d bytes became %d, %v", len(src), len(formatted), err)
	}
}

func TestEncodingAndLineEndsStay(t *testing.T) {
	const src, want = "(a ; é\n\"é\" )", "(a ; é\n \"é\")\n"
	for _, form := range []struct{ saved, named encoding.Encoding }{
		{unicode.UTF8BOM, nil}, {unicode.UTF16(unicode.BigEndian, unicode.UseBOM), nil}, {charmap.Windows1252, charmap.Windows1252},
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			save := func(text string) string {
				saved, _ := form.saved.NewEncoder().String(strings.ReplaceAll(text, "\n", lineEnd))
				return saved
			}
			if got, err := format.Source(save(src), grammar.WithEncoding(form.named)); err != nil || got != save(want) {
				t.Errorf("%v: got %q, %v; want %q", form.saved, got, err, save(want))
			}
		}
	}
	if got, err := format.Source("( a) ; \xe9"); got != "(a) ; \xe9\n" {
		t.Errorf("a stray byte in a comment: got %q, %v", got, err)
	}
	if got, err := format.Source("a ; \x81", grammar.WithEncoding(charmap.Windows1252)); err == nil {
		t.Errorf("a byte that would be lost: got %q", got)
	}
}

func TestLineEndsInsideTokensDoNotSetTheKind(t *testing.T) {
	for src, want := range map[string]string{
		"\"a\r\nb\r\n\"\n\n\n": "\"a\r\nb\r\n\"\n",
		"#|\n\n|#\r\na":        "#|\n\n|#\r\na\r\n",
		"\n\\\r":               "\\\r\n",
		"\"a\r\n\"":            "\"a\r\n\"\r\n",
	} {
		for _, input := range []string{src, want} {
			if got, err := format.Source(input, grammar.WithDialect(lexer.Scheme)); err != nil || got != want {
				t.Errorf("%q: got %q, %v; want %q", input, got, err, want)
			}
		}
	}
}

func TestABreakInTheFirstLineIsOfTheFilesKind(t *testing.T) {
	const src, want = "(aaaa bbbb cccc)\r\r; x\r(a)\r", "(aaaa bbbb\r      cccc)\r\r; x\r(a)\r"
	if got, err := format.Source(src, grammar.WithDialect(lexer.Elisp), format.WithWidth(12)); got != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestEachLineEndStays(t *testing.T) {
	const src, want = "#!/bin/scheme\n(a\r\nb c)\r\n", "#!/bin/scheme\n(a\r\n b\r\n c)\r\n"
	if got, err := format.Source(src, grammar.WithDialect(lexer.Scheme), format.WithWidth(3)); got != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestMistakesAreThoseOfLowering(t *testing.T) {
	for _, c := range []struct {
		dialect lexer.Dialect
		src     string
	}{
		{lexer.Extended, `(a "\q" #2r12) (#{t}=1 #{t}=2)`},
		{lexer.Scheme, `(#\nosuch |\xZ;| 1/0 #:|\xZ;|) #u8(1 256 #x1) #;#u8(a)`},
		{lexer.Scheme, "#!fold-case\n(#\\NEWLINE #0=a #1=b #u8(#x1 -1))"},
		{lexer.Clojure, "{:a 1 #?(:clj 2)}\n[{:a 1 :b}]"},
	} {
		_, want := lower.ReadSexprs(c.src, grammar.WithDialect(c.dialect))
		got, err := format.Source(c.src, grammar.WithDialect(c.dialect))
		if want == nil || got != "" || report.Text(err) != report.Text(want) {
			t.Errorf("%s: got %q and\n%s\nwant\n%s", c.src, got, report.Text(err), report.Text(want))
		}
	}
}

func TestBadOptionsAreRefused(t *testing.T) {
	for i, option := range []grammar.Option{format.WithWidth(-1), format.WithIndent("a", -1), grammar.WithDialect(99)} {
		if got, err := format.Source("(a)", option); err == nil {
			t.Errorf("option %d: got %q", i, got)
		}
	}
}

func TestStreamDoesNotDependOnItsReads(t *testing.T) {
	for _, shape := range corpus.Shapes {
		src := "\ufeff" + corpus.Generate(shape, 150_000)
		want, err := format.Source(src)
		if err != nil || strings.Join(strings.Fields(want), "") != strings.Join(strings.Fields(src), "") {
			t.Fatalf("%s: the words changed, %v", shape, err)
		}
		var got strings.Builder
		if err := format.Stream(&got, iotest.OneByteReader(strings.NewReader(src))); err != nil || got.String() != want {
			t.Errorf("%s: the output differs, %v", shape, err)
		}
	}
}

// A lagMeter notes how far the output lags behind the input.
type lagMeter struct {
	*strings.Reader
	written, lag int
}

func (r *lagMeter) Write(p []byte) (int, error) {
	r.lag = max(r.lag, int(r.Size())-r.Len()-r.written)
	r.written += len(p)
	return len(p), nil
}

func TestStreamWritesAsItReads(t *testing.T) {
	r := &lagMeter{Reader: strings.NewReader(strings.Repeat("(a record of some length)\n", 100_000))}
	if err := format.Stream(r, r); err != nil || r.written != int(r.Size()) || r.lag > 1_600_000 {
		t.Errorf("wrote %d bytes of %d, at most %d behind, %v", r.written, r.Size(), r.lag, err)
	}
}

func TestStreamPassesOnFailures(t *testing.T) {
	failure := errors.New("out of order")
	for _, before := range []string{"", "(a) (b"} {
		if err := format.Stream(io.Discard, io.MultiReader(strings.NewReader(before), iotest.ErrReader(failure))); !errors.Is(err, failure) {
			t.Errorf("reading after %q: got %v", before, err)
		}
	}
	r, w := io.Pipe()
	r.CloseWithError(failure)
	if err := format.Stream(w, strings.NewReader("(a)")); !errors.Is(err, failure) {
		t.Errorf("writing: got %v", err)
	}
}
