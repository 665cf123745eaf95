package lsp

import (
	"cmp"
	"slices"

	"github.com/sexprc/sexprc/internal/assist"
)

// symbolKinds holds the protocol's numbers.
var symbolKinds = [...]int{assist.Module: 2, assist.Type: 5, assist.Function: 12, assist.Variable: 13, assist.Record: 19}

func (s *server) symbols(doc *document, _ *params) (any, error) {
	outline := s.analysis(doc).Outline()
	if s.client.TextDocument.DocumentSymbol.HierarchicalDocumentSymbolSupport {
		return each(outline, doc.nested), nil
	}
	return doc.flatten([]symbolInformation{}, outline, ""), nil
}

func (doc *document) nested(s assist.Symbol) documentSymbol {
	return documentSymbol{s.Label, s.Head, symbolKinds[s.Kind], doc.rangeOf(s.Whole), doc.rangeOf(s.Title), each(s.Children, doc.nested)}
}

// flatten appends symbols for an editor that takes no tree.
func (doc *document) flatten(all []symbolInformation, symbols []assist.Symbol, container string) []symbolInformation {
	for _, s := range symbols {
		all = doc.flatten(append(all, symbolInformation{s.Label, symbolKinds[s.Kind], doc.locationOf(s.Whole), container}), s.Children, s.Label)
	}
	return all
}

// folds lets the longest of those that start on one line stand for all.
func (s *server) folds(doc *document, _ *params) (any, error) {
	all := each(s.analysis(doc).Folds(), func(f assist.Fold) foldingRange {
		r := doc.rangeOf(f.Range)
		if f.Comment {
			return foldingRange{r.Start.Line, r.End.Line, "comment"}
		}
		return foldingRange{r.Start.Line, r.End.Line, ""}
	})
	slices.SortFunc(all, func(a, b foldingRange) int { return cmp.Or(a.StartLine-b.StartLine, b.EndLine-a.EndLine) })
	return slices.CompactFunc(all, func(a, b foldingRange) bool { return a.StartLine == b.StartLine }), nil
}

func (s *server) selections(doc *document, p *params) (any, error) {
	// Clients read nested JSON by recursion, and some give up early.
	const deepest = 100
	return each(p.Positions, func(at position) (chain *selectionRange) {
		offset := doc.offsetOf(at)
		around := s.analysis(doc).Selections(offset)
		if len(around) == 0 {
			around = []assist.Range{{Start: offset, End: offset}}
		}
		for _, r := range around[max(len(around)-deepest, 0):] {
			chain = &selectionRange{doc.rangeOf(r), chain}
		}
		return chain
	}), nil
}
