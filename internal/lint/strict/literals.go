package strict

import (
	"slices"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/lint/shape"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
)

const digits = "0123456789"

// literal holds the data after a mark to what the mark takes.
func (c *checker) literal(x *ast.Marked) {
	if c.dialect.Lint.Literals != "" {
		mark := strings.ToLower(x.Mark)
		if strings.HasPrefix(mark, "#:") {
			mark = "#:" // and any namespace
		}
		if table := shape.TableOf(c.dialect.Lint.Literals); table.Has(mark) {
			if misfit := table.Match(c.dialect, mark, x, x.Items); misfit.Found() {
				c.refuse(misfit.Explain(diag.MalformedLiteral, x.Mark, true))
			}
		}
	}
	// What is left of #2a or #3( is the number, and what follows it.
	after := strings.TrimLeft(strings.TrimPrefix(x.Mark, "#"), digits)
	number, err := strconv.Atoi(strings.TrimSuffix(strings.TrimPrefix(x.Mark, "#"), after))
	switch {
	case c.rules.Has(dialect.TypedArrays) && strings.HasPrefix(x.Mark, "#") && strings.HasSuffix(x.Mark, "("):
		if err != nil {
			number = 1
		}
		c.typedArray(x, number, strings.TrimSuffix(after, "("))
	case err != nil || !c.rules.Has(dialect.SizedVectors):
	case strings.EqualFold(after, "a") && len(x.Items) == 1:
		c.array(x.Items, number+1)
	case len(x.Items) > number:
		c.refuse(diag.MalformedLiteral.At(x.Items[number].Span(), "this is one item too many for a vector of %d", number))
	}
}

// array refuses rows that are ragged or too shallow, and returns the elements.
func (c *checker) array(level []ast.Sexpr, rank int) []ast.Sexpr {
	for ; rank > 1 && len(level) > 0; rank-- {
		var next []ast.Sexpr
		width := -1
		for _, row := range level {
			switch row.(type) {
			case *ast.Pair, *ast.Nil:
			case *ast.Int, *ast.Float, *ast.Bool, *ast.Char, *ast.Keyword:
				c.refuse(diag.MalformedLiteral.At(row.Span(), "the array needs a row here"))
				return nil
			default:
				return nil // some other sequence, perhaps
			}
			items := slices.Collect(ast.Items(row))
			if slices.ContainsFunc(items, isMarked) {
				return nil
			}
			if width >= 0 && len(items) != width {
				c.refuse(diag.MalformedLiteral.At(row.Span(), "the length of this row is %d, and that of the one before is %d", len(items), width))
				return nil
			}
			next, width = append(next, items...), len(items)
		}
		level = next
	}
	return level
}

func isMarked(x ast.Sexpr) bool {
	_, marked := x.(*ast.Marked)
	return marked
}

// typedArray takes such as #u8(…) and #2s16(…).
func (c *checker) typedArray(x *ast.Marked, rank int, element string) {
	elements := c.array(x.Items, rank)
	bits, err := strconv.ParseUint(strings.TrimLeft(element, "us"), 10, 6)
	if err != nil || bits == 0 || bits > 32 {
		return
	}
	least, most := int64(0), int64(1)<<bits-1
	if element[0] == 's' {
		least, most = -(most+1)/2, most/2
	}
	for _, item := range elements {
		if n, ok := item.(*ast.Int); !ok || n.Value < least || n.Value > most {
			c.refuse(diag.MalformedLiteral.At(item.Span(), "%s takes integers from %d to %d", source.Quote(x.Mark), least, most))
			return
		}
	}
}

// number refuses one that was kept as it is spelled because it has no value.
func (c *checker) number(x *ast.Verbatim) {
	text := strings.ToLower(strings.TrimLeft(x.Text, "+-"))
	if above, below, ok := strings.Cut(text, "/"); ok && above != "" && below != "" && strings.Trim(above, digits)+strings.Trim(below, "0") == "" {
		c.refuse(diag.BadNumber.At(x.At, "%s divides by zero", source.Quote(x.Text)))
	}
	if strings.Trim(text, digits+".+-esfd") != "" {
		return
	}
	size := 32
	if strings.Contains(text, "d") {
		size = 64
	}
	// ParseFloat gives infinity for a number that is too large, and 0 for none.
	if f, err := strconv.ParseFloat(strings.NewReplacer("s", "e", "f", "e", "d", "e").Replace(text), size); err != nil && f != 0 {
		c.refuse(diag.BadNumber.At(x.At, "%s is too large for a float of %d bits", source.Quote(x.Text), size))
	}
}

// variables refuses the first %{…} of an atom or a string that is malformed.
func (c *checker) variables(x ast.Sexpr, text string) {
	if !c.rules.Has(dialect.Variables) || strings.HasPrefix(text, `"\>`) {
		return
	}
	for i := 0; i < len(text)-1; i++ {
		if text[i] == '\\' && text[0] == '"' {
			i++
		} else if text[i] == '%' && text[i+1] == '{' {
			inside := text[i+2:]
			end := strings.IndexFunc(inside, func(r rune) bool { return r <= ' ' || r > '~' || strings.ContainsRune(`"();%{}`, r) })
			if end <= 0 || inside[end] != '}' || inside[0] == ':' || strings.IndexByte(inside[:end], ':') == end-1 {
				c.refuse(diag.BadSymbol.At(part(x, text, i, i+2), "this variable is not written as %%{name} or %%{name:argument}"))
				return
			}
		}
	}
}
