package edit

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/matching"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// Rewrite replaces each datum that matches a pattern by a template, and returns
// the number of matches. Package match has the syntax of patterns. The call in
// Clojure's #(f x) matches as (f x) does, and keeps its bracket.
//
// In the template, ?x stands for what it matched, with the text and the metadata
// that it had, and "..." repeats what is before it for each match of the variables
// in that. (f . ?rest) splices a list in, and (... d) is d itself. Matches within
// the bindings are replaced too; what the template makes is not searched again.
//
// An empty template deletes the match, and one of several data puts them all in
// its place. It is an error where that would break a map, a mark or a dotted tail.
//
// A comment belongs to the datum that it follows on its line, or else to the one
// below it, and moves with it. None is lost: one whose datum is gone stays, or
// goes before the text that took its place. What the template leaves as it was
// keeps its layout, and what moves is indented for its new place. A file that
// was laid out as package format would have it stays so.
func (d *Document) Rewrite(pattern, template string) (int, error) {
	return d.RewriteFunc(pattern, template, func(ast.Sexpr) bool { return true })
}

// RewriteFunc is like [Document.Rewrite], but replaces only the matches for which
// accept returns true. It asks about an outer match before those inside it, and
// not about those that the template drops.
func (d *Document) RewriteFunc(pattern, template string, accept func(match ast.Sexpr) bool) (int, error) {
	rule, err := compile(pattern, template, d.opts)
	if err != nil {
		return 0, err
	}
	return d.rewrite(rule, accept)
}

// RewriteCode is like [Document.Rewrite], but replaces only the matches that are
// evaluated, or that a definition names. It passes over quoted data, lists of
// bindings and of parameters, the keys of a case, and the steps of threading
// macros such as ->.
//
// It also returns the steps that match, as they are written or with the operand
// that the macro adds, since someone must change those by hand.
func (d *Document) RewriteCode(pattern, template string) (count int, steps []ast.Sexpr, err error) {
	rule, err := compile(pattern, template, d.opts)
	if err != nil {
		return 0, nil, err
	}
	survey := rule.pattern.Survey(d.data...)
	if count, err = d.rewrite(rule, func(x ast.Sexpr) bool { return !survey.Aside[x] }); err != nil {
		return 0, nil, err
	}
	return count, survey.Steps, nil
}

func (d *Document) rewrite(rule *rule, accept func(ast.Sexpr) bool) (int, error) {
	r := rewriter{rule: rule, finder: rule.pattern.Finder(), accept: accept, regular: map[*node]bool{}, known: map[string]*node{}}
	// Each match is rewritten in a tree of its own, until all are known to be good.
	var places, results []*node
	err := r.search(d.root, func(place *node, match *matching.Match) error {
		result, err := r.resultFor(place, match)
		if err != nil {
			return err
		}
		count := result.outcome.count
		for count == 0 && forms.Annotated(d.config.Dialect, place.parent.datum) == place.datum {
			place = place.parent
		}
		places, results = append(places, place), append(results, result)
		if d.root.touched { // or else there is no edit to overlap
			if err := place.check(record.Replace); err != nil {
				return err
			}
		}
		return place.checkCount(count)
	})
	if err != nil {
		return 0, err
	}
	for i, place := range places {
		if results[i].outcome.count == 0 {
			place.vanish()
		} else {
			place.change(record.Replace, text{pieces: []piece{{kind: rewritten, node: results[i]}}})
		}
	}
	d.moved, d.reformat = append(d.moved, r.moved...), d.reformat || len(places) > 0
	d.keepArities = d.keepArities || (len(places) > 0 && !rule.namesParameters())
	return r.matches, nil
}

type rewriter struct {
	*rule
	finder *matching.Finder
	accept func(ast.Sexpr) bool
	// met counts the matches so far, and matches those that have been replaced.
	met, matches int
	// known holds the results that suit any match with the same text.
	known map[string]*node
	moved []*node
	// regular remembers the answers of isRegular.
	regular map[*node]bool
}

// An outcome is what has become of a match.
type outcome struct {
	// count is the number of data that take its place.
	count int
	// growth is the bytes that copies of bindings add to it.
	growth int
}

// takes reports whether a match is one to replace.
func (r *rewriter) takes(n *node) bool {
	r.met++
	return !n.isImplied() && r.accept(n.datum)
}

// resultFor rewrites an outermost match in a tree of its own. Data repeat
// themselves, so a match that nothing but its text bears on is rewritten once.
func (r *rewriter) resultFor(place *node, match *matching.Match) (*node, error) {
	plain := !place.spansLines() && !place.parent.isTable() && spans.Mode(place.datum.Span()) == 0 &&
		len(place.comments().Between(place.start, place.end)) == 0
	if known := r.known[place.source()]; known != nil && plain {
		r.matches++
		return known, nil
	}
	result, met := place.nodeOf(place.datum), r.met
	err := r.rewrite(&result, place.parent, match)
	if plain && r.met == met {
		r.known[place.source()] = &result
	}
	return &result, err
}

// search visits the outermost matches inside n.
func (r *rewriter) search(n *node, visit func(*node, *matching.Match) error) (err error) {
	near := n // the way from the latest match is short, however deep they are
	ast.Walk(n.datum, func(x ast.Sexpr) bool {
		if err != nil || x == n.datum {
			return err == nil
		}
		match := r.finder.At(x)
		if match == nil {
			return true
		}
		for start, end := n.offsetsOf(x); near != n && (start < near.start || end > near.end); {
			near = near.parent
		}
		if near = near.find(x); !r.takes(near) {
			return true
		}
		err = visit(near, match)
		return false
	})
	return err
}

// rewrite replaces a match in a list, and those in the bindings that the template uses.
func (r *rewriter) rewrite(n, list *node, match *matching.Match) error {
	if n.outcome != nil {
		return nil
	}
	values := make(map[string]ast.Sexpr, len(r.variables))
	for _, name := range r.variables {
		values[name] = match.Get(name)
	}
	m := replacement{rewriter: r, root: n, list: list, arranged: match.Arranged}
	m.noteMetadata(match.Through)
	result, err := m.fill(r.template, values)
	if err == nil && match.AsCall {
		result, err = m.asCall(result)
	}
	if err != nil {
		return err
	}
	growth, err := r.rewriteBindings(n, m.bound)
	if err == nil {
		result, err = m.settle(result)
	}
	if err != nil {
		return err
	}
	count := m.countOf(&result)
	r.matches++
	if n.outcome = (&outcome{count, growth}); count > 0 {
		m.replace(&result)
	}
	return nil
}

// rewriteBindings replaces the matches in the bindings of n, and returns its growth.
func (r *rewriter) rewriteBindings(n *node, bindings []*node) (growth int, err error) {
	grown := map[*node]int{}
	for _, bound := range bindings {
		more, again := grown[bound]
		if again {
			growth += bound.end - bound.start
		} else if more, err = r.rewriteWithin(bound, bound != n); err != nil {
			return 0, err
		}
		if grown[bound], growth = more, growth+more; growth > n.config.MaxDatumSize {
			return 0, diag.TooLarge.At(n.datum.Span(), "replacing this would make a datum longer than the size limit (--max-datum-size)")
		}
	}
	return growth, nil
}

// rewriteWithin replaces the matches inside a binding, or else the binding itself.
func (r *rewriter) rewriteWithin(bound *node, itself bool) (growth int, err error) {
	if itself {
		if match := r.finder.At(bound.datum); match != nil && r.takes(bound) {
			if err := r.rewrite(bound, bound.parent, match); err != nil {
				return 0, err
			}
			return bound.outcome.growth, nil
		}
	}
	err = r.search(bound, func(inner *node, match *matching.Match) error {
		if err := r.rewrite(inner, inner.parent, match); err != nil {
			return err
		}
		result := inner.outcome
		if growth += result.growth; result.count == 0 {
			inner.vanish()
		}
		return inner.checkCount(result.count)
	})
	return growth, err
}
