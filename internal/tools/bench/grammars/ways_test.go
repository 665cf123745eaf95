package grammars

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lower"
)

// ways holds the ways to read a Config that docs/library.md compares.
var ways = map[string]func(text string) (*Config, error){
	"codec": func(text string) (*Config, error) {
		var c Config
		return &c, codec.Unmarshal(text, &c)
	},
	"patterns":    byPattern,
	"generated":   byGrammar(grammar.Generated),
	"interpreted": byGrammar(grammar.Participle),
}

func byGrammar(engine grammar.Engine) func(string) (*Config, error) {
	parser := grammar.MustBuild[Config](grammar.WithEngine(engine))
	return func(text string) (*Config, error) { return parser.Parse("", text) }
}

func byPattern(text string) (*Config, error) {
	pattern, err := lower.Pattern("(server ?name:string (port ?port:integer) (weight ?weight:number) (tags ?tag:symbol ...))")
	if err != nil {
		return nil, err
	}
	var c Config
	for datum, err := range lower.Stream(strings.NewReader(text)) {
		if err != nil {
			return nil, err
		}
		m, err := pattern.Match(datum)
		if err != nil {
			return nil, err
		}
		name, _ := ast.AsString(m.Get("name")) // the pattern has checked the kinds
		weight, _ := ast.AsFloat(m.Get("weight"))
		port, err := ast.AsInt(m.Get("port"))
		if err != nil {
			return nil, err
		}
		s := Server{Name: name, Port: int(port), Weight: weight}
		for _, item := range m.List("tag") {
			tag, _ := ast.AsSymbol(item)
			s.Tags = append(s.Tags, tag)
		}
		c.Servers = append(c.Servers, s)
	}
	return &c, nil
}

func servers(bytes int) string {
	var text strings.Builder
	for i := 0; text.Len() < bytes; i++ {
		fmt.Fprintf(&text, "(server \"web-%d\" (port %d) (weight 0.%d) (tags public zone-%d))\n", i, 8000+i%1000, i%100, i%7)
	}
	return text.String()
}

func TestEachWayReadsTheSame(t *testing.T) {
	want := &Config{[]Server{{"web-0", 8000, 0, []string{"public", "zone-0"}}, {"web-1", 8001, 0.1, []string{"public", "zone-1"}}}}
	for name, read := range ways {
		if got, err := read(servers(100)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}

func BenchmarkWays(b *testing.B) {
	text := servers(size)
	for name, read := range ways {
		b.Run(name, func(b *testing.B) {
			measure(b, text, func() error {
				_, err := read(text)
				return err
			})
		})
	}
}
