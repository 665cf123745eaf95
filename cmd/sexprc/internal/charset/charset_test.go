package charset_test

import (
	"strings"
	"testing"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/charset"
	"github.com/sexprc/sexprc/internal/reader/source"
)

func TestNamed(t *testing.T) {
	for _, c := range []struct{ names, bytes, text string }{
		{"us-ascii ASCII us_ascii ansi_x3.4-1968 cp20127", "a\xE9", "a\uFFFD"},
		{"iso-8859-1 ISO_8859_1 iso8859-1 latin1 latin-1 l1 cp819 ibm819 cp28591", "\x80\xE9", "\u0080é"},
		{"windows-1252 cp1252 cp-1252 win1252 x-cp1252", "\x80", "€"},
		{"iso-8859-9 iso88599 latin5", "\x80\xF0", "\u0080ğ"},
		{"windows-1254", "\x80\xF0", "€ğ"},
		{"iso-8859-11 tis-620", "\x80\xA1", "\uFFFDก"},
		{"cp874 windows-874", "\x80\xA1", "€ก"},
		{"latin9 latin-9 iso8859_15", "\xA4", "€"},
		{"cp932 ms932 windows-932 windows-31j shift_jis shiftjis Shift-JIS", "\x93\xFA\x87\x40", "日①"},
		{"eucjp euc_jp", "\xC6\xFC", "日"},
		{"cp949 uhc ms949 euckr", "\x8C\x63", "똠"},
		{"cp936 gb2312 euc-cn", "\xC8\xD5", "日"},
		{"cp950 big5", "\xA4\xE9", "日"},
		{"cp437 ibm437 cp850 cp858 ibm-858", "\x82", "é"},
		{"mac-roman macroman cp10000", "\x8E", "é"},
		{"koi8r koi8_r", "\xC1", "а"},
		{"utf8 utf_8 utf-8-sig cp65001", "é", "é"},
		{"utf-16 utf16le utf-16-le ucs-2 cp1200", "a\x00", "a"},
		{"utf-16be utf_16_be", "\x00a", "a"},
		{"utf-32le utf-32-le utf32 ucs-4le", "a\x00\x00\x00", "a"},
		{"UTF-32BE", "\x00\x00\x00a", "a"},
	} {
		for name := range strings.FieldsSeq(c.names) {
			e := charset.Named(name)
			if e == nil {
				t.Errorf("%s is unknown", name)
				continue
			}
			if got, _ := e.NewDecoder().String(c.bytes); got != c.text {
				t.Errorf("%s reads %q, want %q", name, got, c.text)
			}
			if got, err := e.NewEncoder().String(c.text); (got == c.bytes && err == nil) == strings.Contains(c.text, "\uFFFD") {
				t.Errorf("%s writes %q, with the error %v", name, got, err)
			}
		}
	}
	for _, name := range []string{"", "-", "cp", "iso-2022-kr", "replacement", "utf-7"} {
		if e := charset.Named(name); e != nil {
			t.Errorf("%q names %v", name, e)
		}
	}
}

func TestEveryCharacterIsNamed(t *testing.T) {
	if got, want := source.Describe('☃'), "`☃` (U+2603 snowman)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
