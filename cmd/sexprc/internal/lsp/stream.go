package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// A message is one of JSON-RPC. Its id stays as it was spelled, so that the
// answer has the very same.
type message struct {
	ID     json.RawMessage `json:"id,omitempty"`
	Method string          `json:"method,omitempty"`
	Params json.RawMessage `json:"params,omitempty"`
	Result json.RawMessage `json:"result,omitempty"`
	Error  *refusal        `json:"error,omitempty"`

	// refused, if set, is its answer: it is malformed or cancelled.
	refused *refusal
}

// A refusal is the error in an answer.
type refusal struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
}

const (
	codeParseError     = -32700
	codeInvalidRequest = -32600
	codeUnknownMethod  = -32601
	codeInvalidParams  = -32602
	codeInternalError  = -32603
	codeNotInitialized = -32002
	codeCancelled      = -32800
	codeFailed         = -32803
)

func refuse(code int, format string, args ...any) *refusal {
	return &refusal{code, fmt.Sprintf(format, args...)}
}

func (r *refusal) Error() string { return r.Message }

// parse returns a message, which is refused if the body holds none.
func parse(body []byte) *message {
	m := &message{}
	switch err := json.Unmarshal(body, m); {
	case err != nil && !json.Valid(body):
		m.refused = refuse(codeParseError, "%v", err)
	case err != nil:
		m.refused = refuse(codeInvalidRequest, "%v", err)
	case m.Method == "" && m.Result == nil && m.Error == nil:
		m.refused = refuse(codeInvalidRequest, "a request needs a method")
	case m.ID != nil && strings.ContainsAny(string(m.ID[:1]), "{[tf"):
		m.ID, m.refused = nil, refuse(codeInvalidRequest, "an id is a number or a string")
	}
	if m.refused != nil && m.ID == nil {
		m.ID = json.RawMessage("null")
	}
	return m
}

// readBody passes over all that is no header, so it finds its way again after a
// length that was wrong or missing.
func readBody(in *bufio.Reader) ([]byte, error) {
	const header = "content-length:"
	for length := int64(-1); ; {
		line, err := in.ReadString('\n')
		if err != nil {
			return nil, err
		}
		line = strings.ToLower(strings.TrimSpace(line))
		if i := strings.LastIndex(line, header); i >= 0 {
			if length, err = strconv.ParseInt(strings.TrimSpace(line[i+len(header):]), 10, 32); err != nil {
				length = -1
			}
		} else if line == "" && length >= 0 {
			var body bytes.Buffer // it grows only as the text comes
			_, err = io.CopyN(&body, in, length)
			return body.Bytes(), err
		}
	}
}

// write ignores errors: if the editor is gone, the input ends too.
func write(out io.Writer, m message) {
	body := encode(struct {
		Version string `json:"jsonrpc"`
		message
	}{"2.0", m})
	_, _ = fmt.Fprintf(out, "Content-Length: %d\r\n\r\n%s", len(body), body)
}

func encode(value any) json.RawMessage {
	var body bytes.Buffer
	encoder := json.NewEncoder(&body)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // the protocol's types all have an encoding
	return bytes.TrimSpace(body.Bytes())
}
