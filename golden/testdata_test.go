package golden_test

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/golden"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/machine"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
	"github.com/sexprc/sexprc/report"
)

const (
	goldenFolder = "testdata"
	maxErrors    = 100
)

// An input is testdata/FOLDER/NAME.sx. The folder says what is made of it. The
// words of the name, between underscores, may be a dialect and a language.
type input struct {
	path, text string
	dialect    lexer.Dialect
	language   lang.Language
}

// outputs returns the expected files of an input, by suffix.
func (in input) outputs() map[string]string {
	switch filepath.Base(filepath.Dir(in.path)) {
	case "dump":
		return in.everyFormat("", func() lang.Nodes { return in.lowered(nil) })
	case "tokens":
		return in.everyFormat("positions", func() lang.Nodes { return lang.Tokens(strings.NewReader(in.text), in.options()...) })
	case "parse":
		return in.everyFormat("", func() lang.Nodes { return lang.Forms(strings.NewReader(in.text), in.options()...) })
	case "rewrite":
		outputs := map[string]string{}
		for _, rewrite := range []lang.Rewrite{lang.IfToCond, lang.CondToIf, lang.LetToApp} {
			outputs[string(rewrite)] = in.render(render.Options{Format: render.Sexpr}, in.lowered([]lang.Rewrite{rewrite}))
		}
		return outputs
	case "errors":
		return map[string]string{"txt": in.render(render.Options{Format: render.Sexpr}, in.lowered(nil)), "json": in.diagnostics()}
	case "eval":
		return map[string]string{"txt": in.session()}
	case "format":
		formatted, err := format.Source(in.text, append(in.options(), format.WithWidth(60))...)
		return map[string]string{"txt": formatted + report.Text(err)}
	}
	return nil
}

func (in input) options() []grammar.Option {
	return []grammar.Option{
		grammar.WithFilename(filepath.Base(in.path)), grammar.WithDialect(in.dialect),
		grammar.WithMaxErrors(maxErrors), grammar.WithMaxDepth(20), grammar.WithMaxDigits(60), grammar.WithMaxDatumSize(2000),
	}
}

func (in input) lowered(rewrites []lang.Rewrite) lang.Nodes {
	return lang.Then(lower.Stream(strings.NewReader(in.text), in.options()...), func(x ast.Sexpr) (lang.Node, error) {
		node, err := in.language.Lower(x)
		if err != nil {
			return nil, err
		}
		return in.language.Rewrite(node, rewrites)
	}, maxErrors)
}

func (in input) everyFormat(variant string, nodes func() lang.Nodes) map[string]string {
	outputs := map[string]string{}
	for _, f := range []render.Format{render.Repr, render.JSON, render.Sexpr, render.Ctor, render.Tree, render.Dot} {
		outputs[string(f)] = in.render(render.Options{Format: f, Positions: variant == "positions"}, nodes())
	}
	return outputs
}

// render returns the output, with each error where it comes.
func (in input) render(o render.Options, nodes lang.Nodes) string {
	var out strings.Builder
	o.Dialect, o.Scala = in.dialect, in.language == lang.SchemeMinus
	w := render.NewWriter(&out, o)
	for node, err := range nodes {
		if err == nil {
			err = w.Write(node)
		}
		out.WriteString(report.Text(cmp.Or(w.Flush(), err)))
	}
	return out.String()
}

func (in input) diagnostics() string {
	var out strings.Builder
	w := render.NewWriter(&out, render.Options{Compact: true})
	for _, err := range in.lowered(nil) {
		if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) {
			w.Report().Diagnostic(d)
		}
	}
	err := w.Flush()
	return out.String() + report.Text(err)
}

// session returns each datum, and then its value or its error.
func (in input) session() string {
	var out strings.Builder
	session := machine.NewSession(in.language, machine.Limits{Calls: 1000, Steps: 100_000})
	for datum, err := range lower.Stream(strings.NewReader(in.text), in.options()...) {
		if err == nil {
			out.WriteString("> " + datum.Span().Text() + "\n")
			err = session.Enter(context.Background(), datum, &out)
		}
		out.WriteString(report.Text(err))
	}
	return out.String()
}

func inputOf(file golden.Input) input {
	in := input{path: file.Path, text: file.Text, language: lang.Sexpr}
	for word := range strings.SplitSeq(strings.TrimSuffix(filepath.Base(in.path), ".sx"), "_") {
		if in.dialect.UnmarshalText([]byte(word)) != nil && slices.Contains(lang.Teaching(), lang.Language(word)) {
			in.language = lang.Language(word)
		}
	}
	return in
}

func readInputs(t *testing.T, pattern string) (inputs []input) {
	t.Helper()
	for _, file := range golden.Inputs(t, filepath.Join(goldenFolder, pattern)) {
		inputs = append(inputs, inputOf(file))
	}
	return inputs
}

func TestGolden(t *testing.T) {
	golden.Run(t, goldenFolder+"/*/*.sx", func(file golden.Input) golden.Outputs { return inputOf(file).outputs() })
}
