package assist

import (
	"slices"

	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/scope"
)

// A scopeResolver takes the names of a course language from the index that the
// lint and the evaluator use.
type scopeResolver struct {
	*Document
	// source and index are those of the mended text.
	source *lang.Source
	index  *scope.Index
}

func (d *Document) isProgram() bool { return d.file.Language != lang.Sexpr || d.file.HasHeader(d.text) }

func newScopeResolver(d *Document) *scopeResolver {
	source := d.programs(d.mended().text)
	return &scopeResolver{d, source, scope.Of(source)}
}

// programs reads all of a text as if it were this file's.
func (d *Document) programs(text string) *lang.Source {
	return d.file.With(unrepaired, unlimited).Programs(text)
}

func (s *scopeResolver) variableAt(offset int) (*scope.Declaration, Range) {
	m := s.mended()
	v, at := s.index.At(m.after(offset))
	if v == nil {
		v, at = s.index.At(m.before(offset))
	}
	return v, m.rangeOf(at)
}

func (s *scopeResolver) nameAt(offset int) Name {
	v, at := s.variableAt(offset)
	if v == nil {
		return Name{}
	}
	m, name := s.mended(), Name{At: at, About: "A " + describe(v) + "."}
	for _, site := range v.Sites {
		name.Sites = append(name.Sites, m.rangeOf(site))
	}
	for use := range s.index.UsesOf(v) {
		name.Uses = append(name.Uses, m.rangeOf(use.At))
	}
	switch v.Kind {
	case scope.Given:
		name.Code = v.Name
	case scope.Global:
		name.Code = s.documented(m.rangeOf(v.Form))
	default:
		name.Code = s.excerpt(m.rangeOf(v.Form), 1)
	}
	return name
}

// describe returns words such as "global procedure that takes 1 argument".
func describe(v *scope.Declaration) string {
	reach := map[scope.Kind]string{scope.Given: "built-in", scope.Global: "global", scope.Local: "local"}[v.Kind]
	switch {
	case v.Kind == scope.Parameter:
		return "parameter"
	case v.Procedure != nil:
		return reach + " procedure that takes " + v.Procedure.Arity.String()
	}
	return reach + " variable"
}

func (s *scopeResolver) visibleAt(offset int) []Candidate {
	inner := s.index.ScopeAt(s.mended().before(offset))
	program := inner
	for program != nil && program.Outer != nil {
		program = program.Outer
	}
	if inner == nil || s.mended().text != s.text {
		// A guess may have closed a list that is still being typed. The locals depend
		// only on what comes before the cursor.
		start := mend(s.text[:offset]+" ()", nil, s.report().Options)
		inner = scope.Of(s.programs(start.text)).ScopeAt(start.before(offset))
	}
	if inner == nil {
		return nil
	}
	seen := map[string]bool{}
	var own, given []Candidate
	for _, v := range slices.Concat(slices.Collect(inner.Visible), slices.Collect(program.Visible)) {
		if seen[v.Name] {
			continue
		}
		seen[v.Name] = true
		c := Candidate{v.Name, Variable, describe(v)}
		if v.Procedure != nil {
			c.Kind = Function
		}
		if v.Kind == scope.Given {
			given = append(given, c)
		} else {
			own = append(own, c)
		}
	}
	for _, keyword := range inner.Language.Keywords() {
		given = append(given, Candidate{keyword, Keyword, "keyword"})
	}
	return append(own, given...)
}
