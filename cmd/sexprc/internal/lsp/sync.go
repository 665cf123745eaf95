package lsp

import (
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/assist"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/settings"
	"github.com/sexprc/sexprc/lexer"
)

// A document is a text that the editor has open.
type document struct {
	*text
	uri, languageID string
	version         int
	// latest is the analysis of this version or of an earlier one, or nil.
	latest *assist.Document
	// analysed says that it is of this version, and published that the editor has
	// its diagnostics.
	analysed, published bool
}

// analysis is thorough for a text that was opened or saved, and brief for one
// that was changed.
func (s *server) analysis(doc *document) *assist.Document {
	if earlier := doc.latest; earlier == nil {
		doc.latest = assist.Open(doc.content, s.request(doc))
	} else if !doc.analysed {
		doc.latest = nil // or a fault in it would come back at each change
		doc.latest = earlier.Edited(doc.content, s.request(doc))
	}
	doc.analysed = true
	return doc.latest
}

func (s *server) changed(doc *document, p *params) (any, error) {
	for _, c := range p.ContentChanges {
		doc.text = doc.with(c)
	}
	doc.version, doc.analysed, doc.published = p.TextDocument.Version, false, false
	return nil, nil
}

// saved has a document analysed anew, and all the others too if it holds settings.
func (s *server) saved(doc *document, _ *params) (any, error) {
	for _, other := range s.documents {
		if other == doc || filepath.Base(pathOf(doc.uri)) == settings.Name {
			other.latest, other.published = nil, false
		}
	}
	return nil, nil
}

func (s *server) closed(doc *document, _ *params) (any, error) {
	delete(s.documents, doc.uri)
	s.notify("textDocument/publishDiagnostics", publishParams{URI: doc.uri, Diagnostics: []diagnostic{}})
	return nil, nil
}

// request holds what the commands would know. Where the name says nothing, the editor may.
func (s *server) request(doc *document) choose.Request {
	path := pathOf(doc.uri)
	return choose.Request{
		Options:  s.Options(path),
		Language: s.Language,
		Settings: s.settingsFor(doc.uri, path),
		Fallback: dialectOf(doc.languageID),
	}
}

func (s *server) settingsFor(uri, path string) *settings.Settings {
	if !strings.HasPrefix(uri, "file:") {
		return nil
	}
	found, err := new(settings.Finder).For(path)
	if err != nil && err.Error() != s.complaint {
		s.complaint = err.Error()
		s.notify("window/showMessage", showMessageParams{severityError, "sexprc passes over its settings: " + s.complaint})
	}
	return found
}

// dialectOf knows the names that editors have for languages.
func dialectOf(languageID string) lexer.Dialect {
	for d := range dialect.All() {
		if d.Name == languageID || slices.Contains(d.LanguageIDs, languageID) {
			return lexer.Dialect(d.Number())
		}
	}
	return lexer.Extended
}

func pathOf(uri string) string {
	u, err := url.Parse(uri)
	if err != nil || u.Path == "" {
		return uri
	}
	if rest := strings.TrimPrefix(u.Path, "/"); filepath.VolumeName(rest) != "" {
		return filepath.FromSlash(rest) // file:///c:/a.scm
	}
	return filepath.FromSlash(u.Path)
}
