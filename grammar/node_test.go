package grammar_test

import (
	"testing"

	"github.com/sexprc/sexprc/grammar"
)

func TestMendingLeavesEarlierTreesAlone(t *testing.T) {
	file, err := grammar.Parse("", "(a 1)\n(c d\" 2)\n(f 2)\n")
	if err == nil || len(file.Items) == 0 {
		t.Fatalf("got %v, %v", file, err)
	}
	if first := file.Items[0]; first.Span().Text() != "(a 1)" || len(first.List.Items) != 2 || first.List.Items[1].Number.Text != "1" {
		t.Errorf("the first datum has become %s", show(file))
	}
}
