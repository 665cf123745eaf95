package ast

// Span implements [Sexpr].
func (x *Nil) Span() Span { return Span(*x) }

// Span implements [Sexpr].
func (x *Bool) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *Int) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *BigInt) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *Ratio) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *Float) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *Complex) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *Char) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *String) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *Symbol) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *Keyword) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *Pair) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *Vector) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *Bytevector) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *TaggedSexpr) Span() Span { return x.At }

// Span implements [Sexpr].
func (x *TagRef) Span() Span { return x.At }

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

func (*Nil) sexpr()         {}
func (*Bool) sexpr()        {}
func (*Int) sexpr()         {}
func (*BigInt) sexpr()      {}
func (*Ratio) sexpr()       {}
func (*Float) sexpr()       {}
func (*Complex) sexpr()     {}
func (*Char) sexpr()        {}
func (*String) sexpr()      {}
func (*Symbol) sexpr()      {}
func (*Keyword) sexpr()     {}
func (*Pair) sexpr()        {}
func (*Vector) sexpr()      {}
func (*Bytevector) sexpr()  {}
func (*TaggedSexpr) sexpr() {}
func (*TagRef) sexpr()      {}

// GoString keeps the insides of the span out of %#v and of alecthomas/repr.
func (*Nil) GoString() string { return "&ast.Nil{}" }
