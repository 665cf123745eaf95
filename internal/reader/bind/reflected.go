package bind

import (
	"encoding"
	"reflect"
	"strings"

	"github.com/alecthomas/participle/v2"

	"github.com/sexprc/sexprc/internal/reader/tags"
)

// reflected is a tags.Type at run time.
type reflected struct {
	reflect.Type
	options *options
}

func typeOf(t tags.Type) reflect.Type {
	r, _ := t.(reflected)
	return r.Type
}

func (r reflected) String() string { return strings.ReplaceAll(r.Type.String(), "interface {}", "any") }

func (r reflected) Name() string {
	name, _, _ := strings.Cut(r.Type.Name(), "[")
	return name
}

func (r reflected) Elem() tags.Type { return reflected{r.Type.Elem(), r.options} }

func (r reflected) Fields() []tags.Field {
	fields := make([]tags.Field, r.NumField())
	for i := range fields {
		f := r.Field(i)
		fields[i] = tags.Field{
			Name: f.Name, Index: i, Type: reflected{f.Type, r.options}, Tag: f.Tag,
			Embedded: f.Anonymous, Exported: f.IsExported(),
		}
	}
	return fields
}

func (r reflected) Has(m tags.Method) bool {
	with := reflect.TypeFor[encoding.TextUnmarshaler]()
	switch m {
	case tags.ParseMethod:
		with = reflect.TypeFor[participle.Parseable]()
	case tags.CaptureMethod:
		with = reflect.TypeFor[participle.Capture]()
	case tags.UnmarshalMethod:
	}
	return reflect.PointerTo(r.Type).Implements(with)
}

func (r reflected) Members() (members []tags.Type, ok bool) {
	types, ok := r.options.unions[r.Type]
	for _, t := range types {
		members = append(members, reflected{t, r.options})
	}
	return members, ok || r.options.customs[r.Type] != nil
}
