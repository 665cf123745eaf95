package assist

import (
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/internal/course/lang"
)

// atCursor opens a text whose cursor is written ‸. A file a.minus is in Scheme--.
func atCursor(file, text string) (*Document, int) {
	request := named(file)
	if file == "a.minus" {
		request.Language = lang.SchemeMinus
	}
	return Open(strings.Replace(text, "‸", "", 1), request), strings.Index(text, "‸")
}

func TestNameAt(t *testing.T) {
	// Sites are marked «so» and uses ‹so›.
	for _, c := range []struct{ file, text string }{
		{"a.l3", "(define «x» 1) (lambda (x) x) (let ((x ‹‸x›)) x) 'x ‹x›"},
		{"a.l3", "(define x 1) (lambda («x») (+ ‹x‸› ((lambda (x) x) ‹x›)))"},
		{"a.l3", "(define (f) (‹g›)) (define («‸g») 1) (define «g» 2)"},
		{"a.l3", "(‹c‸ar› (‹car› '(car)))"},
		{"a.scm", "(L3 (define «x» 1) ‹‸x›) (L3 (define x 2) x)"},
		{"a.l3", "(L3\n  (define (f «x»)\n    (+ (g ‹‸x›))\n  (define x 1)\n  (define (h y)\n    (f ')))"},
		{"a.minus", "(val x 1 (val «x» x (+ ‹‸x› 1)))"},
		{"a.el", "(defun «f» ()) (mapcar #'‹‸f› l) \"f\" ; f"},
		{"a.cl", "(defmethod «m» ((a b))) (defmethod «m» ((a c))) (‹m‸› 1)"},
		{"a.sls", "(define ‹g› 1) (define (f) (define «g» 2) ‹‸g›)"},
		{"a.sls", "(define «g» 1) (define (f) (define ‹g› 2) 3) ‹‸g›"},
		{"a.sls", "(library (a) (export ‹f›) (import) (define («f») 1)) (‹‸f›)"},
		{"a.clj", "(defn ^:private «f» [x]\n  (inc x)\n\n(‹‸f› 1)"},
		{"a.wat", "(module (start ‹$f›) (func «$f» (call ‹‸$f›)))"},
	} {
		d, offset := atCursor(c.file, strings.NewReplacer("«", "", "»", "", "‹", "", "›", "").Replace(c.text))
		name := d.NameAt(offset)
		var marks []Edit
		for _, r := range name.Sites {
			marks = append(marks, Edit{r, "«" + d.slice(r) + "»"})
		}
		for _, r := range name.Uses {
			marks = append(marks, Edit{r, "‹" + d.slice(r) + "›"})
		}
		slices.SortFunc(marks, func(a, b Edit) int { return a.Start - b.Start })
		if got := apply(d.text, marks); got != strings.Replace(c.text, "‸", "", 1) {
			t.Errorf("got  %s\nwant %s", got, c.text)
		}
	}
}

func TestWhatIsSaidOfAName(t *testing.T) {
	for _, c := range []struct{ file, text, code, about string }{
		{"a.l3", "(L3\n  ; Squares.\n  (define (sq x)\n    (* x x))\n  (‸sq 2))", "; Squares.\n(define (sq x)\n  (* x x))", "A global procedure that takes 1 argument."},
		{"a.l3", "(lambda (x y)\n  ‸x)", "(lambda (x y) …", "A parameter."},
		{"a.l3", "(let ((x 1)) ‸x)", "(x 1)", "A local variable."},
		{"a.l3", "(‸cons 1 2)", "cons", "A built-in procedure that takes 2 arguments."},
		{"a.l3", "(‸unbound 1 2)", "", ""},
		{"a.el", "(defun f (x)\r\n  \"Doc.\")\r\n(‸f)", "(defun f (x)\n  \"Doc.\")", ""},
	} {
		d, offset := atCursor(c.file, c.text)
		if name := d.NameAt(offset); name.Code != c.code || name.About != c.about {
			t.Errorf("%q: got %q and %q", c.text, name.Code, name.About)
		}
	}
}

func TestCompletions(t *testing.T) {
	for _, c := range []struct{ file, text, typed, has, lacks string }{
		{"a.l3", "(define top 1) (lambda (arg) (let ((in 1)) str‸)) (lambda (other) 1)", "str", "in arg top string=? let", "other"},
		{"a.l3", "(let ((a 1) (b ‸)) 1)", "", "car", "a b"},
		{"a.l3", "(define (f x)\n  (let ((y 1))\n    (+ ‸", "", "y x f", ""},
		{"a.l3", "(L3\n  (define (f x)\n    (+ 1\n       ‸\n  (define (g z) z))", "", "x f g", "z"},
		{"a.l3", "(define (f x)\n  (+ x 1))\n(‸", "", "f define", "x"},
		{"a.l3", "", "", "define car", ""},
		{"a.l1", "(‸)", "", "+ if", "lambda car"},
		{"a.minus", "(def (f x) ‸", "", "x f val nil", "define"},
		{"a.l3", "(define a 1) ; a‸", "", "", "a"},
		{"a.l3", "(define a 1)\n(f \"a‸", "", "", "a"},
		{"a.el", "(defun my-f ()) (defvar my-v) (list 'my-‸x", "my-", "my-f my-v", "list"},
		{"a.sls", "(define (f) (define in 1) 2) (define (g) (define own 1) (‸))", "", "f g own", "in"},
	} {
		d, offset := atCursor(c.file, c.text)
		typed, all := d.Completions(max(offset, 0))
		offered := func(name string) bool {
			return slices.ContainsFunc(all, func(c Candidate) bool { return c.Name == name })
		}
		if d.slice(typed) != c.typed || len(slices.DeleteFunc(strings.Fields(c.has), offered)) > 0 || slices.ContainsFunc(strings.Fields(c.lacks), offered) {
			t.Errorf("%q: got %q and %v", c.text, d.slice(typed), all)
		}
	}
}

func TestRename(t *testing.T) {
	for _, c := range []struct{ file, text, name, want string }{
		{"a.l3", "(define ‸x 1) (lambda (x) x) (list x 'x \"x\") ; x", "y", "(define y 1) (lambda (x) x) (list y 'x \"x\") ; x"},
		{"a.l3", "(define y 1) (lambda (‸x) x) y", "y", "(define y 1) (lambda (y) y) y"},
		{"a.l3", "(let ((y 1)) (let ((‸x y)) x))", "y", "(let ((y 1)) (let ((y y)) y))"},
		{"a.l3", "(define ‸x 1) x", "x", "(define x 1) x"},
		{"a.l2", "(lambda (‸x) x)", "car", "(lambda (car) car)"},
		{"a.minus", "(def (‸f x) (f x) (f 1))", "g", "(def (g x) (g x) (g 1))"},
		{"a.l3", strings.Repeat("(if) ", 30) + "(define ‸x 1) x", "y", strings.Repeat("(if) ", 30) + "(define y 1) y"},

		{"a.l3", "(define y 1) (lambda (‸x) (+ x y))", "y", "the `y` at 1:31 would be captured by the new name"},
		{"a.l3", "(define ‸x 1) (lambda (y) x)", "y", "the `x` at 1:26 would be captured by the inner `y`"},
		{"a.l3", "(lambda (‸x) free)", "free", "the `free` at 1:13 would be captured by the new name"},
		{"a.minus", "(lambda (‸x) (car x))", "car", "the `car` at 1:14 would be captured by the new name"},
		{"a.l3", "(lambda (‸x y) 1)", "y", "`y` is already declared in the same scope"},
		{"a.l3", "(define ‸x 1) (define y 2)", "y", "`y` is already declared in the same scope"},
		{"a.l3", "(define ‸x 1)", "null?", "`null?` is already declared in the same scope"},
		{"a.l3", "(define ‸x 1)", "if", "`if` is part of L3"},
		{"a.l3", "(define ‸x 1)", "car", "`car` is part of L3"},
		{"a.l3", "(‸car x)", "first", "`car` is part of L3"},
		{"a.l3", "(define ‸x 1)", "a b", "`a b` is not a name"},
		{"a.l3", "(define ‸x 1)", "12", "`12` is not a name"},
		{"a.l3", "(define ‸x 1) x", "0xFF", "with `0xFF` the program would read differently"},
		{"a.l3", "(define (‸f) 1) (f)", "L3", "with `L3` the program would read differently"},
		{"a.l3", "(define ‸X 'A) x", "y", "with `y` the program would read differently"},
		{"a.l3", "(define ‸x 1) (f x", "y", "mend the text first: while it does not read, its scopes are a guess"},
		{"a.l3", "'‸x", "y", "there is no variable of this program at the cursor"},
		{"a.el", "(defun ‸f ())", "g", "only the names of L1 to L3 and Scheme-- can be renamed, since a macro may bind any other"},
	} {
		d, offset := atCursor(c.file, c.text)
		edits, err := d.Rename(offset, c.name)
		got := apply(d.text, edits)
		if err != nil {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%q to %s:\ngot  %s\nwant %s", c.text, c.name, got, c.want)
		}
	}
}
