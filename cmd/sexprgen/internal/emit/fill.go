package emit

import (
	"errors"
	"reflect"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/cmd/sexprgen/internal/load"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// filler writes the function that puts the captures of a match into a node.
func (e *emitter) filler(p *tags.Production) {
	e.line("\nfunc (%s) fill%s($p *$support.Parser, $n *%s) {", e.holder, e.names[p.Number], e.spell(p.Type))
	for i, path := range []tags.Path{p.Pos, p.EndPos, p.Tokens} {
		if path == nil {
			continue
		}
		value, t := e.text("$p.%s()", [...]string{"Pos", "EndPos", "Tokens"}[i]), path.Last().Type
		if t.Name() != "" && t.PkgPath() != tags.TokenPackage {
			value = e.spell(t) + "(" + value + ")"
		}
		e.line("%s = %s", e.field(p, path), value)
	}
	if len(p.Slots) > 0 {
		e.line("for _, $c := range $p.Captures() {\nswitch $c.Slot {")
		for _, s := range p.Slots {
			e.line("case %d:", s.Number)
			e.slot(s, e.field(p, s.Path))
		}
		e.line("}\n}")
	}
	e.line("}")
}

// A place is an expression that can be assigned to.
type place string

func (p place) address() string {
	if pointer, ok := strings.CutPrefix(string(p), "*"); ok {
		return pointer
	}
	return "&" + string(p)
}

func (e *emitter) field(p *tags.Production, path tags.Path) place {
	holder := p.Type
	for _, f := range path {
		if !f.Exported && holder.Name() != "" && !load.Of(holder).IsLocal() && e.err == nil {
			e.err = p.Refuse(path, errors.New("generated code cannot reach it through another package's unexported struct"))
		}
		holder = f.Type
	}
	return place(e.text("$n.%s", path))
}

func (e *emitter) target(p place) place { return place(e.text("*$support.Target(%s)", p.address())) }

func (e *emitter) slot(s *tags.Slot, to place) {
	pointer := s.Pointer
	if s.Slice {
		if pointer = s.ElemPointer; s.Pointer {
			e.line("$support.Target(%s)", to.address())
			to = "*" + to
		}
		to = place(e.text("*$support.Extend(%s)", to.address()))
	}
	if s.Child != nil {
		e.node(s, to, pointer)
		return
	}
	opening := ""
	switch {
	case s.Single:
	case s.Slice:
		opening = "for $c := range $c.Each() {"
	case !slices.Contains([]tags.Conversion{tags.Captured, tags.Flag}, s.Conversion):
		if opening = "if !$c.Empty() {"; pointer {
			e.line("$support.Target(%s)", to.address())
		}
	}
	if pointer {
		to = e.target(to)
	}
	if opening != "" {
		e.line(opening+"\n%s\n}", e.conversion(s, to))
	} else {
		e.line("%s", e.conversion(s, to))
	}
}

func (e *emitter) node(s *tags.Slot, to place, pointer bool) {
	switch t := e.spell(s.Elem); {
	case s.Child.Form == tags.Union:
		if pointer {
			to = e.target(to)
		}
		e.line("%s = $support.As[%s]($c.Node)", to, t)
	case pointer:
		e.line("%s = $support.As[*%s]($c.Node)", to, t)
	default:
		e.line("%s = *$support.As[*%s]($c.Node)", to, t)
	}
}

// conversion returns the statement that stores the tokens of a capture.
func (e *emitter) conversion(s *tags.Slot, to place) string {
	// as converts a value unless it has the element's type already.
	as := func(has string, value string) string {
		if s.Elem.Kind() == reflect.Interface || (s.Elem.Name() == has && s.Elem.PkgPath() == "") {
			return value
		}
		return e.spell(s.Elem) + "(" + value + ")"
	}
	switch s.Conversion {
	case tags.Text:
		if s.Slice {
			return e.text("%s = %s", to, as("string", e.text("$p.Text($c)")))
		}
		return e.text("%s += %s", to, as("string", e.text("$p.Text($c)")))
	case tags.Flag:
		return e.text("%s = true", to)
	case tags.Bool:
		return e.text("%s = %s", to, as("bool", e.text("$p.Bool($c)")))
	case tags.Int:
		return e.text("%s = %s", to, as("int64", e.text("$p.Int($c, %d)", s.Bits())))
	case tags.Uint:
		return e.text("%s = %s", to, as("uint64", e.text("$p.Uint($c, %d)", s.Bits())))
	case tags.Float:
		return e.text("%s = %s", to, as("float64", e.text("$p.Float($c, %d)", s.Bits())))
	case tags.Token:
		return e.text("%s = $p.Token($c)", to)
	case tags.Captured:
		return e.text("$p.Capture($c, %s)", to.address())
	default:
		return e.text("$p.Unmarshal($c, %s)", to.address())
	}
}
