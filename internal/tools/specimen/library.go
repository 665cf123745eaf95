package specimen

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/ast"
)

// A Library is a file of KiCad's symbols. Its types leave nothing to their
// unknown fields in the libraries of KiCad 6.
type Library struct {
	Body struct {
		Version   int
		Generator string
		Symbols   []Symbol `sexpr:"symbol"`
	} `sexpr:"kicad_symbol_lib"`
}

// A Symbol is a part, or one unit of it.
type Symbol struct {
	Name       string `sexpr:",arg"`
	Extends    string
	Power      bool
	PinNumbers *pinStyle   `sexpr:"pin_numbers"`
	PinNames   *pinStyle   `sexpr:"pin_names"`
	InBOM      bool        `sexpr:"in_bom"`
	OnBoard    bool        `sexpr:"on_board"`
	Properties []Property  `sexpr:"property"`
	Units      []Symbol    `sexpr:"symbol"`
	Pins       []pin       `sexpr:"pin"`
	Lines      []shape     `sexpr:"polyline"`
	Rectangles []shape     `sexpr:"rectangle"`
	Circles    []shape     `sexpr:"circle"`
	Arcs       []shape     `sexpr:"arc"`
	Texts      []label     `sexpr:"text"`
	Rest       []ast.Sexpr `sexpr:",unknown" json:"-"`
}

// A Property is a named text of a [Symbol].
type Property struct {
	Key, Value string `sexpr:",arg"`
	ID         int
	At         []float64
	Effects    effects
	Rest       []ast.Sexpr `sexpr:",unknown" json:"-"`
}

type pinStyle struct {
	Offset float64
	Hide   bool
}

type pin struct {
	Type, Style  string `sexpr:",arg,symbol"`
	At           [3]float64
	Length       float64
	Hide         bool
	Name, Number label
	Alternates   [][3]string `sexpr:"alternate" json:",omitempty"`
}

type label struct {
	Text    string    `sexpr:",arg"`
	At      []float64 `json:",omitempty"`
	Effects effects
}

type effects struct {
	Font struct {
		Size         [2]float64
		Thickness    float64 `json:",omitempty"`
		Bold, Italic bool    `json:",omitempty"`
	}
	Justify []string `json:",omitempty"`
	Hide    bool     `json:",omitempty"`
}

type shape struct {
	Pts                     struct{ XY [][2]float64 }
	Start, Mid, End, Center []float64 `json:",omitempty"`
	Radius                  float64   `json:",omitempty"`
	Stroke                  struct {
		Width float64
		Type  string
		Color [4]float64
	}
	Fill struct{ Type string }
}

// Libraries returns the texts of the *.kicad_sym files in the folder that the
// variable KICAD_SYMBOL_DIR names, or else one that is made up.
func Libraries(tb testing.TB) []string {
	tb.Helper()
	dir := os.Getenv("KICAD_SYMBOL_DIR")
	if dir == "" {
		return []string{MadeUpLibrary(1000)}
	}
	names, _ := filepath.Glob(filepath.Join(dir, "*.kicad_sym"))
	if len(names) == 0 {
		tb.Fatalf("%s has no libraries", dir)
	}
	texts := make([]string, len(names))
	for i, name := range names {
		text, err := os.ReadFile(name)
		if err != nil {
			tb.Fatal(err)
		}
		texts[i] = string(text)
	}
	return texts
}

// MadeUpLibrary returns the text of a [Library] with so many symbols.
func MadeUpLibrary(symbols int) string {
	const effects = "(effects (font (size 1.27 1.27)))"
	var b strings.Builder
	b.WriteString("(kicad_symbol_lib (version 20211014) (generator specimen)\n")
	for i := range symbols {
		fmt.Fprintf(&b, "  (symbol \"U%d\" (in_bom yes) (on_board yes)\n", i)
		for id, key := range []string{"Reference", "Value", "Footprint"} {
			fmt.Fprintf(&b, "    (property %q \"%d\" (id %d) (at 0 %d.54 0)\n      %s\n    )\n", key, i, id, id, effects)
		}
		for n := range 4 {
			fmt.Fprintf(&b, "    (pin input line (at -7.62 %d.08 0) (length 2.54)\n      (name \"IN\" %s)\n      (number \"%[1]d\" %[2]s)\n    )\n", n, effects)
		}
		b.WriteString("  )\n")
	}
	return b.String() + ")\n"
}
