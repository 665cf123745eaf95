package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"strconv"
	"strings"

	"github.com/sourcegraph/jsonrpc2"
)

// A stream reads and writes the messages of a connection. The library's own gives
// up at the first bad one; this answers it and goes on.
type stream struct {
	in  *bufio.Reader
	out io.Writer
	// idle is called before the stream waits for a message.
	idle func()
}

func (s *stream) WriteObject(message any) error {
	return jsonrpc2.VSCodeObjectCodec{}.WriteObject(s.out, message)
}

func (s *stream) ReadObject(message any) error {
	for {
		if s.in.Buffered() == 0 {
			s.idle()
		}
		body, err := s.readBody()
		if err != nil {
			return err
		}
		if err = json.Unmarshal(body, message); err == nil {
			return nil
		}
		if err = s.refuse(body, err); err != nil {
			return err
		}
	}
}

func (s *stream) Close() error { return nil }

// readBody passes over all that is no header, so it finds its way again after a
// length that was wrong or missing.
func (s *stream) readBody() ([]byte, error) {
	const header = "content-length:"
	for length := int64(-1); ; {
		line, err := s.in.ReadString('\n')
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
			_, err = io.CopyN(&body, s.in, length)
			return body.Bytes(), err
		}
	}
}

// refuse answers a message that is no request, under its id if it has one.
func (s *stream) refuse(body []byte, reason error) error {
	answer := struct {
		Version string          `json:"jsonrpc"`
		ID      json.RawMessage `json:"id"`
		Error   jsonrpc2.Error  `json:"error"`
	}{"2.0", nil, jsonrpc2.Error{Code: jsonrpc2.CodeParseError, Message: reason.Error()}}
	if json.Valid(body) {
		var request struct{ ID json.RawMessage }
		_ = json.Unmarshal(body, &request) // it may be no object
		answer.ID, answer.Error.Code = request.ID, jsonrpc2.CodeInvalidRequest
	}
	return s.WriteObject(answer)
}
