package repair_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/lexer"
)

func saysCutShort(d *lexer.Diagnostic) bool { return strings.Contains(d.Hint, "cut short") }

func isSure(d *lexer.Diagnostic) bool { return d.Fix != nil && d.Fix.Sure }

func TestCutShort(t *testing.T) {
	for _, c := range []struct {
		dialect lexer.Dialect
		text    string
		cut     bool
	}{
		{lexer.Elisp, "(defun f (x)\n  (let ((y 1))\n    (mess", true},
		{lexer.Elisp, "(defun f (x)\n  (g x)\n  ", true},
		{lexer.Elisp, "(defun f (x)\n  (g x) ; as (g y)", true},
		{lexer.Elisp, "(defun f (x)\n  (g ?)", true},
		{lexer.Elisp, "(defun f (x)\n  \"Frob the", true},
		{lexer.Elisp, "(defun f (x)\n  (g '", true},
		{lexer.Elisp, "(defun f (x)\n  (g x)", false},
		{lexer.Elisp, "(defun f (x)\n  (g x\n", false},
		{lexer.Elisp, "(defun f (x) (g x", false},
		{lexer.Elisp, "(defun f (x)\n  (g x)\n\n(provide 'f)\n;;; f.el ends here", false},
		{lexer.KiCad, "(pad\n\t(at 1 2)\n\t(size 3 4)\n", true},
		{lexer.KiCad, "(pad\n\t(at 1 2\n\t(size 3 4)\n)\n", false},
	} {
		found := mistakesIn(c.text, c.dialect)
		if len(found) == 0 || slices.ContainsFunc(found, saysCutShort) != c.cut || (c.cut && isSure(found[len(found)-1])) {
			t.Errorf("%q: got %v, want cut short: %v", c.text, found, c.cut)
		}
	}
}

func TestNoStartOfABoardIsSurelyMended(t *testing.T) {
	board := "(kicad_pcb\n" + strings.Repeat("\t(segment\n\t\t(start 1 2)\n\t\t(layer \"F (a)\")\n\t)\n", 3) + ")\n"
	for end := len("(kicad_pcb\n"); end < len(board)-len(")\n"); end++ {
		found := mistakesIn(board[:end], lexer.KiCad)
		if i := slices.IndexFunc(found, saysCutShort); i < 0 || isSure(found[i]) {
			t.Errorf("%q: got %v", board[:end], found)
		}
	}
}
