package edit

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diff"
)

// A ChangeKind says what became of a datum. Its value is the "kind" that
// sexprc diff prints in JSON.
type ChangeKind string

// The kinds of change.
const (
	Inserted ChangeKind = "insert"
	Deleted  ChangeKind = "delete"
	Changed  ChangeKind = "change"
	Moved    ChangeKind = "move"
)

// A Change is a datum, an entry of a map or a comment that differs between two
// versions of a file.
type Change struct {
	Kind ChangeKind
	// Path says where it is, for a person: "footprint R12 › at". Its wording may
	// improve between releases.
	Path string
	// Old and New are its places in the two versions. Old is zero for an insertion,
	// and New for a deletion.
	Old, New ast.Span
	// OldKept and NewKept are the parts of Old and New that this change leaves out,
	// in order. For a form that was put around a body, NewKept holds the body.
	OldKept, NewKept []ast.Span
	// Comment is true if comments changed, and not data.
	Comment bool
}

// Diff returns what changed between two versions of a file, in the order of the
// new one. There is no change if only layout differs, or the order of a map, a
// set or a KiCad board. A change inside a datum that moved is listed too. Both are
// read with the same options, and the file's name does not choose the dialect.
//
// Every difference is reported, but how it is told may improve between releases.
// If either version has mistakes, the error is a [lexer.Diagnostics].
func Diff(before, after string, opts ...grammar.Option) ([]Change, error) {
	result, err := diff.Compare(diff.Text{Contents: before, Options: opts}, diff.Text{Contents: after, Options: opts})
	if err != nil {
		return nil, err
	}
	if result.WhyUnread != nil {
		return nil, result.WhyUnread
	}
	var changes []Change
	for _, c := range result.Changes {
		changes = append(changes, Change{ChangeKind(c.Kind), c.Path, c.Old, c.New, c.OldKept, c.NewKept, c.Comment})
	}
	return changes, nil
}

// WithIgnoreComments has [Diff] pass over comments.
func WithIgnoreComments() grammar.Option {
	return func(c *config.Config) { c.IgnoreComments = true }
}

// WithIgnorePattern has [Diff] pass over the data that match a pattern of package
// match, such as "(uuid _)", and over the entries of a map whose keys do. It may
// be repeated.
func WithIgnorePattern(pattern string) grammar.Option {
	return func(c *config.Config) { c.IgnorePatterns = append(slices.Clip(c.IgnorePatterns), pattern) }
}
