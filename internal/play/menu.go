package play

import (
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/lexer"
)

// A Menu holds what the page offers to choose from.
type Menu struct {
	Languages []Language `json:"languages"`
	Dialects  []string   `json:"dialects"`
	Courses   []Course   `json:"courses"`
}

// A Language is an entry of the menu.
type Language struct {
	Name        lang.Language `json:"name"`
	Title       string        `json:"title"`
	HasRewrites bool          `json:"hasRewrites"`
}

// NewMenu returns the menu. The page opens on its first example.
func NewMenu() Menu {
	m := Menu{Courses: courses()}
	for _, l := range languages() {
		_, isLevel := l.Level()
		m.Languages = append(m.Languages, Language{l, titleOf(l), isLevel})
	}
	for _, d := range lexer.Dialects() {
		m.Dialects = append(m.Dialects, d.String())
	}
	return m
}

func languages() []lang.Language { return append([]lang.Language{lang.Sexpr}, lang.Teaching()...) }

func titleOf(l lang.Language) string {
	if l == lang.Sexpr {
		return "S-expressions"
	}
	return l.Title()
}
