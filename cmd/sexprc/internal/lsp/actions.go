package lsp

import (
	"slices"

	"github.com/sexprc/sexprc/internal/assist"
)

const quickFix, fixCommand = "quickfix", "sexprc.fix"

// A pendingFix is the argument of fixCommand.
type pendingFix struct {
	URI     string   `json:"uri"`
	Version int      `json:"version"`
	Edit    textEdit `json:"edit"`
}

// actions returns the fixes for the lines of a range. A client that takes no
// literals gets commands, which come back to [server.execute].
func (s *server) actions(doc *document, p *params) (any, error) {
	var fixes []assist.Fix
	if only := p.Context.Only; len(only) == 0 || slices.Contains(only, quickFix) || slices.Contains(only, "") {
		fixes = s.analysis(doc).Fixes(assist.Range{Start: doc.offsetOf(position{p.Range.Start.Line, 0}), End: doc.lineEnd(p.Range.End.Line)})
	}
	if !s.client.takesLiterals() {
		return each(fixes, func(fix assist.Fix) command {
			return command{fix.Title, fixCommand, []pendingFix{{doc.uri, doc.version, doc.editOf(fix.Edit)}}}
		}), nil
	}
	return each(fixes, func(fix assist.Fix) codeAction {
		return codeAction{fix.Title, quickFix, []diagnostic{doc.convert(fix.For)}, fix.Sure, doc.changes(doc.editOf(fix.Edit))}
	}), nil
}

// execute asks the editor to apply a fix, if the text is still the one that it is for.
func (s *server) execute(m *message) error {
	var p command
	if err := decode(m, &p); err != nil {
		return err
	}
	if p.Command != fixCommand || len(p.Arguments) != 1 {
		return refuse(codeInvalidParams, "the only command is %s, with one argument", fixCommand)
	}
	fix := p.Arguments[0]
	switch doc := s.documents[fix.URI]; {
	case !s.client.Workspace.ApplyEdit:
		return refuse(codeFailed, "this editor does not let a server edit")
	case doc == nil || doc.version != fix.Version:
		return refuse(codeFailed, "the text has changed since this fix was offered")
	default:
		s.ask("workspace/applyEdit", applyEditParams{doc.changes(fix.Edit)})
		return nil
	}
}

func (doc *document) changes(edits ...textEdit) workspaceEdit {
	return workspaceEdit{map[string][]textEdit{doc.uri: edits}}
}
