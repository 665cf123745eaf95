package machine

import (
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
)

// A primitive is a built-in procedure.
type primitive struct {
	name  string
	arity lang.Arity
	// takes, if set, is the type of every argument.
	takes *valueType
	run   func(a invocation) (value, error)
}

// primitivesOf gives each primitive that a language lists the code of its name.
func primitivesOf(language lang.Language, code []primitive) map[string]*primitive {
	byName := map[string]*primitive{}
	for i := range code {
		byName[code[i].name] = &code[i]
	}
	for _, p := range language.Primitives() {
		byName[p.Name].arity = p.Arity
	}
	return byName
}

type valueType struct {
	name  string
	holds func(value) bool
}

var (
	aNumber   = &valueType{"a number", is[number]}
	anInteger = &valueType{"an integer", is[integer]}
	aBoolean  = &valueType{"a boolean", is[boolean]}
	aString   = &valueType{"a string", is[text]}
	aPair     = &valueType{"a pair", is[*pair]}
)

// An invocation is a primitive at work. Its args are valid until it returns.
type invocation struct {
	*machine
	*primitive
	call *call
	args []value
}

func (p *primitive) apply(m *machine, c *call, args []value) (err error) {
	if !p.arity.Accepts(len(args)) {
		return diag.WrongArgumentCount.At(c.at, "`%s` takes %v, but got %d", p.name, p.arity, len(args))
	}
	a := invocation{m, p, c, args}
	for i, arg := range args {
		if p.takes != nil && !p.takes.holds(arg) {
			return a.wrongType(i, p.takes.name)
		}
	}
	if m.result, err = p.run(a); err == nil && m.trace != nil {
		return m.trace.primitive(callText(p.name, args), m.result, c.at)
	}
	return err
}

func (a invocation) wrongType(index int, want string) error {
	return diag.WrongType.At(a.call.spans[index+1], "`%s` needs %s, but got %s", a.name, want, describe(a.args[index]))
}

// arg returns an argument whose type has been checked.
func arg[T value](a invocation, index int) T {
	v, _ := a.args[index].(T)
	return v
}

func car(a invocation) (value, error) { return arg[*pair](a, 0).car, nil }
func cdr(a invocation) (value, error) { return arg[*pair](a, 0).cdr, nil }
