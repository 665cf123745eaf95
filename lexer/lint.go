package lexer

import "github.com/sexprc/sexprc/internal/reader/dialect"

// What each dialect warns of. The rules were found by running its own reader.
var (
	extendedLint = dialect.Lint{Shapes: schemeShapes, OftenData: true}
	schemeLint   = dialect.Lint{
		Rules:  dialect.KnownLabels,
		Shapes: schemeShapes,
	}
	guileLint  = dialect.Lint{Shapes: guileShapes}
	racketLint = dialect.Lint{
		Rules:    dialect.DottedEntries | dialect.EarlierLabels | dialect.PrefixedStrings,
		Shapes:   racketShapes,
		Stricter: dialect.Stricter{Sign: "#lang racket", Shapes: racketProperShapes},
	}
	elispLint = dialect.Lint{
		Rules:  dialect.EarlierLabels | dialect.ModifierKeys,
		Shapes: elispShapes,
	}
	commonLispLint = dialect.Lint{
		Rules:  dialect.CommasInBackquotes | dialect.SplicesInLists | dialect.EarlierLabels | dialect.UniqueLabels | dialect.PackagedNames,
		Shapes: commonLispShapes,
	}
	clojureLint = dialect.Lint{
		Rules:  dialect.UniqueKeys | dialect.FlatFunctions | dialect.SplicesInLists | dialect.SlashedNames,
		Shapes: clojureShapes,
	}
	kicadLint   = dialect.Lint{Rules: dialect.OneLineStrings}
	sexplibLint = dialect.Lint{}
	duneLint    = dialect.Lint{Rules: dialect.KnownEscapes | dialect.ASCIIAtoms}
	watLint     = dialect.Lint{Rules: dialect.OneLineStrings | dialect.ASCIIAtoms | dialect.SpacedIdentifiers, LooseIndent: true}
	smtLint     = dialect.Lint{Shapes: smtShapes, LooseIndent: true}
	pddlLint    = dialect.Lint{Shapes: pddlShapes, LooseIndent: true}
)
