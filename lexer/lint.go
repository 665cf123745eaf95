package lexer

import "github.com/sexprc/sexprc/internal/reader/dialect"

// What each dialect warns of. The rules were found by running its own reader.
var (
	schemeLint     = dialect.Lint{}
	guileLint      = dialect.Lint{}
	racketLint     = dialect.Lint{}
	elispLint      = dialect.Lint{}
	commonLispLint = dialect.Lint{}
	clojureLint    = dialect.Lint{Rules: dialect.UniqueKeys}
	kicadLint      = dialect.Lint{}
	sexplibLint    = dialect.Lint{}
	duneLint       = dialect.Lint{}
	watLint        = dialect.Lint{}
	smtLint        = dialect.Lint{}
)
