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
	f.written = cmp.Or(name, hyphenate(sf.Name))
	f.name, _ = cutKeyword(f.written)
	for option := range strings.SplitSeq(options, ",") {
		if !f.set(option) {
			return fmt.Errorf("unknown option %q in its tag", option)
		}
	}
	if f.unknown {
		if f.name = ""; sf.Type != reflect.TypeFor[[]ast.Sexpr]() {
			return errors.New("an `unknown` field must be a []ast.Sexpr")
		}
	}
	if f.plan, err = made.plan(sf.Type); err == nil && f.arg {
		f.many = f.plan.shape == sequence && sf.Type.Kind() == reflect.Slice
		f.required = f.required || (!f.many && f.plan.shape != pointer)
	}
	return err
}

func (f *field) set(option string) (known bool) {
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
	case "bare":
		f.flag = bareFlag
	case "empty":
		f.flag = emptyFlag
	case "yesno":
		f.truth = truthOf("yes")
	case "truefalse":
		f.truth = truthOf("true")
	default:
		return false
	}
	return true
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
