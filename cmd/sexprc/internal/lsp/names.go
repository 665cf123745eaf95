package lsp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/assist"
)

func (s *server) nameAt(doc *document, p *params) assist.Name {
	return s.analysis(doc).NameAt(doc.offsetOf(p.Position))
}

func (s *server) definition(doc *document, p *params) (any, error) {
	return each(s.nameAt(doc, p).Sites, doc.locationOf), nil
}

func (s *server) references(doc *document, p *params) (any, error) {
	name := s.nameAt(doc, p)
	all := name.Uses
	if p.Context.IncludeDeclaration {
		all = slices.Concat(name.Sites, name.Uses)
		slices.SortFunc(all, func(a, b assist.Range) int { return a.Start - b.Start })
	}
	return each(all, doc.locationOf), nil
}

func (s *server) hover(doc *document, p *params) (any, error) {
	name := s.nameAt(doc, p)
	if name.Code == "" {
		return nil, nil
	}
	kind, code := "plaintext", name.Code
	if formats := s.client.TextDocument.Hover.ContentFormat; len(formats) > 0 && formats[0] == "markdown" {
		kind, code = "markdown", fenced(code, doc.languageID)
	}
	return hover{markup{kind, strings.TrimSpace(code + "\n\n" + name.About)}, doc.rangeOf(name.At)}, nil
}

// fenced returns a block of Markdown that no backquotes in the code can end.
func fenced(code, language string) string {
	fence := "```"
	for strings.Contains(code, fence) {
		fence += "`"
	}
	return fence + language + "\n" + code + "\n" + fence
}

// completionKinds holds the protocol's numbers.
var completionKinds = [...]int{assist.Function: 3, assist.Variable: 6, assist.Type: 7, assist.Module: 9, assist.Keyword: 14, assist.Record: 18}

// completion says what each name replaces, since an editor may end a word at "-".
func (s *server) completion(doc *document, p *params) (any, error) {
	typed, all := s.analysis(doc).Completions(doc.offsetOf(p.Position))
	replaced, rank := doc.rangeOf(typed), 0
	return each(all, func(c assist.Candidate) completionItem {
		rank++
		return completionItem{c.Name, completionKinds[c.Kind], c.Detail, fmt.Sprintf("%06d", rank), textEdit{replaced, c.Name}}
	}), nil
}

func (s *server) prepareRename(doc *document, p *params) (any, error) {
	at, err := s.analysis(doc).Renamable(doc.offsetOf(p.Position))
	return doc.rangeOf(at), err
}

func (s *server) rename(doc *document, p *params) (any, error) {
	edits, err := s.analysis(doc).Rename(doc.offsetOf(p.Position), p.NewName)
	return doc.changes(each(edits, doc.editOf)...), err
}
