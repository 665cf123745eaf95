package settings

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// A Glob is a pattern for paths. One with no slash before its end fits a name
// in any folder, and ** stands for any number of folders.
type Glob string

// UnmarshalText checks a pattern.
func (g *Glob) UnmarshalText(text []byte) error {
	pattern := strings.TrimRight(filepath.ToSlash(string(text)), "/")
	if pattern == "" || !doublestar.ValidatePattern(pattern) {
		return fmt.Errorf("%q is not a valid pattern", text)
	}
	*g = Glob(pattern)
	return nil
}

// Matches reports whether a path fits the pattern.
func (g Glob) Matches(path string) bool {
	pattern := string(g)
	if !strings.Contains(pattern, "/") {
		path = filepath.Base(path)
	}
	pattern = strings.TrimPrefix(strings.TrimPrefix(pattern, "./"), "/")
	return doublestar.MatchUnvalidated(pattern, strings.TrimPrefix(filepath.ToSlash(filepath.Clean(path)), "/"))
}

// IsFolder reports whether the pattern is one such as src/**, which names a
// folder and says nothing of the files in it.
func (g Glob) IsFolder() bool {
	return strings.HasSuffix(strings.TrimRight(string(g), "*"), "/")
}
