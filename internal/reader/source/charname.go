package source

// CharName returns Unicode's name for a character, or "". The table of all names
// takes a megabyte, so the command puts it here, and importers get the names of
// the characters that most often slip into a file unseen.
var CharName = commonName

func commonName(r rune) string {
	switch r {
	case 0x00A0:
		return "no-break space"
	case 0x00AD:
		return "soft hyphen"
	case 0x00B4:
		return "acute accent"
	case 0x03BB:
		return "greek small letter lamda"
	case 0x03BF:
		return "greek small letter omicron"
	case 0x0430:
		return "cyrillic small letter a"
	case 0x0435:
		return "cyrillic small letter ie"
	case 0x043E:
		return "cyrillic small letter o"
	case 0x0440:
		return "cyrillic small letter er"
	case 0x0441:
		return "cyrillic small letter es"
	case 0x0445:
		return "cyrillic small letter ha"
	case 0x2009:
		return "thin space"
	case 0x200B:
		return "zero width space"
	case 0x200C:
		return "zero width non-joiner"
	case 0x200D:
		return "zero width joiner"
	case 0x200E:
		return "left-to-right mark"
	case 0x200F:
		return "right-to-left mark"
	case 0x2010:
		return "hyphen"
	case 0x2013:
		return "en dash"
	case 0x2014:
		return "em dash"
	case 0x2018:
		return "left single quotation mark"
	case 0x2019:
		return "right single quotation mark"
	case 0x201C:
		return "left double quotation mark"
	case 0x201D:
		return "right double quotation mark"
	case 0x2026:
		return "horizontal ellipsis"
	case 0x2028:
		return "line separator"
	case 0x2029:
		return "paragraph separator"
	case 0x202F:
		return "narrow no-break space"
	case 0x2060:
		return "word joiner"
	case 0x2212:
		return "minus sign"
	case 0x3000:
		return "ideographic space"
	case 0xFEFF:
		return "zero width no-break space"
	case 0xFF08:
		return "fullwidth left parenthesis"
	case 0xFF09:
		return "fullwidth right parenthesis"
	case 0xFFFD:
		return "replacement character"
	}
	return ""
}
