package lexer

import (
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// Dune is the syntax of OCaml's build system. It is [Sexplib] with no comment
// but the semicolon's, so a "#" is a letter like any other.
const Dune Dialect = 14

func init() { dialect.Declare(Dune, &dune) }

var dune = dialect.Syntax{
	Name:    "dune",
	Rules:   duneRules,
	Files:   []string{"dune", "dune-project", "dune-workspace"},
	Foreign: []dialect.Refusal{{Prefix: "(* -*- tuareg -*- *)", Reason: "this file is in OCaml, as its first line says"}},
	Untyped: true,
	Strings: sexplib.Strings,

	Customs: sexplib.Customs,
	Lint:    duneLint,
}

func duneRules() lexer.Rules {
	return lexer.Rules{"Root": slices.DeleteFunc(sexplibRules()["Root"], func(rule lexer.Rule) bool {
		return rule.Name == "BlockComment" || rule.Name == "HashSemicolon"
	})}
}
