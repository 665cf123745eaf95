package edit_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/lint/strict"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/internal/tools/specimen"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

type failer interface{ Fatalf(string, ...any) }

// checkUpdate saves a file with a new value, which it must then decode to.
func checkUpdate(t failer, d lexer.Dialect, src string, want specimen.Value) string {
	var got specimen.Value
	saved := edited(d, src, func(e editor) error { return e.Update(e.Root(), want) })
	err := codec.Unmarshal(saved, &got, grammar.WithDialect(d))
	if diff := specimen.Diff(want, got); err != nil || diff != "" {
		t.Fatalf("%s\nbecomes\n%s\n%v\n%s", src, saved, err, diff)
	}
	return saved
}

func TestUpdatedFilesDecodeToTheValue(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		var v specimen.Value
		src := rapid.SampledFrom(specimen.Seeds).Draw(t, "seed")
		if codec.Unmarshal(src, &v, grammar.WithDialect(d)) != nil {
			v = specimen.Draw(t, d)
			text, _ := codec.Marshal(v, grammar.WithDialect(d))
			src = string(text)
		}
		if saved := checkUpdate(t, d, src, v); saved != src {
			t.Fatalf("with no change, %s\nbecomes\n%s", src, saved)
		}
		specimen.Change(t, d, &v, 3)
		checkUpdate(t, d, src, v)
	})
}

// mapped returns x with each item replaced by those that change gives for it.
func mapped(x ast.Sexpr, change func(ast.Sexpr) []ast.Sexpr) ast.Sexpr {
	all := func(items []ast.Sexpr) (changed []ast.Sexpr) {
		for _, item := range items {
			changed = append(changed, change(item)...)
		}
		return changed
	}
	switch x := x.(type) {
	case *ast.Pair:
		tail := ast.Tail(x)
		if _, proper := tail.(*ast.Nil); !proper {
			tail = change(tail)[0]
		}
		return ast.DottedList(all(slices.Collect(ast.Items(x))), tail)
	case *ast.Vector:
		return &ast.Vector{Items: all(x.Items)}
	case *ast.Marked:
		return &ast.Marked{Mark: x.Mark, Items: all(x.Items)}
	}
	return x
}

func checkData(t *rapid.T, d lexer.Dialect, src, saved string, want ast.Sexpr) {
	data, err := lower.ReadSexprs(saved, grammar.WithDialect(d))
	if err != nil || !ast.Equal(&ast.Vector{Items: data}, want) {
		t.Fatalf("%q\nbecomes\n%q\nand not %v: %v", src, saved, want, err)
	}
}

// refused holds for the results that a dialect cannot have: a map with half an
// entry, what its own reader refuses, or KiCad's #PWR after a comment.
func refused(saved string, d lexer.Dialect, want ast.Sexpr) (odd bool) {
	ast.Walk(want, func(x ast.Sexpr) bool {
		marked, ok := x.(*ast.Marked)
		odd = odd || (ok && marked.Mark == "{" && len(marked.Items)%2 == 1)
		return true
	})
	odd = odd || (dialect.Of(d).Lint.Rules != 0 && strings.Contains(saved, "would give text that cannot be read") && strict.Refused(dialect.Of(d), want) != nil)
	return odd || (d == lexer.KiCad && strings.HasPrefix(saved, "error: the file cannot be edited so"))
}

func TestEditsGiveTheirData(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		src := arbitrary.Source(t, d)
		var want ast.Sexpr
		saved := edited(d, src, func(e editor) error {
			var all []ast.Sexpr
			ast.Walk(e.Root(), func(x ast.Sexpr) bool {
				all = append(all, x)
				return !hasDot(x, d)
			})
			all[0] = symbol("new")
			results := map[ast.Sexpr][]ast.Sexpr{}
			for _, at := range rapid.Permutation(all[1:]).Draw(t, "places")[:min(len(all)-1, 4)] {
				switch with := rapid.SampledFrom(all).Draw(t, "with"); rapid.IntRange(0, 2).Draw(t, "edit") {
				case 0:
					if e.Delete(at) == nil {
						results[at] = []ast.Sexpr{}
					}
				case 1:
					if e.Replace(at, with) == nil {
						results[at] = []ast.Sexpr{with}
					}
				default:
					if e.InsertAfter(at, with) == nil {
						results[at] = []ast.Sexpr{nil, with}
					}
				}
			}
			var change func(ast.Sexpr) []ast.Sexpr
			change = func(x ast.Sexpr) []ast.Sexpr {
				if result, ok := results[x]; ok && (len(result) == 0 || result[0] != nil) {
					return result
				} else if ok {
					return []ast.Sexpr{mapped(x, change), result[1]}
				}
				return []ast.Sexpr{mapped(x, change)}
			}
			want = mapped(e.Root(), change)
			return nil
		})
		if !refused(saved, d, want) {
			checkData(t, d, src, saved, want)
		}
	})
}

// hasDot reports whether a dot is written in x, where not every item can go.
func hasDot(x ast.Sexpr, d lexer.Dialect) bool {
	for token, err := range grammar.Tokens(strings.NewReader(x.Span().Text()), grammar.WithDialect(d)) {
		if err == nil && strings.HasSuffix(token.Kind, "Dot") {
			return true
		}
	}
	return false
}

func comments(src string, d lexer.Dialect) map[string]int {
	count := map[string]int{}
	for token, err := range grammar.Tokens(strings.NewReader(src), grammar.WithDialect(d)) {
		if err == nil && (strings.HasSuffix(token.Kind, "Comment") || token.Kind == "HashSemicolon" || token.Kind == "HashUnderscore") {
			count[token.Text]++
		}
	}
	return count
}

func TestRewriteGivesItsDataAndKeepsComments(t *testing.T) {
	// Each template is given with what it makes of (a b rest...).
	templates := map[string]func(a, b ast.Sexpr, rest []ast.Sexpr) ast.Sexpr{
		"?b": func(_, b ast.Sexpr, _ []ast.Sexpr) ast.Sexpr { return b },
		"(?b ?a ?r ...)": func(a, b ast.Sexpr, r []ast.Sexpr) ast.Sexpr {
			return ast.DottedList([]ast.Sexpr{b, a}, ast.List(r...))
		},
		"(?r ... x)":      func(_, _ ast.Sexpr, r []ast.Sexpr) ast.Sexpr { return ast.List(append(r, symbol("x"))...) },
		"(?a (?r ...) x)": func(a, _ ast.Sexpr, r []ast.Sexpr) ast.Sexpr { return ast.List(a, ast.List(r...), symbol("x")) },
		"(x (?a ?b ?r ...))": func(a, b ast.Sexpr, r []ast.Sexpr) ast.Sexpr {
			return ast.List(symbol("x"), ast.DottedList([]ast.Sexpr{a, b}, ast.List(r...)))
		},
	}
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		src, template := arbitrary.Source(t, d), rapid.SampledFrom(slices.Sorted(maps.Keys(templates))).Draw(t, "template")
		var change func(ast.Sexpr) []ast.Sexpr
		change = func(x ast.Sexpr) []ast.Sexpr {
			inner := mapped(x, change)
			if old, err := ast.AsList(x); err == nil && len(old) >= 2 {
				items, _ := ast.AsList(inner)
				inner = templates[template](items[0], items[1], items[2:])
			}
			if call, ok := inner.(*ast.Marked); ok && call.Mark == dialect.Of(d).Customs.Call {
				t.Skip("TestRewriteCalls has these")
			}
			return []ast.Sexpr{inner}
		}
		data, _ := lower.ReadSexprs(src, grammar.WithDialect(d))
		saved := edited(d, src, rewrite("(?a ?b ?r ...)", template))
		want := mapped(&ast.Vector{Items: data}, change)
		if refused(saved, d, want) {
			return
		}
		checkData(t, d, src, saved, want)
		if before, after := comments(src, d), comments(saved, d); !maps.Equal(before, after) {
			t.Fatalf("%q\nbecomes\n%q\nwith the comments %v, not %v", src, saved, after, before)
		}
		if same := edited(d, src, rewrite("(?a ?r ...)", "(?a ?r ...)")); same != src {
			t.Fatalf("with no change, %q\nbecomes\n%q", src, same)
		}
	})
}

func TestSplicingGivesItsDataOrIsRefused(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		src := arbitrary.Source(t, d)
		var change func(ast.Sexpr) []ast.Sexpr
		change = func(x ast.Sexpr) []ast.Sexpr {
			items, err := ast.AsList(x)
			if marked, ok := x.(*ast.Marked); ok && (marked.Mark == dialect.Of(d).Customs.Call || forms.Bare(dialect.Of(d), x) != x) {
				t.Skip("TestRewriteCalls and TestRewriteKeepsMetadata have these")
			} else if err != nil || len(items) == 0 {
				return []ast.Sexpr{mapped(x, change)}
			}
			return mapped(&ast.Vector{Items: items[1:]}, change).(*ast.Vector).Items
		}
		saved := edited(d, src, rewrite("(_ ?r ...)", "?r ..."))
		if strings.HasPrefix(saved, "error: ") && strings.Contains(saved, "cannot be") {
			return
		}
		data, _ := lower.ReadSexprs(src, grammar.WithDialect(d))
		checkData(t, d, src, saved, mapped(&ast.Vector{Items: data}, change))
		if !maps.Equal(comments(src, d), comments(saved, d)) {
			t.Fatalf("%q\nbecomes\n%q\nwith other comments", src, saved)
		}
	})
}

func TestUnwrappingKeepsComments(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		body := arbitrary.Source(t, d)
		src := "(outer\n(inner x " + body + "\n))"
		saved := edited(d, src, rewrite("(outer (inner ?body ...))", "(outer ?body ...)"))
		want, _ := lower.ReadSexprs("(outer x "+body+"\n)", grammar.WithDialect(d))
		if len(want) == 0 || refused(saved, d, want[0]) {
			return
		}
		checkData(t, d, src, saved, &ast.Vector{Items: want})
		if !maps.Equal(comments(src, d), comments(saved, d)) {
			t.Fatalf("%q\nbecomes\n%q\nwith other comments", src, saved)
		}
	})
}

func TestBrokenData(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		doc, _ := edit.Parse("(a b)", grammar.WithDialect(d))
		x := arbitrary.Broken(t)
		if doc.Delete(x) == nil {
			t.Fatalf("%v is deleted from a file that lacks it", x)
		}
		if doc.Append(doc.Data()[0], x) == nil {
			if _, err := doc.Bytes(); err != nil && !strings.HasPrefix(err.Error(), "(edited)") {
				t.Fatal(err)
			}
		}
	})
}
