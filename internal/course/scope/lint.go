package scope

import (
	"slices"

	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Source returns up to so many warnings about the programs in s: names that
// nothing binds, and calls with the wrong number of arguments. There are none if
// a part of s could not be read, since it may define anything.
func Source(s *lang.Source, most int) lexer.Diagnostics {
	if slices.ContainsFunc(s.Forms, func(f lang.Form) bool { return f.Datum == nil }) {
		return nil
	}
	ix, headed := Of(s), s.Headed()
	uses, calls := ix.Uses, ix.calls
	slices.SortFunc(calls, func(a, b call) int { return spans.Start(a.operator) - spans.Start(b.operator) })
	found := diag.Collector{Limit: most}
	for !found.Full() && len(uses)+len(calls) > 0 {
		var d *lexer.Diagnostic
		if len(calls) == 0 || (len(uses) > 0 && spans.Start(uses[0].At) <= spans.Start(calls[0].operator)) {
			d, uses = uses[0].check(headed), uses[1:]
		} else {
			d, calls = calls[0].check(), calls[1:]
		}
		if d != nil {
			d.Warning = true
			found.Add(d)
		}
	}
	return found.Take()
}

// check returns what is wrong with a use, or nil.
func (u Use) check(headed bool) *lexer.Diagnostic {
	switch v := u.Declaration; {
	case u.doubtful:
	case v == nil:
		return lang.Scope{Language: u.Scope.Language, Headed: headed, Names: u.Scope.Names()}.Unbound(u.Name, u.At)
	case v.Kind == Global && !u.Scope.inProcedure && spans.Start(u.At) < spans.End(v.Form):
		d := diag.UsedBeforeDefined.At(u.At, "%s is used before it is defined", source.Quote(u.Name))
		d.Notes = []lexer.Note{{Span: v.Sites[0], Message: "it is defined here"}}
		return d
	}
	return nil
}

// check returns what is wrong with the number of arguments, or nil.
func (c call) check() *lexer.Diagnostic {
	if c.procedure.Arity.Accepts(c.operands) {
		return nil
	}
	who := "this procedure"
	if c.name != "" {
		who = source.Quote(c.name)
	}
	d := diag.WrongArgumentCount.At(c.at, "%s takes %v, but gets %d", who, c.procedure.Arity, c.operands)
	if !c.procedure.At.IsZero() {
		d.Notes = []lexer.Note{{Span: c.procedure.At, Message: "it is defined here"}}
	}
	return d
}
