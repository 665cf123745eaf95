package diag

// Go values and settings.
const (
	// BadValue is a datum that cannot be decoded into its Go type.
	BadValue Code = "bad-value"
	// MissingValue is a key or field without its value.
	MissingValue Code = "missing-value"
	// MissingField is a record that lacks a required field.
	MissingField Code = "missing-field"
	// UnknownField is a field that the record does not have.
	UnknownField Code = "unknown-field"
	// DuplicateField is a field or key that is given twice.
	DuplicateField Code = "duplicate-field"
	// BadSetting is an entry of `.sexprc` that is out of range, or of a later version.
	BadSetting Code = "bad-setting"
)
