package lexer

import (
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// KiCad is the syntax of KiCad's boards, schematics, libraries and rules. Every
// atom is a symbol that keeps its spelling.
const KiCad Dialect = 3

func init() { dialect.Declare(KiCad, &kicad) }

var kicad = dialect.Syntax{
	Name:  "kicad",
	Rules: kicadRules,
	// Projects, *.kicad_pro and *.kicad_prl, are JSON.
	Files:   []string{"*.kicad_sym", "*.kicad_mod", "*.kicad_sch", "*.kicad_pcb", "*.kicad_wks", "*.kicad_dru", "*-lib-table"},
	Untyped: true,
	Strings: dialect.Strings{
		Letters: `\"nrtabfv`,
		Values:  "\\\"\n\r\t\a\b\f\v",
		Codes:   []dialect.Code{{Open: "x", Radix: 16, Most: 2, Byte: true}, {Radix: 8, Most: 3, Highest: 0xFF, Byte: true}},
		Unknown: dialect.Kept,
	},

	Customs: dialect.Customs{
		Records: dialect.Records{
			True: "yes", False: "no", Digits: 10,
			Unordered: []string{
				"arc", "effects", "font", "footprint", "fp_arc", "fp_circle", "fp_line", "fp_poly", "fp_rect", "fp_text", "general",
				"gr_arc", "gr_circle", "gr_line", "gr_poly", "gr_rect", "gr_text", "instances", "kicad_pcb", "kicad_sch",
				"kicad_symbol_lib", "lib_symbols", "module", "pad", "pcbplotparams", "project", "property", "segment", "setup",
				"sheet", "sheet_instances", "symbol", "symbol_instances", "via",
			},
			Identities: []string{"uuid", "tstamp"},
			Titles:     [][]string{{"property", "Reference"}, {"fp_text", "reference"}, {"property", "Sheetname"}, {"number"}, {"net_name"}},
		},
		Habits: []string{"(kicad_pcb", "(kicad_sch", "(kicad_symbol_lib", "(footprint", "(fp_line", "(fp_text"},
		Layout: dialect.KiCadLayout,

		ClosesOnLastLine: true,
	},
	Lint: kicadLint,
}

func kicadRules() lexer.Rules {
	const space = `\x00\t\n\r `
	return lexer.Rules{
		"LineStart": {
			{Name: "LineComment", Pattern: `#` + toLineEnd},
		},
		"Root": {
			{Name: "Whitespace", Pattern: `[` + space + `]+`},
			{Name: "LParen", Pattern: `\(`},
			{Name: "RParen", Pattern: `\)`},
			{Name: "String", Pattern: stringBody + `"`},
			{Name: "Unclosed", Pattern: stringBody + `\\?`},
			{Name: "Invalid", Pattern: `\x{FEFF}`},
			// A quote inside an atom is the sign for inches.
			{Name: "Symbol", Pattern: `[^` + space + `()]+`},
		},
	}
}
