package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// A production is a struct whose fields carry parser tags.
type production struct {
	name   string
	fields []field
	// source is the tags of all fields, joined.
	source string
	body   *choice
	// nests and reduces come from the gen tag; see grammar/productions.go.
	nests, reduces bool
}

type field struct {
	name, goType string
	// end is where the field's tag ends in the production's source.
	end int
}

// The part of participle's tag language that the generator handles.
type (
	choice struct {
		Alternatives []*sequence `parser:"@@ ( '|' @@ )*"`
	}
	sequence struct {
		Terms []*term `parser:"@@+"`
	}
	term struct {
		Pos     lexer.Position
		Child   bool    `parser:"(   @'@@'"`
		Capture bool    `parser:"  | @'@'?"`
		Literal string  `parser:"    (   @Literal"`
		Token   string  `parser:"        ( ':' @Name )? | @Name )"`
		Group   *choice `parser:"  | '(' @@ ')' )"`
		Repeat  string  `parser:"@( '?' | '*' | '+' )?"`
	}
)

var tagParser = participle.MustBuild[choice](participle.Lexer(lexer.MustSimple([]lexer.SimpleRule{
	{Name: "space", Pattern: `\s+`},
	{Name: "Literal", Pattern: `'[^'\\]+'`},
	{Name: "Name", Pattern: `\w+`},
	{Name: "Punct", Pattern: `@@|\(\?[=!]|@\(|.`},
})))

var unsupported = map[string]string{
	"(?=": "lookahead", "(?!": "negative lookahead", "~": "negation", "!": "negation and the non-empty modifier",
	"[": "the [ ] form of ?", "{": "the { } form of *", "@(": "capturing a group",
}

// readProductions finds the productions in a Go file, in order.
func readProductions(src []byte) ([]*production, error) {
	file, err := parser.ParseFile(token.NewFileSet(), "productions.go", src, 0)
	if err != nil {
		return nil, err
	}
	var all []*production
	for node := range ast.Preorder(file) {
		spec, ok := node.(*ast.TypeSpec)
		if !ok {
			continue
		}
		if fields, ok := spec.Type.(*ast.StructType); ok {
			p, err := readProduction(spec.Name.Name, fields)
			if err != nil {
				return nil, fmt.Errorf("production %s: %w", spec.Name.Name, err)
			}
			all = append(all, p)
		}
	}
	return all, nil
}

func readProduction(name string, s *ast.StructType) (*production, error) {
	p := &production{name: name}
	for _, f := range s.Fields.List {
		if f.Tag == nil {
			continue
		}
		text, err := strconv.Unquote(f.Tag.Value)
		if err != nil {
			return nil, err
		}
		tag := reflect.StructTag(text)
		p.nests = p.nests || strings.Contains(tag.Get("gen"), "nests")
		p.reduces = p.reduces || strings.Contains(tag.Get("gen"), "reduces")
		if len(f.Names) > 0 {
			p.source += tag.Get("parser") + " "
			p.fields = append(p.fields, field{f.Names[0].Name, types.ExprString(f.Type), len(p.source)})
		}
	}
	tokens, err := tagParser.Lex(name, strings.NewReader(p.source))
	if err != nil {
		return nil, err
	}
	for _, t := range tokens {
		if construct, ok := unsupported[t.Value]; ok {
			return nil, fmt.Errorf("%s is not supported", construct)
		}
	}
	p.body, err = tagParser.ParseString(name, p.source)
	return p, err
}

// isUnion reports whether p is a choice of single productions.
func (p *production) isUnion() bool {
	return len(p.body.Alternatives) > 1 && !slices.ContainsFunc(p.body.Alternatives, func(s *sequence) bool {
		t := s.Terms[0]
		return len(s.Terms) > 1 || !t.Child || t.Repeat != "" || strings.HasPrefix(p.fieldOf(t).goType, "[]")
	})
}

// fieldOf returns the field in whose tag t starts.
func (p *production) fieldOf(t *term) field {
	i := 0
	for p.fields[i].end <= t.Pos.Offset {
		i++
	}
	return p.fields[i]
}

// child returns the name of the production that a field holds.
func (f field) child() string { return strings.TrimLeft(f.goType, "[]*") }
