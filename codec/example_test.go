package codec_test

import (
	"fmt"
	"time"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/report"
)

type Config struct {
	Name    string `sexpr:",required"`
	Timeout time.Duration
	Servers []Server `sexpr:"server"`
}

type Server struct {
	Host   string `sexpr:",arg"`
	Port   uint16
	Backup bool `sexpr:",omitzero"`
}

func ExampleUnmarshal() {
	config := Config{Timeout: time.Minute} // a default
	err := codec.Unmarshal(`(name "shop") (server "a" (port 80)) (server "b" :port 81 backup)`, &config)
	fmt.Println(config, err)
	// Output: {shop 1m0s [{a 80 false} {b 81 true}]} <nil>
}

// Every mistake is reported, each at its place.
func ExampleUnmarshal_mistakes() {
	const src = `(name "shop")
(timeuot "5s")
(server "a" (port 80000))
(name "store")`
	err := codec.Unmarshal(src, new(Config), grammar.WithFilename("shop.conf"))
	fmt.Print(report.Text(err))
	// Output:
	// shop.conf:2:2: unknown field `timeuot`
	//     2 | (timeuot "5s")
	//       |  ^^^^^^^
	//   hint: did you mean `timeout`?
	// shop.conf:3:19: expected an integer from 0 to 65535 for `port`, found the number `80000`
	//     3 | (server "a" (port 80000))
	//       |                   ^^^^^
	// shop.conf:4:2: `name` is given twice
	//     4 | (name "store")
	//       |  ^^^^
	//   note at 1:2: the first is here
	//     1 | (name "shop")
	//       |  ^^^^
}

func ExampleUnmarshal_edn() {
	var deps struct {
		Paths []string
		Deps  map[string]struct {
			Version string `sexpr:"mvn/version"`
		}
	}
	err := codec.Unmarshal(`{:paths ["src" "test"], :deps {ring/ring {:mvn/version "1.9.6"}}}`, &deps, grammar.WithDialect(lexer.Clojure))
	fmt.Println(deps, err)
	// Output: {[src test] map[ring/ring:{1.9.6}]} <nil>
}

// A bill of materials, from a KiCad schematic.
func ExampleUnmarshal_billOfMaterials() {
	type Property struct {
		Key, Value string      `sexpr:",arg"`
		Rest       []ast.Sexpr `sexpr:",unknown"`
	}
	var file struct {
		Sheet struct {
			Symbols []struct {
				InBOM      bool        `sexpr:"in_bom"`
				Properties []Property  `sexpr:"property"`
				Rest       []ast.Sexpr `sexpr:",unknown"`
			} `sexpr:"symbol"`
			Rest []ast.Sexpr `sexpr:",unknown"`
		} `sexpr:"kicad_sch"`
	}
	if err := codec.Unmarshal(schematic, &file, grammar.WithDialect(lexer.KiCad)); err != nil {
		fmt.Print(report.Text(err))
	}
	parts := map[string][]string{}
	for _, symbol := range file.Sheet.Symbols {
		property := map[string]string{}
		for _, p := range symbol.Properties {
			property[p.Key] = p.Value
		}
		if symbol.InBOM {
			parts[property["Value"]] = append(parts[property["Value"]], property["Reference"])
		}
	}
	fmt.Println(parts)
	// Output: map[10k:[R1 R2] 1uF:[C1]]
}

const schematic = `(kicad_sch (version 20230121)
  (symbol (at 10 20 0) (in_bom yes) (property "Reference" "R1" (at 0 2.54 0)) (property "Value" "10k"))
  (symbol (at 30 20 0) (in_bom yes) (property "Reference" "C1") (property "Value" "1uF"))
  (symbol (at 50 20 0) (in_bom no) (property "Reference" "#PWR01") (property "Value" "GND"))
  (symbol (at 70 20 0) (in_bom yes) (property "Reference" "R2") (property "Value" "10k")))`
