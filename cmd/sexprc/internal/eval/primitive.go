package eval

// A primitive is a built-in procedure.
type primitive struct {
	name string
	// It takes arity arguments, or any number more if it is variadic.
	arity    int
	variadic bool
	// takes, if set, is the type of every argument.
	takes *valueType
	run   func(a invocation) (value, error)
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
	if len(args) < p.arity || (len(args) > p.arity && !p.variadic) {
		count := arguments(p.arity)
		if p.variadic {
			count = "at least " + count
		}
		return c.at.Errorf("`%s` takes %s, but got %d", p.name, count, len(args))
	}
	a := invocation{m, p, c, args}
	for i, arg := range args {
		if p.takes != nil && !p.takes.holds(arg) {
			return a.wrongType(i, p.takes.name)
		}
	}
	m.result, err = p.run(a)
	return err
}

func (a invocation) wrongType(index int, want string) error {
	return a.call.spans[index+1].Errorf("`%s` needs %s, but got %s", a.name, want, describe(a.args[index]))
}

// arg returns an argument whose type has been checked.
func arg[T value](a invocation, index int) T {
	v, _ := a.args[index].(T)
	return v
}

var (
	car = &primitive{name: "car", arity: 1, takes: aPair, run: func(a invocation) (value, error) { return arg[*pair](a, 0).car, nil }}
	cdr = &primitive{name: "cdr", arity: 1, takes: aPair, run: func(a invocation) (value, error) { return arg[*pair](a, 0).cdr, nil }}
)
