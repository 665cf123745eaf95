package machine

// levelPrimitives returns the primitives of L3, which include those of L1 and L2.
func levelPrimitives() []primitive {
	return []primitive{
		arithmetic("+", 0, func(x, y number) number { return x + y }),
		arithmetic("*", 1, func(x, y number) number { return x * y }),
		arithmetic("-", 0, func(x, y number) number { return x - y }),
		arithmetic("/", 1, func(x, y number) number { return x / y }),
		comparison("<", func(x, y number) bool { return x < y }),
		comparison(">", func(x, y number) bool { return x > y }),
		{name: "=", run: allSame},
		predicate("not", isFalseBoolean),

		binary("and", aBoolean, func(x, y boolean) value { return x && y }),
		binary("or", aBoolean, func(x, y boolean) value { return x || y }),
		binary("eq?", nil, isSameAtom),
		predicate("number?", is[number]),
		predicate("boolean?", is[boolean]),

		binary("string=?", aString, func(x, y text) value { return boolean(x == y) }),
		binary("cons", nil, func(x, y value) value { return &pair{x, y} }),
		{name: "car", takes: aPair, run: car},
		{name: "cdr", takes: aPair, run: cdr},
		{name: "list", run: func(a invocation) (value, error) { return listOf(a.args, empty{}), nil }},
		predicate("pair?", is[*pair]),
		predicate("symbol?", is[symbol]),
		predicate("string?", is[text]),
		predicate("null?", is[empty]),
	}
}

func isFalseBoolean(v value) bool { return v == boolean(false) }

// allSame is the course's =, which takes any values. A pair or a procedure is
// the same only as itself.
func allSame(a invocation) (value, error) {
	for i := 1; i < len(a.args); i++ {
		if a.args[i-1] != a.args[i] {
			return boolean(false), nil
		}
	}
	return boolean(true), nil
}

// isSameAtom is the course's eq?, which is #f on pairs and procedures.
func isSameAtom(x, y value) value {
	return boolean(x == y && !is[*pair](x) && !is[*closure](x) && !is[*primitive](x))
}

// arithmetic folds from the left. One argument is combined with the unit, so
// that (- x) negates and (/ x) inverts.
func arithmetic(name string, unit number, op func(x, y number) number) primitive {
	return primitive{name: name, takes: aNumber, run: func(a invocation) (value, error) {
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
func comparison(name string, holds func(x, y number) bool) primitive {
	return primitive{name: name, takes: aNumber, run: func(a invocation) (value, error) {
		for i := 1; i < len(a.args); i++ {
			if !holds(arg[number](a, i-1), arg[number](a, i)) {
				return boolean(false), nil
			}
		}
		return boolean(true), nil
	}}
}

func predicate(name string, holds func(value) bool) primitive {
	return primitive{name: name, run: func(a invocation) (value, error) { return boolean(holds(a.args[0])), nil }}
}

func binary[T value](name string, takes *valueType, op func(x, y T) value) primitive {
	return primitive{name: name, takes: takes, run: func(a invocation) (value, error) {
		return op(arg[T](a, 0), arg[T](a, 1)), nil
	}}
}
