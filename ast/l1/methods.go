package l1

import "github.com/sexprc/sexprc/ast"

// Span implements [Node].
func (n *Program) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *DefineExp) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *VarDecl) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *VarRef) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *NumExp) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *BoolExp) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *PrimOp) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *AppExp) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *IfExp) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *CondExp) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *CondClause) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *ProcExp) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *StrExp) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *LetExp) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *Binding) Span() ast.Span { return orZero(n).At }

// Span implements [Node].
func (n *LitExp) Span() ast.Span { return orZero(n).At }

// Sexpr implements [Node]. The keyword is in lower case, which every dialect
// can spell.
func (n *Program) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *DefineExp) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *VarDecl) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *VarRef) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node]. A whole number is written as an integer.
func (n *NumExp) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *BoolExp) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *PrimOp) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *AppExp) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *IfExp) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node]. A last test of #t is written as else.
func (n *CondExp) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *CondClause) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *ProcExp) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *StrExp) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *LetExp) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *Binding) Sexpr() ast.Sexpr { return source(n) }

// Sexpr implements [Node].
func (n *LitExp) Sexpr() ast.Sexpr { return source(n) }

// orZero lets the fields of a nil node be read.
func orZero[N any](n *N) *N {
	if n == nil {
		return new(N)
	}
	return n
}

func (*Program) node()    {}
func (*DefineExp) node()  {}
func (*VarDecl) node()    {}
func (*VarRef) node()     {}
func (*NumExp) node()     {}
func (*BoolExp) node()    {}
func (*PrimOp) node()     {}
func (*AppExp) node()     {}
func (*IfExp) node()      {}
func (*CondExp) node()    {}
func (*CondClause) node() {}
func (*ProcExp) node()    {}
func (*StrExp) node()     {}
func (*LetExp) node()     {}
func (*Binding) node()    {}
func (*LitExp) node()     {}

func (*DefineExp) exp() {}
func (*VarRef) exp()    {}
func (*NumExp) exp()    {}
func (*BoolExp) exp()   {}
func (*PrimOp) exp()    {}
func (*AppExp) exp()    {}
func (*IfExp) exp()     {}
func (*CondExp) exp()   {}
func (*ProcExp) exp()   {}
func (*StrExp) exp()    {}
func (*LetExp) exp()    {}
func (*LitExp) exp()    {}

func (*VarRef) cexp()  {}
func (*NumExp) cexp()  {}
func (*BoolExp) cexp() {}
func (*PrimOp) cexp()  {}
func (*AppExp) cexp()  {}
func (*IfExp) cexp()   {}
func (*CondExp) cexp() {}
func (*ProcExp) cexp() {}
func (*StrExp) cexp()  {}
func (*LetExp) cexp()  {}
func (*LitExp) cexp()  {}
