package diag

// Your own programs, and the REPL.
const (
	// UnexpectedToken is text that your grammar does not allow at its place.
	UnexpectedToken Code = "unexpected-token"
	// IncompleteNode is a node that was built without one of its parts.
	IncompleteNode Code = "incomplete-node"
	// Custom is a diagnostic from your own code, such as one made with `Span.Errorf`.
	Custom Code = "custom"
	// BadCommand is a command of the REPL that is unknown or misused.
	BadCommand Code = "bad-command"
)
