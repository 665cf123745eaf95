package tags

import (
	"reflect"
	"slices"
	"strings"
)

// A Type is a Go type. Identical types are equal.
type Type interface {
	String() string
	// Name has no type arguments. It and PkgPath are empty for an unnamed type.
	Name() string
	PkgPath() string
	Kind() reflect.Kind
	// Elem is for a pointer or a slice, and Fields for a struct.
	Elem() Type
	Fields() []Field
	// Has reports whether a pointer to the type has a method.
	Has(Method) bool
	// Members returns the types of a union. ok is false if nothing says how to
	// parse the interface.
	Members() (members []Type, ok bool)
}

// A Method is one by which a type takes part in parsing.
type Method string

// The methods of participle.Parseable, participle.Capture and encoding.TextUnmarshaler.
const (
	ParseMethod     Method = "Parse"
	CaptureMethod   Method = "Capture"
	UnmarshalMethod Method = "UnmarshalText"
)

// A Field is a field of a struct.
type Field struct {
	Name               string
	Index              int
	Type               Type
	Tag                reflect.StructTag
	Embedded, Exported bool
	// Place is "file:line:column", if that is known.
	Place string
}

// grammar returns the part of the tag that participle reads.
func (f Field) grammar() string {
	if text, ok := f.Tag.Lookup("parser"); ok {
		return text
	}
	return string(f.Tag)
}

// A Path leads to a field through the structs that embed it.
type Path []Field

// Last returns the field itself.
func (p Path) Last() Field { return p[len(p)-1] }

// String returns p as a selector.
func (p Path) String() string {
	names := make([]string, len(p))
	for i, f := range p {
		names[i] = f.Name
	}
	return strings.Join(names, ".")
}

func (p Path) to(f Field) Path { return append(slices.Clip(p), f) }

// The packages whose types mean something to a grammar.
const (
	grammarPackage = "github.com/sexprc/sexprc/grammar"
	TokenPackage   = "github.com/alecthomas/participle/v2/lexer"
)

// IsOwn reports whether p is a node of package grammar, whose text is its spelling.
func (p *Production) IsOwn() bool { return p.Type.PkgPath() == grammarPackage }

// IsComment reports whether p is grammar.SexprComment.
func (p *Production) IsComment() bool { return is(p.Type, grammarPackage, "SexprComment") }

func is(t Type, pkg, name string) bool { return t.Name() == name && t.PkgPath() == pkg }

// taggedFields returns the fields that make up the grammar of a struct.
func taggedFields(t Type, from Path) (paths []Path) {
	for _, f := range t.Fields() {
		if f.Embedded && f.Type.Kind() == reflect.Struct {
			paths = append(paths, taggedFields(f.Type, from.to(f))...)
		} else if f.Exported && f.grammar() != "" {
			paths = append(paths, from.to(f))
		}
	}
	return paths
}

// promoted returns the shallowest field that passes a test, if there is just one.
func promoted(t Type, test func(Field) bool) Path {
	seen := map[Type]bool{}
	for level := []Path{{{Type: t}}}; len(level) > 0; {
		var found, deeper []Path
		for _, path := range level {
			holder := Target(path.Last().Type)
			if holder.Kind() != reflect.Struct || seen[holder] {
				continue
			}
			seen[holder] = true
			for _, f := range holder.Fields() {
				if test(f) {
					found = append(found, path.to(f))
				} else if f.Embedded {
					deeper = append(deeper, path.to(f))
				}
			}
		}
		if len(found) == 1 {
			return found[0][1:]
		}
		if len(found) > 1 {
			break
		}
		level = deeper
	}
	return nil
}

// Target returns what t points at, or else t.
func Target(t Type) Type {
	if t.Kind() == reflect.Pointer {
		return t.Elem()
	}
	return t
}

// isPosition reports whether a lexer.Position converts to t.
func isPosition(t Type) bool {
	return t.Kind() == reflect.Struct && slices.EqualFunc(t.Fields(),
		[]string{"Filename string", "Offset int", "Line int", "Column int"},
		func(f Field, want string) bool { return f.Name+" "+f.Type.Name() == want })
}

func isTokens(t Type) bool {
	return t.Kind() == reflect.Slice && t.Name() == "" && is(t.Elem(), TokenPackage, "Token")
}
