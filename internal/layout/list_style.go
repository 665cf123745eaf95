package layout

// A listStyle is a way to lay out a list that takes several lines.
type listStyle struct {
	shape shape
	// header is the number of operands before the body.
	header int
	// roles holds the roles of the head and of the header's first two operands,
	// and rest that of each operand after the header.
	roles [3]role
	rest  role

	// named lets names stand before the header, as in a named let.
	named bool
	// stacked gives each operand of the header a line, if the list is too long,
	// and lined puts those lines under the first operand.
	stacked, lined bool
	// pairs says that the operands after the header come in twos.
	pairs bool
	// chains says that the form is often the body of another like it, hundreds deep.
	chains bool
	// filled puts as many items on a line as fit.
	filled bool

	// loose makes the shape only a guess, for where the author shows no choice.
	loose bool
	// guessed says that only the spelling of the head speaks for it.
	guessed bool
	// headed says that the first item is a name, so that the author may have
	// given it a body, and flush that they may have put lines right under it.
	headed, flush bool
	// free leaves each line as far from the bracket as the author put it.
	free bool
}

type shape uint8

const (
	// A call lines its operands up under the first.
	call shape = iota
	// A table lines all of its items up.
	table
	// A block indents its header by four, and its body by two.
	block
	// A definition indents all its lines by two.
	definition
	// A record does too, and keeps its leading atoms together.
	record
	// A stanza indents its lines by one, and breaks before any operand.
	stanza
	// Clauses are a call in which words start the lines, as in Lisp's loop.
	clauses
)

// A role is what an operand is to its form. Only code has its head looked up:
// the name in a binding, a clause or a list of parameters is no form.
type role uint8

const (
	code role = iota
	parameters
	signature
	bindings
	binding
	// A selection is a clause that starts with data or a pattern.
	selection
	pattern
	methods
	method
	pairs
)

// A clause is laid out as a binding is.
const clause = binding

var roleStyles = [...]listStyle{
	parameters: {shape: table, loose: true, filled: true, roles: [3]role{binding}, rest: binding},
	signature:  {shape: call, loose: true, headed: true, filled: true, roles: [3]role{signature}, rest: binding},
	bindings:   {shape: table, loose: true, roles: [3]role{binding}, rest: binding},
	binding:    {shape: call, loose: true, headed: true, flush: true},
	selection:  {shape: call, loose: true, headed: true, flush: true, roles: [3]role{pattern}},
	pattern:    {shape: call, loose: true, headed: true, flush: true, filled: true, roles: [3]role{pattern}, rest: pattern},
	methods:    {shape: table, loose: true, roles: [3]role{method}, rest: method},
	method:     {shape: definition, loose: true, headed: true, flush: true, header: 1, roles: [3]role{1: parameters}},
	pairs:      {shape: table, loose: true, pairs: true},
}

// roleOf returns the role of an operand, where the head is 0.
func (f *listStyle) roleOf(operand int) role {
	switch {
	case operand > f.header:
		return f.rest
	case operand >= 0 && operand < len(f.roles):
		return f.roles[operand]
	}
	return code
}

// body returns a block with a header of so many operands, which have the roles given.
func body(header int, roles ...role) listStyle {
	f := listStyle{shape: block, header: header}
	copy(f.roles[1:], roles)
	return f
}

// defining is like body, for a definition.
func defining(header int, roles ...role) listStyle {
	f := body(header, roles...)
	f.shape = definition
	return f
}

func (f listStyle) then(rest role) listStyle { f.rest = rest; return f }
func (f listStyle) withName() listStyle      { f.named = true; return f }
func (f listStyle) inPairs() listStyle       { f.pairs = true; return f }
func (f listStyle) inStack() listStyle       { f.stacked = true; return f }
func (f listStyle) inLine() listStyle        { f.stacked, f.lined = true, true; return f }
func (f listStyle) usually() listStyle       { f.loose = true; return f }
