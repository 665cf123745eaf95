package comments

import "strings"

// The comments between which a text is neither laid out nor warned of.
const (
	Off = "sexprc: off"
	On  = "sexprc: on"
)

// Words returns a line comment without its marks and its padding.
func Words(comment string) string {
	return strings.TrimRight(strings.TrimLeft(comment, ";# \t"), " \t\r")
}
