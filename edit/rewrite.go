package edit

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/editing/record"
)

// Rewrite replaces each datum that matches a pattern by a template, and returns
// the number of matches. Package match has the syntax of patterns.
//
// In the template, ?x stands for what it matched, with the text that it had, and
// "..." repeats what is before it for each match of the variables in that.
// (f . ?rest) splices a list in, and (... d) is d itself. Matches within the
// bindings are replaced too; what the template makes is not searched again.
//
// A comment belongs to the datum that it follows on its line, or else to the one
// below it, and moves with it. None is lost: one whose datum is gone stays, or
// goes before the text that took its place. What the template leaves as it was
// keeps its layout, and what moves is indented for its new place. A file that
// package format leaves alone before, it leaves alone after.
func (d *Document) Rewrite(pattern, template string) (int, error) {
	rule, err := compile(pattern, template, d.opts)
	if err != nil {
		return 0, err
	}
	r := rewriter{rule: rule, growth: map[*node]int{}}
	// Each match is rewritten in a tree of its own, until all are known to be good.
	var places, results []*node
	err = r.search(d.root, func(place *node) error {
		result := d.nodeOf(place.datum)
		places, results = append(places, place), append(results, &result)
		if err := place.check(record.Replace); err != nil {
			return err
		}
		return r.rewrite(&result)
	})
	if err != nil {
		return 0, err
	}
	for i, place := range places {
		place.change(record.Replace, text{pieces: []piece{{kind: rewritten, node: results[i]}}})
	}
	d.moved, d.reformat = append(d.moved, r.moved...), d.reformat || len(places) > 0
	return len(r.growth), nil
}

type rewriter struct {
	*rule
	// growth holds the matches, each with the bytes that copies of bindings add to it.
	growth map[*node]int
	moved  []*node
}

// search visits the outermost matches inside n.
func (r *rewriter) search(n *node, visit func(*node) error) (err error) {
	ast.Walk(n.datum, func(x ast.Sexpr) bool {
		if err != nil || x == n.datum || !r.pattern.Matches(x) {
			return err == nil
		}
		if found := n.find(x); !found.isImplied() {
			err = visit(found)
		}
		return false
	})
	return err
}

// rewrite replaces a match, and those in the bindings that the template uses.
func (r *rewriter) rewrite(n *node) error {
	if _, done := r.growth[n]; done {
		return nil
	}
	bindings, err := r.pattern.Match(n.datum)
	if err != nil {
		return err
	}
	values := map[string]ast.Sexpr{}
	for _, name := range r.pattern.Variables() {
		values[name] = bindings.Get(name)
	}
	m := replacement{rule: r.rule, root: n}
	result, err := m.fill(r.template, values)
	if err != nil {
		return err
	}
	m.replace(&result)
	r.moved = append(r.moved, m.moved...)

	growth, seen := 0, map[*node]bool{}
	nested := func(inner *node) error {
		err := r.rewrite(inner)
		growth += r.growth[inner]
		return err
	}
	for _, bound := range m.bound {
		if seen[bound] {
			growth += bound.end - bound.start
		}
		if seen[bound] = true; bound != n && !bound.isImplied() && r.pattern.Matches(bound.datum) {
			err = nested(bound)
		} else {
			err = r.search(bound, nested)
		}
		if err != nil {
			return err
		}
		if growth > n.config.MaxDatumSize {
			return diag.TooLarge.At(n.datum.Span(), "replacing this would make a datum longer than the size limit (--max-datum-size)")
		}
	}
	r.growth[n] = growth
	return nil
}
