package lsp

import (
	"maps"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/encoding/unicode"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/inspect"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/settings"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A document is one version of a text that the editor has open.
type document struct {
	*text
	uri, languageID string
	version         int
	// published says that the editor has its diagnostics.
	published bool

	// These do their work when it is first needed.
	file   func() *choose.File
	report func() *inspect.Report
	data   func() []ast.Sexpr
}

// open makes a text the current one of its document.
func (s *server) open(uri, languageID string, version int, content string) *document {
	doc := &document{text: newText(content), uri: uri, languageID: languageID, version: version}
	doc.file = sync.OnceValue(func() *choose.File { return s.request(doc).ResolveString(content) })
	doc.report = sync.OnceValue(func() *inspect.Report {
		// The command line has checked the options, and a string cannot fail to be read.
		report, _ := inspect.Text(content, doc.file(), true)
		return report
	})
	doc.data = sync.OnceValue(func() []ast.Sexpr {
		data, _ := lower.ReadSexprs(content, doc.report().Options...) // those without mistakes will do
		return data
	})
	s.documents[uri] = doc
	return doc
}

// reopen takes in any change to the settings.
func (s *server) reopen(doc *document) *document {
	return s.open(doc.uri, doc.languageID, doc.version, doc.content)
}

func (s *server) change(doc *document, p *params) {
	const slowToInspect = 100 << 10
	t := doc.text
	for _, c := range p.ContentChanges {
		t = newText(t.with(c))
	}
	// A long text waits until the editor has nothing more to say.
	if doc = s.open(doc.uri, doc.languageID, p.TextDocument.Version, t.content); len(t.content) < slowToInspect {
		s.publish(doc)
	}
}

// saved looks at all documents again if this one holds settings.
func (s *server) saved(doc *document) {
	if filepath.Base(pathOf(doc.uri)) == settings.Name {
		for _, other := range s.documents {
			s.reopen(other)
		}
	}
}

func (s *server) close(doc *document) {
	delete(s.documents, doc.uri)
	s.notify("textDocument/publishDiagnostics", publishParams{URI: doc.uri, Diagnostics: []diagnostic{}})
}

func (s *server) publish(doc *document) {
	doc.published = true
	s.notify("textDocument/publishDiagnostics", publishParams{doc.uri, &doc.version, doc.diagnostics()})
}

func (s *server) publishAll() {
	for _, uri := range slices.Sorted(maps.Keys(s.documents)) {
		if doc := s.documents[uri]; !doc.published {
			s.publish(doc)
		}
	}
}

// request holds what the commands would know. Where the name says nothing, the editor may.
func (s *server) request(doc *document) choose.Request {
	path := pathOf(doc.uri)
	return choose.Request{
		Options:  append(s.Options(path), grammar.WithEncoding(unicode.UTF8)),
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
