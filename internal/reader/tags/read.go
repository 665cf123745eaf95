package tags

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
)

// An Error is a refusal, with the field or the type that it is about.
type Error struct {
	// Place is "file:line:column", or empty.
	Place   string
	Subject string
	Reason  error
}

func (e *Error) Error() string {
	text := e.Subject + ": " + e.Reason.Error()
	if e.Place != "" {
		return e.Place + ": " + text
	}
	return text
}

// Refuse returns an error about a field of p.
func (p *Production) Refuse(path Path, reason error) error {
	if deeper := (*Error)(nil); errors.As(reason, &deeper) {
		return reason
	}
	return &Error{path.Last().Place, cmp.Or(p.Type.Name(), "struct") + "." + path.String(), reason}
}

type reader struct {
	Grammar
	known map[Type]*Production
	// checkKind refuses the name of a kind of token.
	checkKind func(string) error
}

// Read returns the grammar of root. checkKind is asked about each kind of token
// that the tags name.
func Read(root Type, checkKind func(name string) error) (*Grammar, error) {
	r := &reader{known: map[Type]*Production{}, checkKind: checkKind}
	if _, err := r.production(root); err != nil {
		return nil, err
	}
	return &r.Grammar, r.refuseLeftRecursion()
}

func (r *reader) production(t Type) (*Production, error) {
	if p := r.known[t]; p != nil {
		return p, nil
	}
	p := &Production{Number: len(r.Productions), Type: t}
	r.known[t], r.Productions = p, append(r.Productions, p)
	switch {
	case is(t, grammarPackage, "Sexpr"):
		p.Form = Datum
	case t.Kind() == reflect.Interface:
		return p, r.union(p)
	case t.Has(ParseMethod):
		p.Form = Parseable
	case t.Kind() == reflect.Struct:
		return p, r.tagged(p)
	default:
		return nil, fmt.Errorf("cannot parse %s, which is no struct, union or participle.Parseable", t)
	}
	return p, nil
}

func (r *reader) union(p *Production) error {
	members, ok := p.Type.Members()
	if p.Form = Union; !ok {
		return fmt.Errorf("the interface %s needs a participle.Union or a participle.ParseTypeWith", p.Type)
	}
	for _, t := range members {
		member, err := r.production(Target(t))
		if err != nil {
			return err
		}
		p.Members = append(p.Members, member)
	}
	return nil
}

func (r *reader) tagged(p *Production) (err error) {
	if p.Fields = taggedFields(p.Type, nil); len(p.Fields) == 0 {
		return fmt.Errorf("%s has no exported field with a tag", p.Type)
	}
	named := func(name string, fits func(Type) bool) Path {
		if path := promoted(p.Type, func(f Field) bool { return f.Name == name }); path != nil && fits(path.Last().Type) {
			return path
		}
		return nil
	}
	p.Pos, p.EndPos, p.Tokens = named("Pos", isPosition), named("EndPos", isPosition), named("Tokens", isTokens)
	node := promoted(p.Type, func(f Field) bool { return f.Embedded && is(Target(f.Type), grammarPackage, "Node") })
	p.HasSpan = node != nil
	for _, path := range []Path{node, p.Pos, p.EndPos, p.Tokens} {
		if i := slices.IndexFunc(path, func(f Field) bool { return f.Type.Kind() == reflect.Pointer }); i >= 0 {
			return p.Refuse(path[:i+1], errors.New("a position cannot be stored through an embedded pointer"))
		}
	}
	p.Body, err = r.parseTags(p)
	return err
}

// terminal returns the index of t.
func (r *reader) terminal(t Terminal) int {
	if !slices.Contains(r.Terminals, t) {
		r.Terminals = append(r.Terminals, t)
	}
	return slices.Index(r.Terminals, t)
}
