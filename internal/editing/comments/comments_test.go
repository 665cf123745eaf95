package comments_test

import (
	"strings"
	"testing"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func TestOwners(t *testing.T) {
	places := map[comments.Place]string{comments.Within: "within", comments.Above: "above", comments.Beside: "beside"}
	for src, want := range map[string]string{
		"(f a) ;1":                        ";1 beside (f a)",
		"(f a ;1\n ;2\n (g b)) ;3":        ";1 beside a, ;2 above (g b), ;3 beside (g b)",
		"(f (g\n a)) ;1":                  ";1 beside a",
		"(f a\n) ;1":                      ";1 beside (f a)",
		"(f a ;1\n     ;2\n b)":           ";1 beside a, ;2 beside a",
		"( ;1\n a\n ;2\n)":                ";1 above a, ;2 within (a)",
		"(f #;(a ;x\n) #|1|# b)":          "#;(a ;x\n) beside f, #|1|# above b",
		"' ;1\n a":                        ";1 above a",
		";1\n\n;2\na\n;3\n\nb\n;4":        ";1 within the file, ;2 above a, ;3 above b, ;4 within the file",
		"a #!fold-case\r\n;1\r\nb ;2\r\n": "#!fold-case within the file, ;1 above b, ;2 beside b",
	} {
		scheme := grammar.WithDialect(lexer.Scheme)
		data, err := lower.ReadSexprs(src, scheme)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, c := range comments.Find(config.New(scheme).Dialect, src, 0, data) {
			owner := "the file"
			if c.Owner != nil {
				owner = c.Owner.String()
			}
			got = append(got, src[c.Start:c.End]+" "+places[c.Place]+" "+owner)
		}
		if got := strings.Join(got, ", "); got != want {
			t.Errorf("%q:\n got %q\nwant %q", src, got, want)
		}
	}
}
