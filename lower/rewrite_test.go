package lower_test

import (
	"reflect"
	"testing"

	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/lower"
)

func TestRewritesLeaveHolesAsTheyAre(t *testing.T) {
	for i := 0; ; i++ {
		x, _ := lower.ReadSexpr(everyForm)
		n, _ := lower.L3(x)
		all := places(reflect.ValueOf(&n).Elem())
		if i/2 == len(all) {
			return
		}
		if place := all[i/2]; place.Kind() == reflect.Interface && i%2 == 1 {
			place.Set(reflect.Zero(place.Elem().Type()))
		} else {
			place.SetZero()
		}
		if same := l1.Rewrite(n, func(e l1.CExp) l1.CExp { return e }); !reflect.DeepEqual(same, n) {
			t.Errorf("hole %d: rewriting nothing gives another tree", i)
		}
		nested, _ := lower.CondToIf(n, l1.L3)
		for _, rewritten := range []l1.Node{lower.IfToCond(n), lower.LetToApp(n), nested} {
			if rewritten == nil {
				continue
			}
			if _, err := lower.L3(rewritten.Sexpr()); err == nil {
				t.Errorf("hole %d is gone from %s", i, rewritten.Sexpr())
			}
		}
	}
}
