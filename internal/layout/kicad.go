package layout

import (
	"bytes"
	"cmp"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

var kicad = style{kicad: true, looseClosers: true}

// KiCad counts bytes, with one for a tab, and ends a line once it is this long.
const (
	kicadAtomsWidth  = 72
	kicadPointsWidth = 99
)

// A kicadPrinter lays a paragraph out as KiCad 8 and 9 save it.
type kicadPrinter struct{ *printer }

func (p *kicadPrinter) topLevel() {
	for i := 1; i < len(p.tokens); i = p.next(i) {
		if p.tokens[i].kind == scan.EOF && string(p.out) == p.text[p.tokens[0].end:] && bytes.Contains(bytes.TrimSpace(p.out), []byte("\n")) {
			return // some versions save a file without its last line end
		}
		if p.startsLine(i) {
			p.newline(i, 0)
		} else {
			p.space(i)
		}
		if p.put(i); !p.tokens[i].isList() {
			continue
		}
		switch head := p.textOf(i + 1); {
		case head == "rule" || strings.HasSuffix(head, "_lib_table"):
			p.kicadLines(i)
		case p.isKiCadStub(i):
			p.out = append(p.out, p.text[p.tokens[i].end:p.tokens[p.next(i)-1].end]...)
		default:
			p.kicadTree(i)
		}
	}
}

// isKiCadStub holds for the empty board or sheet of a new project, which KiCad
// writes without its usual layout, with the versions on the first line.
func (p *kicadPrinter) isKiCadStub(open int) bool {
	third := p.operandAt(open, 3)
	return third > 0 && p.textOf(third+1) == "generator_version" && p.tokens[third].isList() &&
		p.tokens[third].breaks == 0 && p.tokens[p.next(third)].breaks > 0
}

// kicadTree puts each list on a line of its own, but for runs of points.
func (p *kicadPrinter) kicadTree(open int) {
	depth, inPoints, wrapped := 1, p.isPoint(open), false
	lineStart := len(p.out) - 1
	for i := open + 1; i < p.next(open); i++ {
		t, before := &p.tokens[i], p.tokens[i-1].kind
		column, breaks := len(p.out)-lineStart, t.is(pinned) && t.breaks > 0
		switch t.kind {
		case scan.LParen:
			isPoint := p.isPoint(i)
			breaks, inPoints = breaks || !inPoints || !isPoint || column >= kicadPointsWidth, isPoint
		case scan.RParen:
			depth--
			breaks, wrapped = breaks || wrapped || before == scan.RParen, false
		case scan.LineComment:
			breaks = true
		default:
			if !inPoints && column >= kicadAtomsWidth && !t.is(bound) {
				breaks, wrapped = true, true
			}
		}
		switch {
		case t.gap == frozen:
			p.copySpace(p.spaceBefore(i))
		case breaks:
			p.endLines(i, 1)
			lineStart = len(p.out)
			p.repeat("\t", depth)
		case t.gap != touching && t.kind != scan.RParen && before != scan.LParen:
			p.out = append(p.out, ' ')
		}
		if p.put(i); t.kind == scan.LParen {
			depth++
		}
	}
}

func (p *kicadPrinter) isPoint(open int) bool {
	return p.textOf(open+1) == "xy" && p.tokens[open+2].kind != scan.RParen
}

// kicadLines only indents, in steps as wide as the first that it finds. It is
// for design rules, which KiCad saves as they were typed, and for tables of
// libraries, which have a row on each line.
func (p *kicadPrinter) kicadLines(open int) {
	depth, unit := 1, ""
	for i := open + 1; i < p.next(open); i++ {
		t, space := &p.tokens[i], p.spaceBefore(i)
		if t.kind == scan.RParen {
			depth--
		}
		switch {
		case t.gap == frozen || (t.breaks > 0 && t.kind == scan.LineComment):
			p.copySpace(space)
		case t.breaks > 0:
			if indent := lastLine(space); unit == "" && depth == 1 && strings.Trim(indent, " \t") == "" && len(indent) <= 8 {
				unit = indent
			}
			unit = cmp.Or(unit, "\t")
			p.endLines(i, int(t.breaks))
			p.repeat(unit, depth)
		case space != "" && t.kind != scan.RParen && p.tokens[i-1].kind != scan.LParen:
			p.out = append(p.out, ' ')
		}
		if p.put(i); t.kind == scan.LParen {
			depth++
		}
	}
}

func (p *kicadPrinter) repeat(unit string, depth int) {
	for range min(depth, p.deepest) {
		p.out = append(p.out, unit...)
	}
}
