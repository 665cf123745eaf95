package repair_test

import (
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
	"github.com/sexprc/sexprc/mend"
)

// wantRefusal fails unless err is one diagnostic, of a code and on a line.
func wantRefusal(t *testing.T, err error, code diag.Code, line int) {
	t.Helper()
	var list lexer.Diagnostics
	if !errors.As(err, &list) || len(list) != 1 || diag.Of(list[0]) != code || list[0].Span.Start().Line != line {
		t.Errorf("got %v, want one %s on line %d", err, code, line)
	}
}

func streamed(r io.Reader, opts ...grammar.Option) (mistakes lexer.Diagnostics) {
	for _, err := range lower.Stream(r, opts...) {
		if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) {
			mistakes = append(mistakes, d)
		}
	}
	return mistakes
}

func TestConflictIsOneError(t *testing.T) {
	for name, c := range map[string]struct {
		text string
		line int
	}{
		"in a list":      {"(f\n<<<<<<< HEAD\n a\n=======\n b\n>>>>>>> topic\n)\n", 2},
		"at the top":     {"<<<<<<< HEAD\n(a)\n=======\n(b)\n>>>>>>> topic\n", 1},
		"twice":          {"(a)\n" + strings.Repeat("<<<<<<< HEAD\n(a)\n=======\n(b)\n>>>>>>> topic\n", 2), 2},
		"unbalanced":     {"(f\n<<<<<<< HEAD\n (g a\n=======\n (g b\n>>>>>>> topic\n))\n", 2},
		"three-way":      {"(f\n<<<<<<< ours\n a\n||||||| base\n c\n=======\n b\n>>>>>>> theirs\n)\n", 2},
		"longer markers": {"(f\n<<<<<<<<< ours\n a\n||||||||| base\n c\n=========\n b\n>>>>>>>>> theirs\n)\n", 2},
		"no labels":      {"(f\n<<<<<<<\n a\n=======\n b\n>>>>>>>\n)\n", 2},
		"from a string":  {"(f \"doc\n<<<<<<< HEAD\na\"\n=======\nb\"\n>>>>>>> topic\n)\n", 2},
		"half resolved":  {"(f\n b\n>>>>>>> topic\n)\n", 3},
		"far in":         {strings.Repeat("(a b)\n", 200) + "(f\n<<<<<<< HEAD\n a\n=======\n b\n>>>>>>> topic\n)\n", 202},
	} {
		t.Run(name, func(t *testing.T) {
			for _, d := range lexer.Dialects() {
				for _, text := range []string{c.text, strings.ReplaceAll(c.text, "\n", "\r\n")} {
					in := grammar.WithDialect(d)
					_, errFormat := format.Source(text, in)
					_, errEdit := edit.Parse(text, in)
					_, errFix := mend.Fix(text, in, mend.WithGuesses())
					for _, err := range []error{errFormat, errEdit, errFix, mend.Check(text, in), streamed(iotest.OneByteReader(strings.NewReader(text)), in)} {
						wantRefusal(t, err, diag.MergeConflict, c.line)
					}
				}
			}
		})
	}
}

func TestMarkerIsFoundAtAnyOffset(t *testing.T) {
	for pad := range 14 {
		_, err := lower.ReadSexprs("(<<" + strings.Repeat(" ", pad) + "\n>>>>>>> topic\n)")
		wantRefusal(t, err, diag.MergeConflict, 2)
	}
}

func TestSignsThatAreNoConflict(t *testing.T) {
	const conflict = "\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> topic\n"
	for _, text := range []string{
		`(f "` + conflict + `")`,
		`"` + conflict + "\"\n=======\n",
		"#|" + conflict + "|# (a)",
		"(a #|" + conflict + "|#)",
		"(a\n=======\nb)",
		"(a\n <<<<<<< b >>>>>>> c)",
		"(a\n>>>>>>>>>>>> title\n<<<<<<<x\n)",
	} {
		if _, err := lower.ReadSexprs(text, grammar.WithDialect(lexer.Scheme)); err != nil {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestBinaryIsOneError(t *testing.T) {
	texts := []string{"\x00", strings.Repeat("\x00", 4096), "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x00\x10"}
	texts = append(texts, "%PDF-1.4\n1 0 obj\n<< /Length 5 >>\n", strings.Repeat("(a b)\n", 700)+strings.Repeat("\x00", 4096))
	for seed := range byte(20) {
		noise := make([]byte, 2000)
		_, _ = rand.NewChaCha8([32]byte{seed}).Read(noise)
		texts = append(texts, string(noise), strings.Repeat("1 0 obj\n", 200)+string(noise))
	}
	for _, d := range lexer.Dialects() {
		for _, text := range texts {
			_, err := format.Source(text, grammar.WithDialect(d))
			wantRefusal(t, err, diag.BinaryFile, 1)
			wantRefusal(t, mend.Check(text, grammar.WithDialect(d)), diag.BinaryFile, 1)
		}
	}
}

func TestTextMayHoldControlCharacters(t *testing.T) {
	for _, text := range []string{
		"(f \"\x00\x01\x02\x03\" ?\x00 ?\x01 ?\x02 ?\x03) ; \x00\x00\x00\x00\n",
		`(f "` + strings.Repeat("\x00é", 3000) + `")`,  // longer than the head, which ends
		`(fg "` + strings.Repeat("\x00é", 3000) + `")`, // at each place in a character
		`(fgh "` + strings.Repeat("\x00é", 3000) + `")`,
	} {
		if _, err := lower.ReadSexprs(text, grammar.WithDialect(lexer.Elisp)); err != nil {
			t.Error(err)
		}
	}
}

func TestLibrariesLeaveAnotherLanguageAlone(t *testing.T) {
	const text = "(* -*- tuareg -*- *)\nlet () = f {|a  b|}; g ()\n"
	_, errFormat := format.Source(text, grammar.WithDialect(lower.ChooseDialect("dune", "")))
	_, errEdit := edit.Parse(text, grammar.WithDialect(lower.ChooseDialect("dune", "")))
	wantRefusal(t, errFormat, diag.ForeignFile, 1)
	wantRefusal(t, errEdit, diag.ForeignFile, 1)
}
