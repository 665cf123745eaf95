package load

import (
	"go/ast"
	"go/types"
	"reflect"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A union is a call to participle.Union or participle.ParseTypeWith whose
// members can be told from the source.
type union struct {
	of      types.Type
	members []types.Type
}

func findUnions(files []*ast.File, info *types.Info) (unions []union) {
	for _, file := range files {
		for node := range ast.Preorder(file) {
			if call, ok := node.(*ast.CallExpr); ok {
				if u, ok := unionOf(call, info); ok {
					unions = append(unions, u)
				}
			}
		}
	}
	return unions
}

func unionOf(call *ast.CallExpr, info *types.Info) (u union, ok bool) {
	callee := call.Fun
	if indexed, ok := callee.(*ast.IndexExpr); ok {
		callee = indexed.X
	}
	if selector, ok := callee.(*ast.SelectorExpr); ok {
		callee = selector.Sel
	}
	name, _ := callee.(*ast.Ident)
	function, arguments := info.Uses[name], info.Instances[name].TypeArgs
	if arguments.Len() != 1 || function == nil || function.Pkg().Path() != "github.com/alecthomas/participle/v2" {
		return u, false
	}
	if u.of = arguments.At(0); name.Name != "Union" {
		return u, name.Name == "ParseTypeWith"
	}
	for _, argument := range call.Args {
		member := info.TypeOf(argument)
		if member == nil || types.IsInterface(member) || call.Ellipsis.IsValid() {
			return u, false
		}
		u.members = append(u.members, member)
	}
	return u, true
}

// Members implements tags.Type. Any interface will do, since the option that
// says how to parse it may be given in another package.
func (t *Type) Members() (members []tags.Type, ok bool) {
	for _, u := range t.pkg.unions {
		if types.Identical(u.of, t.Type) {
			ok = true
			for _, member := range u.members {
				members = append(members, t.pkg.typeOf(member))
			}
		}
	}
	if !ok {
		members = t.implementers()
	}
	return members, true
}

// implementers returns the productions that implement an interface, from our
// package and from the one that declares it.
func (t *Type) implementers() (found []tags.Type) {
	want, _ := t.Underlying().(*types.Interface)
	packages := []*types.Package{t.pkg.Package}
	if name := t.object(); name != nil && name.Pkg() != nil && name.Pkg() != t.pkg.Package {
		packages = append(packages, name.Pkg())
	}
	for _, pkg := range packages {
		for _, name := range pkg.Scope().Names() {
			object, ok := pkg.Scope().Lookup(name).(*types.TypeName)
			if !ok {
				continue
			}
			c := t.pkg.typeOf(object.Type())
			if !c.IsGeneric() && c.Nameable() == nil && types.Implements(types.NewPointer(c.Type), want) && (c.Has(tags.ParseMethod) || isTagged(c)) {
				found = append(found, c)
			}
		}
	}
	return found
}

// isTagged reports whether a struct has a tag for participle, and not just
// ones such as json:"name".
func isTagged(t tags.Type) bool {
	return t.Kind() == reflect.Struct && slices.ContainsFunc(t.Fields(), func(f tags.Field) bool {
		return f.Tag.Get("parser") != "" || (f.Tag != "" && !strings.Contains(string(f.Tag), `:"`)) || (f.Embedded && isTagged(f.Type))
	})
}
