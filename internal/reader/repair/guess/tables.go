package guess

import (
	"sync"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// A family is the text of a table, which is parsed when the first mistake is met.
type family struct {
	forms string
	once  sync.Once
	table *table
}

var families = [...]family{
	dialect.DataMending:    {},
	dialect.SchemeMending:  {forms: schemeForms},
	dialect.LispMending:    {forms: lispForms},
	dialect.ClojureMending: {forms: clojureForms},
	dialect.SMTMending:     {forms: smtForms},
	dialect.PDDLMending:    {forms: pddlForms},
	dialect.WATMending:     {forms: watForms},
}

func tableOf(d *dialect.Syntax) *table {
	f := &families[d.Customs.Mending]
	f.once.Do(func() { f.table = parseTable(f.forms) })
	return f.table
}

// Each line of a table gives some heads, and the slots for their operands:
//
//	e     an expression     name  a name that is defined     doc      a string
//	test  a condition       var   a variable                 form     a top-level form
//	d     a datum           head  a procedure's name         pattern  a variable or a map
//	map   a map             word  a name or a keyword        atom     a name or a number
//
// The slot section takes a form whose head is a keyword. A keyword that the table lists
// heads a list nowhere else. Likewise, a line with ^ is for the top level alone.
//
// A slot may be followed by ?, * or +, and "..." repeats all of them. A line for
// a capital word defines a slot that takes brackets. Another slot before them is
// an alternative that is as likely (|), far likelier (>) or rare (<).

const schemeForms = `
Params : var < ( Param* )
Param : var > ( var e* )
Signature : name | ( Defined Param* )
Defined : head > ( Defined Param* )
Bindings : ( Binding* )
Binding : ( var e )
Steps : ( Step* )
Step : ( var e e? )
Clause : ( test e* )
Case : ( d e+ )
Rule : ( d e e? )
Procedure : ( Params e+ )
Values : ( Value* )
Value : ( Params e )
Patterns : ( Rule* )
Guard : ( var Clause* )
Data : ( d* )
define define* define-public define-macro define-inlinable define-syntax-rule : Signature e+
define-syntax : Signature e
lambda lambda* λ define-values : Params e+
case-lambda : Procedure+
let : name? Bindings e+
let* letrec letrec* fluid-let let-syntax letrec-syntax : Bindings e+
let-values let*-values : Values e+
with-syntax parameterize : Patterns e+
receive : Params e e+
do : Steps Clause e*
if : test e e?
when unless : test e+
cond : Clause+
case match : e Case+
guard : Guard e+
syntax-rules : Data Rule*
syntax-case : e Data Rule*
set! : var e
quote : d
library module : d form+
define-library : Data form+
export import require provide define-record-type use-modules struct : d+
for for* for/list for*/list for/vector for/and for/or for/sum : Patterns e+
for/fold : Patterns Patterns e+
define-module : Data d*
l1 l2 l3 : e+
begin and or : e+
list vector values append string-append + * : e*
- / error format : e+
= < > <= >= max min map for-each apply : e e+
not car cdr caar cadr cdar cddr caddr cdddr cadddr length reverse abs sqrt delay force : e
null? pair? list? zero? positive? negative? even? odd? number? integer? string? symbol? vector? procedure? boolean? char? : e
vector-length string-length symbol->string string->symbol list->vector vector->list list->string char->integer integer->char : e
cons eq? eqv? equal? memq memv assq assv set-car! set-cdr! list-ref list-tail vector-ref string-ref quotient remainder modulo expt : e e
member assoc string=? char=? substring : e e e?
vector-set! string-set! : e e e
display write make-vector make-string number->string string->number : e e?
newline : e?
`

const lispForms = `
Params : ( Param* )
Param : var > ( d e* )
Bindings : ( Binding* )
Binding : var < ( var e )
Procedures : ( Procedure* )
Procedure : ( head Params e+ )
Steps : ( Step* )
Step : var < ( var e e? )
Clause : ( test e* )
Case : ( d e* )
Data : ( d* )
defun defmacro defsubst cl-defun cl-defmacro : name Params e*
lambda : Params e*
defvar defconst defvar-local defparameter defconstant : var e? doc?
defcustom : var e doc e*
let let* when-let* if-let* symbol-macrolet : Bindings e+
flet labels macrolet cl-flet cl-labels : Procedures e+
multiple-value-bind destructuring-bind : Data e e+
do do* : Steps Clause e*
dolist dotimes : Step e+
if : test e e*
when unless while : test e+
cond : Clause+
case ecase typecase etypecase cl-case pcase : e Case+
condition-case : name e Case*
setq setq-local : var e ...
setf : e e ...
quote : d
declare declaim declare-function defstruct cl-defstruct defclass defpackage defface rx : d*
eval-when : Data form+
eval-when-compile eval-and-compile : form*
progn prog1 and or save-excursion unwind-protect with-current-buffer : e+
list vector values append concat insert interactive + * : e*
- / funcall error format message : e+
= < > <= >= /= max min apply mapcar mapc member assoc gethash : e e+
not null car cdr caar cadr cdar cddr first rest length reverse nreverse 1+ 1- pop goto-char : e
consp atom listp stringp symbolp numberp integerp zerop boundp fboundp symbol-name : e
cons eq eql equal memq assq nth nthcdr push setcar setcdr : e e
point point-min point-max current-buffer :
`

const clojureForms = `
Params : [ Target* ]
Target : pattern > [ Target* ]
Bindings : [ Target e ... ]
Arity : ( Params e* )
defn defn- defmacro : name doc? map? Arity* Params? e*
fn : name? Arity* Params? e*
def defonce : name doc? e?
let loop binding for doseq dotimes when-let if-let when-some if-some with-open with-redefs : Bindings e+
if if-not : test e e?
when when-not : test e+
cond : e e ...
ns : name d*
quote : d
do and or try -> ->> some-> doto : e+
list vector str concat println + * : e*
- / format : e+
= not= < > <= >= apply map conj merge into : e e+
not first second rest next last count seq keys vals inc dec name throw nil? empty? zero? pos? string? map? : e
cons contains? instance? filter remove : e e
get get-in nth reduce : e e e?
assoc : e e e+
`

const smtForms = `
Variables : ( Variable* )
Variable : ( var d )
Bindings : ( Binding+ )
Binding : ( var e )
Sorts : ( d* )
Terms : ( e+ )
get-value : ^ Terms
declare-fun : ^ name Sorts d
declare-const : ^ name d
define-fun define-fun-rec : ^ name Variables d e
let : Bindings e
forall exists : Variables e
assert : ^ e
not : e
ite store : e e e
select : e e
and or - : e+
= => < > <= >= + * distinct : e e+
set-logic : ^ name
push pop : ^ atom?
check-sat get-model get-unsat-core get-assignment exit : ^
`

const pddlForms = `
Header : ( head name )
Words : ( word* )
Term : name > ( head name* )
define : Header section+
:domain : name
:requirements :types :constants :objects : word*
:init :predicates :functions and or : form*
:goal :constraints not : form
:action :durative-action : name e*
:derived when imply : form form
:metric : name e
forall exists : Words form
= increase decrease assign : Term e
`

const watForms = `
Type : atom > ( head atom* Type? )
Sort : ( head atom? )
param result local : Type*
export : doc Sort?
i32.const i64.const f32.const f64.const local.get global.get ref.func ref.null : atom
v128.const : atom+
local.set local.tee global.set : atom e?
nop unreachable :
`
