package format_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/corpus"
	"github.com/sexprc/sexprc/lexer"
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
