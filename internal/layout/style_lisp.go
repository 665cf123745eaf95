package layout

const loopWords = `for as with repeat while until always never thereis do doing collect collecting append appending
	nconc nconcing count counting sum summing maximize maximizing minimize minimizing concat vconcat
	if when unless else end initially finally return named`

var (
	elisp      = style{forms: elispForms, words: loopWords, macros: "defmacro cl-defmacro defun defsubst", declares: true, spacedData: true}
	commonLisp = style{forms: commonLispForms, words: loopWords, macros: "defmacro", manyMacros: true}
)

// lispForms are those that both Lisps have.
func lispForms() []group {
	return []group{
		{listStyle{}, "and or"},
		{listStyle{rest: clause}, "cond"},
		{listStyle{loose: true, pairs: true}, "setq setf psetq psetf setq-local setq-default"},
		{body(0), "progn"},
		{body(1), "when unless prog1 catch unwind-protect"},
		{body(2), "prog2"},
		{body(1, bindings), "let let*"},
		{body(1, binding), "dolist dotimes"},
		{body(1, parameters), "lambda"},
		{body(2, code, parameters), "defun defmacro"},
		{defining(1), "defvar"},
	}
}

func elispForms() []group {
	return append(lispForms(), []group{
		{body(2).inStack(), "if"},
		{body(2, bindings).inStack(), "if-let if-let*"},
		{listStyle{shape: clauses, free: true}, "cl-loop"},
		{body(0), `save-excursion save-restriction save-match-data save-current-buffer save-window-excursion
			save-selected-window save-mark-and-excursion eval-when-compile eval-and-compile ignore-errors
			with-temp-buffer with-output-to-string with-no-warnings with-silent-modifications with-local-quit
			while-no-input atomic-change-group combine-after-change-calls delay-mode-hooks track-mouse`},
		{body(0).usually(), "thread-first thread-last"},
		{body(1), `while with-current-buffer with-eval-after-load eval-after-load ignore-error let-alist
			minibuffer-with-setup-hook cl-block cl-return-from cl-eval-when cl-the cl-defstruct`},
		{body(1, bindings), "letrec dlet when-let when-let* and-let* while-let pcase-let pcase-let* cl-letf cl-letf* cl-symbol-macrolet"},
		{body(1, binding), "cl-dolist cl-dotimes pcase-dolist seq-doseq"},
		{body(1, methods), "cl-flet cl-flet* cl-labels cl-macrolet"},
		{body(1).then(selection), "pcase pcase-exhaustive cl-case cl-ecase cl-typecase cl-etypecase"},
		{body(2).inStack().then(selection), "condition-case condition-case-unless-debug"},
		{body(2, bindings, clause).inStack(), "cl-do cl-do*"},
		{body(2, parameters), "cl-destructuring-bind cl-multiple-value-bind seq-let with-slots gv-letplace"},
		{body(2, code, parameters), "defsubst cl-defun cl-defmacro cl-defsubst cl-defgeneric cl-deftype ert-deftest define-advice pcase-defmacro"},
		{body(2, code, bindings), "named-let"},
		{body(3), "macroexp-let2"},
		{defining(1, parameters).withName(), "cl-defmethod"},
		{defining(2), "defconst defcustom defface defgroup defvar-local"},
		{defining(2, code, parameters).then(bindings).usually(), "defclass"},
		{defining(2).usually(), "define-key"},
		{defining(1).usually(), "autoload easy-menu-define use-package"},

		{listStyle{}, notDefining},
		{defining(1), "def… …-define-… …-def…"},
		{body(1, bindings), "…-let …-let*"},
		{body(1, parameters), "…-lambda"},
		{body(0), "…-save-…"},
		{body(1), "with-… …-with-… …-dolist …-case"},
	}...)
}

func commonLispForms() []group {
	return append(lispForms(), []group{
		{listStyle{}, "if"},
		{listStyle{shape: clauses, free: true}, "loop"},
		{body(0).then(clause).usually(), "cond"},
		{listStyle{shape: block, header: 1, free: true}, "unwind-protect"},
		{listStyle{flush: true, free: true}, "tagbody"},
		{listStyle{shape: block, header: 1, flush: true, free: true, roles: [3]role{1: bindings}}, "prog prog*"},
		{body(0).usually(), "locally ignore-errors with-standard-io-syntax"},
		{body(1), "block eval-when multiple-value-prog1"},
		{body(1).usually(), "return-from multiple-value-call throw print-unreadable-object pprint-logical-block"},
		{body(1, bindings), "symbol-macrolet handler-bind restart-bind"},
		{body(1, methods), "flet labels macrolet"},
		{body(1).then(selection), "case ccase ecase typecase ctypecase etypecase"},
		{body(1).then(method), "handler-case restart-case"},
		{body(2, bindings, clause).inLine(), "do do*"},
		{body(2, parameters), "multiple-value-bind destructuring-bind with-slots with-accessors"},
		{body(2), "progv"},
		{body(2, code, parameters), "deftype defgeneric define-compiler-macro define-setf-expander"},
		{defining(1, parameters).withName().usually(), "defmethod :method"},
		{defining(2, code, parameters).then(bindings).usually(), "defclass define-condition"},
		{defining(1, binding).then(binding), "defstruct"},
		{defining(1), "defparameter defconstant defpackage defsystem"},

		{listStyle{}, notDefining},
		{defining(1), "def… …-def…"},
		{body(1, bindings), "…-let …-let* let-…"},
		{body(1).then(selection), "…case"},
		{body(2, parameters), "…-bind"},
		{body(0), "without-…"},
		{body(1, binding), "…with-… do-…"},
	}...)
}
