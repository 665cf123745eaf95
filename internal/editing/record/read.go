package record

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lower"
)

// Read returns the top-level data of src as a vector. Its span is empty, and is
// where they start.
func Read(src string, opts []grammar.Option) (*ast.Vector, error) {
	data, err := lower.ReadSexprs(src, opts...)
	if err != nil {
		return nil, err
	}
	if len(data) > 0 {
		return &ast.Vector{Items: data, At: spans.Part(data[0].Span(), 0, 0)}, nil
	}
	in := source.Whole(src, config.New(opts...))
	return &ast.Vector{At: spans.Between(in.Anchor, in.Base(), in.Base())}, nil
}

func isFile(x ast.Sexpr) bool {
	data, _ := x.(*ast.Vector)
	return data != nil && !data.At.IsZero() && spans.Len(data.At) == 0
}
