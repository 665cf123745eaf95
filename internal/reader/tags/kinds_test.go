package tags_test

import (
	"slices"
	"testing"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

func TestKindsAreThoseThatAGrammarSees(t *testing.T) {
	const seen = scan.Atoms | scan.Openers | scan.Closers | scan.Marks | scan.Dots | 1<<scan.Label
	want := []string{"EOF"}
	for _, kind := range scan.Kinds() {
		if seen.Has(kind) && !scan.Private.Has(kind) {
			want = append(want, kind.String())
		}
	}
	if slices.Sort(want); !slices.Equal(slices.Sorted(slices.Values(tags.Kinds())), want) {
		t.Errorf("got %v, want %v", tags.Kinds(), want)
	}
}
