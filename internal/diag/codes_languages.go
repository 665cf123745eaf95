package diag

// Languages and evaluation.
const (
	// WrongShape is a datum or form that lacks the shape that its place or pattern calls for.
	WrongShape Code = "wrong-shape"
	// MisplacedKeyword is a keyword, such as `else` or `define`, where it cannot stand.
	MisplacedKeyword Code = "misplaced-keyword"
	// ReservedName is a keyword or primitive used as the name of a variable.
	ReservedName Code = "reserved-name"
	// DuplicateName is a name that one form binds twice.
	DuplicateName Code = "duplicate-name"
	// WrongLanguage is a header or construct that belongs to another language or level.
	WrongLanguage Code = "wrong-language"
	// NoEquivalent is a form that a rewrite cannot express.
	NoEquivalent Code = "no-equivalent"
	// NoProgram is an input with nothing to evaluate.
	NoProgram Code = "no-program"
	// UnboundName is a name that nothing defines.
	UnboundName Code = "unbound-name"
	// UsedBeforeDefined is a name that is used before its definition has run.
	UsedBeforeDefined Code = "used-before-defined"
	// WrongArgumentCount is a call with too many or too few arguments.
	WrongArgumentCount Code = "wrong-argument-count"
	// WrongType is an argument of a kind that the primitive does not take.
	WrongType Code = "wrong-type"
	// NotAProcedure is a call of a value that is not a procedure.
	NotAProcedure Code = "not-a-procedure"
	// NoTrueClause is a `cond` in which no test is true.
	NoTrueClause Code = "no-true-clause"
	// DivisionByZero is a division by zero.
	DivisionByZero Code = "division-by-zero"
)
