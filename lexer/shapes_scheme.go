package lexer

// These tables are in the notation of package shape.

// The types of Typed Racket and its kin follow a colon.
const schemeShapes = `
Wildcard : '... | ': | '::
Operator : not 'else | name | list | '#( | '#[
Parameter-list : name | ( Parameter* )
Parameter : name | keyword | ( name datum* )
Signature : ( Callee Parameter* )
Callee : name | list
Binding-list : ( Binding* )
Binding : ( name value? )
Values-list : ( Values-binding* )
Values-binding : ( datum value )
Step-list : ( Step* )
Step : ( name first next? )
Clause : ( Test body* )
Test : not Special | test
Special : 'set! | 'let | 'let* | 'if | 'when | 'unless | 'begin | 'cond | 'and | 'or | 'not | 'null? | 'pair? | 'eq? | 'equal? | '= | '< | '>
Case : ( datum body+ )
Arity : ( Parameter-list body+ )
define : name value? | Signature body+
lambda λ : Parameter-list body+
case-lambda : string? Arity*
let : name? Binding-list body+
let* letrec letrec* : Binding-list body+
let-values let*-values : Values-list body+
do : Step-list Clause body*
if : test then else?
when unless : test body+
cond : Clause*
case : value Case+
set! : place value
begin and or list vector values append string-append + * : operand*
- / = < > <= >= max min apply : operand+
map for-each : procedure operand+
not car cdr caar cadr cdar cddr caddr cdddr cadddr length reverse abs sqrt : operand
null? pair? list? zero? positive? negative? even? odd? number? integer? string? symbol? vector? procedure? boolean? char? : operand
vector-length string-length symbol->string string->symbol list->string char->integer integer->char : operand
cons eq? eqv? equal? memq memv assq assv set-car! set-cdr! list-ref list-tail vector-ref string-ref quotient remainder modulo expt : operand operand
member assoc : operand operand operand?
vector-set! string-set! : operand operand operand
display write : value port?
newline : port?
syntax-rules define-syntax-rule identifier-syntax : opaque*
`

const guileShapes = schemeShapes + `
define-public : name value? | Signature body+
eq? eqv? equal? = < > <= >= : operand*
`

const racketShapes = schemeShapes + `
Binding : ( name value ) | ( '#{ value )
define : name value | Signature body+
define-syntax-parse-rule define-simple-macro syntax/loc quasisyntax/loc : opaque*
term define-language define-metafunction define-judgment-form judgment-holds reduction-relation : opaque*
->* ->*m ->i provide/contract contract-out : opaque*
`

// Such languages as sicp and r5rs have an if of one arm.
const racketProperShapes = racketShapes + `
if : test then else
`
