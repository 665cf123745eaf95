package lower_test

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"weak"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/corpus"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
	"github.com/sexprc/sexprc/report"
)

// opaque hides the type of a reader, so that it is read as a stream.
func opaque(text string) io.Reader { return struct{ io.Reader }{strings.NewReader(text)} }

func repeat(text string, count int) io.Reader { return opaque(strings.Repeat(text, count)) }

// transcript returns each datum with its span, and each error.
func transcript(r io.Reader, opts ...lower.Option) (lines []string) {
	for datum, err := range lower.Stream(r, opts...) {
		if err != nil {
			lines = append(lines, err.Error())
		} else {
			lines = append(lines, fmt.Sprint(datum.Span(), "-", datum.Span().End(), " ", datum))
		}
	}
	return lines
}

func TestStreamDoesNotReadAhead(t *testing.T) {
	for _, src := range []string{"()", "(a (b))", `"s"`, "a ", "'(a)", "#;x #{t}=(1)", "(" + strings.Repeat("a ", 1<<20) + ")"} {
		tooFar := errors.New("read past the datum")
		for datum, err := range lower.Stream(io.MultiReader(opaque(src), readerFunc(func([]byte) (int, error) {
			t.Errorf("%.20s: %v", src, tooFar)
			return 0, tooFar
		}))) {
			if datum == nil {
				t.Errorf("%.20s: %v", src, err)
			}
			break
		}
	}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

func TestStreamEndsWithTheReadError(t *testing.T) {
	got := transcript(io.MultiReader(opaque("(a) (b"), iotest.ErrReader(errors.New("disk on fire"))))
	if want := []string{"1:1-1:4 (a)", "disk on fire"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	got = transcript(io.MultiReader(opaque("(a) 123"), iotest.ErrReader(io.ErrUnexpectedEOF)))
	if want := []string{"1:1-1:4 (a)", "unexpected EOF"}; !slices.Equal(got, want) {
		t.Errorf("an atom that may be cut short: got %q, want %q", got, want)
	}
}

func TestLongStreamsReadLikeStrings(t *testing.T) {
	src := strings.ReplaceAll(corpus.Generate(corpus.Code, 300<<10), "\n", "\r\n") + "#!fold-case (λ\r\"\\q\")" +
		corpus.Generate(corpus.Wide, 2<<20) + strings.Repeat(" ", 200<<10) + "(Lost\n" + corpus.Generate(corpus.Data, 300<<10) + "Folded"
	want := transcript(strings.NewReader(src), scheme)
	if last := want[len(want)-1]; !strings.HasSuffix(last, " folded") {
		t.Errorf("the last datum is %s", last)
	}
	for name, got := range map[string][]string{
		"in full reads":  transcript(opaque(src), scheme),
		"in short reads": transcript(iotest.HalfReader(iotest.DataErrReader(opaque(src))), scheme),
		"reusing memory": transcript(opaque(src), scheme, grammar.WithReuse()),
	} {
		if !slices.Equal(got, want) {
			t.Errorf("%s, the data or their places differ", name)
		}
	}
}

func TestReusedMemoryKeepsTheListToBlame(t *testing.T) {
	var got string
	for _, err := range lower.Stream(opaque("(items (a))\n"+strings.Repeat("  (b c)\n", 100_000)+")"), grammar.WithReuse()) {
		got += report.Text(err)
	}
	if !strings.Contains(got, "note at 1:11") || !strings.Contains(got, "1 | (items (a))\n") {
		t.Errorf("got\n%s", got)
	}
}

func TestOneDatumDoesNotKeepTheStream(t *testing.T) {
	var kept ast.Sexpr
	var others []weak.Pointer[ast.Pair]
	const count = 100_000
	for datum, err := range lower.Stream(repeat("(a (b 1) \"c\")\n", count)) {
		list, ok := datum.(*ast.Pair)
		if !ok {
			t.Fatal(datum, err)
		}
		if others = append(others, weak.Make(list)); len(others) == count/2 {
			kept = datum
		}
	}
	runtime.GC()
	alive := len(slices.DeleteFunc(others, func(p weak.Pointer[ast.Pair]) bool { return p.Value() == nil }))
	if alive > count/50 || kept.Span().Start().Line != count/2 {
		t.Errorf("the datum at %v keeps %d others alive", kept.Span(), alive)
	}
}

func TestLongSourcesReadAlikeWhateverTheirStartPredicts(t *testing.T) {
	const record = "(a 1 2.5 \"s\" #t ())\n"
	var numbered strings.Builder
	for i := range 200_000 {
		fmt.Fprintf(&numbered, "(item%d %[1]d %[1]d.5)\n", i)
	}
	for name, src := range map[string]string{
		"even":          numbered.String(),
		"denser start":  strings.Repeat("'''a ", 20_000) + strings.Repeat("; note\n", 100_000) + record,
		"sparser start": strings.Repeat(`"`+strings.Repeat("x", 1000)+`"`, 100) + strings.Repeat(record, 20_000),
	} {
		data, err := lower.ReadSexprs(src)
		if err != nil {
			t.Fatal(name, err)
		}
		for want, err := range lower.Stream(strings.NewReader(src)) {
			if err != nil || len(data) == 0 || !ast.Equal(data[0], want) || data[0].Span().Text() != want.Span().Text() {
				t.Fatalf("%s: ReadSexprs differs at %v (%v)", name, want, err)
			}
			data = data[1:]
		}
		if len(data) > 0 {
			t.Errorf("%s: ReadSexprs has %d data too many", name, len(data))
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const src = "; note\n(a \"x\ny\" \"α\")\n\n  b"
	want := []string{`2:1-3:8 (a "x\ny" "α")`, "5:3-5:4 b"}
	for name, form := range map[string]struct{ saved, named encoding.Encoding }{
		"UTF-8":              {unicode.UTF8, nil},
		"UTF-8 with a mark":  {unicode.UTF8BOM, nil},
		"UTF-16LE":           {unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), nil},
		"UTF-16BE, misnamed": {unicode.UTF16(unicode.BigEndian, unicode.UseBOM), charmap.Windows1252},
		"UTF-16, no mark":    {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
		"UTF-32":             {utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), nil},
		"Windows-1253":       {charmap.Windows1253, charmap.Windows1253},
		"Shift JIS":          {japanese.ShiftJIS, japanese.ShiftJIS},
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			saved, err := form.saved.NewEncoder().String(strings.ReplaceAll(src, "\n", lineEnd))
			if err != nil {
				t.Fatal(err)
			}
			for d := range lexer.Plain + 1 {
				for _, r := range []io.Reader{strings.NewReader(saved), iotest.OneByteReader(opaque(saved))} {
					if got := transcript(r, grammar.WithDialect(d), grammar.WithEncoding(form.named)); !slices.Equal(got, want) {
						t.Errorf("%s, %q, %v: got %q", name, lineEnd, d, got)
					}
				}
			}
		}
	}
}

func TestUndecodableInputIsNotReplaced(t *testing.T) {
	const refusal = "1:2: these bytes are not valid in the file's encoding"
	for name, c := range map[string]struct {
		saved string
		named encoding.Encoding
		want  string
	}{
		"half a surrogate pair":     {"\xff\xfe\"\x00\x00\xd8\"\x00", nil, refusal},
		"the same, beside U+FFFD":   {"\xff\xfe\"\x00\x00\xd8\xfd\xff\"\x00", nil, refusal},
		"a U+FFFD that was written": {"\xff\xfe\"\x00\xfd\xff\x3d\xd8\x00\xde\"\x00", nil, "1:1-1:5 \"\uFFFD😀\""},
		"an unassigned byte":        {"\"\x81\"", charmap.Windows1252, refusal},
		"the same, in a comment":    {";\x81\n1", charmap.Windows1252, "2:1-2:2 1"},
	} {
		if got := transcript(opaque(c.saved), grammar.WithEncoding(c.named)); len(got) != 1 || !strings.HasPrefix(got[0], c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestReadSexprsIgnoresReuse(t *testing.T) {
	data, err := lower.ReadSexprs("(a 1) (b 2) (c 3)", grammar.WithReuse())
	if got := fmt.Sprint(data); err != nil || got != "[(a 1) (b 2) (c 3)]" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestConcurrentPiecesReadLikeOneStream(t *testing.T) {
	code := corpus.Generate(corpus.Code, 300<<10)
	long := strings.Repeat("\n(a)", 50<<10)
	for name, src := range map[string]string{
		"valid":                code + strings.ReplaceAll(code, "\n", "\r\n"),
		"with a mark":          "\ufeff" + code + code,
		"with mistakes":        code + "(a))\n" + code + "(b\n" + code[:1000],
		"cut inside a string":  code + `"` + long + `"` + code,
		"cut inside a comment": code + "#|" + long + "|#" + code,
		"one datum":            "(" + code + code + ")",
		"with a directive":     code + "#!fold-case\n" + strings.ToUpper(code),
	} {
		want := transcript(opaque(src), scheme)
		if got := transcript(strings.NewReader(src), scheme, grammar.WithReuse()); !slices.Equal(got, want) {
			t.Errorf("%s: the data or their places differ", name)
		}
	}
}
