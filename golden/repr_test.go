package golden_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/render"
)

const printer = `package main

import (
	"math"
	"math/big"
	"os"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/arith"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/lexer"
)

func main() {
	w := render.NewWriter(os.Stdout, render.Options{Format: render.JSON, Compact: true})
	for _, node := range []render.Node{
%s
	} {
		w.Write(node)
	}
	w.Flush()
}
`

// TestReprCompiles compiles the repr of every node, and compares the JSON of
// the values that Go makes of it with the JSON of the nodes.
func TestReprCompiles(t *testing.T) {
	var literals, want strings.Builder
	add := func(in input, nodes lang.Nodes) {
		for node, err := range nodes {
			if err != nil {
				t.Fatal(err)
			}
			one := func(yield func(lang.Node, error) bool) { yield(node, nil) }
			for _, compact := range []bool{false, true} {
				literal := in.render(render.Options{Format: render.Repr, Compact: compact, Positions: compact}, one)
				literals.WriteString(strings.TrimSpace(literal) + ",\n")
				want.WriteString(in.render(render.Options{Format: render.JSON, Compact: true}, one))
			}
		}
	}
	for _, in := range readInputs(t, "dump/*.sx") {
		add(in, in.lowered(nil))
		add(in, lang.Forms(strings.NewReader(in.text), in.options()...))
		add(in, lang.Tokens(strings.NewReader(in.text), in.options()...))
	}

	// An overlay puts the program inside the module without touching it.
	dir := t.TempDir()
	program, overlay := filepath.Join(dir, "main.go"), filepath.Join(dir, "overlay.json")
	for path, text := range map[string]string{
		program: fmt.Sprintf(printer, &literals),
		overlay: fmt.Sprintf(`{"Replace": {"literals/main.go": %q}}`, program),
	} {
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	got, err := exec.CommandContext(t.Context(), "go", "run", "-overlay", overlay, "literals/main.go").CombinedOutput()
	if diff := cmp.Diff(want.String(), string(got)); err != nil || diff != "" {
		t.Errorf("go run: %v\n%.3000s", err, diff)
	}
}
