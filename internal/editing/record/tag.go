package record

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"unicode"

	"github.com/sexprc/sexprc/ast"
)

// field plans one field from its tag.
func (made planner) field(f *field, sf reflect.StructField, tag string) (err error) {
	name, options, _ := strings.Cut(tag, ",")
	if sf.Type == reflect.TypeFor[ast.Span]() {
		f.name, _ = cutKeyword(name)
		return nil
	}
	f.written, f.inline = cmp.Or(name, made.nameFor(sf.Name)), name == "" && !made.ocaml
	f.name, _ = cutKeyword(f.written)
	for option := range strings.SplitSeq(options, ",") {
		if !f.setOption(option) {
			return fmt.Errorf("unknown option %q in its tag", option)
		}
	}
	if f.unknown {
		if f.name = ""; sf.Type != reflect.TypeFor[[]ast.Sexpr]() {
			return errors.New("an `unknown` field must be a []ast.Sexpr")
		}
	}
	if f.plan, err = made.plan(sf.Type); err != nil {
		return err
	}
	if f.arg {
		f.many = f.plan.shape == sequence && sf.Type.Kind() == reflect.Slice && !made.ocaml
		f.required = f.required || made.ocaml || (!f.many && f.plan.shape != pointer)
	}
	return nil
}

func (f *field) setOption(option string) (known bool) {
	switch option {
	case "":
	case "arg":
		f.arg = true
	case "unknown":
		f.unknown = true
	case "required":
		f.required = true
	case "omitzero":
		f.omitZero = true
	case "keyword":
		f.keyword = true
	case "symbol":
		f.quoting = asSymbol
	case "askeyword":
		f.quoting = asKeyword
	case "symbolkeys":
		f.keys = asSymbol
	case "stringkeys":
		f.keys = asQuoted
	case "set":
		f.bracket = setBracket
	case "inst":
		f.tag = instantTag
	case "uuid":
		f.tag = uuidTag
	case "bare":
		f.flag = bareFlag
	case "empty":
		f.flag = emptyFlag
	case "yesno":
		f.boolWords = boolWordsOf("yes")
	case "truefalse":
		f.boolWords = boolWordsOf("true")
	default:
		return false
	}
	return true
}

// nameFor returns the name in data for one in Go.
func (v variant) nameFor(goName string) string {
	if v.ocaml {
		return strings.ReplaceAll(hyphenate(goName), "-", "_")
	}
	return hyphenate(goName)
}

// hyphenate turns MaxSize into max-size, HTTPPort into http-port and URLs into urls.
func hyphenate(goName string) string {
	var name []rune
	letters := []rune(goName)
	for i, r := range letters {
		if i > 0 && unicode.IsUpper(r) && letters[i-1] != '_' {
			rest := letters[i+1:]
			startsWord := len(rest) > 0 && unicode.IsLower(rest[0]) && string(rest) != "s"
			if startsWord || !unicode.IsUpper(letters[i-1]) {
				name = append(name, '-')
			}
		}
		name = append(name, unicode.ToLower(r))
	}
	return string(name)
}
