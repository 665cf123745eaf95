// Package lsp serves editors by the Language Server Protocol.
package lsp

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log"

	"github.com/sourcegraph/jsonrpc2"

	"github.com/sexprc/sexprc/grammar"
)

// A Config holds what the command line says.
type Config struct {
	// Options returns those for reading a file.
	Options func(filename string) []grammar.Option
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
	conn  *jsonrpc2.Conn
	phase phase
	// abrupt says that the editor asked for an exit without a shutdown.
	abrupt bool
	// nestsSymbols says that the editor takes them as a tree.
	nestsSymbols bool

	documents map[string]*document
	// complaint is the latest one about a settings file.
	complaint string
}

// Serve talks to an editor until that exits or the input ends. It returns false
// after an exit that no shutdown came before.
func Serve(in io.Reader, out io.Writer, c Config) bool {
	s := &server{Config: c, documents: map[string]*document{}}
	messages := &stream{bufio.NewReader(in), out, s.publishAll}
	handler := jsonrpc2.HandlerWithError(s.handle).SuppressErrClosed()
	conn := jsonrpc2.NewConn(context.Background(), messages, handler, jsonrpc2.SetLogger(log.New(c.Log, "sexprc: ", 0)))
	<-conn.DisconnectNotify()
	return !s.abrupt
}

const codeNotInitialized = -32002

func refusal(code int64, format string, args ...any) error {
	return &jsonrpc2.Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

func (s *server) handle(_ context.Context, conn *jsonrpc2.Conn, req *jsonrpc2.Request) (result any, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = refusal(jsonrpc2.CodeInternalError, "%s: %v", req.Method, fault)
		}
	}()
	switch s.conn = conn; {
	case req.Method == "exit":
		s.abrupt = s.abrupt || s.phase != shutDown
		return nil, conn.Close()
	case req.Method == "initialize" && s.phase == starting:
		var p initializeParams
		if err := decode(req, &p); err != nil {
			return nil, err
		}
		s.phase, s.nestsSymbols = serving, p.Capabilities.TextDocument.DocumentSymbol.HierarchicalDocumentSymbolSupport
		return json.RawMessage(initializeResult), nil
	case s.phase == starting:
		return nil, refusal(codeNotInitialized, "initialize comes first")
	case s.phase == shutDown || req.Method == "initialize":
		return nil, refusal(jsonrpc2.CodeInvalidRequest, "%s comes too late", req.Method)
	case req.Method == "shutdown":
		s.publishAll()
		s.phase = shutDown
		return nil, nil
	}
	return s.dispatch(req)
}

// dispatch handles a message about a document.
func (s *server) dispatch(req *jsonrpc2.Request) (any, error) {
	method := s.method(req.Method)
	if method == nil && req.Notif {
		return nil, nil
	} else if method == nil {
		return nil, refusal(jsonrpc2.CodeMethodNotFound, "sexprc has no method %s", req.Method)
	}
	var p params
	if err := decode(req, &p); err != nil {
		return nil, err
	}
	if req.Method == "textDocument/didOpen" && p.TextDocument.URI != "" {
		s.open(p.TextDocument.URI, p.TextDocument.LanguageID, p.TextDocument.Version, p.TextDocument.Text)
	}
	doc := s.documents[p.TextDocument.URI]
	if doc == nil {
		return nil, refusal(jsonrpc2.CodeInvalidParams, "%q is not open", p.TextDocument.URI)
	}
	return method(doc, &p), nil
}

// A method returns the result of a request. That of a notification is dropped.
type method func(*document, *params) any

func (s *server) method(name string) method {
	switch name {
	case "textDocument/didOpen":
		return func(doc *document, _ *params) any { s.publish(doc); return nil }
	case "textDocument/didChange":
		return func(doc *document, p *params) any { s.change(doc, p); return nil }
	case "textDocument/didSave":
		return func(doc *document, _ *params) any { s.saved(doc); return nil }
	case "textDocument/didClose":
		return func(doc *document, _ *params) any { s.close(doc); return nil }
	case "textDocument/codeAction":
		return func(doc *document, p *params) any { return doc.actions(p.Range, p.Context.Only) }
	case "textDocument/formatting":
		return func(doc *document, _ *params) any {
			fresh := s.reopen(doc)
			fresh.published = doc.published
			return fresh.formatting()
		}
	case "textDocument/documentSymbol":
		return func(doc *document, _ *params) any {
			if s.nestsSymbols {
				return doc.symbols()
			}
			return doc.flatten([]symbolInformation{}, doc.symbols(), "")
		}
	case "textDocument/foldingRange":
		return func(doc *document, _ *params) any { return doc.folds() }
	case "textDocument/selectionRange":
		return func(doc *document, p *params) any { return doc.selections(p.Positions) }
	}
	return nil
}

func decode(req *jsonrpc2.Request, into any) error {
	if req.Params == nil {
		return refusal(jsonrpc2.CodeInvalidParams, "%s needs params", req.Method)
	}
	if err := json.Unmarshal(*req.Params, into); err != nil {
		return refusal(jsonrpc2.CodeInvalidParams, "%v", err)
	}
	return nil
}

func (s *server) notify(method string, params any) {
	_ = s.conn.Notify(context.Background(), method, params) // if the editor is gone, the input ends too
}
