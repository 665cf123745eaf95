package api

import (
	"fmt"
	"go/types"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

const module = "github.com/sexprc/sexprc/"

// listAPI returns a sorted line for each name, field and method that an
// importer can use, in every package of the module that can be imported.
func listAPI(t *testing.T) (lines []string) {
	t.Helper()
	var public []string // types are asked only of these, since that compiles them
	for _, pkg := range load(t, packages.NeedName, module+"...") {
		if pkg.Name != "main" && !isInternal(pkg.PkgPath) {
			public = append(public, pkg.PkgPath)
		}
	}
	for _, pkg := range load(t, packages.NeedName|packages.NeedTypes, public...) {
		l := listing{described: map[*types.TypeName]bool{}}
		for _, name := range pkg.Types.Scope().Names() {
			if object := pkg.Types.Scope().Lookup(name); object.Exported() {
				l.addObject(object)
			}
		}
		l.addUnnameable()
		for _, line := range l.lines {
			lines = append(lines, "pkg "+strings.TrimPrefix(pkg.PkgPath, module)+", "+line)
		}
	}
	slices.Sort(lines)
	return lines
}

func load(t *testing.T, mode packages.LoadMode, patterns ...string) []*packages.Package {
	t.Helper()
	loaded, err := packages.Load(&packages.Config{Mode: mode}, patterns...)
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatalf("cannot load the module: %v", err)
	}
	return loaded
}

func isInternal(path string) bool { return strings.Contains(path+"/", "/internal/") }

// A listing holds the features of one package.
type listing struct {
	lines []string
	// unnameable holds the internal and unexported types whose values an importer is handed.
	unnameable []*types.TypeName
	described  map[*types.TypeName]bool
}

func (l *listing) add(format string, args ...any) {
	l.lines = append(l.lines, fmt.Sprintf(format, args...))
}

func (l *listing) addObject(object types.Object) {
	name, t := object.Name(), types.Unalias(object.Type())
	switch object := object.(type) {
	case *types.Const:
		l.add("const %s %s = %s", name, spell(object.Type()), object.Val())
	case *types.TypeName:
		named, _ := t.(*types.Named)
		if named != nil {
			l.described[named.Obj()] = true
		}
		if object.IsAlias() && (named == nil || !isUnnameable(named.Obj())) {
			l.add("type %s = %s", name, spell(t))
		}
		l.addType(name, t)
	default:
		l.add("%s %s", name, spell(object.Type()))
		l.handOut(t)
	}
}

func (l *listing) addType(name string, t types.Type) {
	switch shape := t.Underlying().(type) {
	case *types.Struct:
		l.add("type %s struct", name)
		for field := range shape.Fields() {
			if field.Exported() {
				l.add("type %s struct, %s %s", name, field.Name(), spell(field.Type()))
				l.handOut(field.Type())
			}
		}
	default:
		// An interface is one line, since a new method would break its implementations.
		l.add("type %s %s", name, hiddenMethods.ReplaceAllString(spell(shape), "; unexported methods}"))
		l.handOut(shape)
	}
	if types.Comparable(t) {
		l.add("type %s is comparable", name)
	}
	for receiver, set := range map[string]types.Type{name: t, "*" + name: types.NewPointer(t)} {
		for method := range types.NewMethodSet(set).Methods() {
			if f := method.Obj(); f.Exported() {
				l.add("method (%s) %s %s", receiver, f.Name(), spell(f.Type()))
				l.handOut(f.Type())
			}
		}
	}
}

// handOut notes the unnameable types that a holder of a t can get values of.
func (l *listing) handOut(t types.Type) {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		if isUnnameable(t.Obj()) {
			l.unnameable = append(l.unnameable, t.Obj())
		}
		for argument := range t.TypeArgs().Types() {
			l.handOut(argument)
		}
	case *types.Signature:
		for result := range t.Results().Variables() {
			l.handOut(result.Type())
		}
	case interface{ Elem() types.Type }:
		l.handOut(t.Elem())
	}
}

// addUnnameable lists the fields and methods of those types, which generated parsers use.
func (l *listing) addUnnameable() {
	for i := 0; i < len(l.unnameable); i++ { //nolint:intrange // the list grows
		if object := l.unnameable[i]; !l.described[object] {
			l.described[object] = true
			l.addType(object.Pkg().Name()+"."+object.Name(), object.Type())
		}
	}
}

func isUnnameable(object *types.TypeName) bool {
	pkg := object.Pkg()
	return pkg != nil && strings.HasPrefix(pkg.Path(), module) && (isInternal(pkg.Path()) || !object.Exported())
}

var (
	parameterName = regexp.MustCompile(`(\(|, )#?\w+ `)
	loneResult    = regexp.MustCompile(`\) \(#?\w+ ([^ ,]+)\)$`)
	hiddenMethods = regexp.MustCompile(`; [a-z]\w*\(.*}$`)
)

// spell leaves out what callers cannot see: parameters' names and internal paths.
func spell(t types.Type) string {
	text := loneResult.ReplaceAllString(types.TypeString(t, (*types.Package).Name), ") $1")
	return parameterName.ReplaceAllString(text, "$1")
}
