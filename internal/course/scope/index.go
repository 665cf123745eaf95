// Package scope leads from each use of a name to its declaration, in L1 to L3
// and Scheme--. The lint, the evaluator and the editor all ask its [Index].
//
// It works on data and not on nodes, so that a form which does not lower, such
// as one that is being typed, still has its scopes.
package scope

import (
	"iter"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// An Index holds the names of a text.
type Index struct {
	// Uses are in the order of the text. A keyword is no use, nor is what is quoted.
	Uses []Use

	calls []call
	// scopes has each scope after the one around it.
	scopes []*Scope
	// outside is the scope of the text between programs, or nil.
	outside *Scope
}

// A Scope holds the names that one program, lambda, let, val or def declares.
type Scope struct {
	// Outer is nil for a program.
	Outer *Scope
	// Depth counts the scopes around it.
	Depth        int
	Language     lang.Language
	Declarations []*Declaration

	// inProcedure says that its code runs only when a lambda is called.
	inProcedure bool
	// Its names can be seen at the offsets between these, inclusive.
	from, to int
}

// A Kind says how a name came to be.
type Kind int

// The kinds of declaration.
const (
	// Given is a primitive or a constant of the language.
	Given Kind = iota
	// Global is made by define.
	Global
	// Parameter belongs to a procedure.
	Parameter
	// Local is made by let, val or def.
	Local
)

// A Declaration is a variable.
type Declaration struct {
	Name  string
	Kind  Kind
	Scope *Scope
	// Slot is its place among the Declarations of its scope.
	Slot int
	// Sites are where its name is declared: nowhere if it is only given, and at
	// each define if there are several.
	Sites []ast.Span
	// Form is the whole form or binding around its first site.
	Form ast.Span
	// Procedure is nil unless the variable is known to hold one.
	Procedure *Procedure
}

// A Procedure is what is known of one without running it.
type Procedure struct {
	Arity lang.Arity
	// At is the name that it was made for. It is zero for a primitive.
	At ast.Span
}

// A Use is a name that stands for a value.
type Use struct {
	Name string
	At   ast.Span
	// Declaration is nil if nothing declares the name.
	Declaration *Declaration
	// Scope is the innermost around it.
	Scope *Scope

	// owner is the global whose lambda it is in, or nil.
	owner *Declaration
	// doubtful says that it may not be meant as an expression: its form does not
	// lower, or it follows an unknown operator such as `defien` or `let*`.
	doubtful bool
}

// A call is one whose operator is a known procedure.
type call struct {
	// name is "" for a lambda.
	name      string
	procedure *Procedure
	operands  int
	at        ast.Span
	operator  ast.Span
}

// UseAt returns the use at a byte offset, or nil. As with a cursor, the offset
// just after a name is still at it.
func (ix *Index) UseAt(offset int) *Use {
	i, found := slices.BinarySearchFunc(ix.Uses, offset, func(u Use, offset int) int { return spans.Start(u.At) - offset })
	switch {
	case found:
		return &ix.Uses[i]
	case i > 0 && offset <= spans.End(ix.Uses[i-1].At):
		return &ix.Uses[i-1]
	}
	return nil
}

// At returns the variable that is declared or used at an offset, and the name
// that stands there. The variable is nil if there is none.
func (ix *Index) At(offset int) (*Declaration, ast.Span) {
	if use := ix.UseAt(offset); use != nil {
		return use.Declaration, use.At
	}
	for d := range ix.Declarations {
		for _, site := range d.Sites {
			if start, end := spans.Offsets(site); start <= offset && offset <= end {
				return d, site
			}
		}
	}
	return nil, ast.Span{}
}

// Declarations yields every variable, the given ones too.
func (ix *Index) Declarations(yield func(*Declaration) bool) {
	for _, s := range ix.scopes {
		for _, d := range s.Declarations {
			if !yield(d) {
				return
			}
		}
	}
}

// UsesOf yields the uses of a variable, in the order of the text.
func (ix *Index) UsesOf(d *Declaration) iter.Seq[*Use] {
	return func(yield func(*Use) bool) {
		for i := range ix.Uses {
			if ix.Uses[i].Declaration == d && !yield(&ix.Uses[i]) {
				return
			}
		}
	}
}

// ScopeAt returns the scope in which a name typed at an offset would be looked
// up. It is nil in a text with no program.
func (ix *Index) ScopeAt(offset int) *Scope {
	if use := ix.UseAt(offset); use != nil {
		return use.Scope
	}
	for _, s := range slices.Backward(ix.scopes) {
		if s.from <= offset && offset <= s.to {
			return s
		}
	}
	return ix.outside
}

// Visible yields the variables of s and of the scopes around it, the innermost
// first, without those that are shadowed. s may be nil.
func (s *Scope) Visible(yield func(*Declaration) bool) {
	seen := map[string]bool{}
	for ; s != nil; s = s.Outer {
		for _, d := range s.Declarations {
			if !seen[d.Name] && !yield(d) {
				return
			}
			seen[d.Name] = true
		}
	}
}

// Names returns the visible names that are the program's own.
func (s *Scope) Names() (names []string) {
	for d := range s.Visible {
		if d.Kind != Given {
			names = append(names, d.Name)
		}
	}
	return names
}
