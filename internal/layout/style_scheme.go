package layout

import "slices"

// notDefining are heads that only look like those of definitions.
const notDefining = "…default… …defined… …definition… defer…"

const schemeMacros = "define-syntax define-syntax-rule define-macro define-simple-macro define-syntax-parse-rule"

var (
	extended = style{forms: courseForms, macros: schemeMacros}
	scheme   = style{forms: schemeForms, macros: schemeMacros}
	guile    = style{forms: guileForms, macros: schemeMacros}
	racket   = style{forms: racketForms, macros: schemeMacros}
)

func schemeForms() []group {
	return []group{
		{listStyle{}, "if and or"},
		{listStyle{rest: clause}, "cond"},
		{listStyle{loose: true, rest: clause}, "cond-expand"},
		{listStyle{loose: true, flush: true, filled: true, rest: pattern}, "export"},
		{listStyle{loose: true}, "call-with-current-continuation call-with-escape-continuation"},
		{body(0), "begin delay delay-force"},
		{body(0).then(selection).usually(), "case-lambda case-lambda* match-lambda match-lambda*"},
		{body(0).usually(), "dynamic-wind identifier-syntax with-output-to-string"},
		{body(1), "when unless"},
		{body(1, parameters), "lambda lambda* λ"},
		{body(1, signature), "named-lambda"},
		{body(1, bindings).withName(), "let"},
		{body(1, bindings), `let* letrec letrec* let-values let*-values letrec-values let-syntax letrec-syntax fluid-let
			and-let* parameterize parameterize* syntax-parameterize with-syntax match-let match-let* match-letrec`},
		{body(1).then(selection), "case"},
		{body(1).then(selection).usually(), "match"},
		{body(1, parameters).then(selection), "syntax-rules"},
		{body(2, code, parameters).then(selection), "syntax-case"},
		{body(1, bindings).usually(), "guard"},
		{body(2, bindings, clause).inStack(), "do"},
		{body(2, parameters).usually(), "receive"},
		{body(2, code, bindings).usually(), "let-optionals let-optionals*"},
		{defining(1, signature), "define define* define-syntax define-syntax-rule define-macro"},
		{defining(1, parameters), "define-values define-library"},
		{defining(1).then(pattern), "define-record-type"},
		{body(1).usually(), "library module eval-when test-group test-case test-assert call-with-values"},

		{listStyle{}, notDefining},
		{defining(1, signature), "def… …-define…"},
		{body(1, parameters), "…-lambda lambda-…"},
		{body(1, bindings), "let-… …-let …-let*"},
		{body(1).then(selection), "…-case …match"},
		{body(1), "with-… call-with-…"},
	}
}

// courseForms adds the course's languages, and the Lisp that its files may hold.
func courseForms() []group {
	return append(schemeForms(),
		group{body(0), "l1 l2 l3 L1 L2 L3 progn"},
		group{body(1).usually(), "dolist dotimes"},
		group{defining(1, signature), "def"},
		group{body(2, code, parameters), "defun defmacro"},
		group{body(2).usually(), "val"},
	)
}

// guileForms adds Guile's own, and those of Guix.
func guileForms() []group {
	return slices.Concat(schemeForms(), []group{
		{defining(1, parameters).then(parameters), "define-module"},
		{defining(1, signature), "define-public define*-public define-inlinable define-method define-once"},
		{defining(2, code, parameters).then(clause).usually(), "define-class"},
		{body(1, bindings), "with-fluids with-syntax*"},
		{body(2, code, parameters).usually(), "defmacro defmacro*"},
		{body(3).usually(), "let-keywords let-keywords*"},
		{body(1).usually(), `while catch call-with-prompt let/ec let/cc pass-if test-equal test-eq test-eqv
			modify-phases modify-services modify-inputs substitute* substitute-keyword-arguments replace wrap-program
			mbegin run-with-store`},
		{body(2).usually(), "add-after add-before mlet mlet*"},
		{body(0).usually(), `package origin operating-system file-system channel bootloader-configuration user-account
			shepherd-service home-environment`},
	})
}

func racketForms() []group {
	return slices.Concat([]group{
		{body(2, bindings, bindings).inLine(), "for/fold for*/fold for/foldr for*/foldr for/lists for*/lists"},
		{body(1, bindings), "for for* for/… for*/… with-handlers with-handlers* with-syntax* letrec-syntaxes splicing-let…"},
		{body(0), "begin-for-syntax"},
	}, schemeForms(), []group{
		{body(0).then(clause).usually(), "cond"},
		{body(1, parameters), "λ"},
		{body(1).usually(), "begin0 let/ec let/cc module+ class interface syntax/loc quasisyntax/loc test-suite local"},
		{body(2).usually(), "module module* class* mixin instantiate letrec-syntaxes+values"},
		{body(1).then(selection).usually(), "match* syntax-parse"},
		{body(0).then(selection).usually(), "syntax-parser"},
		{body(3).then(selection).usually(), "syntax-case*"},
		{defining(2, code, parameters).usually(), "struct define-struct"},
		{defining(1, parameters), "define-syntaxes define-values-for-syntax"},
		{body(0).usually(), "unit thunk"},
		{listStyle{loose: true}, "dynamic-wind call-with-values with-continuation-mark call-with-continuation-prompt"},
	})
}
