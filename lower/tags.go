package lower

import (
	"cmp"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// checkTags reports each tag that the current top-level datum defines again.
func (b *builder) checkTags() {
	slices.SortFunc(b.tags, func(x, y *ast.TaggedSexpr) int { return cmp.Compare(spans.Start(x.At), spans.Start(y.At)) })
	label := func(t *ast.TaggedSexpr) ast.Span {
		return spans.Part(t.At, 0, literal.LabelLength(b.dialect, t.At.Text()))
	}
	defined := make(map[string]*ast.TaggedSexpr, len(b.tags))
	for _, tag := range b.tags {
		if first := defined[tag.Name]; first == nil {
			defined[tag.Name] = tag
		} else {
			d := diag.BadTag.At(label(tag), "the tag %s is defined twice in one datum", source.Quote(tag.Name))
			d.Notes = []lexer.Note{{Span: label(first), Message: "the first definition is here"}}
			b.mistakes.Add(d)
		}
	}
}
