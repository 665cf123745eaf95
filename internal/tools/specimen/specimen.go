// Package specimen holds the Go types that the tests of codec and edit share.
package specimen

import (
	"math"
	"math/big"
	"strconv"
	"strings"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/lexer"
)

// A Value has a field of each kind that codec knows.
type Value struct {
	Embedded
	Text   string
	Word   string   `sexpr:",symbol,keyword"`
	Words  []string `sexpr:",symbol"`
	On     bool
	Hide   bool  `sexpr:",omitzero"`
	Maybe  *bool `sexpr:",empty"`
	Large  uint64
	Floats []float64
	Single float32 `sexpr:"Single"`
	Wait   time.Duration
	Ratio  *big.Rat
	Items  []Item `sexpr:"item"`
	Keyed  []Item `sexpr:",keyword"`
	Grid   [][]int
	Table  map[string][]int
	Range  *Range
	Next   *Value
}

// Embedded is a part of [Value].
type Embedded struct{ Small int8 }

// An Item has args.
type Item struct {
	Name   string  `sexpr:",arg,symbol"`
	Note   *string `sexpr:",arg,symbol"`
	Locked bool    `sexpr:",bare"`
	Size   int     `sexpr:",omitzero"`
}

// A Range has hooks.
type Range struct{ From, To int64 }

// MarshalSexpr writes both ends.
func (r Range) MarshalSexpr() (ast.Sexpr, error) {
	return ast.List(&ast.Int{Value: r.From}, &ast.Int{Value: r.To}), nil
}

// UnmarshalSexpr reads both ends.
func (r *Range) UnmarshalSexpr(x ast.Sexpr) error {
	ends, err := ast.AsList(x)
	if err != nil || len(ends) != 2 {
		return ast.Expected("two integers", x)
	}
	if r.From, err = ast.AsInt(ends[0]); err == nil {
		r.To, err = ast.AsInt(ends[1])
	}
	return err
}

// Seeds are texts of a [Value], for the dialects in their order.
var Seeds = []string{
	`(text "a") (item a b locked (size 1)) ; remark` + "\n(table (k 1 2)) hide",
	`((small . 1) (words a |b c|) (next (on . #t) (ratio 1/3)) (range 1 2))`,
	`(floats 0.50 -1e3) :word a (grid 1 2) (grid) (wait 1s) (maybe)`,
	"(item R\n\t(size 2)\n)\n# off\n(on yes)", `#:keyed '((a) (b #:size 1))`, `#hash((text . "a") (large . 1))`,
	`(:text "a" :on t :next nil)`, `(:single 1.0d0)`, `{:table {"a" [1]}, :item [[a :size 1]]}`,
}

// Draw returns any Value that a dialect can write exactly.
func Draw(t *rapid.T, d lexer.Dialect) Value {
	var v Value
	Change(t, d, &v, 2)
	return v
}

// Change draws about one in so many of v's fields anew.
func Change(t *rapid.T, d lexer.Dialect, v *Value, rarity int) {
	short, anyFloat := `[aB1.:#;|\\"'() \n\r%{?-]{0,4}`, rapid.Float64()
	if d == lexer.Dune {
		short = strings.Replace(short, "%", "", 1) // dune refuses a %{ that is not closed
	}
	if d == lexer.KiCad {
		anyFloat = rapid.Map(anyFloat, tenDigits)
	}
	text := rapid.OneOf(rapid.String(), rapid.StringMatching(short),
		rapid.SampledFrom([]string{"a", "b", "nil", "t", "true", "locked", ":size", "#:a", ".", "quote", "#PWR", "1.0"}))
	float := rapid.OneOf(anyFloat, rapid.SampledFrom([]float64{0, 1, 2.5, math.Copysign(0, -1), math.Inf(-1), math.NaN(), 1e300}))
	ints := rapid.SliceOfN(rapid.IntRange(-1, 2), 0, 3)
	item := rapid.Custom(func(t *rapid.T) Item {
		return Item{text.Draw(t, "name"), rapid.Ptr(text, true).Draw(t, "note"), rapid.Bool().Draw(t, "locked"), rapid.IntRange(0, 2).Draw(t, "size")}
	})
	items := func(old []Item) []Item {
		all := rapid.Permutation(append(rapid.SliceOfN(item, 0, 2).Draw(t, "items"), old...)).Draw(t, "order")
		return all[:len(all)-rapid.IntRange(0, min(len(all), 1)).Draw(t, "dropped")]
	}
	for _, change := range []func(){
		func() { v.Small, v.Large = rapid.Int8().Draw(t, "small"), rapid.Uint64().Draw(t, "large") },
		func() { v.Text, v.Word = text.Draw(t, "text"), text.Draw(t, "word") },
		func() { v.Words = rapid.SliceOfN(text, 0, 3).Draw(t, "words") },
		func() { v.On, v.Hide = rapid.Bool().Draw(t, "on"), rapid.Bool().Draw(t, "hide") },
		func() { v.Maybe = rapid.Ptr(rapid.Bool(), true).Draw(t, "maybe") },
		func() {
			v.Floats, v.Single = rapid.SliceOfN(float, 0, 3).Draw(t, "floats"), rapid.Float32().Draw(t, "single")
		},
		func() { v.Wait = time.Duration(rapid.Int64().Draw(t, "wait")) },
		func() { v.Ratio = big.NewRat(rapid.Int64().Draw(t, "above"), rapid.Int64Range(1, 3).Draw(t, "below")) },
		func() { v.Items = items(v.Items) },
		func() { v.Keyed = items(v.Keyed) },
		func() { v.Grid = rapid.SliceOfN(ints, 0, 3).Draw(t, "grid") },
		func() { v.Table = rapid.MapOfN(text, ints, 0, 3).Draw(t, "table") },
		func() { v.Range = rapid.Ptr(rapid.Make[Range](), true).Draw(t, "range") },
		func() { v.Next = nil },
		func() {
			if v.Next == nil {
				v.Next = &Value{}
			}
			Change(t, d, v.Next, rarity+3)
		},
	} {
		if rapid.IntRange(1, rarity).Draw(t, "change") == rarity {
			change()
		}
	}
}

// tenDigits returns a float that KiCad can write.
func tenDigits(f float64) float64 {
	f, _ = strconv.ParseFloat(strconv.FormatFloat(f, 'g', 10, 64), 64)
	return f
}

// Diff describes how two values differ, if they do.
func Diff(want, got Value) string {
	options := cmp.Options{
		cmpopts.EquateEmpty(),
		cmp.Comparer(func(a, b float64) bool {
			return math.Float64bits(a) == math.Float64bits(b) || (math.IsNaN(a) && math.IsNaN(b))
		}),
		cmp.Comparer(func(a, b float32) bool { return a == b || math.IsNaN(float64(a)) && math.IsNaN(float64(b)) }),
		cmp.Comparer(func(a, b *big.Rat) bool { return a == b || (a != nil && b != nil && a.Cmp(b) == 0) }),
	}
	return cmp.Diff(want, got, options)
}
