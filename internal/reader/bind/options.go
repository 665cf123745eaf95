package bind

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"runtime"
	"strings"

	"github.com/alecthomas/participle/v2"
	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// options is what participle's options ask for.
type options struct {
	descent.Program
	unions  map[reflect.Type][]reflect.Type
	customs map[reflect.Type]func(*plexer.PeekingLexer) (any, error)
}

// A participle.Option is a function that fills in a private struct, and there
// is no other way to learn what it means. settings reads such a struct.
type settings struct {
	value reflect.Value
	// unknown is set if a field is not as it is in the participle that we know.
	unknown *bool
}

func (s settings) field(name string) reflect.Value {
	f := s.value.FieldByName(name)
	if !f.IsValid() {
		*s.unknown = true
		return reflect.ValueOf(new([]struct{})).Elem()
	}
	return reflect.NewAt(f.Type(), f.Addr().UnsafePointer()).Elem()
}

func setting[T any](s settings, name string) *T {
	p, ok := s.field(name).Addr().Interface().(*T)
	if !ok {
		*s.unknown, p = true, new(T)
	}
	return p
}

func (s settings) list(name string) (all []settings) {
	for _, item := range s.field(name).Seq2() {
		all = append(all, settings{item, s.unknown})
	}
	return all
}

func readOptions(given []participle.Option) (*options, error) {
	state := reflect.New(reflect.TypeFor[participle.Option]().In(0).Elem())
	s := settings{state.Elem(), new(bool)}
	*setting[int](s, "useLookahead") = 1
	*setting[map[string]bool](s, "caseInsensitive") = map[string]bool{}
	for _, option := range given {
		if option == nil {
			continue
		}
		if err, _ := reflect.ValueOf(option).Call([]reflect.Value{state})[0].Interface().(error); err != nil {
			return nil, err
		}
	}
	o := &options{unions: map[reflect.Type][]reflect.Type{}, customs: map[reflect.Type]func(*plexer.PeekingLexer) (any, error){}}
	if o.Lookahead = *setting[int](s, "useLookahead"); o.Lookahead < 0 {
		o.Lookahead = math.MaxInt
	}
	err := errors.Join(o.readTokenOptions(s), o.readInterfaces(s))
	if *s.unknown && len(given) > 0 {
		return nil, errors.New("the options of this version of participle are not supported; use the one that sexprc's go.mod names")
	}
	return o, err
}

func (o *options) readTokenOptions(s settings) (err error) {
	if *setting[plexer.Definition](s, "lex") != nil {
		return errors.New("participle.Lexer cannot be used: the tokens are those of the dialect; for token rules of your own, derive one with lexer.Define")
	}
	kinds := func(option string, names ...string) (set scan.Set) {
		for _, name := range names {
			if set |= 1 << scan.KindNamed(name); set.Has(scan.None) && err == nil {
				err = fmt.Errorf("participle.%s: unknown token type %q", option, name)
			}
		}
		return set
	}
	for name := range *setting[map[string]bool](s, "caseInsensitive") {
		o.Folded |= 1 << scan.KindNamed(name) // participle passes over an unknown one too
	}
	for _, name := range *setting[[]string](s, "elide") {
		// What most lexers call their space and comments is skipped already.
		if !strings.EqualFold(name, "Whitespace") && !strings.EqualFold(name, "Comment") {
			o.Elided |= kinds("Elide", name)
		}
	}
	var general, particular []descent.Mapper
	for _, m := range s.list("mappers") {
		mapper, names := *setting[participle.Mapper](m, "mapper"), *setting[[]string](m, "symbols")
		switch {
		case mapper == nil:
			return errors.New("participle.Map needs a function")
		case isUnquote(mapper):
			if kinds("Unquote", names...)&^(scan.Strings|1<<scan.Char) != 0 && err == nil {
				err = errors.New("participle.Unquote is only for String and Char, which come unquoted")
			}
		case len(names) == 0:
			general = append(general, descent.Mapper{Kinds: ^scan.Set(0), Map: mapper})
		default:
			particular = append(particular, descent.Mapper{Kinds: kinds("Map or Upper", names...), Map: mapper})
		}
	}
	o.Mappers = append(general, particular...) //nolint:gocritic // general is not used again
	return err
}

// isUnquote reports whether participle.Unquote made a mapper. It goes by name,
// since inlining gives the function a copy for each caller.
func isUnquote(m participle.Mapper) bool {
	f := runtime.FuncForPC(reflect.ValueOf(m).Pointer())
	file, _ := f.FileLine(f.Entry())
	return strings.Contains(f.Name(), ".Unquote.") && strings.Contains(file, "participle")
}

func (o *options) readInterfaces(s settings) error {
	defined := map[reflect.Type]int{}
	for _, def := range s.list("unionDefs") {
		t := *setting[reflect.Type](def, "typ")
		o.unions[t] = *setting[[]reflect.Type](def, "members")
		for _, member := range o.unions[t] {
			if member == nil {
				return fmt.Errorf("participle.Union: a member of %s is nil", t)
			}
		}
		defined[t]++
	}
	for _, def := range s.list("customDefs") {
		t, parse := *setting[reflect.Type](def, "typ"), *setting[reflect.Value](def, "parseFn")
		o.customs[t] = func(tokens *plexer.PeekingLexer) (any, error) {
			results := parse.Call([]reflect.Value{reflect.ValueOf(tokens)})
			err, _ := results[1].Interface().(error)
			return results[0].Interface(), err
		}
		defined[t]++
	}
	for t, times := range defined {
		if times > 1 {
			return fmt.Errorf("duplicate definition for the interface %s", t)
		}
	}
	return nil
}

// checkKind refuses a kind of token that a tag could never match.
func (o *options) checkKind(name string) error {
	switch kind := scan.KindNamed(name); {
	case kind == scan.None:
		return tags.UnknownKind(name)
	case scan.Trivia.Has(kind): // not the hiders, which grammar.List and its kin name
		return fmt.Errorf("%s tokens are skipped, so no tag can match one", name)
	case o.Elided.Has(kind):
		return fmt.Errorf("participle.Elide drops %s tokens, so no tag can match one", name)
	}
	return nil
}
