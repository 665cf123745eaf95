package source

// CharName returns Unicode's name for a character, or "". The table of all names
// takes a megabyte, so the command puts it here, and importers get the names of
// the characters that most often slip into a file unseen.
var CharName = commonName

func commonName(r rune) string {
	for _, known := range &commonNames {
		if known.char == r {
			return known.name
		}
	}
	return ""
}

var commonNames = [...]struct {
	char rune
	name string
}{
	{0x00A0, "no-break space"},
	{0x00AD, "soft hyphen"},
	{0x00B4, "acute accent"},
	{0x03BB, "greek small letter lamda"},
	{0x03BF, "greek small letter omicron"},
	{0x0430, "cyrillic small letter a"},
	{0x0435, "cyrillic small letter ie"},
	{0x043E, "cyrillic small letter o"},
	{0x0440, "cyrillic small letter er"},
	{0x0441, "cyrillic small letter es"},
	{0x0445, "cyrillic small letter ha"},
	{0x2009, "thin space"},
	{0x200B, "zero width space"},
	{0x200C, "zero width non-joiner"},
	{0x200D, "zero width joiner"},
	{0x200E, "left-to-right mark"},
	{0x200F, "right-to-left mark"},
	{0x2010, "hyphen"},
	{0x2013, "en dash"},
	{0x2014, "em dash"},
	{0x2018, "left single quotation mark"},
	{0x2019, "right single quotation mark"},
	{0x201C, "left double quotation mark"},
	{0x201D, "right double quotation mark"},
	{0x2026, "horizontal ellipsis"},
	{0x2028, "line separator"},
	{0x2029, "paragraph separator"},
	{0x202F, "narrow no-break space"},
	{0x2060, "word joiner"},
	{0x2212, "minus sign"},
	{0x3000, "ideographic space"},
	{0xFEFF, "zero width no-break space"},
	{0xFF08, "fullwidth left parenthesis"},
	{0xFF09, "fullwidth right parenthesis"},
	{0xFFFD, "replacement character"},
}
