// Package lsp serves editors by the Language Server Protocol. Package assist has
// the answers; this one has the messages.
package lsp

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"time"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/course/lang"
)

// A Config holds what the command line says.
type Config struct {
	// Options returns those for reading a file.
	Options func(filename string) []grammar.Option
	// Language is the one that the user named, or "".
	Language lang.Language
	// Log takes what there is nobody to tell.
	Log io.Writer
}

// A phase is how far a session has come.
type phase uint8

const (
	starting phase = iota
	serving
	shutDown
)

// A server handles one message at a time, in order.
type server struct {
	Config
	out    io.Writer
	phase  phase
	client clientCapabilities
	// asked counts the requests made of the editor.
	asked int

	documents map[string]*document
	// complaint is the latest one about a settings file.
	complaint string
}

// Serve talks to an editor until that exits or the input ends. It returns false
// after an exit that no shutdown came before.
//
// A change is analysed only once the editor pauses or asks something, so the
// server cannot fall behind however fast one types.
func Serve(in io.Reader, out io.Writer, c Config) bool {
	done := make(chan struct{})
	defer close(done)
	s, messages := &server{Config: c, out: out, documents: map[string]*document{}}, newInbox(in, done)
	for !messages.ended() {
		switch m := messages.next(s.pause()); {
		case m == nil:
			s.publishAll()
		case m.Method == "exit":
			return s.phase == shutDown
		default:
			s.answer(m)
		}
	}
	s.publishAll()
	return true
}

// pause returns a timer for the silence after which diagnostics are due, or nil
// if none are. It is about as long as the analysis will take.
func (s *server) pause() <-chan time.Time {
	const shortest, longest, perByte = 20 * time.Millisecond, 500 * time.Millisecond, 200 * time.Nanosecond
	uris := s.unpublished()
	if len(uris) == 0 {
		return nil
	}
	return time.After(min(max(time.Duration(len(s.documents[uris[0]].content))*perByte, shortest), longest))
}

func (s *server) answer(m *message) {
	if m.refused != nil {
		write(s.out, message{ID: m.ID, Error: m.refused})
		return
	}
	if m.Method == "" {
		return // an answer to an edit, which needs nothing more
	}
	var result any
	err := guard(m.Method, func() (err error) { result, err = s.handle(m); return err })
	switch {
	case m.ID == nil:
		s.log(err)
	case err != nil:
		refused := refuse(codeFailed, "%v", err)
		errors.As(err, &refused)
		write(s.out, message{ID: m.ID, Error: refused})
	default:
		write(s.out, message{ID: m.ID, Result: encode(result)})
	}
}

// guard keeps a fault in one job from ending the session.
func guard(name string, job func() error) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = refuse(codeInternalError, "%s: %v", name, fault)
		}
	}()
	return job()
}

func (s *server) handle(m *message) (any, error) {
	switch {
	case m.Method == "initialize" && s.phase == starting:
		var p struct{ Capabilities clientCapabilities }
		if err := decode(m, &p); err != nil {
			return nil, err
		}
		s.phase, s.client = serving, p.Capabilities
		return s.client.offer(), nil
	case s.phase == starting:
		return nil, refuse(codeNotInitialized, "initialize comes first")
	case s.phase == shutDown || m.Method == "initialize":
		return nil, refuse(codeInvalidRequest, "%s comes too late", m.Method)
	case m.Method == "shutdown":
		s.publishAll()
		s.phase = shutDown
		return nil, nil
	case m.Method == "workspace/executeCommand":
		return nil, s.execute(m)
	}
	return s.dispatch(m)
}

// dispatch handles a message about a document.
func (s *server) dispatch(m *message) (any, error) {
	method := methodNamed(m.Method)
	if method == nil && m.ID == nil {
		return nil, nil
	} else if method == nil {
		return nil, refuse(codeUnknownMethod, "sexprc has no method %s", m.Method)
	}
	var p params
	if err := decode(m, &p); err != nil {
		return nil, err
	}
	uri := p.TextDocument.URI
	if m.Method == "textDocument/didOpen" && uri != "" {
		s.documents[uri] = &document{text: newText(p.TextDocument.Text), uri: uri, languageID: p.TextDocument.LanguageID, version: p.TextDocument.Version}
	}
	doc := s.documents[uri]
	if doc == nil {
		return nil, refuse(codeInvalidParams, "%q is not open", uri)
	}
	if m.ID != nil {
		s.publish(doc) // an answer may refer to the diagnostics
	}
	return method(s, doc, &p)
}

// A method returns the result of a request. That of a notification is dropped.
type method func(*server, *document, *params) (any, error)

func methodNamed(name string) method {
	switch name {
	case "textDocument/didOpen":
		return func(*server, *document, *params) (any, error) { return nil, nil } // see dispatch
	case "textDocument/didChange":
		return (*server).changed
	case "textDocument/didSave":
		return (*server).saved
	case "textDocument/didClose":
		return (*server).closed
	case "textDocument/codeAction":
		return (*server).actions
	case "textDocument/formatting":
		return (*server).formatting
	case "textDocument/rangeFormatting":
		return (*server).rangeFormatting
	case "textDocument/onTypeFormatting":
		return (*server).onTypeFormatting
	case "textDocument/definition":
		return (*server).definition
	case "textDocument/references":
		return (*server).references
	case "textDocument/hover":
		return (*server).hover
	case "textDocument/completion":
		return (*server).completion
	case "textDocument/prepareRename":
		return (*server).prepareRename
	case "textDocument/rename":
		return (*server).rename
	case "textDocument/documentSymbol":
		return (*server).symbols
	case "textDocument/foldingRange":
		return (*server).folds
	case "textDocument/selectionRange":
		return (*server).selections
	}
	return nil
}

func decode(m *message, into any) error {
	if m.Params == nil {
		return refuse(codeInvalidParams, "%s needs params", m.Method)
	}
	err := json.Unmarshal(m.Params, into)
	// Lua spells an empty object []. The other fields have been decoded all the same.
	var wrong *json.UnmarshalTypeError
	if err == nil || (errors.As(err, &wrong) && wrong.Field != "" && wrong.Value == "array" && wrong.Type.Kind() == reflect.Struct) {
		return nil
	}
	return refuse(codeInvalidParams, "%v", err)
}

func (s *server) notify(method string, params any) {
	write(s.out, message{Method: method, Params: encode(params)})
}

func (s *server) ask(method string, params any) {
	s.asked++
	write(s.out, message{ID: encode(s.asked), Method: method, Params: encode(params)})
}

func (s *server) log(err error) {
	if err != nil {
		_, _ = fmt.Fprintln(s.Log, "sexprc:", err)
	}
}
