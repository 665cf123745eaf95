package eval

// levelPrimitives returns the primitives of L3, which include those of L1 and L2.
func levelPrimitives() map[string]*primitive {
	byName := map[string]*primitive{}
	for _, p := range []*primitive{
		arithmetic("+", 0, 0, func(x, y number) number { return x + y }),
		arithmetic("*", 0, 1, func(x, y number) number { return x * y }),
		arithmetic("-", 1, 0, func(x, y number) number { return x - y }),
		arithmetic("/", 1, 1, func(x, y number) number { return x / y }),
		comparison("<", func(x, y number) bool { return x < y }),
		comparison(">", func(x, y number) bool { return x > y }),
		comparison("=", func(x, y number) bool { return x == y }),
		predicate("not", isFalseBoolean),

		binary("and", aBoolean, func(x, y boolean) value { return x && y }),
		binary("or", aBoolean, func(x, y boolean) value { return x || y }),
		binary("eq?", nil, isSameAtom),
		predicate("number?", is[number]),
		predicate("boolean?", is[boolean]),

		binary("string=?", aString, func(x, y text) value { return boolean(x == y) }),
		binary("cons", nil, func(x, y value) value { return &pair{x, y} }),
		car,
		cdr,
		{name: "list", variadic: true, run: func(a invocation) (value, error) { return listOf(a.args, empty{}), nil }},
		predicate("pair?", is[*pair]),
		predicate("symbol?", is[symbol]),
		predicate("string?", is[text]),
		predicate("null?", is[empty]),
	} {
		byName[p.name] = p
	}
	return byName
}

func isFalseBoolean(v value) bool { return v == boolean(false) }

// isSameAtom is the course's eq?, which is #f on pairs and procedures.
func isSameAtom(x, y value) value {
	return boolean(x == y && !is[*pair](x) && !is[*closure](x) && !is[*primitive](x))
}

// arithmetic folds from the left. One argument is combined with the unit, so
// that (- x) negates and (/ x) inverts.
func arithmetic(name string, arity int, unit number, op func(x, y number) number) *primitive {
	return &primitive{name, arity, true, aNumber, func(a invocation) (value, error) {
		result, first := unit, 0
		if len(a.args) > 1 {
			result, first = arg[number](a, 0), 1
		}
		for i := first; i < len(a.args); i++ {
			result = op(result, arg[number](a, i))
		}
		return result, nil
	}}
}

// comparison holds if each argument stands so to the next.
func comparison(name string, holds func(x, y number) bool) *primitive {
	return &primitive{name, 1, true, aNumber, func(a invocation) (value, error) {
		for i := 1; i < len(a.args); i++ {
			if !holds(arg[number](a, i-1), arg[number](a, i)) {
				return boolean(false), nil
			}
		}
		return boolean(true), nil
	}}
}

func predicate(name string, holds func(value) bool) *primitive {
	return &primitive{name: name, arity: 1, run: func(a invocation) (value, error) { return boolean(holds(a.args[0])), nil }}
}

func binary[T value](name string, takes *valueType, op func(x, y T) value) *primitive {
	return &primitive{name: name, arity: 2, takes: takes, run: func(a invocation) (value, error) {
		return op(arg[T](a, 0), arg[T](a, 1)), nil
	}}
}
