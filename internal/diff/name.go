package diff

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/reader/source"
)

func headOf(x ast.Sexpr) string {
	if list, ok := x.(*ast.Pair); ok {
		switch head := list.Car.(type) {
		case *ast.Symbol:
			return head.Name
		case *ast.Keyword:
			return head.Span().Text()
		}
	}
	return ""
}

func (t *tree) head(n id) string { return headOf(t.nodes[n].datum) }

func (t *tree) isData() bool { return t.dialect.Customs.Forms == "" }

// name returns what a person would call a definition, an entry or a record, or
// "" if it has nothing but its head to go by.
func (t *tree) name(n id) string {
	if t.nodes[n].size <= sampleSize {
		return t.findName(n)
	}
	name, known := t.longNames[n]
	if !known {
		name = t.findName(n)
		t.longNames[n] = name
	}
	return name
}

func (t *tree) findName(n id) string {
	x := t.nodes[n].datum
	switch parent := t.nodes[n].parent; {
	case t.nodes[n].size == 1:
	case isEntry(x) || (t.nodes[parent].unordered && !t.isData() && t.shape(parent) != "mark "+t.dialect.Customs.Records.Set):
		return spelled(t.nodes[n+1].datum)
	case t.isData():
		if title := t.title(n); title != nil && t.head(n) != "" {
			return shortened(t.head(n)) + " " + spelled(title)
		}
	case isMarked(x) && isMarked(t.nodes[parent].datum): // the outermost mark has the name
	default:
		if d, ok := forms.DefinitionOf(t.dialect, x); ok {
			name := spelled(d.Head) + " " + spelled(d.Name)
			for _, part := range forms.Dispatch(t.dialect, x) {
				name += " " + spelled(part)
			}
			return name
		}
	}
	return ""
}

func isMarked(x ast.Sexpr) bool {
	_, is := x.(*ast.Marked)
	return is
}

// title returns the reference or the name of a record, or nil.
func (t *tree) title(n id) ast.Sexpr {
	for _, start := range t.dialect.Customs.Records.Titles {
		if title := t.field(n, start...); title != nil {
			return title
		}
	}
	for item := range t.children(n) {
		switch x := t.nodes[item].datum.(type) {
		case *ast.String:
			if x.Value != "" && t.end(item) < t.end(n) {
				return x
			}
		case *ast.Symbol:
			if strings.HasPrefix(x.Name, "$") && t.end(item) < t.end(n) {
				return x
			}
		case *ast.Pair:
			return t.field(n, "name")
		}
	}
	return nil
}

// identity returns the hash of a record's uuid, or 0.
func (t *tree) identity(n id) uint64 {
	for _, head := range t.dialect.Customs.Records.Identities {
		if value := t.field(n, head); value != nil {
			return hashText(0, spelled(value))
		}
	}
	return 0
}

// field returns the atom after some words, in a record's first field that starts with them.
func (t *tree) field(n id, start ...string) ast.Sexpr {
	for f := range t.children(n) {
		value := f + id(len(start)) + 1
		if value >= t.end(f) || t.head(f) != start[0] || t.shape(value) != "" {
			continue
		}
		if len(start) == 1 || spelled(t.nodes[value-1].datum) == start[1] {
			return t.nodes[value].datum
		}
	}
	return nil
}

// spelled returns a datum as a short part of one line, and a string without its quotes.
func spelled(x ast.Sexpr) string {
	if s, ok := x.(*ast.String); ok {
		return shortened(s.Value)
	}
	return shortened(x.Span().Text())
}

func shortened(text string) string {
	const longest = 100
	if text = source.Clip(text, longest); strings.ContainsAny(text, "\t\r\n") {
		return strings.Join(strings.Fields(text), " ")
	}
	return text
}

// A pathFinder says where nodes are. It works out each ancestor once.
type pathFinder struct {
	*tree
	known map[id][]string
}

func (p pathFinder) text(n id) string { return joinPath(p.path(n)) }

func joinPath(path []string) string { return strings.Join(path, " › ") }

func (p pathFinder) path(n id) []string {
	path, known := p.known[n]
	if !known && n != root {
		parent, label := p.nodes[n].parent, p.label(n)
		// A definition's name is that of the metadata around it too.
		around := p.nodes[parent].datum
		if path = p.path(parent); !isMarked(around) || p.nodes[parent].unordered || isEntry(around) || !slices.Contains(path, label) {
			path = extend(path, label)
		}
		p.known[n] = path
	}
	return path
}

// extend leaves out the middle of a long path.
func extend(path []string, label string) []string {
	const most, first = 8, 3
	if label == "" {
		return path
	}
	if path = append(slices.Clip(path), label); len(path) > most {
		return slices.Replace(path, first, first+2, "…")
	}
	return path
}

// label returns "" for a node that a path leaves out: in code, all but what has
// a name or stands at the top, and in data a record that is the whole file.
func (p pathFinder) label(n id) string {
	atTop := p.nodes[n].parent == root
	if name := p.name(n); name != "" {
		return name
	}
	switch head := shortened(p.head(n)); {
	case p.isData() && atTop && p.end(n) == p.end(root) && n == root+1:
	case p.isData():
		return head
	case atTop && head != "" && p.nodes[n].size > 2 && (p.shape(n+2) == "" || p.isQuotation(n+2)) && spelled(p.nodes[n+2].datum) != ".":
		return head + " " + spelled(p.nodes[n+2].datum)
	case atTop:
		return head
	}
	return ""
}
