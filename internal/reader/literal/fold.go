package literal

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// foldCase is Unicode's full case folding. That of golang.org/x/text would add
// its tables of languages and normal forms to every program that reads.
func foldCase(name string) string {
	var out strings.Builder
	for _, r := range name {
		if r >= utf8.RuneSelf {
			if _, rest, found := strings.Cut(longFoldings, " "+string(r)); found {
				out.WriteString(rest[:strings.IndexByte(rest, ' ')])
				continue
			}
		}
		switch {
		case r == 'ı':
			out.WriteRune(r)
		case unicode.Is(unicode.Cherokee, r): // its capitals were encoded first
			out.WriteRune(unicode.ToUpper(r))
		default:
			out.WriteRune(unicode.ToLower(unicode.ToUpper(r)))
		}
	}
	return out.String()
}

// longFoldings lists each character that folds to several, and then those.
const longFoldings = " ßss İi\u0307 ŉ\u02BCn ǰj\u030C ΐι\u0308\u0301 ΰυ\u0308\u0301 \u0587\u0565\u0582 \u1E96h\u0331 \u1E97t\u0308" +
	" \u1E98w\u030A \u1E99y\u030A \u1E9Aa\u02BE \u1E9Ess \u1F50υ\u0313 \u1F52υ\u0313\u0300 \u1F54υ\u0313\u0301" +
	" \u1F56υ\u0313\u0342 \u1F80\u1F00ι \u1F81\u1F01ι \u1F82\u1F02ι \u1F83\u1F03ι \u1F84\u1F04ι \u1F85\u1F05ι" +
	" \u1F86\u1F06ι \u1F87\u1F07ι \u1F88\u1F00ι \u1F89\u1F01ι \u1F8A\u1F02ι \u1F8B\u1F03ι \u1F8C\u1F04ι \u1F8D\u1F05ι" +
	" \u1F8E\u1F06ι \u1F8F\u1F07ι \u1F90\u1F20ι \u1F91\u1F21ι \u1F92\u1F22ι \u1F93\u1F23ι \u1F94\u1F24ι \u1F95\u1F25ι" +
	" \u1F96\u1F26ι \u1F97\u1F27ι \u1F98\u1F20ι \u1F99\u1F21ι \u1F9A\u1F22ι \u1F9B\u1F23ι \u1F9C\u1F24ι \u1F9D\u1F25ι" +
	" \u1F9E\u1F26ι \u1F9F\u1F27ι \u1FA0\u1F60ι \u1FA1\u1F61ι \u1FA2\u1F62ι \u1FA3\u1F63ι \u1FA4\u1F64ι \u1FA5\u1F65ι" +
	" \u1FA6\u1F66ι \u1FA7\u1F67ι \u1FA8\u1F60ι \u1FA9\u1F61ι \u1FAA\u1F62ι \u1FAB\u1F63ι \u1FAC\u1F64ι \u1FAD\u1F65ι" +
	" \u1FAE\u1F66ι \u1FAF\u1F67ι \u1FB2\u1F70ι \u1FB3αι \u1FB4άι \u1FB6α\u0342 \u1FB7α\u0342ι \u1FBCαι \u1FC2\u1F74ι" +
	" \u1FC3ηι \u1FC4ήι \u1FC6η\u0342 \u1FC7η\u0342ι \u1FCCηι \u1FD2ι\u0308\u0300 \u1FD3ι\u0308\u0301 \u1FD6ι\u0342" +
	" \u1FD7ι\u0308\u0342 \u1FE2υ\u0308\u0300 \u1FE3υ\u0308\u0301 \u1FE4ρ\u0313 \u1FE6υ\u0342 \u1FE7υ\u0308\u0342" +
	" \u1FF2\u1F7Cι \u1FF3ωι \u1FF4ώι \u1FF6ω\u0342 \u1FF7ω\u0342ι \u1FFCωι \uFB00ff \uFB01fi \uFB02fl \uFB03ffi" +
	" \uFB04ffl \uFB05st \uFB06st \uFB13\u0574\u0576 \uFB14\u0574\u0565 \uFB15\u0574\u056B \uFB16\u057E\u0576" +
	" \uFB17\u0574\u056D "
