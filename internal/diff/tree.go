package diff

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/internal/matching"
	"github.com/sexprc/sexprc/internal/reader/bulk"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A tree holds one version's data in the order of a walk, so that all inside a
// datum comes right after it.
type tree struct {
	dialect  *dialect.Syntax
	in       *source.Input
	nodes    []node
	comments comments.List
	ignored  []*matching.Finder
	// unread holds the patterns to ignore that the dialect cannot read.
	unread    []string
	whyUnread error
	// skipped holds the data that are ignored, by their parents.
	skipped map[id][]lexer.Span
	// longNames holds the names that took long to find.
	longNames map[id]string
}

// An id is the index of a node.
type id int32

// The root stands for the file.
const root id = 0

// A node is a datum, an entry of a map, or the dot of a dotted list.
type node struct {
	datum ast.Sexpr
	hash  uint64
	// size counts this node and all inside it.
	size            int32
	parent, partner id
	unordered       bool
	fate            fate
	moved           bool
}

// entryMark is the mark of the datum that stands for a key and its value.
const entryMark = "entry"

func readTree(text Text) (*tree, error) {
	c := config.New(text.Options...)
	data, err := lower.ReadSexprs(text.Contents, text.Options...)
	if err != nil {
		return nil, err
	}
	t := &tree{dialect: c.Dialect, in: source.Whole(text.Contents, c), skipped: map[id][]lexer.Span{}, longNames: map[id]string{}}
	forPattern := append(slices.Clip(text.Options), grammar.WithFilename("<pattern>"), grammar.WithEncoding(nil))
	for _, ignored := range c.IgnorePatterns {
		pattern, err := matching.Read(ignored, forPattern, lower.ReadSexpr)
		if err != nil {
			t.unread, t.whyUnread = append(t.unread, ignored), cmp.Or(t.whyUnread, err)
		} else {
			t.ignored = append(t.ignored, pattern.Finder())
		}
	}
	t.comments = slices.DeleteFunc(comments.Find(t.dialect, t.in.Text, t.in.Base(), data), func(found comments.Comment) bool {
		return c.IgnoreComments && found.Kind != scan.Directive && found.Kind != scan.Shebang
	})
	file, count := &ast.Vector{Items: data, At: spans.Between(t.in.Anchor, t.in.Base(), t.in.End())}, 0
	ast.Walk(file, func(ast.Sexpr) bool { count++; return true })
	t.nodes = bulk.Make[node](count)[:0]
	t.add(file, root)
	return t, nil
}

// add appends a datum and all inside it.
func (t *tree) add(x ast.Sexpr, parent id) {
	n := id(len(t.nodes))
	if n != root && t.isIgnored(x) {
		t.skipped[parent] = append(t.skipped[parent], x.Span())
		return
	}
	t.nodes = append(t.nodes, node{datum: x, parent: parent})
	switch x := x.(type) {
	case *ast.Pair:
		t.addList(x, n)
	case *ast.Vector:
		t.addAll(x.Items, n)
	case *ast.TaggedSexpr:
		t.add(x.Value, n)
	case *ast.Marked:
		t.addMarked(x, n)
	}
	t.nodes[n].size = int32(id(len(t.nodes)) - n)
	t.nodes[n].hash = t.hash(n)
}

func (t *tree) addAll(items []ast.Sexpr, parent id) {
	for _, item := range items {
		t.add(item, parent)
	}
}

func (t *tree) addList(list *ast.Pair, n id) {
	last := list
	for p := list; p != nil; p, _ = p.Cdr.(*ast.Pair) {
		last = p
		t.add(p.Car, n)
	}
	if _, proper := last.Cdr.(*ast.Nil); !proper {
		t.add(t.dotBetween(last.Car.Span(), last.Cdr.Span()), n)
		t.add(last.Cdr, n)
	} else if heads := t.dialect.Customs.Records.Unordered; heads != nil {
		_, t.nodes[n].unordered = slices.BinarySearch(heads, headOf(list))
	}
}

func (t *tree) dotBetween(item, tail lexer.Span) ast.Sexpr {
	from := spans.End(item)
	for token := range scan.Over(t.dialect, t.in.Slice(from, max(from, spans.Start(tail)))).All() {
		if scan.Dots.Has(token.Kind) {
			return &ast.Verbatim{Text: ".", At: spans.Between(t.in.Anchor, from+token.Start, from+token.End)}
		}
	}
	return &ast.Verbatim{Text: ".", At: spans.Part(tail, 0, 0)}
}

func (t *tree) addMarked(x *ast.Marked, n id) {
	d := t.dialect
	switch {
	case x.Mark == d.Map && len(x.Items)%2 == 0:
		for entry := range slices.Chunk(x.Items, 2) {
			t.add(&ast.Marked{Mark: entryMark, Items: entry, At: spans.Through(entry[0].Span(), entry[1].Span())}, n)
		}
	case d.Table != "" && strings.HasPrefix(x.Mark, d.Table):
		t.addAll(x.Items, n)
	default:
		t.addAll(x.Items, n)
		t.nodes[n].unordered = x.Mark == d.Customs.Records.Set
		return
	}
	// Where a key is repeated, the order says which value counts.
	keys := map[uint64]bool{}
	for entry := n + 1; int(entry) < len(t.nodes); entry = t.end(entry) {
		key := t.nodes[min(entry+1, t.end(entry)-1)].hash
		if keys[key] {
			return
		}
		keys[key] = true
	}
	t.nodes[n].unordered = true
}

// isIgnored takes an entry for its key.
func (t *tree) isIgnored(x ast.Sexpr) bool {
	if len(t.ignored) == 0 {
		return false
	}
	if isEntry(x) {
		x = x.(*ast.Marked).Items[0]
	}
	return slices.ContainsFunc(t.ignored, func(f *matching.Finder) bool { return f.At(x) != nil })
}

func isEntry(x ast.Sexpr) bool {
	marked, ok := x.(*ast.Marked)
	return ok && marked.Mark == entryMark
}

// end returns the node after all that is inside n.
func (t *tree) end(n id) id { return n + id(t.nodes[n].size) }

func (t *tree) children(n id) iter.Seq[id] {
	return func(yield func(id) bool) {
		for child, end := n+1, t.end(n); child < end && yield(child); child = t.end(child) {
		}
	}
}

func (t *tree) span(n id) lexer.Span { return t.nodes[n].datum.Span() }

// shape tells the kinds of container apart, and is "" for an atom.
func (t *tree) shape(n id) string {
	switch x := t.nodes[n].datum.(type) {
	case *ast.Pair, *ast.Nil:
		return "("
	case *ast.Vector:
		return "vector"
	case *ast.Marked:
		return "mark " + x.Mark
	case *ast.TaggedSexpr:
		return "tag " + x.Name
	}
	return ""
}

// isQuotation reports whether a list is written with a mark, as 'x is.
func (t *tree) isQuotation(n id) bool {
	list, ok := t.nodes[n].datum.(*ast.Pair)
	return ok && spans.Start(list.At) == spans.Start(list.Car.Span())
}
