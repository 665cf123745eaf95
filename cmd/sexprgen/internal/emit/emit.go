// Package emit writes the parser for an importer's grammar. Its code does what
// the interpreter in internal/reader/bind does, without reflection.
package emit

import (
	"cmp"
	"errors"
	"fmt"
	"go/types"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/sexprc/sexprc/cmd/sexprgen/internal/gofile"
	"github.com/sexprc/sexprc/cmd/sexprgen/internal/load"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

const supportPath = "github.com/sexprc/sexprc/grammar/support"

type emitter struct {
	*tags.Grammar
	pkg  *load.Package
	body gofile.File
	// holder is the empty type whose methods the parser's functions are, so that
	// they add only one name to the package.
	holder string
	// names holds a distinct name for each production, without underscores.
	names []string
	// imports maps each path to its name in the file.
	imports map[string]string
	// variables turns $p and its kin into names that hide none of the package's.
	variables *strings.Replacer
	err       error
}

// Parser returns the file for a grammar.
func Parser(pkg *load.Package, g *tags.Grammar) ([]byte, error) {
	root := load.Of(g.Productions[0].Type)
	if !root.IsLocal() || root.IsGeneric() || root.Kind() == reflect.Interface {
		return nil, errors.New("the root must be able to take a method: declare a struct that holds it in a field tagged @@")
	}
	e := &emitter{Grammar: g, pkg: pkg, imports: map[string]string{}}
	e.holder = e.unused("sexprgen" + root.Name())
	pairs := []string{"$support", e.qualify(types.NewPackage(supportPath, "support"))}
	for _, name := range variables {
		pairs = append(pairs, "$"+name, e.unused(name))
	}
	e.variables = strings.NewReplacer(pairs...)
	for _, p := range g.Productions {
		letters := []rune(cmp.Or(strings.ReplaceAll(p.Type.Name(), "_", ""), "Struct"))
		name := string(unicode.ToUpper(letters[0])) + string(letters[1:])
		for slices.Contains(e.names, name) {
			name += "X"
		}
		e.names = append(e.names, name)
	}

	e.code(root)
	for _, p := range g.Productions {
		if p.Form == tags.Tagged {
			e.matchers(p)
			e.filler(p)
		}
	}
	if e.err != nil {
		return nil, e.err
	}
	f := gofile.New(pkg.Name(), load.RootOrigin+root.Name())
	f.Line("import (")
	for _, path := range slices.Sorted(maps.Keys(e.imports)) {
		if name := e.imports[path]; strings.HasSuffix("/"+path, "/"+name) {
			f.Line("%q", path)
		} else {
			f.Line("%s %q", name, path)
		}
	}
	f.Line(")\n\n%s", e.body.Bytes())
	return f.Formatted()
}

// variables lists the local names in generated code.
var variables = []string{"b", "c", "g", "n", "p", "r"}

// code writes the method by which grammar.Build finds the parser.
func (e *emitter) code(root *load.Type) {
	e.line("// SexprgenCode gives grammar.Build the generated parser.")
	e.line("func (*%s) SexprgenCode() $support.Code {", root.Name())
	if e.Productions[0].Form == tags.Tagged {
		e.line("var $g %s", e.holder)
	}
	e.line("return $support.Code{\nTerminals: []$support.Terminal{")
	for i, t := range e.Terminals {
		var fields []string
		if t.Text != "" {
			fields = append(fields, "Text: "+strconv.Quote(t.Text))
		}
		if t.Kind != "" {
			fields = append(fields, "Kind: "+strconv.Quote(t.Kind))
		}
		e.line("%d: {%s},", i, strings.Join(fields, ", "))
	}
	e.line("},\nRules: []$support.Rule{")
	for i, p := range e.Productions {
		functions := "nil, nil"
		if p.Form == tags.Tagged {
			functions = e.text("$g.match%s, $g.fill%[1]s", e.names[i])
		}
		e.line("%d: $support.RuleFor[%s](%q, %s),", i, e.spell(p.Type), p.Signature(), functions)
	}
	e.line("},\n}\n}\n\ntype %s struct{}", e.holder)
}

func (e *emitter) text(format string, args ...any) string {
	return fmt.Sprintf(e.variables.Replace(format), args...)
}

func (e *emitter) line(format string, args ...any) { e.body.Line("%s", e.text(format, args...)) }

// spell returns the source of a type, and imports what that needs.
func (e *emitter) spell(t tags.Type) string {
	if err := load.Of(t).Nameable(); err != nil && e.err == nil {
		e.err = &tags.Error{Place: load.Of(t).Place(), Subject: t.Name(), Reason: err}
	}
	return load.Of(t).Spell(e.qualify)
}

func (e *emitter) qualify(p *types.Package) string {
	if e.imports[p.Path()] == "" {
		name := p.Name()
		if slices.Contains(variables, name) {
			name += "pkg"
		}
		e.imports[p.Path()] = e.unused(name)
	}
	return e.imports[p.Path()]
}

// unused lengthens a name until neither the package nor an import has it.
func (e *emitter) unused(name string) string {
	for e.pkg.Scope().Lookup(name) != nil || slices.Contains(slices.Collect(maps.Values(e.imports)), name) {
		name += "_"
	}
	return name
}
