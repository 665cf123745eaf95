package descent

import (
	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// peeking is the tokens in participle's form, for the importer's own code. It
// is made when that first asks.
type peeking struct {
	lexer *plexer.PeekingLexer
	// before holds the state of the lexer before each token.
	before []plexer.Checkpoint
}

func (p *Parser) export(t *token) plexer.Token {
	kind := plexer.TokenType(t.kind)
	if t.kind == scan.EOF {
		kind = plexer.EOF
	}
	return plexer.Token{Type: kind, Value: p.value(t), Pos: p.in.Position(p.offset(t.start))}
}

// peekingAt returns a lexer whose next token is the one with a given index.
func (p *Parser) peekingAt(at int) *plexer.PeekingLexer {
	if p.lexer == nil {
		p.lexer, _ = plexer.Upgrade(&exporter{parser: p}) // an exporter never fails
		p.before = make([]plexer.Checkpoint, len(p.tokens))
		for i := range p.before {
			p.before[i] = p.lexer.MakeCheckpoint()
			p.lexer.Next()
		}
	}
	p.lexer.LoadCheckpoint(p.before[at])
	return p.lexer
}

// An exporter is a participle lexer.
type exporter struct {
	parser *Parser
	at     int
}

func (e *exporter) Next() (plexer.Token, error) {
	e.at++
	return e.parser.export(&e.parser.tokens[e.at-1]), nil
}
