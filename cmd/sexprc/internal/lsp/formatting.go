package lsp

import (
	"strings"

	"github.com/sexprc/sexprc/internal/assist"
)

// formatting returns no edit for a text with mistakes, whose diagnostics say why.
// It reads the settings anew, since they decide what is written.
func (s *server) formatting(doc *document, p *params) (any, error) {
	return doc.editsTo(assist.Open(doc.content, s.request(doc)).Format(p.Options.style())), nil
}

func (s *server) rangeFormatting(doc *document, p *params) (any, error) {
	return doc.editsTo(assist.Open(doc.content, s.request(doc)).FormatRange(doc.offsetsOf(p.Range), p.Options.style())), nil
}

// onTypeFormatting indents a new line.
func (s *server) onTypeFormatting(doc *document, p *params) (any, error) {
	if edit, needed := s.analysis(doc).Indent(doc.offsetOf(position{p.Position.Line, 0}), p.Options.style()); needed {
		return []textEdit{doc.editOf(edit)}, nil
	}
	return []textEdit{}, nil
}

func (o formattingOptions) style() assist.Style {
	const widestStep = 16
	declined := func(wish *bool) bool { return wish != nil && !*wish }
	style := assist.Style{
		NoFinalNewline: declined(o.InsertFinalNewline), KeepFinalNewlines: declined(o.TrimFinalNewlines),
		KeepTrailingBlanks: declined(o.TrimTrailingWhitespace),
	}
	if style.Step = strings.Repeat(" ", min(max(o.TabSize, 0), widestStep)); declined(o.InsertSpaces) {
		style.Step = "\t"
	}
	return style
}
