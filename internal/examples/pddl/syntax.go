package main

import (
	"github.com/alecthomas/participle/v2"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

//go:generate go run github.com/sexprc/sexprc/cmd/sexprgen --type=File

var parser = grammar.MustBuild[File](
	grammar.WithDialect(lexer.PDDL),
	grammar.WithRecovery(),
	grammar.WithParticiple(participle.CaseInsensitive("Symbol")),
)

// A File is a domain or a problem, or one after the other.
type File struct {
	Definitions []*Definition `parser:"@@+"`
}

// A Definition is a domain or a problem.
type Definition struct {
	Domain  *Domain  `parser:"'(' 'define' ( @@"`
	Problem *Problem `parser:"             | @@ ) ')'"`
}

// A Domain says what can be true and what can be done.
type Domain struct {
	Name  string        `parser:"'(' 'domain' @Symbol ')'"`
	Parts []*DomainPart `parser:"@@*"`
}

// A DomainPart is one of these. Files give them in any order.
type DomainPart struct {
	Requirements *Requirements `parser:"'(' ( @@"`
	Names        *Declaration  `parser:"    | @@"`
	Signatures   *Signatures   `parser:"    | @@"`
	Derived      *Derived      `parser:"    | @@"`
	Action       *Action       `parser:"    | @@ ) ')'"`
}

// Requirements name the parts of PDDL that a file uses.
type Requirements struct {
	Flags []string `parser:"':requirements' @Symbol*"`
}

// A Declaration lists a domain's types or its constants.
type Declaration struct {
	Of     string   `parser:"@( ':types' | ':constants' )"`
	Groups []*Group `parser:"@@*"`
}

// Signatures list a domain's predicates or its functions.
type Signatures struct {
	Of  string       `parser:"@( ':predicates' | ':functions' )"`
	All []*Signature `parser:"@@*"`
}

// A Signature is (name parameter ...). That of a function may have a result.
type Signature struct {
	Name       string   `parser:"'(' @Symbol"`
	Parameters []*Group `parser:"@@* ')'"`
	Result     *Type    `parser:"( '-' @@ )?"`
}

// A Group is names of one type, as in "a b - block".
type Group struct {
	Names []string `parser:"( ( (?! '-') @Symbol )*"`
	Type  *Type    `parser:"  ( '-' @@ )? )!"`
}

// A Type is a name or (either name ...).
type Type struct {
	Name   string   `parser:"  @Symbol"`
	Either []string `parser:"| '(' 'either' @Symbol+ ')'"`
}

// Derived defines a predicate by a formula.
type Derived struct {
	Head *Signature `parser:"':derived' @@"`
	Body *Formula   `parser:"@@"`
}

// An Action has its effect wherever its precondition holds.
type Action struct {
	Name         string     `parser:"':action' @Symbol"`
	Parameters   *Variables `parser:"( ':parameters' @@ )?"`
	Precondition *Formula   `parser:"( ':precondition' @@ )?"`
	Effect       *Formula   `parser:"( ':effect' @@ )?"`
}

// Variables are those of an action or a quantifier.
type Variables struct {
	Groups []*Group `parser:"'(' @@* ')'"`
}

// A Problem says what is true at first, and what should be.
type Problem struct {
	Name   string         `parser:"'(' 'problem' @Symbol ')'"`
	Domain string         `parser:"'(' ':domain' @Symbol ')'"`
	Parts  []*ProblemPart `parser:"@@*"`
}

// A ProblemPart is one of these.
type ProblemPart struct {
	Requirements *Requirements `parser:"'(' ( @@"`
	Objects      *Objects      `parser:"    | @@"`
	Init         *Init         `parser:"    | @@"`
	Goal         *Formula      `parser:"    | ':goal' @@"`
	Metric       *Metric       `parser:"    | @@ ) ')'"`
}

// Objects are the things that a problem is about.
type Objects struct {
	Groups []*Group `parser:"':objects' @@*"`
}

// Init is what is true at first.
type Init struct {
	Facts []*Formula `parser:"':init' @@*"`
}

// A Metric says which of two plans is better.
type Metric struct {
	Aim   string `parser:"':metric' @( 'minimize' | 'maximize' )"`
	Value *Term  `parser:"@@"`
}

// A Formula is a condition or an effect. With no field set, it is ().
type Formula struct {
	Compound   *Compound   `parser:"'(' ( @@"`
	Quantified *Quantified `parser:"    | @@"`
	Relation   *Relation   `parser:"    | @@"`
	Atom       *Atom       `parser:"    | @@ )? ')'"`
}

// A Compound joins formulas.
type Compound struct {
	Op    string     `parser:"@( 'and' | 'or' | 'not' | 'imply' | 'when' )"`
	Parts []*Formula `parser:"@@*"`
}

// Quantified is a formula about all objects, or some.
type Quantified struct {
	Op        string     `parser:"@( 'forall' | 'exists' )"`
	Variables *Variables `parser:"@@"`
	Body      *Formula   `parser:"@@"`
}

// A Relation compares two terms, or changes the first by the second.
type Relation struct {
	Op    string `parser:"@( '=' | '<' | '<=' | '>' | '>=' | 'assign' | 'increase' | 'decrease' )"`
	Left  *Term  `parser:"@@"`
	Right *Term  `parser:"@@"`
}

// An Atom applies a predicate to objects and variables.
type Atom struct {
	Predicate string   `parser:"@Symbol"`
	Arguments []string `parser:"@Symbol*"`
}

// A Term is a name or a number, as it is spelled, or a function of terms.
type Term struct {
	Word      string  `parser:"  @Symbol"`
	Function  string  `parser:"| '(' @Symbol"`
	Arguments []*Term `parser:"  @@* ')'"`
}
