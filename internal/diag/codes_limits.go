package diag

// Limits.
const (
	// TooDeep is nesting past `--max-depth`.
	TooDeep Code = "too-deep"
	// TooLarge is a datum, list or printed value past a limit on its size.
	TooLarge Code = "too-large"
	// TooManyDigits is a number past `--max-digits`.
	TooManyDigits Code = "too-many-digits"
	// TooManyCalls is recursion past `--max-calls`.
	TooManyCalls Code = "too-many-calls"
	// TooManySteps is a program that runs past `--max-steps`.
	TooManySteps Code = "too-many-steps"
	// Interrupted is an evaluation that was stopped from outside.
	Interrupted Code = "interrupted"
)
