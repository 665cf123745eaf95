package settings

import (
	"slices"
	"testing"

	"github.com/sexprc/sexprc/internal/config"
)

func TestIgnoreRulesAddUp(t *testing.T) {
	var s Settings
	if err := s.parse(Name, `(ignore unbound-name "duplicate-key") (ignore curly-quote)`); err != nil {
		t.Fatal(err)
	}
	want := []string{"unbound-name", "duplicate-key", "curly-quote"}
	if got := config.New(s.Options()...).Ignored; !slices.Equal(got, want) {
		t.Errorf("ignored %q, want %q", got, want)
	}
}
