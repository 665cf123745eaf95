package lexer

// These tables are in the notation of package forms.

const lispForms = `
Params : ( Param* )
Param : var | ( target e* )
FunctionName : function | ( d function )
TypeName : type | ( type d* )
Bindings : ( Binding* )
Binding : var | ( target e* )
Conditions : ( var e* ) | ( Condition* )
Condition : var | ( var e* ) | ( e* )
Procedures : ( Procedure* )
Procedure : ( target Params e* )
Qualifier : keyword | var
Clause : ( e* )
Case : ( key e* )
quote : d
` + backquote + ` : template
, ,@ ,. : unquoted
def… defvar defconst defconstant defparameter : variable e*
def…function : FunctionName e*
def…type : TypeName e*
defun defmacro defsubst cl-defun cl-defmacro cl-defsubst define-inline define-compiler-macro : FunctionName Params e*
loop cl-loop : e* for>target as>target with>target and>target using>target of-type>d
defmethod cl-defmethod : FunctionName Qualifier* Params e*
defstruct cl-defstruct : TypeName Field*
Field : ( target e d* ) | d
defclass define-condition : TypeName d Bindings d*
deftype cl-deftype : type Params e*
lambda : Params e*
let let* prog prog* symbol-macrolet cl-symbol-macrolet : Bindings e*
when-let when-let* if-let if-let* and-let* : Conditions e*
flet labels macrolet cl-flet cl-flet* cl-labels cl-macrolet : Procedures e*
do do* cl-do cl-do* : Bindings Clause e*
dolist dotimes cl-dolist cl-dotimes : Binding e*
destructuring-bind multiple-value-bind cl-destructuring-bind cl-multiple-value-bind : target e*
cond : Clause*
case ecase ccase typecase etypecase ctypecase cl-case cl-ecase cl-typecase cl-etypecase : e Case*
declare declaim cl-declaim : d*
the cl-the eval-when cl-eval-when : d e*
check-type cl-check-type : e d e*
`

const elispForms = lispForms + `
defvar-local defcustom defface defgroup defvar-keymap : variable e*
defalias define-obsolete-function-alias : FunctionName e*
cl-defgeneric ert-deftest : FunctionName Params e*
define-key define-key-after define-abbrev define-error defining-kbd-macro : e*
letrec dlet lexical-let lexical-let* pcase-let pcase-let* : Bindings e*
while-let : Conditions e*
-let -let* -when-let -when-let* -if-let -if-let* : Patterns e*
Patterns : [ target e ] | Conditions
pcase-defmacro gv-define-setter iter-defun : FunctionName Params e*
define-advice : function target e*
with-slots : target e*
cl-letf cl-letf* : Clauses e*
Clauses : ( Clause* )
named-let : var Bindings e*
pcase-lambda -lambda iter-lambda : Params e*
pcase-dolist seq-doseq dolist-with-progress-reporter dotimes-with-progress-reporter : Binding e*
seq-let : target e*
pcase pcase-exhaustive : e Case*
condition-case condition-case-unless-debug : var e Case*
ignore-error with-suppressed-warnings : d e*
rx rx-define declare-function def-edebug-spec : d*
thread-first thread-last -> ->> -some-> -some->> -doto : e step*
`

const commonLispForms = lispForms + `
Handler : ( key Params e* )
Handlers : ( Case* )
Method : ( keyword Qualifier* Params e* )
#+ #- : d it
#. : e
defpackage defsystem : module d*
defgeneric : FunctionName Params Method*
with-open-file with-open-stream with-input-from-string with-output-to-string do-symbols do-external-symbols : Binding e*
with-slots with-accessors with-gensyms once-only multiple-value-setq : target e*
with-… : Clause? e*
with-standard-io-syntax : e*
-> ->> some-> some->> : e step*
handler-case restart-case : e Handler*
handler-bind restart-bind : Handlers e*
`
