package machine

import (
	"bufio"
	"io"
	"math/big"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
)

// An Outcome is the value of a program, or the error that ended it.
type Outcome struct {
	Err error

	value   value
	at      ast.Span
	session *Session
}

// At returns the source of the last form that was run.
func (o Outcome) At() ast.Span { return o.at }

// Print writes the value as a line, or returns the error. A definition has
// neither.
func (o Outcome) Print(out io.Writer) error {
	if o.Err != nil || o.value == nil {
		return o.Err
	}
	// Shared pairs can print far longer than they took to build.
	const piecesPerStep = 1 << 10
	emptyList := "()"
	if o.session.level != nil {
		emptyList = "'()"
	}
	w, count := bufio.NewWriter(out), 0
	for piece := range pieces(o.value, emptyList) {
		_, err := w.WriteString(piece)
		if count++; err == nil && count%piecesPerStep == 0 {
			err = o.session.machine.spend(1, o.at)
		}
		if err != nil {
			return err
		}
	}
	_ = w.WriteByte('\n') // Flush returns its error
	return w.Flush()
}

// Text returns what Print writes, without the end of the line.
func (o Outcome) Text() (string, error) {
	var text boundedText
	if err := o.Print(&text); err != nil {
		return "", err
	}
	return strings.TrimSuffix(string(text), "\n"), nil
}

// A boundedText keeps one program's vast value from taking all memory.
type boundedText []byte

func (t *boundedText) Write(p []byte) (int, error) {
	const mebibytes = 16
	if len(*t)+len(p) > mebibytes<<20 {
		return 0, diag.TooLarge.At(ast.Span{}, "the value takes more than %d MiB to print", mebibytes)
	}
	*t = append(*t, p...)
	return len(p), nil
}

// Sexpr returns the value as a new datum. It copies shared pairs, so call it
// only once [Outcome.Text] has shown that the value is of a bounded size.
func (o Outcome) Sexpr() (ast.Sexpr, error) { return o.datum(o.value, 0) }

func (o Outcome) datum(v value, depth int) (ast.Sexpr, error) {
	switch v := v.(type) {
	case number:
		return (&l1.NumExp{Val: float64(v)}).Sexpr(), nil
	case integer:
		return ast.Exact(ast.Span{}, new(big.Rat).SetInt(v.Int)), nil
	case boolean:
		return &ast.Bool{Value: bool(v)}, nil
	case text:
		return &ast.String{Value: string(v)}, nil
	case symbol:
		return &ast.Symbol{Name: string(v)}, nil
	case empty:
		return &ast.Nil{}, nil
	case datum:
		return v.Sexpr, nil
	case *pair:
		return o.list(v, depth+1)
	case nil:
		return nil, diag.WrongType.At(o.at, "a definition has no value")
	}
	return nil, diag.WrongType.At(o.at, "a procedure is not a datum")
}

func (o Outcome) list(v value, depth int) (ast.Sexpr, error) {
	if depth > config.HighestDepth {
		return nil, diag.TooDeep.At(o.at, "the value is nested more than %d deep", config.HighestDepth)
	}
	var items []ast.Sexpr
	for p, ok := v.(*pair); ok; p, ok = v.(*pair) {
		item, err := o.datum(p.car, depth)
		if err != nil {
			return nil, err
		}
		items, v = append(items, item), p.cdr
	}
	tail, err := o.datum(v, depth)
	if err != nil {
		return nil, err
	}
	return ast.DottedList(items, tail), nil
}
