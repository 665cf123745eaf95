package render

import (
	"reflect"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A branch leads from a node of a drawing to a child. Its name may be empty.
type branch struct {
	name  string
	child Node
}

// sketch returns what a drawing shows of a node.
func (o *Options) sketch(n Node) (label string, branches []branch) {
	if datum, ok := n.(ast.Sexpr); ok {
		label, branches = sketchDatum(datum)
	} else {
		label, branches = sketchRecord(courseRecord(n, new(room)))
	}
	if o.Positions && !n.Span().IsZero() {
		label += "  @" + place(n.Span())
	}
	return source.Visible(label), branches
}

func sketchDatum(x ast.Sexpr) (label string, branches []branch) {
	label = planOf(x).tag
	switch x := x.(type) {
	case *ast.Nil:
	case *ast.Pair:
		label = "List"
		for item := range ast.Items(x) {
			branches = append(branches, branch{"", item})
		}
		if _, proper := ast.Tail(x).(*ast.Nil); !proper {
			branches = append(branches, branch{"tail", ast.Tail(x)})
		}
	case *ast.Vector:
		branches = unnamed(x.Items)
	case *ast.Marked:
		label, branches = label+" "+spelledMark(x.Mark), unnamed(x.Items)
	case *ast.TaggedSexpr:
		label, branches = label+" "+x.Name, []branch{{"", x.Value}}
	case *ast.TagRef:
		label += " " + x.Name
	default:
		label += " " + x.String()
	}
	return label, branches
}

func unnamed(items []ast.Sexpr) (branches []branch) {
	for _, item := range items {
		branches = append(branches, branch{"", item})
	}
	return branches
}

// spelledMark closes a mark that is a bracket.
func spelledMark(mark string) string {
	if i := strings.Index("([{", mark[max(len(mark)-1, 0):]); i >= 0 && mark != "" {
		return mark + " " + ")]}"[i:i+1]
	}
	return mark
}

// sketchRecord puts plain values and atoms in the label, and nodes below it.
func sketchRecord(r record) (label string, branches []branch) {
	label = r.tag
	for _, f := range r.fields {
		switch value := f.value.Interface().(type) {
		case *ast.Pair:
			branches = append(branches, branch{f.name, value})
		case ast.Sexpr:
			label += " " + value.String()
		case Node:
			branches = append(branches, branch{f.name, value})
		case string:
			label += " " + strconv.Quote(value)
		case bool:
			label += " " + (&ast.Bool{Value: value}).String()
		case float64:
			label += " " + string(literal.AppendJavaScript(nil, value))
		default:
			branches = append(branches, elementsOf(f.name, f.value)...)
		}
	}
	return label, branches
}

func elementsOf(name string, slice reflect.Value) (branches []branch) {
	for i := range slice.Len() {
		if child, ok := nodeIn(slice.Index(i)); ok {
			branches = append(branches, branch{name + "[" + strconv.Itoa(i) + "]", child})
		}
	}
	return branches
}
