package lexer

// These tables are in the notation of package forms.

const schemeForms = `
Params : var | ( Param* )
Param : var | keyword | ( target e* )
Arity : ( Params e* )
Signature : variable | ( Callee Param* )
Callee : function | ( Callee Param* )
TypeName : type | ( type d* )
Bindings : ( Binding* )
Binding : var | ( target e* )
Clause : ( e* )
Case : ( key e* )
Rule : ( d e* )
Guard : ( var Clause* )
quote syntax : d
quasiquote quasisyntax : template
unquote unquote-splicing unsyntax unsyntax-splicing : unquoted
def… define define* define-public define*-public define-once define-constant : Signature e*
def…function define-syntax define-syntax-rule define-macro define-inlinable define-integrable : Callee e*
defmacro : function Params e*
def…type define-record-type define-record define-structure define-condition-type define-enumeration : TypeName d*
define-values receive : target e*
lambda lambda* λ named-lambda : Params e*
case-lambda case-lambda* : Arity*
let : var? Bindings e*
let* letrec letrec* let-values let*-values fluid-let let-syntax letrec-syntax with-syntax : Bindings e*
and-let* : Conditions e*
Conditions : ( Condition* )
Condition : var | ( var e* ) | ( e* )
parameterize : Clauses e*
Clauses : ( Clause* )
do : Bindings Clause e*
cond : Clause*
case match record-case : e Case*
cond-expand match-lambda match-lambda* : Case*
guard : Guard e*
syntax-rules : d Rule*
syntax-case : e d Rule*
library define-library : module e*
module : module d? e*
import export : d*
`

const guileForms = schemeForms + `
gexp : template
ungexp ungexp-splicing ungexp-native ungexp-native-splicing : unquoted
define-module : module d*
use-modules re-export : d*
define-class : type d*
match-let match-let* let-optional : Bindings e*
eval-when : d e*
`

const racketForms = schemeForms + `
Loop : ( Generator* keyword? e? Generator* keyword? e? Generator* )
Generator : ( target e* )
struct define-struct : TypeName d*
define/contract define/public define/private define/override define-for-syntax : Signature e*
define-syntax-parser define-syntax-parse-rule : Callee e*
define-syntaxes match-define match-define-values : target e*
match-let match-let* letrec-values with-syntax* : Bindings e*
parameterize* with-handlers with-handlers* : Clauses e*
match* syntax-parse : e Case*
for for* for/list for*/list for/vector for*/vector for/hash for*/hash for/and for*/and for/or for*/or : Loop e*
for/sum for*/sum for/product for/first for*/first for/last for/set for*/set : Loop e*
for/hasheq for*/hasheq for/hasheqv for*/product for*/last for/async for/stream for*/stream : Loop e*
for/fold for*/fold for/foldr for*/foldr for/lists for*/lists : Loop Loop e*
module module* : module d e*
module+ : module e*
define/match : Signature Case*
new struct-copy : e Binding*
~> ~>> and~> and~>> : e step*
require provide : d*
`
