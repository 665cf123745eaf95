package dialect

// Lint says what to warn of in a text that reads without a mistake.
type Lint struct {
	// Rules are those that the dialect's own reader holds a text to, and ours does not.
	Rules Rules
	// Shapes says what the core forms must look like, in the notation of package shape.
	Shapes string
}

// Rules is a set of rules, which package strict checks.
type Rules uint32

// The rules.
const (
	// UniqueKeys allows a key once in a map, and an item once in a set.
	UniqueKeys Rules = 1 << iota
)

// Has reports whether a rule is in the set.
func (r Rules) Has(rule Rules) bool { return r&rule != 0 }
