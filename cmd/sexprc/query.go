package main

import (
	"fmt"
	"maps"
	"slices"
	"sync"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/matching"
	"github.com/sexprc/sexprc/lexer"
)

// A query is a pattern from the command line, which is compiled for the dialect
// of each input. Parallel jobs may share it.
type query[T any] struct {
	flags   *readFlags
	compile func([]grammar.Option) (T, error)
	// first is what the first dialect that can read it makes of it.
	first T

	mu       sync.Mutex
	readings map[syntax]*reading[T]
}

// A syntax is what the meaning of a pattern depends on.
type syntax struct {
	dialect lexer.Dialect
	course  string
}

// A reading is what one syntax makes of a query.
type reading[T any] struct {
	value  T
	err    error
	inputs int
}

// newQuery fails at once if no dialect that an input could be in can read it.
func newQuery[T any](flags *readFlags, out *console, compile func([]grammar.Option) (T, error)) (*query[T], error) {
	q := &query[T]{flags: flags, compile: compile, readings: map[syntax]*reading[T]{}}
	dialects := []lexer.Dialect{flags.Dialect.Dialect()}
	if flags.Dialect == nil {
		dialects = append(dialects, lexer.Dialects()...)
	}
	for _, d := range dialects {
		if r := q.reading(syntax{dialect: d}); r.err == nil {
			q.first = r.value
			return q, nil
		}
	}
	out.raise(exitTrouble)
	return nil, q.reading(syntax{dialect: dialects[0]}).err
}

func remarkOnSlips(pattern *matching.Pattern, out *console) {
	for _, slip := range pattern.Slips() {
		out.say(slip)
	}
}

func (q *query[T]) reading(s syntax) *reading[T] {
	if q.readings[s] == nil {
		// The shell has already decoded the text.
		value, err := q.compile(append(q.flags.options("<pattern>"), grammar.WithDialect(s.dialect), grammar.WithEncoding(nil), func(c *config.Config) { c.Course = s.course }))
		q.readings[s] = &reading[T]{value: value, err: err}
	}
	return q.readings[s]
}

// in returns the query for an input, or why its dialect cannot read it.
func (q *query[T]) in(in input) (T, error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	r := q.reading(syntax{in.Dialect, config.New(in.Options...).Course})
	r.inputs++
	return r.value, r.err
}

// finish accounts for the inputs whose dialects could not read the query. They
// can hold no match, so that is an error only if there were no others.
func (q *query[T]) finish(out *console) {
	refused, reasons, used := map[lexer.Dialect]int{}, map[lexer.Dialect]error{}, false
	for s, r := range q.readings {
		if r.inputs > 0 && r.err != nil {
			refused[s.dialect], reasons[s.dialect] = refused[s.dialect]+r.inputs, r.err
		}
		used = used || (r.inputs > 0 && r.err == nil)
	}
	for _, d := range slices.Sorted(maps.Keys(refused)) {
		if !used {
			out.fail(reasons[d])
			out.raise(exitTrouble)
			return
		}
		files := "1 file"
		if refused[d] > 1 {
			files = fmt.Sprint(refused[d], " files")
		}
		out.say(fmt.Sprintf("passed over %s: the pattern cannot be read in the %v dialect", files, d))
	}
}
