package frozen

import (
	"errors"
	"fmt"
	"testing"

	"github.com/alecthomas/participle/v2"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

func parse(t *testing.T, engine grammar.Engine, src string) (*Site, error) {
	t.Helper()
	parser, err := grammar.Build[Site](grammar.WithEngine(engine), grammar.WithDialect(lexer.Scheme),
		grammar.WithParticiple(participle.Union[Entry](&Host{}, &Rule{}, Note{})))
	if err != nil {
		t.Fatal(err)
	}
	return parser.Parse("site", src)
}

func TestReleasedParserFillsEveryField(t *testing.T) {
	const src = `(host "w b" "10.0.0.1" 80 1/4 #t #\a #\b) #;(host)
(rule a 1 => 2/6 from 1 9 from x y)
(note (a b) '(c . d))`
	site, err := parse(t, grammar.Generated, src)
	if err != nil {
		t.Fatal(err)
	}
	host, rule, note := site.Entries[0].(*Host), site.Entries[1].(*Rule), site.Entries[2].(Note)
	got := fmt.Sprintln(host.Span().Start(), host.Name, host.Address, host.Port, *host.Weight, host.Up, host.Letters) +
		fmt.Sprintln(rule.Pos, rule.EndPos, len(rule.Tokens), rule.Words, rule.Arrow.Pos, rule.Share, rule.Spans) +
		fmt.Sprintln(note.Path, note.Datum.Span().Text())
	const want = `site:1:1 w b 10.0.0.1 80 0.25 true [97 98]
site:2:1 site:2:36 13 [a 1] site:2:11 1/3 [{1 9} {x y}]
/a/b '(c . d)
`
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestReleasedParserRefusesAsTheInterpreterDoes(t *testing.T) {
	for src, place := range map[string]string{
		`(host a "10.0.0.1" 70000)`: "site:1:20",
		`(host a "nowhere" 80)`:     "site:1:9",
		`("host" a "10.0.0.1" 80)`:  "site:1:2",
		`(rule => 1 from 1 2)`:      "site:1:7",
		`(rule a => b)`:             "site:1:12",
		`(rule a => 1)`:             "site:1:13",
		`(note () secret)`:          "site:1:10",
		`(note () a) b`:             "site:1:13",
	} {
		_, err := parse(t, grammar.Generated, src)
		_, want := parse(t, grammar.Participle, src)
		var mistakes lexer.Diagnostics
		if !errors.As(err, &mistakes) || mistakes[0].Span.Start().String() != place || err.Error() != fmt.Sprint(want) {
			t.Errorf("%s: got %v, want %v at %s", src, err, want, place)
		}
	}
}
