// Package load reads a Go package from source, as the types that package tags
// takes. The package need not compile.
package load

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"strings"

	"github.com/sexprc/sexprc/cmd/sexprgen/internal/gofile"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// RootOrigin starts the origin of an importer's parser. The root's name follows.
const RootOrigin = "the struct tags of "

// A Package is a package without sexprgen's earlier output.
type Package struct {
	*types.Package
	positions *token.FileSet
	// outputs holds the root of each earlier output, by file name.
	outputs map[string]string
	// excluded is the text of the files that this build leaves out.
	excluded string
	// mistakes holds the type errors.
	mistakes []error
	unions   []union
	known    []*Type
}

// Folder loads the package in a folder. If testPackage is not empty, that is
// the one to load, with its test files.
func Folder(folder, testPackage string) (*Package, error) {
	p := &Package{positions: token.NewFileSet(), outputs: map[string]string{}}
	files, err := p.parse(folder, testPackage)
	if err != nil {
		return nil, err
	}
	imports, err := compiledImports(folder, p.positions, files)
	if err != nil {
		return nil, err
	}
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}, Uses: map[*ast.Ident]types.Object{}, Instances: map[*ast.Ident]types.Instance{}}
	checker := types.Config{Importer: imports, FakeImportC: true, Error: func(err error) { p.mistakes = append(p.mistakes, err) }}
	p.Package, _ = checker.Check(files[0].Name.Name, p.positions, files, info) // the errors are in mistakes
	p.unions = findUnions(files, info)
	return p, nil
}

func (p *Package) parse(folder, testPackage string) (files []*ast.File, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		name, test := entry.Name(), strings.HasSuffix(entry.Name(), "_test.go")
		if !strings.HasSuffix(name, ".go") || strings.HasPrefix(name, ".") || entry.IsDir() || (test && testPackage == "") {
			continue
		}
		text, err := os.ReadFile(filepath.Join(folder, name))
		if err != nil {
			return nil, err
		}
		if wanted, err := build.Default.MatchFile(folder, name); err == nil && !wanted {
			p.excluded += string(text)
			continue
		}
		if origin := gofile.Origin(text); origin != "" || strings.TrimSpace(string(text)) == "" {
			if root, ok := strings.CutPrefix(origin, RootOrigin); ok && testPackage == "" {
				p.outputs[name] = root
			}
			continue
		}
		file, err := parser.ParseFile(p.positions, filepath.Join(folder, name), text, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		if file.Name.Name == cmp.Or(testPackage, file.Name.Name) {
			files = append(files, file)
		}
	}
	if len(files) == 0 {
		return nil, fmt.Errorf("no Go files in %s", folder)
	}
	return files, nil
}

// Lookup returns a type that is declared at the top level.
func (p *Package) Lookup(name string) (*Type, error) {
	object, ok := p.Scope().Lookup(name).(*types.TypeName)
	if !ok {
		return nil, fmt.Errorf("package %s has no type %s at its top level", p.Name(), name)
	}
	return p.typeOf(object.Type()), nil
}

// Orphans returns the earlier outputs whose roots are gone, each with its root.
func (p *Package) Orphans() map[string]string {
	orphans := map[string]string{}
	for name, root := range p.outputs {
		if token.IsIdentifier(root) && p.Scope().Lookup(root) == nil && !strings.Contains(p.excluded, root) {
			orphans[name] = root
		}
	}
	return orphans
}

// Explain completes a refusal of the grammar of root: with a place if it has
// none, and with the type error behind it.
func (p *Package) Explain(root *Type, err error) error {
	refusal := &tags.Error{Place: root.Place(), Subject: root.Name(), Reason: err}
	errors.As(err, &refusal)
	if strings.Contains(refusal.Reason.Error(), "invalid type") && len(p.mistakes) > 0 {
		return errors.Join(refusal, p.mistakes[0])
	}
	return refusal
}
