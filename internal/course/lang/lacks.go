package lang

import "strings"

// lacks has a word for a name that a beginner knows from Scheme or elsewhere,
// and that l does not have.
func (l Language) lacks(name string) string {
	instead := l.levelSubstitute
	if l == SchemeMinus {
		instead = minusSubstitute
	}
	advice := instead(name)
	if advice == "" {
		advice = l.commonSubstitute(name)
	}
	if advice == "" {
		return ""
	}
	return l.Title() + " has no `" + name + "`; " + advice
}

func (l Language) levelSubstitute(name string) string {
	switch name {
	case "<=":
		return "write (not (> a b))"
	case ">=":
		return "write (not (< a b))"
	case "!=", "<>", "/=":
		return "write (not (= a b))"
	case "true", "false":
		return "write #" + name[:1]
	case "def", "defun", "defn":
		return "write (define name value)"
	case "let*":
		return l.from(L3, "nest one let in another")
	case "letrec":
		return l.from(L2, "define the procedure at the top level")
	case "λ", "fn":
		return l.from(L2, "write lambda")
	case "begin":
		return "a clause of a cond can hold several expressions"
	case "equal?", "eqv?":
		return "= compares atoms; for lists, write a procedure that compares the cars and the cdrs"
	case "nil", "null", "empty":
		return l.from(L3, "the empty list is '()")
	}
	return ""
}

func minusSubstitute(name string) string {
	switch name {
	case "define", "defun", "letrec":
		return "write (def name value rest), where rest is the expression that uses it"
	case "let", "let*":
		return "write (val name value rest), where rest is the expression that uses it"
	case "<", ">", "<=", ">=":
		return "its only comparison is ="
	case "eq?", "eqv?", "equal?":
		return "write (= a b)"
	case "not":
		return "write (if x 0 1)"
	case "true", "false":
		return "0 is false, and all else is true"
	case "list":
		return "write (cons a (cons b nil))"
	case "null", "empty":
		return "the empty list is nil"
	}
	return ""
}

func (l Language) commonSubstitute(name string) string {
	switch name {
	case "set!", "set-car!", "set-cdr!":
		return "nothing changes once it is made, so pass the new value as an argument"
	case "display", "print", "println", "printf", "write", "newline":
		return "the value of the last expression is printed, and --trace shows each call"
	case "when", "unless":
		return "write (if test then else)"
	case "do", "while", "for", "loop":
		return l.from(L2, "write a procedure that calls itself")
	case "return":
		return "the value of a body is that of its last expression"
	case "==":
		return "write (= a b)"
	case "zero?":
		return "write (= n 0)"
	case "add1", "1+":
		return "write (+ n 1)"
	case "sub1", "1-":
		return "write (- n 1)"
	case "first":
		return l.from(L3, "write car")
	case "rest":
		return l.from(L3, "write cdr")
	case "empty?":
		return l.from(L3, "write null?")
	case "length", "append", "reverse", "map", "filter", "reduce", "foldl", "foldr", "member", "assoc", "list?", "list-ref",
		"abs", "min", "max", "modulo", "remainder", "quotient", "expt", "sqrt", "even?", "odd?":
		return l.from(L2, "define it yourself")
	case "quasiquote", "unquote":
		return l.from(L3, "quote with ', or build the list with cons")
	}
	if path := strings.TrimSuffix(strings.TrimPrefix(name, "c"), "r"); len(path) == len(name)-2 && len(path) > 1 && len(path) < 5 && strings.Trim(path, "ad") == "" {
		return l.from(L3, "write "+strings.NewReplacer("a", "(car ", "d", "(cdr ").Replace(path)+"x"+strings.Repeat(")", len(path)))
	}
	return ""
}

// from returns advice that can be followed only from some level on.
func (l Language) from(least Language, advice string) string {
	if _, isLevel := l.Level(); isLevel && l < least {
		return "from " + least.Title() + " on, " + advice
	}
	return advice
}
