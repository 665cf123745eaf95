package render_test

import (
	"fmt"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/lower"
)

type point struct{ x, y float64 }

// side is positive if c is to the left of the line from a to b.
func side(a, b, c point) float64 { return (b.x-a.x)*(c.y-a.y) - (b.y-a.y)*(c.x-a.x) }

// TestDrawnTreeHasNoCrossing judges by what Graphviz makes of the drawing.
func TestDrawnTreeHasNoCrossing(t *testing.T) {
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("no Graphviz")
	}
	const pairs = 19
	datum, _ := lower.ReadSexpr(`(((a b) c . d) "a rather long string" () (e (f (g h) i) j) ((k)) . z)`)
	dot := exec.CommandContext(t.Context(), "dot", "-Tplain")
	dot.Stdin = strings.NewReader(string(rendered(datum, render.Options{Format: render.Dot})))
	plain, err := dot.Output()
	if err != nil {
		t.Fatal(err)
	}
	var edges, boxes [][2]point
	rightward := 0
	for line := range strings.Lines(string(plain)) {
		words := strings.Fields(line)
		at := func(i int) (p point) {
			_, _ = fmt.Sscan(words[i]+" "+words[i+1], &p.x, &p.y)
			return p
		}
		switch words[0] {
		case "node":
			middle, size := at(2), at(4)
			boxes = append(boxes, [2]point{{middle.x - size.x/2, middle.y - size.y/2}, {middle.x + size.x/2, middle.y + size.y/2}})
		case "edge":
			count, _ := strconv.Atoi(words[3])
			from, to := at(4), at(2+2*count)
			if edges = append(edges, [2]point{from, to}); to.x-from.x > 0.1 {
				rightward++
			}
		}
	}
	const cdrs = 13 // that are not the empty list
	if len(edges) != pairs+cdrs || rightward != cdrs {
		t.Errorf("got %d arrows, %d of them to the right", len(edges), rightward)
	}
	for i, a := range edges {
		for _, b := range edges[:i] {
			if side(a[0], a[1], b[0])*side(a[0], a[1], b[1]) < 0 && side(b[0], b[1], a[0])*side(b[0], b[1], a[1]) < 0 {
				t.Errorf("%v crosses %v", a, b)
			}
		}
	}
	for i, a := range boxes {
		for _, b := range boxes[:i] {
			if a[0].x < b[1].x && b[0].x < a[1].x && a[0].y < b[1].y && b[0].y < a[1].y {
				t.Errorf("%v overlaps %v", a, b)
			}
		}
	}
}
