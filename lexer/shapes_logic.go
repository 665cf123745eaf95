package lexer

// These tables are in the notation of package shape.

const smtShapes = `
Variable-list : ( Variable* )
Variable : ( name sort )
Binding-list : ( Binding+ )
Binding : ( name term )
declare-const : name sort
declare-fun : name list sort
define-fun define-fun-rec : name Variable-list sort term
let : Binding-list term
forall exists : Variable-list term
assert not : term
ite : test then else
= distinct => < > <= >= : term term+
check-sat get-model exit :
`

const pddlShapes = `
not : formula
imply when : condition formula
forall exists : list formula
:goal : formula
:action :durative-action : name ... name datum
`
