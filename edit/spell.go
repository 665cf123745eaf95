package edit

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// spell returns the text for data that are to stand at a node.
func (d *Document) spell(data []ast.Sexpr, at *node, inTable bool) (text, error) {
	s := speller{Document: d, mode: spans.Mode(at.datum.Span())}
	if items := at.items; at.isRoot && len(items) > 0 {
		s.mode = spans.Mode(items[len(items)-1].datum.Span())
	}
	t := text{compound: len(data) > 1}
	for i, x := range data {
		s.out, s.multiline = nil, false
		kind := spelled
		if !s.item(x, inTable) && !s.multiline {
			kind = built
		}
		if i > 0 {
			t.pieces = append(t.pieces, piece{text: " "})
		}
		t.pieces = append(t.pieces, piece{kind: kind, text: string(s.out)})
		t.compound = t.compound || isCompound(x)
	}
	return t, s.err
}

// A speller prints data on one line, but for the parts that have their own text.
type speller struct {
	*Document
	// mode is what directives such as #!fold-case have switched on there.
	mode dialect.Mode
	out  []byte
	// multiline says that a part has kept line breaks of its own.
	multiline bool
	err       error
}

func (s *speller) item(x ast.Sexpr, inTable bool) (ownText bool) {
	if pair, _ := x.(*ast.Pair); pair != nil && inTable && pair.At.IsZero() {
		s.items("(", []ast.Sexpr{pair.Car}, " . ")
		s.items("", []ast.Sexpr{pair.Cdr}, ")")
		return false
	}
	return s.datum(x)
}

func (s *speller) datum(x ast.Sexpr) (ownText bool) {
	if ast.Equal(x, nil) {
		s.print(x)
		return false
	}
	if own := x.Span().Text(); own != "" && s.readsAs(own, x) {
		s.out, s.multiline = append(s.out, own...), s.multiline || strings.ContainsAny(own, "\r\n")
		if s.multiline && len(s.out) > len(own) && s.endsInHereString(own) {
			s.out = append(s.out, '\n')
		}
		return true
	}
	// The printer vouches for the brackets, given a shell with no data in it.
	none := &ast.Nil{}
	switch x := x.(type) {
	case *ast.Pair:
		items := slices.Collect(ast.Items(x))
		if _, err := ast.AsList(x); err != nil {
			s.print(&ast.Pair{Car: none, Cdr: &ast.Int{}, At: x.At})
			s.items("(", items, " . ")
			s.items("", []ast.Sexpr{ast.Tail(x)}, ")")
		} else {
			s.items("(", items, ")")
		}
	case *ast.Vector:
		s.print(&ast.Vector{At: x.At})
		s.enclosed(s.config.Dialect.Vector, x.Items)
	case *ast.Marked:
		s.print(&ast.Marked{Mark: x.Mark, Items: slices.Repeat([]ast.Sexpr{none}, len(x.Items)), At: x.At})
		s.enclosed(x.Mark, x.Items)
	default:
		s.atom(record.Adapt(x, s.config.Dialect))
	}
	return false
}

func (s *speller) endsInHereString(text string) (ends bool) {
	s.tokens(text, false, func(t scan.Token) { ends = t.Kind == scan.HereString })
	return ends
}

func (s *speller) atom(x ast.Sexpr) {
	word := s.print(x)
	if s.err == nil && s.mode != 0 && !s.readsAs(word, x) {
		s.err = diag.Unspellable.At(x.Span(), "%s would read as something else after this file's directives", word)
	}
	s.out = append(s.out, word...)
}

// print returns the text of x as an item, which unlike a file may be KiCad's #PWR.
func (s *speller) print(x ast.Sexpr) string {
	list, err := ast.Print(ast.List(x), lexer.Dialect(s.config.Dialect.Number()))
	if err != nil {
		if s.err == nil {
			s.err = err
		}
		return ""
	}
	return list[1 : len(list)-1]
}

func (s *speller) enclosed(mark string, items []ast.Sexpr) {
	closer := ""
	if kind := scan.Classify(s.config.Dialect, mark); scan.Openers.Has(kind) {
		closer = kind.Closer().Bracket()
	} else if s.config.Dialect.SpacesMark(mark) {
		mark += " "
	}
	s.items(mark, items, closer)
}

func (s *speller) items(opener string, items []ast.Sexpr, closer string) {
	s.out = append(s.out, opener...)
	for i, item := range items {
		if i > 0 {
			s.out = append(s.out, ' ')
		}
		at := len(s.out)
		s.item(item, s.opensTable(opener))
		if first, _ := utf8.DecodeRune(s.out[at:]); i == 0 && opener != "" && !strings.HasSuffix(opener, " ") && scan.Joins(s.config.Dialect, opener, first) {
			s.out = slices.Insert(s.out, at, ' ')
		}
	}
	s.out = append(s.out, closer...)
}

// readsAs reports whether text means x here. It may not, though it is that of
// x's span: x may be changed, be from another dialect, or be the rest of a list.
func (s *speller) readsAs(text string, x ast.Sexpr) bool {
	var directives string
	for _, known := range slices.Backward(s.config.Dialect.Directives) {
		if known.On&s.mode != 0 {
			directives += known.Text + " "
		}
	}
	list, err := lower.ReadSexpr(directives+"( "+text+"\n)", s.opts...)
	return err == nil && ast.Equal(list, ast.List(x))
}
