// Package charset finds an encoding by any of the names that people give it.
package charset

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/runes"
	"golang.org/x/text/transform"
)

// aliases gives a registered name for each of those that only Windows, Python
// or iconv know. Both are without punctuation, and "cp" is any code page.
var aliases = [...][2]string{
	{"cp932", "sjis"}, {"cp936", "gbk"}, {"cp949", "euckr"}, {"uhc", "euckr"}, {"cp950", "big5"}, {"euccn", "gbk"},
	{"cp54936", "gb18030"}, {"cp20932", "eucjp"}, {"cp51932", "eucjp"}, {"cp51949", "euckr"}, {"cp50220", "iso2022jp"},
	{"cp65001", "utf8"}, {"utf8sig", "utf8"}, {"utf8bom", "utf8"},
	{"cp1200", "utf16le"}, {"cp1201", "utf16be"}, {"utf16", "utf16le"}, {"ucs2", "utf16le"}, {"ucs2le", "utf16le"}, {"ucs2be", "utf16be"},
	{"cp12000", "utf32le"}, {"cp12001", "utf32be"}, {"utf32", "utf32le"}, {"ucs4", "utf32le"}, {"ucs4le", "utf32le"}, {"ucs4be", "utf32be"},
	{"cp20127", "ascii"}, {"usascii", "ascii"}, {"cp28591", "latin1"}, {"cp28592", "latin2"}, {"cp28595", "iso88595"},
	{"cp28597", "iso88597"}, {"cp28599", "latin5"}, {"cp28605", "iso885915"}, {"latin9", "iso885915"}, {"latin7", "iso885913"},
	{"cp858", "ibm00858"}, {"cp1140", "ibm01140"}, {"cp1047", "ibm1047"}, {"cp20866", "koi8r"}, {"cp21866", "koi8u"}, {"cp874", "windows874"},
	{"cp10000", "macintosh"}, {"macroman", "macintosh"}, {"cp10007", "xmaccyrillic"}, {"maccyrillic", "xmaccyrillic"},
}

// Named returns the encoding that has a name, or nil.
func Named(name string) encoding.Encoding {
	name = strings.ToLower(name)
	key := keyOf(name)
	switch key {
	case "utf32le":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case "utf32be":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case "utf16le", "utf16be":
		name = "utf-" + key[len("utf"):]
	case "ascii":
		name = "us-ascii"
	case "iso885911", "tis620":
		return thai{}
	}
	return cmp.Or(registered(name), registered(strings.ReplaceAll(name, "_", "-")), registered(key), respelled(key))
}

// keyOf drops what varies among the spellings of a name.
func keyOf(name string) string {
	key := squeeze(name)
	for _, vendor := range []string{"windows", "win", "ms", "ibm"} {
		if number, ok := strings.CutPrefix(key, vendor); ok && strings.Trim(number, "0123456789") == "" {
			key = "cp" + number
		}
	}
	for _, alias := range aliases {
		if alias[0] == key {
			return alias[1]
		}
	}
	return key
}

func squeeze(name string) string {
	return strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(name))
}

// registered looks a name up in the lists of the web and of IANA.
func registered(name string) encoding.Encoding {
	web, _ := htmlindex.Get(name)
	iana, _ := ianaindex.IANA.Encoding(name)
	switch web {
	case nil, encoding.Replacement:
		return iana
	case charmap.Windows1252, charmap.Windows1254:
		// Browsers take ASCII, Latin-1 and Latin-5 for these, which hold more.
		if !strings.Contains(name, "125") {
			return iana
		}
	}
	return web
}

// respelled finds an encoding whose own name is key, but for punctuation.
func respelled(key string) encoding.Encoding {
	for _, e := range slices.Concat(charmap.All, japanese.All, korean.All, simplifiedchinese.All) {
		web, _ := htmlindex.Name(e)
		mime, _ := ianaindex.MIME.Name(e)
		if key != "" && (squeeze(web) == key || squeeze(mime) == key) {
			return e
		}
	}
	return nil
}

// thai is ISO 8859-11, which is Windows-874 without its added punctuation.
type thai struct{}

func (thai) NewDecoder() *encoding.Decoder {
	return &encoding.Decoder{Transformer: transform.Chain(charmap.Windows874.NewDecoder(), runes.Map(onlyThai))}
}

func (thai) NewEncoder() *encoding.Encoder {
	return &encoding.Encoder{Transformer: transform.Chain(runes.Map(onlyThai), charmap.Windows874.NewEncoder())}
}

func onlyThai(r rune) rune {
	if r > '\u0E7F' {
		return utf8.RuneError
	}
	return r
}
