package layout

var (
	plain   = style{forms: plainForms, unknown: record, strict: true, readersDiffer: true, follows: true}
	pddl    = style{forms: pddlForms, unknown: record, strict: true, readersDiffer: true, follows: true, anyMargin: true, keepsPads: true, colonKeys: true}
	sexplib = style{unknown: stanza}
	wat     = style{unknown: record, words: "export import type param result", blocks: watBlocks, looseClosers: true, follows: true}
	smt     = style{forms: smtForms, follows: true}
)

// plainForms are those of PDDL, whose header is a list.
func plainForms() []group {
	return []group{{body(1), "define when"}}
}

func pddlForms() []group {
	return append(plainForms(), group{listStyle{shape: record, header: 1, flush: true}, "forall exists"})
}

func watBlocks(word string) blockStep {
	switch word {
	case "block", "loop", "if", "try", "try_table":
		return startsBlock
	case "else", "catch", "catch_all":
		return dividesBlock
	case "end", "delegate":
		return endsBlock
	}
	return inBlock
}

func smtForms() []group {
	return []group{
		{listStyle{shape: block, header: 1, roles: [3]role{1: bindings}, loose: true, chains: true}, "let"},
		{body(1, bindings).usually(), "forall exists lambda"},
		{body(1).then(selection).usually(), "match"},
		{defining(3, code, bindings).usually(), "define-fun define-fun-rec define-sort"},
		{defining(1).usually(), "declare-datatype declare-datatypes define-funs-rec"},
	}
}
