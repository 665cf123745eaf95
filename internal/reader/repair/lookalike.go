package repair

import (
	"fmt"
	"unicode"
)

// lookalikeHint names the ASCII character that r was probably meant to be.
func lookalikeHint(r rune) string {
	const lookalikes, meant = "“”„‟″＂‘’′´–—−‐‑（）；", `""""""''''-----();`
	for i, odd := range []rune(lookalikes) {
		if r == odd {
			return fmt.Sprintf("write the ASCII character %c in its place", meant[i])
		}
	}
	switch {
	case unicode.IsSpace(r):
		return "write an ordinary space in its place"
	case r == '\uFEFF':
		return "this is a byte order mark, which can only start a file; delete it"
	case unicode.Is(unicode.Cf, r):
		return "it is invisible; delete it"
	}
	return ""
}
