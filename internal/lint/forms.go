package lint

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/lint/shape"
	"github.com/sexprc/sexprc/internal/lint/strict"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
)

var coreForms = Check{
	Name:  "forms",
	Doc:   "A core form that cannot be right in code",
	Codes: []diag.Code{diag.MalformedForm},
	Run:   findMalformedForms,
}

func findMalformedForms(text *Text, report func(*lexer.Diagnostic) bool) {
	table := text.Dialect.Lint
	if table.Shapes == "" || text.Programs != nil { // a course language refuses its own
		return
	}
	if table.Stricter.Sign != "" && strings.Contains(text.Text, table.Stricter.Sign) {
		table.Shapes = table.Stricter.Shapes
	}
	c := formChecker{
		dialect: text.Dialect, shapes: shape.TableOf(table.Shapes), report: report,
		own: map[string]bool{}, macros: map[string]int{},
	}
	for x := range text.Data() {
		c.survey(x)
	}
	if table.OftenData && !c.defines {
		return
	}
	for x := range text.Data() {
		if c.check(x); c.report == nil {
			return
		}
	}
}

// A formChecker looks only where it is sure to be in code, since any macro may
// give a list a meaning of its own.
type formChecker struct {
	dialect *dialect.Syntax
	shapes  *shape.Table
	// report is nil once the driver has had enough.
	report func(*lexer.Diagnostic) bool

	// own holds the core names that the text binds for itself.
	own map[string]bool
	// macros holds those that it defines, with the count of their operands before a body.
	macros map[string]int
	// expands says that a template is code: it is in a macro's definition, and in no other template.
	expands bool
	// defines says that the text has a definition, and so is a program.
	defines bool
	// doubts holds the lists ahead that may be no code.
	doubts map[*ast.Pair]doubt
}

// A doubt says how much of a list may be no code.
type doubt uint8

const (
	itself doubt = iota + 1
	throughout
)

// survey learns what a top-level datum defines.
func (c *formChecker) survey(x ast.Sexpr) {
	top, defines := forms.DefinitionOf(c.dialect, x)
	c.defines = c.defines || defines
	forms.Walk(c.dialect, x, func(x ast.Sexpr, role forms.Role) bool {
		// A module's header may exclude a core name, or import another in its place.
		name, names := c.nameOf(x), role == forms.Name || (role == forms.Quoted && top.Kind == forms.Module)
		// A let that seems to be bound is more likely one that another has swallowed.
		if (names || (role == forms.Binding && !soundsLikeBinder(name))) && c.shapes.Has(name) {
			c.own[name] = true
		}
		if definesMacro(c.headOf(x)) {
			if macro, ok := forms.DefinitionOf(c.dialect, x); ok && c.nameOf(macro.Name) != "" {
				c.macros[c.nameOf(macro.Name)] = c.operandsBeforeBody(x)
			}
		}
		return true
	})
}

// check takes a top-level datum. One that is no call is taken for data.
func (c *formChecker) check(x ast.Sexpr) {
	if marked, ok := x.(*ast.Marked); c.headOf(x) != "" || (ok && !strings.HasSuffix(marked.Mark, "{")) {
		c.doubts, c.expands = map[*ast.Pair]doubt{}, definesMacro(c.headOf(x))
		forms.Walk(c.dialect, x, c.visit)
	}
}

func (c *formChecker) visit(x ast.Sexpr, role forms.Role) bool {
	if marked, ok := x.(*ast.Marked); ok && strict.IsSkipped(marked) || c.report == nil {
		return false
	}
	if code := c.expansionOf(x); code != nil && role == forms.Code {
		c.expands = false
		forms.Walk(c.dialect, code, c.visit)
		c.expands = true
		return false
	}
	call, ok := x.(*ast.Pair)
	if !ok || (role != forms.Code && role != forms.Step) {
		return true
	}
	doubted, head := c.doubts[call], c.headOf(call)
	if doubted == throughout {
		return false
	}
	if _, isMacro := c.macros[head]; isMacro || c.shapes.IsOpaque(head) {
		return c.doubtSyntax(head, call)
	}
	// By custom, square brackets hold a clause.
	if c.shapes.Has(head) && !c.own[head] && doubted == 0 && role == forms.Code && !strings.HasPrefix(call.At.Text(), "[") {
		c.match(head, call)
	} else {
		c.doubtParts(head, call)
	}
	return true
}

func (c *formChecker) match(head string, call *ast.Pair) {
	if !astutil.IsNil(ast.Tail(call)) {
		return
	}
	operands := slices.Collect(ast.Items(call.Cdr))
	misfit := c.shapes.Match(c.dialect, head, call, operands)
	// The words of a string in curly quotes are too many operands, and that has its own warning.
	curly := func(x ast.Sexpr) bool { return curlyQuoteIn(c.nameOf(x)) >= 0 }
	if misfit.Found() && !slices.ContainsFunc(operands, curly) && !c.report(misfit.Explain(diag.MalformedForm, head, false)) {
		c.report = nil
	}
}

// doubtParts marks the parts of an unknown form that may be a macro's own syntax.
func (c *formChecker) doubtParts(head string, call *ast.Pair) {
	if first, ok := call.Car.(*ast.Pair); ok {
		c.doubts[first] = throughout // the pattern of a clause, or the first of some bindings
	}
	// A macro that threads or nests its operands completes each of them.
	_, isOption := call.Car.(*ast.Keyword)
	completes := isOption || head == "nest" || strings.HasSuffix(head, ">") || strings.HasSuffix(head, "-ec")
	if !completes && !soundsLikeBinder(head) {
		return
	}
	if strings.HasPrefix(head, "def") {
		c.doubtFields(call)
	}
	// Any other has its own syntax up to its first list or vector.
	for item := range ast.Items(call.Cdr) {
		list, isList := item.(*ast.Pair)
		if isList {
			c.doubts[list] = max(c.doubts[list], itself)
		}
		if _, isVector := item.(*ast.Vector); !completes && (isList || astutil.IsNil(item) || isVector) {
			return
		}
	}
}

func soundsLikeBinder(head string) bool {
	for word := range strings.FieldsSeq("def with do- let lambda function bind match case for the") {
		if strings.Contains(head, word) {
			return true
		}
	}
	return false
}

// headOf returns the name that a list starts with, or "".
func (c *formChecker) headOf(x ast.Sexpr) string {
	if list, ok := x.(*ast.Pair); ok {
		return c.nameOf(list.Car)
	}
	return ""
}

func (c *formChecker) nameOf(x ast.Sexpr) string {
	if c.dialect.Symbols.AnyCase {
		return strings.ToLower(astutil.Name(x))
	}
	return astutil.Name(x)
}
