package arbitrary

import (
	"math"
	"math/big"
	"slices"
	"strconv"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
)

// Datum returns any datum, whether or not a dialect can spell it.
func Datum(t *rapid.T) ast.Sexpr { return datum(t, 0) }

func datum(t *rapid.T, depth int) ast.Sexpr {
	items := func() []ast.Sexpr {
		items := make([]ast.Sexpr, rapid.IntRange(0, max(4-depth, 0)).Draw(t, "length"))
		for i := range items {
			items[i] = datum(t, depth+1)
		}
		return items
	}
	name := rapid.OneOf(rapid.StringMatching(`[a-z1.+|\\#;e-]{0,4}`), rapid.StringMatching(`[a-z]{1,3}`), rapid.String())
	switch pick(t, "list", "list", "symbol", "symbol", "string", "real", "real", "dotted", "char", "bool", "complex", "vector", "bytes", "keyword", "tag", "verbatim", "marked") {
	case "list":
		return ast.List(items()...)
	case "dotted":
		return ast.DottedList(items(), realNumber(t))
	case "vector":
		return &ast.Vector{Items: items()}
	case "symbol":
		return &ast.Symbol{Name: name.Draw(t, "name")}
	case "keyword":
		return &ast.Keyword{Name: name.Draw(t, "name")}
	case "string":
		return &ast.String{Value: name.Draw(t, "value")}
	case "char":
		return &ast.Char{Value: rapid.Rune().Draw(t, "value")}
	case "bool":
		return &ast.Bool{Value: rapid.Bool().Draw(t, "value")}
	case "complex":
		return &ast.Complex{Real: float(t), Imag: float(t)}
	case "bytes":
		return &ast.Bytevector{Value: rapid.SliceOfN(rapid.Byte(), 0, 3).Draw(t, "value")}
	case "verbatim":
		return &ast.Verbatim{Text: pick(t, atomPool...)}
	case "marked":
		return &ast.Marked{Mark: pick(t, slices.Concat(markPool, openerPool)...), Items: items()}
	case "tag":
		return &ast.TagRef{Name: pick(t, "0", "12", "012", "x", "X", "")}
	}
	return realNumber(t)
}

func realNumber(t *rapid.T) ast.Sexpr {
	if rapid.Bool().Draw(t, "inexact") {
		return float(t)
	}
	numerator := new(big.Int).Lsh(big.NewInt(rapid.Int64().Draw(t, "numerator")), rapid.UintRange(0, 70).Draw(t, "shift"))
	return ast.Exact(ast.Span{}, new(big.Rat).SetFrac(numerator, big.NewInt(rapid.Int64Range(1, 3).Draw(t, "denominator"))))
}

func float(t *rapid.T) ast.Sexpr {
	short := rapid.Map(rapid.Int64Range(-1e15, 1e15), func(n int64) float64 { return float64(n) / 1e6 })
	odd := rapid.SampledFrom([]float64{math.Inf(1), math.Inf(-1), math.NaN(), math.Copysign(0, -1), 5e-324, 1e21, math.MaxFloat64})
	return &ast.Float{Value: rapid.OneOf(rapid.Float64(), short, odd).Draw(t, "value")}
}

// Broken returns a datum as a careless program might build it: with nil parts,
// nil pointers and zero values.
func Broken(t *rapid.T) ast.Sexpr { return broken(t, 0) }

func broken(t *rapid.T, depth int) ast.Sexpr {
	part := func() ast.Sexpr { return broken(t, depth+1) }
	switch kind := rapid.IntRange(0, 11).Draw(t, "kind"); {
	case depth > 3 || kind < 2:
		return rapid.SampledFrom([]ast.Sexpr{
			nil, (*ast.Nil)(nil), (*ast.Bool)(nil), (*ast.Int)(nil), (*ast.BigInt)(nil), (*ast.Ratio)(nil), (*ast.Float)(nil),
			(*ast.Complex)(nil), (*ast.Char)(nil), (*ast.String)(nil), (*ast.Symbol)(nil), (*ast.Keyword)(nil), (*ast.Pair)(nil),
			(*ast.Vector)(nil), (*ast.Bytevector)(nil), (*ast.TaggedSexpr)(nil), (*ast.TagRef)(nil), (*ast.Verbatim)(nil),
			(*ast.Marked)(nil), &ast.Pair{}, &ast.BigInt{}, &ast.Ratio{}, &ast.Complex{}, &ast.TaggedSexpr{}, &ast.Symbol{},
			&ast.Verbatim{}, &ast.Marked{}, &ast.Char{Value: -1},
		}).Draw(t, "leaf")
	case kind < 4:
		return datum(t, 3)
	case kind == 4:
		return &ast.Pair{Car: part(), Cdr: part()}
	case kind == 5:
		return &ast.Complex{Real: part(), Imag: part()}
	case kind == 6:
		return &ast.TaggedSexpr{Name: strconv.Itoa(depth), Value: &ast.Vector{Items: []ast.Sexpr{part()}}}
	case kind == 7:
		return &ast.Marked{Mark: pick(t, markPool...), Items: []ast.Sexpr{part()}}
	}
	items := []ast.Sexpr{&ast.Symbol{Name: pick(t, "l3", "define", "lambda", "let", "if", "cond", "quote", "def", "val", "and", "+", "?x", "...")}}
	for range rapid.IntRange(0, 3).Draw(t, "operands") {
		items = append(items, part())
	}
	return ast.List(items...)
}
