package lexer

// These tables are in the notation of package shape.

const clojureShapes = `
Hole : ( 'clojure.core/unquote datum ) | ( 'clojure.core/unquote-splicing datum )
Inert : not 'nil | keyword | number | name
` + backquote + ` : template
Wildcard : '#? | '#?@ | ( 'clojure.core/unquote-splicing datum )
Operator : not 'nil | not 'catch | not 'finally | not number | not string | datum
Parameter-vector : [ Pattern* ]
Pattern : name | vector | map
Binding-vector : [ ... Pattern value ]
Single-binding : [ Pattern value ]
Generator-vector : [ ... Generator datum ]
Generator : Pattern | keyword
Redefinition-vector : [ ... name value ]
Arity : ( Parameter-vector body* )
defn defn- defmacro : name string? map? Parameter-vector body* | name string? map? Arity+ map?
fn : name? Parameter-vector body* | name? Arity+
defmethod : name dispatch-value name? Parameter-vector body* | name dispatch-value name? Arity+
def : name value? | name string value
defonce : name value
let loop with-open : Binding-vector body+
binding with-redefs : Redefinition-vector body+
when-let when-some when-first dotimes : Single-binding body+
if-let if-some : Single-binding then else?
for : Generator-vector body
doseq : Generator-vector body+
if if-not : test then else?
when when-not : test body+
cond : ... test result
cond-> cond->> : value ... test datum
case : value datum datum+
quote var : datum
do : body*
and or : operand operand+
list vector str concat println + * : operand*
- / : operand+
= not= < > <= >= : operand operand+
not first second rest next last count seq keys vals inc dec name throw : operand
nil? some? empty? zero? pos? neg? even? odd? string? map? vector? keyword? : operand
cons contains? instance? reset! mod quot rem : operand operand
filter remove take drop : operand operand?
get get-in nth reduce : operand operand operand?
assoc : collection key value ... key value
assoc-in : collection path value
update update-in : collection key function operand*
swap! apply : operand operand+
meta vec set int long double boolean class type namespace reverse peek pop butlast ffirst key val not-empty : operand
constantly complement memoize ex-data ex-message symbol? fn? seq? coll? sequential? number? integer? true? false? : operand
keyword symbol re-find repeat sort doall keep take-while drop-while interpose : operand operand?
some every? identical? with-meta select-keys zipmap re-matches iterate satisfies? group-by deliver vreset! : operand operand
ex-info subs subvec : operand operand operand?
reduce-kv : function initial collection
mapv filterv : function operand+
comment : opaque*
`

const fennelShapes = `
Binding-vector : [ ... pattern value ]
fn lambda λ : name? vector body*
let : Binding-vector body+
local var global set : pattern value
each for : vector body+
if : test then branch*
when : test body+
not length : operand
`
