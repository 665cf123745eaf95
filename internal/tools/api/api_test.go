package api

import (
	"flag"
	"fmt"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

var release = flag.String("release", "", "write today's API to testdata, under this name")

const module = "github.com/sexprc/sexprc/"

func TestReleasedAPIIsWhole(t *testing.T) {
	today := listAPI(t)
	if *release != "" {
		if err := os.WriteFile(filepath.Join("testdata", *release+".txt"), []byte(strings.Join(today, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	listings, err := filepath.Glob("testdata/*.txt")
	if err != nil || len(listings) == 0 {
		t.Fatalf("no listings: %v", err)
	}
	for _, path := range listings {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(text)) {
			if _, found := slices.BinarySearch(today, strings.TrimSpace(line)); !found {
				t.Errorf("%s promises %s", path, strings.TrimSpace(line))
			}
		}
	}
}

// listAPI returns a sorted line for each exported name, field and method.
func listAPI(t *testing.T) (lines []string) {
	t.Helper()
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, module+"...")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatalf("cannot load the module: %v", err)
	}
	for _, pkg := range loaded {
		if pkg.Name == "main" || strings.Contains(pkg.PkgPath, "/internal/") {
			continue
		}
		for _, name := range pkg.Types.Scope().Names() {
			if object := pkg.Types.Scope().Lookup(name); object.Exported() {
				for _, feature := range features(object) {
					lines = append(lines, "pkg "+strings.TrimPrefix(pkg.PkgPath, module)+", "+feature)
				}
			}
		}
	}
	slices.Sort(lines)
	return lines
}

func features(object types.Object) []string {
	name := object.Name()
	switch object := object.(type) {
	case *types.Const:
		return []string{fmt.Sprintf("const %s %s = %s", name, spell(object.Type()), object.Val())}
	case *types.TypeName:
		if object.IsAlias() {
			return []string{fmt.Sprintf("type %s = %s", name, spell(types.Unalias(object.Type())))}
		}
		return typeFeatures(name, object.Type())
	}
	return []string{name + " " + spell(object.Type())}
}

func typeFeatures(name string, t types.Type) (lines []string) {
	switch shape := t.Underlying().(type) {
	case *types.Struct:
		lines = append(lines, "type "+name+" struct")
		for field := range shape.Fields() {
			if field.Exported() {
				lines = append(lines, fmt.Sprintf("type %s struct, %s %s", name, field.Name(), spell(field.Type())))
			}
		}
	default:
		// An interface is one line, since a new method would break its implementations.
		lines = append(lines, "type "+name+" "+hiddenMethods.ReplaceAllString(spell(shape), "; unexported methods}"))
	}
	if types.Comparable(t) {
		lines = append(lines, "type "+name+" is comparable")
	}
	for receiver, set := range map[string]types.Type{name: t, "*" + name: types.NewPointer(t)} {
		for method := range types.NewMethodSet(set).Methods() {
			if f := method.Obj(); f.Exported() {
				lines = append(lines, fmt.Sprintf("method (%s) %s %s", receiver, f.Name(), spell(f.Type())))
			}
		}
	}
	return lines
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
