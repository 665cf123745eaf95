package lexer

import "github.com/sexprc/sexprc/internal/reader/dialect"

// What each dialect warns of. The rules were found by running its own reader.
var (
	extendedLint = dialect.Lint{Shapes: schemeShapes, OftenData: true}
	schemeLint   = dialect.Lint{Rules: dialect.KnownLabels, Shapes: schemeShapes}
	guileLint    = dialect.Lint{Rules: dialect.TypedArrays, Shapes: guileShapes}
	racketLint   = dialect.Lint{
		Rules:    dialect.DottedEntries | dialect.SizedVectors | dialect.EarlierLabels | dialect.PrefixedStrings,
		Literals: racketLiterals,
		Regexps: []dialect.Regexp{
			{Mark: "#rx", Manners: "?"},
			{Mark: "#px", Manners: "?", Letters: "dDwWsSbBpPX", Counts: true},
		},
		Shapes:   racketShapes,
		Stricter: dialect.Stricter{Sign: "#lang racket", Shapes: racketProperShapes},
	}
	elispLint = dialect.Lint{
		Rules:    dialect.EarlierLabels | dialect.ModifierKeys,
		Literals: elispLiterals,
		Shapes:   elispShapes,
	}
	commonLispLint = dialect.Lint{
		Rules: dialect.CommasInBackquotes | dialect.SplicesInLists | dialect.SizedVectors | dialect.FiniteNumbers |
			dialect.EarlierLabels | dialect.UniqueLabels | dialect.PackagedNames,
		Literals: commonLispLiterals,
		Shapes:   commonLispShapes,
	}
	clojureLint = dialect.Lint{
		Rules:    dialect.UniqueKeys | dialect.FlatFunctions | dialect.SplicesInLists | dialect.SlashedNames,
		Literals: clojureLiterals,
		Regexps: []dialect.Regexp{
			{Mark: "#", Raw: true, Letters: "abcdefhknprstuvwxzABDGHNPQRSVWXZ", Manners: "?+", Counts: true, NestedClasses: true},
		},
		Shapes: clojureShapes,
	}
	fennelLint = dialect.Lint{Rules: dialect.SpacedOpeners, Shapes: fennelShapes}
	kicadLint  = dialect.Lint{Rules: dialect.OneLineStrings, LooseIndent: true}
	duneLint   = dialect.Lint{Rules: dialect.KnownEscapes | dialect.ASCIIAtoms | dialect.Variables}
	watLint    = dialect.Lint{Rules: dialect.OneLineStrings | dialect.ASCIIAtoms | dialect.SpacedIdentifiers, LooseIndent: true}
	smtLint    = dialect.Lint{Shapes: smtShapes, LooseIndent: true}
	pddlLint   = dialect.Lint{Shapes: pddlShapes, LooseIndent: true}
)

// What the marks take, in the notation of package shape.
const (
	racketLiterals = `
Type : name | list
#s( #s[ #s{ : Type field*
#fl( #fl[ #fx( #fx[ : number*
`
	elispLiterals = `
#s( : type field*
#( : string ... integer integer datum
#[ : parameters code constants depth datum*
`
	commonLispLiterals = `
Wildcard : '#. | '#+ | '#-
Pair-of-numbers : ( number number )
Structure : ( name ... atom value )
Feature : name | keyword | ( 'not datum ) | ( Connective datum* )
Connective : not 'not | name | keyword
#c : Pair-of-numbers
#p : string
#s : Structure
#+ #- : Feature form
`
	clojureLiterals = `
Wildcard : '#? | '#?@ | '#=
Tag : not 'nil | name | keyword | string | not atom | not list | datum
Name-or-collection : not 'nil | name | not atom | datum
Clause-list : ( ... keyword form )
Splice-list : ( ... keyword Sequence )
Sequence : not atom | datum
^ #^ : Tag Name-or-collection
#? : Clause-list
#?@ : Splice-list
#: : map
#inst #uuid : string
`
)
