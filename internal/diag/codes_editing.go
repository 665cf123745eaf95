package diag

// Patterns and edits.
const (
	// BadPattern is a pattern that is malformed.
	BadPattern Code = "bad-pattern"
	// BadTemplate is a template that is malformed, or does not fit its pattern or a match.
	BadTemplate Code = "bad-template"
	// BadEdit is an edit that cannot be made at its place.
	BadEdit Code = "bad-edit"
	// OverlappingEdit is an edit of text that an earlier one has changed.
	OverlappingEdit Code = "overlapping-edit"
	// Unspellable is a value that the dialect has no way to write.
	Unspellable Code = "unspellable"
)
