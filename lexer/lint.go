package lexer

import "github.com/sexprc/sexprc/internal/reader/dialect"

// What each dialect warns of. The rules were found by running its own reader.
var (
	schemeLint = dialect.Lint{
		Rules: dialect.KnownLabels,
	}
	guileLint  = dialect.Lint{}
	racketLint = dialect.Lint{
		Rules: dialect.DottedEntries | dialect.EarlierLabels | dialect.PrefixedStrings,
	}
	elispLint = dialect.Lint{
		Rules: dialect.EarlierLabels | dialect.ModifierKeys,
	}
	commonLispLint = dialect.Lint{
		Rules: dialect.CommasInBackquotes | dialect.SplicesInLists | dialect.EarlierLabels | dialect.UniqueLabels | dialect.PackagedNames,
	}
	clojureLint = dialect.Lint{
		Rules: dialect.UniqueKeys | dialect.FlatFunctions | dialect.SplicesInLists | dialect.SlashedNames,
	}
	kicadLint   = dialect.Lint{Rules: dialect.OneLineStrings}
	sexplibLint = dialect.Lint{}
	duneLint    = dialect.Lint{Rules: dialect.KnownEscapes | dialect.ASCIIAtoms}
	watLint     = dialect.Lint{Rules: dialect.OneLineStrings | dialect.ASCIIAtoms | dialect.SpacedIdentifiers}
	smtLint     = dialect.Lint{}
)
