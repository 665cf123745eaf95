package render

import (
	"fmt"
	"math"
	"math/big"
	"path"
	"reflect"
	"strconv"

	"github.com/alecthomas/repr"

	"github.com/sexprc/sexprc/internal/reader/literal"
)

// goScalar spells a field that is no node. Package repr would give a rune as
// its number, and -0, NaN and big numbers in forms that do not compile to them.
func goScalar(v reflect.Value) string {
	switch value := v.Interface().(type) {
	case rune:
		return strconv.QuoteRune(value)
	case float64:
		return string(appendGoFloat(nil, value))
	case *big.Int:
		return fmt.Sprintf(`func() *big.Int { n, _ := new(big.Int).SetString("%v", 10); return n }()`, value)
	case *big.Rat:
		if value.Num().IsInt64() && value.Denom().IsInt64() {
			return fmt.Sprintf("big.NewRat(%v, %v)", value.Num(), value.Denom())
		}
		return fmt.Sprintf(`func() *big.Rat { r, _ := new(big.Rat).SetString("%v"); return r }()`, value)
	case fmt.Stringer: // a constant, such as l1.L2
		return path.Base(v.Type().PkgPath()) + "." + value.String()
	case int64:
		return strconv.FormatInt(value, 10)
	case bool:
		return strconv.FormatBool(value)
	}
	return repr.String(v.Interface())
}

func appendGoFloat(dst []byte, f float64) []byte {
	switch {
	case math.IsNaN(f):
		return append(dst, "math.NaN()"...)
	case math.IsInf(f, 0):
		return fmt.Appendf(dst, "math.Inf(%.0f)", math.Copysign(1, f))
	case f == 0 && math.Signbit(f):
		return append(dst, "math.Copysign(0, -1)"...)
	}
	return literal.AppendFloat(dst, f)
}
