package main

import (
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

// A query is a pattern from the command line, which is compiled for the dialect
// of each input. Parallel jobs may share it.
type query[T any] map[lexer.Dialect]*reading[T]

// A reading is what one dialect makes of a query.
type reading[T any] struct {
	compile func() (T, error)
	inputs  atomic.Int64
}

// newQuery fails at once if no dialect that an input could be in can read it.
func newQuery[T any](flags *readFlags, out *console, compile func([]grammar.Option) (T, error)) (query[T], error) {
	q := query[T]{}
	for _, d := range lexer.Dialects() {
		q[d] = &reading[T]{compile: sync.OnceValues(func() (T, error) {
			// The shell has already decoded the text.
			return compile(append(flags.options("<pattern>"), grammar.WithDialect(d), grammar.WithEncoding(nil)))
		})}
	}
	_, err := q[flags.Dialect.Dialect()].compile()
	if err == nil {
		return q, nil
	}
	if flags.Dialect == nil {
		for _, r := range q {
			if _, err := r.compile(); err == nil {
				return q, nil
			}
		}
	}
	out.raise(exitTrouble)
	return nil, err
}

// in returns the query for an input, or why its dialect cannot read it.
func (q query[T]) in(in input) (T, error) {
	q[in.dialect].inputs.Add(1)
	return q[in.dialect].compile()
}

// finish accounts for the inputs whose dialects could not read the query. They
// can hold no match, so that is an error only if there were no others.
func (q query[T]) finish(out *console) {
	var refusing []lexer.Dialect
	used := false
	for _, d := range lexer.Dialects() {
		if q[d].inputs.Load() == 0 {
			continue
		}
		if _, err := q[d].compile(); err != nil {
			refusing = append(refusing, d)
		} else {
			used = true
		}
	}
	for _, d := range refusing {
		if _, err := q[d].compile(); !used {
			out.fail(err)
			out.raise(exitTrouble)
			return
		}
		files := "1 file"
		if n := q[d].inputs.Load(); n > 1 {
			files = fmt.Sprint(n, " files")
		}
		out.say(fmt.Sprintf("passed over %s: the pattern cannot be read in the %v dialect", files, d))
	}
}
