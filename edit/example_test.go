package edit_test

import (
	"fmt"
	"log"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/edit"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

type Part struct {
	Properties []Property  `sexpr:"property"`
	Rest       []ast.Sexpr `sexpr:",unknown"`
}

type Property struct {
	Key   string      `sexpr:",arg"`
	Value string      `sexpr:",arg"`
	At    []float64   `sexpr:"at,required"`
	Hide  bool        `sexpr:"hide,omitzero"`
	Rest  []ast.Sexpr `sexpr:",unknown"`
}

// setValue changes one line of a KiCad file.
func setValue(src, value string) ([]byte, error) {
	doc, err := edit.Parse(src, grammar.WithDialect(lexer.KiCad))
	if err != nil {
		return nil, err
	}
	var part Part
	symbol := ast.Field(doc.Root(), "symbol")
	if err := codec.Decode(symbol, &part); err != nil {
		return nil, err
	}
	for i, p := range part.Properties {
		if p.Key == "Value" {
			part.Properties[i].Value = value
		}
	}
	if err := doc.Update(symbol, part); err != nil {
		return nil, err
	}
	return doc.Bytes()
}

func ExampleDocument_Update() {
	saved, err := setValue(`(symbol "R"   (in_bom yes)
  (property "Reference" "R1" (at 2.032 0 90))
  (property "Value" "10k" (at 0 2.50 90) (effects hide))
)`, "22k")
	fmt.Println(string(saved), err)
	// Output:
	// (symbol "R"   (in_bom yes)
	//   (property "Reference" "R1" (at 2.032 0 90))
	//   (property "Value" "22k" (at 0 2.50 90) (effects hide))
	// ) <nil>
}

func ExampleDocument_Update_edn() {
	doc, _ := edit.Parse(`{:port 80 ; for now
 :paths ["src"]}`, grammar.WithDialect(lexer.Clojure))
	settings := struct {
		Port  int
		Paths []string
		Debug bool
	}{8080, []string{"src", "test"}, true}
	if err := doc.Update(doc.Root(), settings); err != nil {
		fmt.Println(err)
	}
	saved, _ := doc.Bytes()
	fmt.Println(string(saved))
	// Output:
	// {:port 8080 ; for now
	//  :paths ["src" "test"]
	//  :debug true}
}

func ExampleDocument_Rewrite() {
	doc, _ := edit.Parse(`(when (not ready) ; not yet
  (wait  1))`)
	count, _ := doc.Rewrite("(when (not ?test) ?body ...)", "(unless ?test ?body ...)")
	saved, _ := doc.Bytes()
	fmt.Println(count)
	fmt.Println(string(saved))
	// Output:
	// 1
	// (unless ready ; not yet
	//   (wait  1))
}

func ExampleDocument_RewriteCode() {
	doc, err := edit.Parse("(get m :a) '(get m :b) (-> m (get :c))", grammar.WithDialect(lexer.Clojure))
	if err != nil {
		log.Fatal(err)
	}
	_, steps, err := doc.RewriteCode("(get ?m ?k)", "(?k ?m)")
	if err != nil {
		log.Fatal(err)
	}
	text, err := doc.Bytes()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(string(text))
	fmt.Println("change by hand:", steps)
	// Output:
	// (:a m) '(get m :b) (-> m (get :c))
	// change by hand: [(get :c)]
}
