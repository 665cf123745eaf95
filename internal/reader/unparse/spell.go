package unparse

import (
	"encoding"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// textsFor returns the values of the tokens that a slot may make v of.
func textsFor(s *tags.Slot, v reflect.Value) []string {
	switch s.Conversion {
	case tags.Token:
		token, _ := v.Interface().(plexer.Token)
		return []string{token.Value}
	case tags.Captured, tags.Unmarshal:
		return textsOf(v)
	case tags.Flag, tags.Bool:
		return nil
	default:
		return plainTexts(v)
	}
}

// textsOf returns the texts that the importer's own code may make v of: those
// of its methods, and that of the plain value that it is or wraps.
func textsOf(v reflect.Value) (texts []string) {
	if v.Kind() == reflect.Interface || v.Kind() == reflect.Pointer {
		if v.IsNil() {
			return nil
		}
		return textsOf(v.Elem())
	}
	own := addressOf(v)
	if ratio, ok := own.(*big.Rat); ok {
		if digits, exact := ratio.FloatPrec(); exact {
			return []string{ratio.RatString(), ratio.FloatString(digits)}
		}
	}
	if text, ok := marshal(own); ok {
		texts = append(texts, text)
	}
	if stringer, ok := own.(fmt.Stringer); ok {
		texts = append(texts, stringer.String())
	}
	return slices.Compact(append(texts, plainTexts(v)...))
}

func saysItsText(v reflect.Value) bool {
	switch addressOf(v).(type) {
	case encoding.TextMarshaler, fmt.Stringer:
		return true
	}
	return false
}

// addressOf returns a pointer to v or to a copy, which has all its methods.
func addressOf(v reflect.Value) any {
	if v.CanAddr() {
		return v.Addr().Interface()
	}
	pointer := reflect.New(v.Type())
	pointer.Elem().Set(v)
	return pointer.Interface()
}

func marshal(v any) (text string, ok bool) {
	if marshaler, ok := v.(encoding.TextMarshaler); ok {
		text, err := marshaler.MarshalText()
		return string(text), err == nil
	}
	return "", false
}

func plainTexts(v reflect.Value) []string {
	switch kind := v.Kind(); {
	case kind == reflect.String:
		return []string{v.String()}
	case kind == reflect.Bool:
		return []string{strconv.FormatBool(v.Bool())}
	case v.CanInt():
		return withChar(strconv.FormatInt(v.Int(), 10), uint64(v.Int()))
	case v.CanUint():
		return withChar(strconv.FormatUint(v.Uint(), 10), v.Uint())
	case v.CanFloat():
		return floatTexts(v.Float(), v.Type().Bits())
	case kind == reflect.Interface && !v.IsNil():
		return plainTexts(v.Elem())
	case kind == reflect.Struct && v.NumField() == 1:
		return plainTexts(v.Field(0))
	case kind == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8:
		return []string{string(v.Bytes())}
	case kind == reflect.Slice && v.Type().Elem().Kind() == reflect.String:
		words := make([]string, v.Len())
		for i := range words {
			words[i] = v.Index(i).String()
		}
		return []string{strings.Join(words, " ")}
	}
	return nil
}

func withChar(numeral string, code uint64) []string {
	if code > utf8.MaxRune {
		return []string{numeral}
	}
	return []string{numeral, string(rune(code))}
}

// floatTexts prefers 3 to 3.0, since some formats take only the first.
func floatTexts(f float64, bits int) []string {
	long, short := strconv.FormatFloat(f, 'f', -1, bits), strconv.FormatFloat(f, 'g', -1, bits)
	if size := math.Abs(f); size == 0 || (1e-6 <= size && size < 1e21) {
		return []string{long, string(literal.AppendFloat(nil, f))}
	}
	return []string{short, string(literal.AppendFloat(nil, f)), long}
}

// spellings returns the ways in which the dialect might write a token with a value.
func (s *search) spellings(value string) []string {
	all := []string{value}
	add := func(spelled []byte, ok bool) {
		if ok && !slices.Contains(all, string(spelled)) {
			all = append(all, string(spelled))
		}
	}
	if !utf8.ValidString(value) {
		return nil
	}
	d := s.dialect
	switch value {
	case "#t":
		add([]byte(d.True), true)
	case "#f":
		add([]byte(d.False), true)
	}
	if f, err := strconv.ParseFloat(value, 64); err == nil && (math.IsInf(f, 0) || math.IsNaN(f)) {
		if spelled, ok := literal.AppendInexact(nil, d, f); ok {
			all = []string{string(spelled), value}
		}
	}
	add(literal.AppendString(nil, d, value), true)
	add(literal.AppendSymbol(nil, d, value))
	if _, name, ok := strings.Cut(value, ":"); ok {
		add(literal.AppendKeyword(nil, d, name))
	}
	if char, size := utf8.DecodeRuneInString(value); size > 0 && size == len(value) {
		add(literal.AppendChar(nil, d, char))
	}
	return all
}

// A request is for the words with a value, or with any, that a terminal matches.
type request struct {
	terminal *descent.Terminal
	value    string
	any      bool
}

// wordsFor returns the words that a terminal matches, and that may have a value.
func (s *search) wordsFor(value string, t *descent.Terminal) []*descent.Word {
	words, known := s.found[request{t, value, false}]
	if !known {
		if words = s.fitting(s.spellings(value), t); s.thoroughness == inventive && t.Text == "" {
			slices.SortStableFunc(words, func(a, b *descent.Word) int { return rank(a) - rank(b) })
		}
		s.found[request{t, value, false}] = words
	}
	return words
}

// rank puts atoms before brackets and marks, which need partners.
func rank(w *descent.Word) int {
	if scan.Atoms.Has(w.Kind) {
		return 0
	}
	return 1
}

func (s *search) asSpelled(spelling string, t *descent.Terminal) []*descent.Word {
	return s.fitting([]string{spelling}, t)
}

// anyWords returns a word of each kind that a terminal matches.
func (s *search) anyWords(t *descent.Terminal) []*descent.Word {
	words, known := s.found[request{terminal: t, any: true}]
	if known {
		return words
	}
	if t.Text == "" {
		samples := strings.Fields(`x 0 1 "" "x" :x #:x #t #f #\x \x ?x ( ) [ ] { } #( #{ #u8( #rx"" #0# #0= #' ' , ,@ . ` + "`")
		for _, other := range s.program.Terminals {
			if s.thoroughness == inventive && other.Text != "" {
				samples = append(samples, s.spellings(other.Text)...)
			}
		}
		words = s.fitting(append(samples, s.dialect.True, s.dialect.False), t)
	} else if words = s.wordsFor(t.Text, t); s.thoroughness < inventive {
		words = words[:min(len(words), 1)]
	}
	s.found[request{terminal: t, any: true}] = words
	return words
}

func (s *search) fitting(spellings []string, t *descent.Terminal) (words []*descent.Word) {
	for _, spelling := range spellings {
		if w := s.Word(spelling); w != nil && s.Fits(w, t) && !slices.Contains(words, w) {
			words = append(words, w)
		}
	}
	return words
}
