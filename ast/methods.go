package ast

// Every method takes a nil receiver, so that no value built by hand can panic.

// Span implements [Sexpr].
func (x *Nil) Span() Span {
	if x == nil {
		return Span{}
	}
	return Span(*x)
}

// Span implements [Sexpr].
func (x *Bool) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Int) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *BigInt) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Ratio) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Float) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Complex) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Char) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *String) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Symbol) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Keyword) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Pair) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Vector) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Bytevector) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *TaggedSexpr) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *TagRef) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Verbatim) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

// Span implements [Sexpr].
func (x *Marked) Span() Span {
	if x == nil {
		return Span{}
	}
	return x.At
}

func (x *Nil) String() string         { return text(x) }
func (x *Bool) String() string        { return text(x) }
func (x *Int) String() string         { return text(x) }
func (x *BigInt) String() string      { return text(x) }
func (x *Ratio) String() string       { return text(x) }
func (x *Float) String() string       { return text(x) }
func (x *Complex) String() string     { return text(x) }
func (x *Char) String() string        { return text(x) }
func (x *String) String() string      { return text(x) }
func (x *Symbol) String() string      { return text(x) }
func (x *Keyword) String() string     { return text(x) }
func (x *Pair) String() string        { return text(x) }
func (x *Vector) String() string      { return text(x) }
func (x *Bytevector) String() string  { return text(x) }
func (x *TaggedSexpr) String() string { return text(x) }
func (x *TagRef) String() string      { return text(x) }
func (x *Verbatim) String() string    { return text(x) }
func (x *Marked) String() string      { return text(x) }

func (x *Nil) absent() bool         { return x == nil }
func (x *Bool) absent() bool        { return x == nil }
func (x *Int) absent() bool         { return x == nil }
func (x *BigInt) absent() bool      { return x == nil }
func (x *Ratio) absent() bool       { return x == nil }
func (x *Float) absent() bool       { return x == nil }
func (x *Complex) absent() bool     { return x == nil }
func (x *Char) absent() bool        { return x == nil }
func (x *String) absent() bool      { return x == nil }
func (x *Symbol) absent() bool      { return x == nil }
func (x *Keyword) absent() bool     { return x == nil }
func (x *Pair) absent() bool        { return x == nil }
func (x *Vector) absent() bool      { return x == nil }
func (x *Bytevector) absent() bool  { return x == nil }
func (x *TaggedSexpr) absent() bool { return x == nil }
func (x *TagRef) absent() bool      { return x == nil }
func (x *Verbatim) absent() bool    { return x == nil }
func (x *Marked) absent() bool      { return x == nil }

// GoString keeps the insides of the span out of %#v and of alecthomas/repr.
func (*Nil) GoString() string { return "&ast.Nil{}" }
