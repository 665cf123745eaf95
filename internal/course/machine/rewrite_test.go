package machine_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/machine"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lower"
)

func lowerL3(t *rapid.T, src string) l1.Node {
	datum, err := lower.ReadSexpr(src)
	if err != nil {
		t.Fatal(err)
	}
	node, err := lower.L3(datum)
	if err != nil {
		t.Fatal(err)
	}
	return node
}

// structure shows all of a node but its spans.
func structure(t *rapid.T, node l1.Node) string {
	var out strings.Builder
	w := render.NewWriter(&out, render.Options{Format: render.Repr, Compact: true})
	if w.Write(node) != nil || w.Flush() != nil {
		t.Fatal("cannot render the node")
	}
	return out.String()
}

func valueOf(t *rapid.T, node l1.Node) string {
	var out strings.Builder
	program := machine.Program{Forms: []lang.Form{{Language: lang.L3, Datum: node.Sexpr(), Node: node}}}
	if err := machine.NewSession(lang.L3, machine.Limits{Calls: 100}).Run(context.Background(), program).Print(&out); err != nil {
		t.Fatalf("%v: %v", node.Sexpr(), err)
	}
	return out.String()
}

func TestRewrites(t *testing.T) {
	for keyword, rewrite := range map[string]func(l1.Node) (l1.Node, error){
		"if":   func(n l1.Node) (l1.Node, error) { return lower.IfToCond(n), nil },
		"let":  func(n l1.Node) (l1.Node, error) { return lower.LetToApp(n), nil },
		"cond": func(n l1.Node) (l1.Node, error) { return lower.CondToIf(n, l1.L3) },
	} {
		t.Run(keyword, func(t *testing.T) {
			arbitrary.Check(t, func(t *rapid.T) {
				program := lowerL3(t, arbitrary.Program(t))
				before := structure(t, program)
				rewritten, err := rewrite(program)
				if err != nil {
					t.Fatal(err)
				}
				source := rewritten.Sexpr().String()
				switch {
				case structure(t, program) != before:
					t.Fatal("the input was changed")
				case strings.Contains(source, fmt.Sprintf("(%s ", keyword)):
					t.Fatalf("a form was missed: %s", source)
				case valueOf(t, rewritten) != valueOf(t, program):
					t.Fatalf("%s has another value", source)
				case structure(t, lowerL3(t, source)) != structure(t, rewritten):
					t.Fatalf("%s lowers to other nodes", source)
				}
			})
		})
	}
}

func TestPrintedNodesLowerToTheSame(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		program := lowerL3(t, arbitrary.Program(t))
		if again := lowerL3(t, program.Sexpr().String()); structure(t, again) != structure(t, program) {
			t.Fatalf("%v lowers to other nodes", program.Sexpr())
		}
	})
}
