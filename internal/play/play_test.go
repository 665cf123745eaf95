package play_test

import (
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/play"
	"github.com/sexprc/sexprc/internal/render"
)

var stages = []play.Stage{play.Tokens, play.Parse, play.Data, play.Nodes, play.Value, play.Trace}

func show(t *testing.T, r play.Request) *play.Answer {
	t.Helper()
	answer, err := play.Show(r)
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

func textOf(v play.View) string {
	var texts []string
	for _, p := range v.Pieces {
		texts = append(texts, p.Text)
	}
	return strings.Join(texts, "|")
}

// applied makes an edit as JavaScript would.
func applied(text string, e *play.Edit) string {
	units := utf16.Encode([]rune(text))
	return string(utf16.Decode(units[:e.At[0]])) + e.Text + string(utf16.Decode(units[e.At[1]:]))
}

func TestExamplesWork(t *testing.T) {
	for _, course := range play.NewMenu().Courses {
		for _, e := range course.Examples {
			r := play.Request{Text: e.Text, Language: e.Language, Dialect: e.Dialect, Stage: e.Stage, Format: render.SVG}
			answer := show(t, r)
			if strings.Contains(e.Title, "mistake") {
				r.Text = applied(r.Text, answer.Mistakes[0].Fixes[0].Edit)
				answer = show(t, r)
			}
			if len(answer.Mistakes) > 0 || answer.View.Notice != "" {
				t.Errorf("%s: got the mistakes %+v and the notice %q", e.Title, answer.Mistakes, answer.View.Notice)
			}
		}
	}
}

func TestValues(t *testing.T) {
	for _, c := range []struct {
		language           lang.Language
		text, want, notice string
	}{
		{lang.L3, "(eq? 'a 'A)", "#f", ""},
		{lang.L3, "(list 1 car)", "(1 car)", ""},
		{lang.L3, "(define x 1)", "", "definition"},
		{lang.L3, "; nothing", "", "nothing to show"},
		{lang.Arith, "(+ 1 2) (* 3 4)", "3|12", ""},
		{lang.SchemeMinus, "1 x 2", "1|`x` is not defined|2", ""},
		{lang.SchemeMinus, "(def (f) (f) (f)) 2", "the program has not finished after 1000000 steps", ""},
		{lang.L3, "(define (f x n) (if (= n 0) x (f (cons x x) (- n 1)))) (f 1 60)", "((((", "cut short"},
	} {
		v := show(t, play.Request{Text: c.text, Language: c.language, Stage: play.Value}).View
		if got := textOf(v); (got != c.want && (c.notice == "" || !strings.HasPrefix(got, c.want))) || !strings.Contains(v.Notice, c.notice) {
			t.Errorf("%s: got %.80q with the notice %q", c.text, got, v.Notice)
		}
	}
}

func TestHintsNameNoFlags(t *testing.T) {
	for text, language := range map[string]lang.Language{
		"(define (f) (+ 1 (f))) (f)": lang.L2, "(L3 1)": lang.L1, "{:a 1}": lang.Sexpr, "(lambda (x) x)": lang.L1, strings.Repeat("'", 300) + "a": lang.Sexpr,
	} {
		mistakes := show(t, play.Request{Text: text, Language: language, Stage: play.Value}).Mistakes
		if len(mistakes) == 0 || strings.Contains(mistakes[0].Hint, "--") {
			t.Errorf("%.30s: got %+v", text, mistakes)
		}
	}
}

func TestChanges(t *testing.T) {
	for _, c := range []struct {
		rewrite    lang.Rewrite
		text, want string
	}{
		{"", "(f   \"😀\"\n'é)", "(f \"😀\"\n   'é)\n"},
		{"", "(f", "nothing is changed: at 1:1"},
		{"", "a\n", "the text is formatted already"},
		{lang.IfToCond, "; top\n(L3 (define (F x)  (if x '(if 1 2 3) 0xFF)))", "; top\n(L3 (define (F x)  (cond (x '(if 1 2 3)) (else 0xFF))))"},
		{lang.IfToCond, "(if (if a b c) d e)", "(cond ((cond (a b) (else c)) d) (else e))"},
		{lang.CondToIf, "(cond (a b) (c d) (else e))", "(if a b (if c d e))"},
		{lang.CondToIf, "(cond (else (cond (else 1))))", "1"},
		{lang.CondToIf, "(cond (a b))", "nothing is changed: at 1:1, a cond without else"},
		{lang.LetToApp, "(let ((a 1)) (let () a))", "((lambda (a)\n   ((lambda ()\n      a))) 1)"},
		{lang.LetToApp, "(f 1)", "there is nothing"},
	} {
		var got string
		if edit, err := play.Change(play.Request{Text: c.text, Language: lang.L3, Rewrite: c.rewrite}); err != nil {
			got = err.Error()[:min(len(err.Error()), len(c.want))]
		} else {
			got = applied(c.text, edit)
		}
		if got != c.want {
			t.Errorf("%s of %q:\ngot  %q\nwant %q", c.rewrite, c.text, got, c.want)
		}
	}
}

func TestRewritesKeepComments(t *testing.T) {
	const text = "(let ((a 1)) ; one\n  ;; two\n  (if a ; three\n      (f ; four\n       a)\n      (cond (a 1) ; five\n            (else 2))))\n"
	for _, rewrite := range []lang.Rewrite{lang.IfToCond, lang.CondToIf, lang.LetToApp} {
		edit, err := play.Change(play.Request{Text: text, Language: lang.L3, Rewrite: rewrite})
		if err != nil {
			t.Fatal(err)
		}
		if got := applied(text, edit); strings.Count(got, "; ") != 5 {
			t.Errorf("%s gives\n%s", rewrite, got)
		}
	}
}

// FuzzShow holds that any text has an answer, whose places are in the text.
func FuzzShow(f *testing.F) {
	for i, text := range []string{"", "\ufeff(a \"😀", "#{a}=#(1 #{a})", "(L1 (if))", "(f 'é))", "(- 1) #;", "(a . b)"} {
		f.Add(text, uint8(i), uint8(0))
	}
	menu := play.NewMenu()
	dialects, formats := append([]string{""}, menu.Dialects...), []render.Format{render.SVG, render.Tree, render.JSON, render.Repr}
	f.Fuzz(func(t *testing.T, text string, language, dialect uint8) {
		text = strings.ToValidUTF8(text, "?") // as JSON has it
		length := len(utf16.Encode([]rune(text)))
		for i, stage := range stages {
			answer := show(t, play.Request{
				Text: text, Language: menu.Languages[int(language)%len(menu.Languages)].Name, Dialect: dialects[int(dialect)%len(dialects)],
				Stage: stage, Format: formats[(i+len(text))%len(formats)],
			})
			for _, p := range append(answer.Colours, answer.View.Pieces...) {
				if p.At != nil && (p.At[0] > p.At[1] || p.At[1] > length) {
					t.Errorf("%s: %+v is at %v", stage, p, p.At)
				}
			}
		}
	})
}
