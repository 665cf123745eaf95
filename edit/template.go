package edit

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/matching"
	"github.com/sexprc/sexprc/internal/reader/pattern"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lower"
)

// A rule is a pattern and its template.
type rule struct {
	pattern   *matching.Pattern
	variables []string
	// template has the data of the template as its items, and no brackets.
	template *templateNode
	// spellings holds the atoms, brackets and marks of the pattern, as written.
	// Where the template has one of them too, the user asks for no change.
	spellings map[string]bool
	// commented says that the template has comments, which are to be written.
	commented bool
}

// A templateNode is a part of a template: a variable, an atom, or a datum with items.
type templateNode struct {
	*node
	variable string

	// lead is the text up to the first item, and trail that after the last.
	lead, trail string
	items       []*templateNode
	tail        *templateNode

	// gap is the text before it, as an item.
	gap string
	// over holds the variables that it is repeated for, if "..." follows it.
	over []string
}

func compile(patternText, templateText string, opts []grammar.Option) (*rule, error) {
	read := func(text, name string, with func(string, ...grammar.Option) (ast.Sexpr, error)) (*node, error) {
		x, err := pattern.Read(text, append(slices.Clip(opts), grammar.WithFilename(name)), with)
		if err != nil {
			return nil, err
		}
		w := spans.Window(x.Span())
		n := (&file{text: w.Text, base: w.Base(), config: w.Config}).nodeOf(x)
		return &n, nil
	}
	from, err := read(patternText, "<pattern>", lower.ReadSexpr)
	if err != nil {
		return nil, err
	}
	r := &rule{spellings: map[string]bool{}}
	if r.pattern, err = matching.Compile(from.datum); err != nil {
		return nil, err
	}
	r.variables = r.pattern.Variables()
	r.noteSpellings(from)
	to, err := read(templateText, "<template>", func(text string, opts ...grammar.Option) (ast.Sexpr, error) { return record.Read(text, opts) })
	if err != nil {
		return nil, err
	}
	to.isRoot, to.start, to.end = true, 0, 0
	if data := to.open(); len(data) > 0 {
		to.start, to.end = data[0].start, data[len(data)-1].end
	}
	if to.hasComments(0, to.start) || to.hasComments(to.end, len(to.text)) {
		return nil, diag.BadTemplate.At(to.datum.Span(), "a template can have comments only inside its brackets")
	}
	r.template, err = r.compileNode(to, nil, false)
	return r, err
}

func (r *rule) noteSpellings(n *node) {
	r.spellings[n.spelling()] = true
	for i := range n.open() {
		r.noteSpellings(&n.items[i])
	}
}

// spelling returns the text of an atom, and the bracket or mark of anything else.
func (n *node) spelling() string {
	if !n.hasItems() {
		return n.source()
	}
	word, _ := n.opener()
	return word
}

// compileNode compiles a part of the template that stands in the given repetitions,
// outermost first. If it is literal, none of its words are special.
func (r *rule) compileNode(n *node, within []*templateNode, literal bool) (*templateNode, error) {
	if escaped := pattern.Escaped(n.datum); escaped != nil && !literal {
		return r.compileNode(n.find(escaped), nil, true)
	}
	f := &templateNode{node: n}
	switch {
	case n.hasItems():
		return f, r.sequence(f, within, literal)
	case literal:
		return f, nil
	}
	return f, r.word(f, within)
}

func (r *rule) word(f *templateNode, within []*templateNode) error {
	word, at := pattern.Word(f.datum), f.datum.Span()
	name, _, _, isVariable := pattern.Variable(word)
	depth := r.pattern.Depth(name)
	switch {
	case word == pattern.Ellipsis:
		return diag.BadTemplate.At(at, "`...` needs something before it to repeat")
	case !isVariable || (word == pattern.Wildcard && !r.spellings[word]):
		return nil
	case name == "" || depth < 0:
		d := diag.BadTemplate.At(at, "the pattern does not bind `%s`", word)
		if d.Hint = "to write it as it is, put (... " + word + ")"; name == "" {
			d.Hint = "give it a name such as ?x in both; " + d.Hint
		}
		return d
	case depth > len(within):
		return diag.BadTemplate.At(at, "`%s` is repeated in the pattern, so it needs `...` here too", word)
	}
	f.variable = name
	for _, repeated := range within[:depth] {
		if !slices.Contains(repeated.over, name) {
			repeated.over = append(repeated.over, name)
		}
	}
	return nil
}

func (r *rule) sequence(f *templateNode, within []*templateNode, literal bool) error {
	items, tail := f.split(literal)
	r.frame(f)
	regular := f.isRegular()
	for i := 0; i < len(items); i++ {
		n := f.find(items[i])
		repeats := !literal && !f.isPrefixed() && i+1 < len(items) && pattern.Word(items[i+1]) == pattern.Ellipsis
		inner, repetition := within, &templateNode{}
		if repeats {
			inner, i = append(slices.Clip(within), repetition), i+1
		}
		item, err := r.compileNode(n, inner, literal)
		if err != nil {
			return err
		}
		if item.gap, item.over = " ", repetition.over; regular && n.index > 0 {
			item.gap = f.text[f.open()[n.index-1].end:n.start]
		}
		if repeats && item.over == nil {
			if item.variable == "" || r.pattern.Depth(item.variable) > 0 {
				return diag.BadTemplate.At(items[i].Span(), "nothing before this `...` is repeated in the pattern")
			}
			item.over = []string{item.variable} // the items of the list that it is bound to
		}
		f.items = append(f.items, item)
	}
	if tail == nil {
		return nil
	}
	n := f.find(tail)
	if n == nil {
		return diag.BadTemplate.At(tail.Span(), "`%s` belongs in a pattern, not in a template", pattern.Word(tail.(*ast.Pair).Car))
	}
	var err error
	f.tail, err = r.compileNode(n, within, literal)
	return err
}

// split returns the items of a template node, and its tail or nil.
func (f *templateNode) split(literal bool) (items []ast.Sexpr, tail ast.Sexpr) {
	if list, ok := f.datum.(*ast.Pair); ok && !literal {
		items, tail, _ = pattern.Split(list)
		return items, tail
	}
	items = slices.Collect(astutil.Children(f.datum))
	if f.open(); f.dotted {
		return items[:len(items)-1], items[len(items)-1]
	}
	return items, nil
}

// frame finds the text around the items of a template node.
func (r *rule) frame(f *templateNode) {
	if r.commented = r.commented || f.hasCommentsInside(); f.isRoot {
		return
	}
	opener, kind := f.opener()
	items := f.open()
	switch {
	case len(items) == 0:
		f.lead = f.source()
	case !f.isRegular():
		f.lead, f.trail = opener, kind.Closer().Bracket()
	case !scan.Openers.Has(kind) && items[0].isImplied():
		f.lead = opener
	default:
		f.lead, f.trail = f.text[f.start:items[0].start], f.text[items[len(items)-1].end:f.end]
	}
}
