package settings

import (
	"slices"
	"testing"

	"github.com/sexprc/sexprc/internal/config"
)

func TestIgnoreRulesAddUp(t *testing.T) {
	var s Settings
	if err := s.parse(Name, `(ignore unbound-name "odd-indentation") (ignore wrong-count)`); err != nil {
		t.Fatal(err)
	}
	want := []string{"unbound-name", "odd-indentation", "wrong-count"}
	if got := config.New(s.Options()...).Ignored; !slices.Equal(got, want) {
		t.Errorf("ignored %q, want %q", got, want)
	}
}
