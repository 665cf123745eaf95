package load

import (
	"fmt"
	"go/types"
	"reflect"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A Type is a tags.Type in source.
type Type struct {
	types.Type
	pkg *Package
}

// typeOf returns the one Type for all types identical to t.
func (p *Package) typeOf(t types.Type) *Type {
	i := slices.IndexFunc(p.known, func(known *Type) bool { return types.Identical(known.Type, t) })
	if i < 0 {
		i, p.known = len(p.known), append(p.known, &Type{types.Unalias(t), p})
	}
	return p.known[i]
}

// Of returns the Type behind t.
func Of(t tags.Type) *Type {
	own, _ := t.(*Type)
	return own
}

func (t *Type) object() *types.TypeName {
	if named, ok := t.Type.(*types.Named); ok {
		return named.Obj()
	}
	return nil
}

// String spells t as its package would.
func (t *Type) String() string {
	return strings.ReplaceAll(t.Spell((*types.Package).Name), "interface{}", "any")
}

// Spell returns the source of t, with the names that qualify gives other packages.
func (t *Type) Spell(qualify types.Qualifier) string {
	return types.TypeString(t.Type, func(p *types.Package) string {
		if p == t.pkg.Package {
			return ""
		}
		return qualify(p)
	})
}

// Nameable says why generated code cannot name t, or returns nil.
func (t *Type) Nameable() error {
	switch name := t.object(); {
	case name == nil || name.Pkg() == nil:
	case name.Pkg() != t.pkg.Package && !name.Exported():
		return fmt.Errorf("generated code cannot name %s, which is not exported", t)
	case name.Pkg() == t.pkg.Package && name.Parent() != t.pkg.Scope():
		return fmt.Errorf("generated code cannot name %s, which is declared inside a function", t)
	}
	return nil
}

// IsLocal reports whether t is declared in the package that was loaded.
func (t *Type) IsLocal() bool { return t.object() != nil && t.object().Pkg() == t.pkg.Package }

// IsGeneric reports whether t is declared with type parameters.
func (t *Type) IsGeneric() bool {
	named, ok := t.Type.(*types.Named)
	return ok && named.TypeParams().Len() > 0
}

// Place returns where t is declared, or "".
func (t *Type) Place() string {
	if t.object() == nil {
		return ""
	}
	return t.pkg.positions.Position(t.object().Pos()).String()
}

// Name implements tags.Type.
func (t *Type) Name() string {
	if name := t.object(); name != nil {
		return name.Name()
	}
	if basic, ok := t.Type.(*types.Basic); ok {
		return types.Typ[basic.Kind()].Name() // not byte or rune
	}
	return ""
}

// PkgPath implements tags.Type.
func (t *Type) PkgPath() string {
	if name := t.object(); name != nil && name.Pkg() != nil {
		return name.Pkg().Path()
	}
	return ""
}

// Kind implements tags.Type.
func (t *Type) Kind() reflect.Kind {
	switch u := t.Underlying().(type) {
	case *types.Struct:
		return reflect.Struct
	case *types.Pointer:
		return reflect.Pointer
	case *types.Slice:
		return reflect.Slice
	case *types.Interface:
		return reflect.Interface
	case *types.Map:
		return reflect.Map
	case *types.Array:
		return reflect.Array
	case *types.Chan:
		return reflect.Chan
	case *types.Signature:
		return reflect.Func
	case *types.Basic:
		for kind := reflect.Bool; kind <= reflect.String; kind++ {
			if kind.String() == types.Typ[u.Kind()].Name() {
				return kind
			}
		}
	}
	return reflect.Invalid
}

// Elem implements tags.Type.
func (t *Type) Elem() tags.Type {
	holder, _ := t.Underlying().(interface{ Elem() types.Type })
	return t.pkg.typeOf(holder.Elem())
}

// Fields implements tags.Type.
func (t *Type) Fields() (fields []tags.Field) {
	s, _ := t.Underlying().(*types.Struct)
	for i := range s.NumFields() {
		f := s.Field(i)
		fields = append(fields, tags.Field{
			Name: f.Name(), Index: i, Type: t.pkg.typeOf(f.Type()), Tag: reflect.StructTag(s.Tag(i)),
			Embedded: f.Embedded(), Exported: f.Exported(), Place: t.pkg.positions.Position(f.Pos()).String(),
		})
	}
	return fields
}

// Has implements tags.Type.
func (t *Type) Has(m tags.Method) bool {
	found := types.NewMethodSet(types.NewPointer(t.Type)).Lookup(nil, string(m))
	if found == nil {
		return false
	}
	s, _ := found.Type().(*types.Signature)
	if s.Variadic() || s.Params().Len() != 1 || s.Results().Len() != 1 || s.Results().At(0).Type().String() != "error" {
		return false
	}
	given := t.pkg.typeOf(s.Params().At(0).Type())
	switch m {
	case tags.ParseMethod:
		return given.Kind() == reflect.Pointer && given.Elem().Name() == "PeekingLexer"
	case tags.CaptureMethod:
		return given.Kind() == reflect.Slice && given.Name() == "" && given.Elem().Name() == "string"
	default:
		return given.Kind() == reflect.Slice && given.Name() == "" && given.Elem().Name() == "uint8"
	}
}
