// Package play answers what the playground's page asks about a text: its colours,
// its mistakes and each of its stages. The page only shows the answers, which it
// gets as JSON.
package play

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/assist"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/lexer"
)

// The limits, which keep an answer quick to make and to show.
const (
	maxSteps   = 1_000_000
	maxDepth   = 250 // a browser gives WebAssembly a small stack
	maxColours = 5_000
	maxBoxes   = 1_000
	maxRows    = 2_000 // of tokens, values or steps
	maxBytes   = 60_000
)

// A Request is a text, and what to make of it.
type Request struct {
	Text     string        `json:"text"`
	Language lang.Language `json:"language"`
	// Dialect is "" for the one that the language's course uses.
	Dialect string `json:"dialect"`
	// Stage and Format are for [Show].
	Stage  Stage         `json:"stage"`
	Format render.Format `json:"format"`
	// Rewrite is for [Change].
	Rewrite lang.Rewrite `json:"rewrite"`
}

// An Answer is all that the page shows of a text.
type Answer struct {
	Colours  []Piece   `json:"colours"`
	Mistakes []Mistake `json:"mistakes"`
	View     View      `json:"view"`
}

// Show reads a text, runs it if it is a program, and shows one of its stages. A
// mistake in the text is a part of the answer, and no error.
func Show(r Request) (*Answer, error) {
	t, err := open(r)
	if err != nil {
		return nil, err
	}
	results := t.run()
	view, err := t.view(results)
	return &Answer{t.colours(), t.mistakes(results), view}, err
}

// A text is the text of a request, which has been read.
type text struct {
	Request
	units    units
	source   *lang.Source
	document *assist.Document
}

func open(r Request) (*text, error) {
	if !slices.Contains(languages(), r.Language) {
		return nil, fmt.Errorf("unknown language %q", r.Language)
	}
	request := choose.Request{Language: r.Language, Options: []grammar.Option{grammar.WithMaxDepth(maxDepth)}}
	if r.Dialect != "" {
		var d lexer.Dialect
		if err := d.UnmarshalText([]byte(r.Dialect)); err != nil {
			return nil, err
		}
		request.Options = append(request.Options, grammar.WithDialect(d))
	}
	document := assist.Open(r.Text, request)
	return &text{r, unitsOf(r.Text), document.Source(), document}, nil
}

// options returns those that the text was read with.
func (t *text) options() []grammar.Option { return t.source.Reading.AllOptions() }

func (t *text) reader() *strings.Reader { return strings.NewReader(t.Text) }
