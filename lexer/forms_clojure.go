package lexer

// clojureForms is in the notation of package forms.
const clojureForms = `
Params : [ target* ]
Arity : ( Params e* )
Bindings : [ ... target e ]
Methods : [ Method* ]
Method : ( method Arity* Params? e* )
Member : Method | e
Branches : ( ... d it )
^ #^ : metadata it
#? #?@ : Branches
:or : ... target e
quote : d
` + backquote + ` : template
unquote unquote-splicing : unquoted
def… def defonce : variable e*
def…function defmulti : function e*
def…type : type e*
defn defn- defmacro definline : function doc? map? Arity* Params? e*
defmethod : function e var? Arity* Params? e*
defrecord deftype : type target Member*
defprotocol definterface : type Member*
reify extend-type extend-protocol : Member*
proxy : e e Member*
fn fn* : var? Arity* Params? e*
letfn : Methods e*
let let* loop binding with-redefs with-open with-local-vars for doseq dotimes : Bindings e*
if-let when-let if-some when-some when-first : Bindings e*
catch : e var e*
. : e Invocation? e*
Invocation : ( d e* )
as-> : e var e*
cond : ... e e
case : e ... key e
-> ->> some-> some->> doto .. : e step*
cond-> cond->> : e ... e step
ns : module d*
import : d*
`
