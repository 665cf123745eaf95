package diag

// Files.
const (
	// UnsureDialect is a change that is not made, since it depends on a dialect that nobody named.
	UnsureDialect Code = "unsure-dialect"
	// ForeignFile is a file that is in another language than its name says.
	ForeignFile Code = "foreign-file"
	// MergeConflict is a conflict marker of git's, outside strings and comments.
	MergeConflict Code = "merge-conflict"
	// BinaryFile is a file that holds no text.
	BinaryFile Code = "binary-file"
)
