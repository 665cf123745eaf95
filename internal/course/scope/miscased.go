package scope

import (
	"strings"

	"github.com/sexprc/sexprc/internal/course/lang"
)

// Miscased reports whether the code of s that can run uses a name that is
// declared only in another case, as (DEFINE X 1) (+ x 1) does. A name that is
// declared anywhere as it is spelled is taken to be meant so.
//
// entry says that s was typed or loaded in a session.
func Miscased(s *lang.Source, entry bool) bool {
	ix := Of(s)
	declared, languages := map[string]bool{}, map[lang.Language]bool{}
	for d := range ix.Declarations {
		declared[d.Name], languages[d.Scope.Language] = true, true
	}
	for l := range languages {
		for _, keyword := range l.Keywords() {
			declared[keyword] = true
		}
	}
	folded := map[string]bool{}
	for name := range declared {
		folded[strings.ToLower(name)] = true
	}
	// In a session, what is not called yet may be called later. But who declares
	// both L and l means them to differ.
	for _, u := range ix.reached(entry && len(folded) == len(declared)) {
		if !declared[u.Name] && folded[strings.ToLower(u.Name)] {
			return true
		}
	}
	return false
}

// reached returns all uses, or else those outside the global procedures and
// those in the procedures that they lead to.
func (ix *Index) reached(all bool) (uses []*Use) {
	bodies := map[*Declaration][]*Use{}
	for i := range ix.Uses {
		if u := &ix.Uses[i]; all || u.owner == nil {
			uses = append(uses, u)
		} else {
			bodies[u.owner] = append(bodies[u.owner], u)
		}
	}
	for i := 0; i < len(uses); i++ {
		called := uses[i].Declaration
		uses = append(uses, bodies[called]...)
		delete(bodies, called)
	}
	return uses
}
