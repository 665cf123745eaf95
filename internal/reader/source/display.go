package source

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// Visible spells out what a terminal would obey or hide: control characters,
// format characters and bytes that are not UTF-8.
func Visible(text string) string {
	var out strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		switch {
		case r == utf8.RuneError && size == 1:
			fmt.Fprintf(&out, "<0x%02X>", text[0])
		case !unicode.IsPrint(r):
			fmt.Fprintf(&out, "<%U>", r)
		default:
			out.WriteRune(r)
		}
		text = text[size:]
	}
	return out.String()
}

// Clip cuts a text down to so many bytes, and shows the cut with "…".
func Clip(text string, most int) string {
	if len(text) > most {
		return text[:RuneStart(text, most)] + "…"
	}
	return text
}

// Quote sets a piece of the user's text off in a message, clipped if long.
func Quote(text string) string {
	const longest = 40
	end := len(text)
	if end > longest {
		end = RuneStart(text, longest)
	}
	if i := strings.IndexAny(text[:end], "\r\n"); i >= 0 {
		end = i
	}
	if end < len(text) {
		text = text[:end] + "…"
	}
	if strings.Contains(text, "`") {
		return `"` + Visible(text) + `"`
	}
	return "`" + Visible(text) + "`"
}

// Describe names a character. Beyond ASCII, its looks are not to be trusted.
func Describe(r rune) string {
	name := fmt.Sprintf("%U", r)
	if known := CharName(r); known != "" && known[0] != '<' {
		name += " " + strings.ToLower(known)
	}
	switch {
	case !unicode.IsPrint(r):
		return name
	case r < utf8.RuneSelf:
		return Quote(string(r))
	}
	return Quote(string(r)) + " (" + name + ")"
}

// Oddity names the first character of text that is not printable ASCII, as a
// note for an error about that text. It returns "" if there is none.
func Oddity(text string) string {
	for _, r := range text {
		if r < ' ' || r > '~' {
			return "it contains " + Describe(r)
		}
	}
	return ""
}

// Width returns the number of terminal cells that printable text takes.
func Width(text string) (cells int) {
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf:
			cells++
		case unicode.In(r, unicode.Mn, unicode.Me):
		case width.LookupRune(r).Kind() == width.EastAsianWide || width.LookupRune(r).Kind() == width.EastAsianFullwidth:
			cells += 2
		default:
			cells++
		}
	}
	return cells
}

// Column returns the column, counted from 0, that text leads to from another.
// Tab stops are eight apart, as editors of Lisp have them.
func Column(from int, text string) int {
	const tabStop = 8
	plain := 0
	for plain < len(text) && ' ' <= text[plain] && text[plain] <= '~' {
		plain++
	}
	if plain == len(text) {
		return from + plain // as for most tokens
	}
	if i := strings.LastIndexAny(text, "\r\n"); i >= 0 {
		from, text = 0, text[i+1:]
	}
	for {
		before, after, found := strings.Cut(text, "\t")
		if from += Width(before); !found {
			return from
		}
		from, text = (from/tabStop+1)*tabStop, after
	}
}
