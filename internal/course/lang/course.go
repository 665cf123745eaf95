package lang

import (
	"maps"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// respell turns a datum of the scheme dialect into what the course's parser
// makes of its text. They differ in what a number is: the course's are those of
// JavaScript, so 0xFF is one, and 1/2 and -i are names.
func (l Language) respell(x ast.Sexpr) ast.Sexpr {
	switch x := x.(type) {
	case *ast.Pair:
		last := x
		for cell, ok := x, true; ok; cell, ok = cell.Cdr.(*ast.Pair) {
			cell.Car, last = l.respell(cell.Car), cell
		}
		last.Cdr = l.respell(last.Cdr)
	case *ast.Int, *ast.BigInt, *ast.Ratio, *ast.Float, *ast.Complex:
		if text := x.Span().Text(); text[0] != '#' && strings.Trim(text, "0123456789+-.eE") != "" {
			return &ast.Symbol{Name: text, At: x.Span()}
		}
	case *ast.Symbol:
		if _, isLevel := l.Level(); isLevel {
			return javaScriptNumber(x)
		}
	}
	return x
}

// javaScriptNumber returns x as it is, unless JavaScript takes it for a number.
func javaScriptNumber(x *ast.Symbol) ast.Sexpr {
	switch name := x.Name; {
	case name == "Infinity" || name == "+Infinity":
		return &ast.Float{Value: math.Inf(1), At: x.At}
	case name == "-Infinity":
		return &ast.Float{Value: math.Inf(-1), At: x.At}
	case len(name) > 2 && len(name) < longestNumber && name[0] == '0' && strings.ContainsAny(name[1:2], "xXoObB") && !strings.Contains(name, "_"):
		if n, ok := new(big.Int).SetString(name, 0); ok {
			return ast.Exact(x.At, new(big.Rat).SetInt(n))
		}
	}
	return x
}

// longestNumber is past the length of any 64-bit float, even in binary.
const longestNumber = 1100

// miscased reports whether the code that can run uses a name that is bound
// only in another case, as (DEFINE X 1) (+ x 1) does.
func (s *Source) miscased() bool {
	if strings.ToLower(s.text) == s.text {
		return false
	}
	c := census{bound: map[string]bool{}, procedures: map[string][]string{}}
	var last Language
	for _, f := range s.Forms {
		if f.Datum == nil {
			continue
		}
		if f.Language != last {
			for _, name := range f.Language.Names() {
				c.bound[name] = true
			}
		}
		if last = f.Language; OfHeader(f.Datum) == "" {
			c.topLevel(f.Datum)
		} else {
			for _, x := range slices.Collect(ast.Items(f.Datum))[1:] {
				c.topLevel(x)
			}
		}
	}
	folded := map[string]bool{}
	for name := range c.bound {
		folded[strings.ToLower(name)] = true
	}
	// In a session, what is not called yet may be called later. But who binds
	// both L and l means them to differ.
	if s.request.Entry && len(folded) == len(c.bound) {
		c.used = slices.AppendSeq(c.used, maps.Keys(c.procedures))
	}
	for i := 0; i < len(c.used); i++ {
		name := c.used[i]
		if !c.bound[name] && folded[strings.ToLower(name)] {
			return true
		}
		c.used = append(c.used, c.procedures[name]...)
		delete(c.procedures, name)
	}
	return false
}

// A census gathers the names of a text, without regard to scope. It works on
// data, since a text that needs folding may not lower without it.
type census struct {
	bound map[string]bool
	used  []string
	// procedures holds the names that are used only if a global procedure is.
	procedures map[string][]string
}

func (c *census) topLevel(x ast.Sexpr) {
	before := len(c.used)
	c.exp(x)
	name, isProcedure := "", head(x) == "lambda"
	if items := slices.Collect(ast.Items(x)); head(x) == "define" && len(items) > 2 {
		if name, isProcedure = head(items[1]), true; name == "" {
			name, isProcedure = nameOf(items[1]), head(items[2]) == "lambda"
		}
	}
	if isProcedure {
		c.procedures[name] = append(c.procedures[name], c.used[before:]...)
		c.used = c.used[:before]
	}
}

func (c *census) exp(x ast.Sexpr) {
	if name := nameOf(x); name != "" {
		c.used = append(c.used, name)
	}
	items := slices.Collect(ast.Items(x))
	if len(items) > 1 {
		switch head(x) {
		case "quote":
			return
		case "define", "def", "val", "lambda":
			c.bound[nameOf(items[1])] = true
			for name := range ast.Items(items[1]) {
				c.bound[nameOf(name)] = true
			}
			items = items[2:]
		case "let":
			for binding := range ast.Items(items[1]) {
				c.bound[head(binding)] = true
			}
		}
	}
	for _, item := range items {
		c.exp(item)
	}
}

// head returns the name that a list starts with, or "".
func head(x ast.Sexpr) string {
	if list, ok := x.(*ast.Pair); ok {
		return nameOf(list.Car)
	}
	return ""
}
