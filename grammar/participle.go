package grammar

import (
	"errors"
	"io"
	"sync"
	"sync/atomic"

	"github.com/alecthomas/participle/v2"
	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// This file is the reference engine. None of it is built until it is used.
// Nor is it linked: no variable refers to it until [WithEngine] is called, which
// keeps participle's parser and package regexp out of most programs.
var (
	interpret atomic.Pointer[func(*reader)]
	built     struct {
		sync.Once
		parser *participle.Parser[File]
	}
)

func linkParticiple() {
	run := (*reader).interpret
	interpret.Store(&run)
}

// reference serves all dialects, since token kinds have the same numbers in each.
func reference() *participle.Parser[File] {
	built.Do(func() {
		built.parser = participle.MustBuild[File](participle.Lexer(vocabulary{}), participle.UseLookahead(0))
	})
	return built.parser
}

// EBNF returns the grammar as participle derives it from the struct tags.
// Names in angle brackets are kinds of token.
func EBNF() string { return reference().String() + "\n" }

// interpret parses the current form again, with participle. The generated
// parser has found where the form ends, and that it is within the limits,
// which participle does not check.
func (r *reader) interpret() {
	file, err := interpretText(r.In.Anchor, r.Origin(), r.end)
	if err != nil {
		d := diag.TooLarge.At(r.tokenAt(r.Origin()), "the participle engine cannot read a list of %d items or more", participle.MaxIterations)
		d.Hint = "the default engine, --engine=generated, has no such limit"
		r.found = lexer.Diagnostics{d}
		return
	}
	if r.form = children(file)[0]; r.reducer != nil {
		replay(r.form, r.reducer)
		r.found = r.reducer.End()
	}
}

// interpretText has participle lex and parse the text between two offsets.
func interpretText(text *source.Anchor, start, end int) (*File, error) {
	tokens, err := interpreterOf(text.Config.Dialect).lex(text.Window, start, end)
	if err != nil {
		return nil, err
	}
	var elided []plexer.TokenType
	for _, kind := range scan.Kinds() {
		if scan.Trivia.Has(kind) {
			elided = append(elided, plexer.TokenType(kind))
		}
	}
	// Trivia are elided and not left out: EndPos is where the next token starts.
	peeker, err := plexer.Upgrade(&tokens, elided...)
	if err != nil {
		return nil, err
	}
	tree, err := reference().ParseFromLexer(peeker)
	if err != nil {
		return nil, err
	}
	anchor(tree, text)
	return tree, nil
}

// vocabulary tells participle the kinds of token. The tokens themselves are
// handed over as a list.
type vocabulary struct{}

func (vocabulary) Symbols() map[string]plexer.TokenType {
	symbols := map[string]plexer.TokenType{"EOF": plexer.EOF}
	for _, kind := range scan.Kinds() {
		symbols[kind.String()] = plexer.TokenType(kind)
	}
	return symbols
}

func (vocabulary) Lex(string, io.Reader) (plexer.Lexer, error) { return nil, errors.ErrUnsupported }

// A tokenList is a participle lexer. It ends with EOF.
type tokenList []plexer.Token

func (l *tokenList) Next() (plexer.Token, error) {
	t := (*l)[0]
	if !t.EOF() {
		*l = (*l)[1:]
	}
	return t, nil
}
