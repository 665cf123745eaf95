package main

import (
	"reflect"
	"testing"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/lexer"
)

func TestFittingUndoesABadTuning(t *testing.T) {
	defer guess.Retune(guess.Tuned())
	s := &sample{src: "(define (z n) (if (null? n) 1 (car n)))", dialect: grammar.WithDialect(lexer.Scheme)}
	s.data, _ = s.read(s.src)
	var trials []trial
	for range 4 {
		trials = append(trials, trial{sample: s, damaged: "(define (z n) (if (null? n 1 (car n)))"})
	}

	// The least margin at which the fix is no longer sure.
	timid := guess.Tuned()
	for ; trials[0].run().sure; guess.Retune(timid) {
		timid.SureBy++
	}
	climb(timid, trials, 1)
	if o := trials[0].run(); !o.mended || !o.sure {
		t.Errorf("got %+v", o)
	}
}

func TestProbabilitiesStayBelowOne(t *testing.T) {
	for _, c := range constantsOf(constant{value: reflect.ValueOf(guess.Tuned())}) {
		value := c.value.Float()
		for range 30 {
			value = c.scaled(value, 1.5)
		}
		if c.probability != (value < 1) {
			t.Errorf("%s comes to %v", c.name, value)
		}
	}
}
