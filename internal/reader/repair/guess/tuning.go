package guess

// A Tuning holds every number by which a reading is weighed. The bounds on the
// work of a search are no part of it.
//
// internal/tools/bench/repairs fits it to files, with -fit. That keeps a field
// with the tag `is:"probability"` below 1.
type Tuning struct {
	// Weights say how much each aspect counts. They overlap, so that is more or
	// less than its probability says.
	Weights [aspects]float64
	// That a kind of mistake is rare is little reason to be sure that it was not
	// made. Benefits holds the part of each weight that counts only in choosing.
	Benefits [aspects]float64
	// SureBy is how much more the next reading must cost, for a fix to be sure.
	// Prose is harder to weigh than code, so a quote has a margin of its own.
	SureBy, QuoteSureBy float64

	Ends    endOdds   `is:"probability"`
	Classes classOdds `is:"probability"`
	Words   wordOdds  `is:"probability"`
	Lines   lineOdds  `is:"probability"`
	Lengths lengthScales
	Trust   trust
	Prose   proseCosts
}

// endOdds are the probabilities that a list ends where it is.
type endOdds struct {
	// AfterItems is for a call that the table does not know, by its items so far.
	AfterItems [farthest + 1]float64
	// File is for the top level. Known is the least for a form of the table, and
	// Data is for a list that is no call. Each has another when it is empty.
	File, Known, KnownEmpty, Data, DataEmpty float64
	// AfterKeyword is the share of the probability that is left after a keyword.
	AfterKeyword float64
}

// classOdds give the probability of each class of item, in the slots of tables.go.
type classOdds struct {
	Anything, Name, Callee, Form, Test, Pattern, Word, Atom [classes]float64
	// Only is for a slot that takes one class, Unquoted for what a template puts
	// in the place of brackets, and Never for what the table rules out.
	Only, Unquoted, Never float64
	// These are the shares of an alternative marked |, > and <.
	AsLikely, Likelier, Rare float64
	// A long list mostly goes on as it has. Inertia is the share of that for each
	// item, up to MostInertia, and AsPrevious its part that repeats the last class
	// and not the one before.
	Inertia, MostInertia, AsPrevious float64
}

// wordOdds are the probabilities of names and keywords.
type wordOdds struct {
	// New is that of any one word that the census has not seen.
	New float64
	// Head is the share of all names that are heads, and KnownHead that for a head
	// of the table. HeadAsName is how much rarer such a head is where it is defined.
	Head, KnownHead, HeadAsName float64
	// Again is the most that a word gains from having stood in the same place.
	Again float64
}

// lineOdds are the probabilities of a token's place on its line.
type lineOdds struct {
	// Breaks is that of starting a line, for an atom and for a list.
	Breaks [situations][2]float64
	// Indents is that of each column.
	Indents [lineContexts][indents]float64
	// A top-level form may stand as the one before it did, or anywhere.
	FormAsBefore, FormElsewhere float64
	// Staggered is for the second of a pair, to the right of the first.
	Staggered float64
	// A module's forms may stand under its bracket: the first of them, or a later one.
	FlatFirst, FlatLater float64
	// StillOutside is the share for a line that is out of its list as the last one
	// was, and OneOfSeveral for an indent that stands for several columns.
	StillOutside, OneOfSeveral float64
	// Closers is that of a closer's place, in a list of one line and of several.
	Closers [2][closerPlaces]float64
	// FlatCloser is for one on its own line after an unindented body, and
	// AstrayColumn the share of each column that one may stray to.
	FlatCloser, AstrayColumn float64
}

// lengthScales are numbers of items.
type lengthScales struct {
	// A long list ends with a probability of Ending over its length. A word counts
	// less for its place from the item Again on.
	Ending, Again float64
}

// trust says, for each question, how many answers in the census a prior is worth.
type trust struct {
	// Whether a list ends: by its place for a call and for data, and by its head
	// where the table is silent, allows an end, or decides.
	EndOfCall, EndOfData, EndUnknown, EndAllowed, EndDecided float64
	// The class of an item: by its slot, after a mark, by its place as an operand
	// or otherwise, and by its head.
	ClassInSlot, ClassMarked, ClassOfOperand, ClassInPlace, ClassByHead float64
	// A word anywhere and in its place, and whether it is a head.
	Word, WordInPlace, Head, KnownHead float64
	// Layout in the whole text, and in lists like the present one.
	Break, BreakInList, Column, ColumnInList, Closer float64
}

// proseCosts are on the scale of those of code.
type proseCosts struct {
	// Lost is for any quote, and Opening is added for one that opens its string.
	Lost, Opening float64
	// WideGap is for a string that ends beside two spaces.
	WideGap float64
	// The rest are for what a string holds.
	Word, Bracket, Unmatched, LineEnd float64
}

var tuned = Tuning{
	Weights: [aspects]float64{
		ofColumn: 1.6, ofBreak: .9, ofCloser: .5, ofLength: 1, ofClass: .85, ofWord: .6,
		malformed: 14, glued: 5, gaping: 6,
		mistake: 2, lostInside: 2.5, surplusAlone: 5, surplusLine: 3.5, lostOpener: 2.5, surplusOpener: 9,
	},
	Benefits: [aspects]float64{lostInside: 1.25, surplusAlone: 1.5, lostOpener: 1.6, surplusOpener: 1.5},
	SureBy:   2.5, QuoteSureBy: 5,

	Ends: endOdds{
		AfterItems: [...]float64{.003, .07, .42, .6, .5, .45, .3},
		File:       .05, Known: .4, KnownEmpty: .08, Data: .35, DataEmpty: .15, AfterKeyword: .25,
	},
	Classes: classOdds{
		Anything: [classes]float64{name: .42, literal: .08, text: .04, keyword: .01, quoted: .04, unquoted: .02, list: .37, vector: .01, mapping: .01},
		Name:     [classes]float64{name: .98, unquoted: .02},
		Callee:   [classes]float64{name: .97, literal: .003, text: .002, keyword: .003, quoted: .001, unquoted: .006, list: .012},
		Form:     [classes]float64{list: .97, name: .003, text: .003, quoted: .003, unquoted: .01},
		Test:     [classes]float64{list: .75, name: .22, literal: .01, keyword: .002, unquoted: .01},
		Pattern:  [classes]float64{name: .9, mapping: .05, keyword: .02, unquoted: .02},
		Word:     [classes]float64{name: .9, keyword: .1},
		Atom:     [classes]float64{name: .5, literal: .5},
		Only:     .98, Unquoted: .02, Never: .0008,
		AsLikely: .4, Likelier: .96, Rare: .05,
		Inertia: .125, MostInertia: .8, AsPrevious: .5,
	},
	Words: wordOdds{New: 1.0 / 3000, Head: .4, KnownHead: .99, HeadAsName: .3, Again: .5},
	Lines: lineOdds{
		Breaks: [...][2]float64{
			atFirst: {.003, .03}, afterTall: {.85, .98}, afterKeyword: {.1, .2},
			afterLeadingList: {.85, .97}, afterLeadingAtom: {.4, .85}, onLaterLine: {.2, .6},
			afterHead: {.01, .1}, afterList: {.2, .65}, afterAtom: {.04, .3},
		},
		Indents: [...][indents]float64{
			continued: {asBefore: .92, underOperand: .005, plusOne: .004, plusTwo: .025, plusFour: .003, underLatest: .006, nearly: .006, elsewhere: .008, intruding: .003, underBracket: .0004, outside: .001},
			afterCall: {underOperand: .45, plusOne: .01, plusTwo: .42, plusFour: .04, underLatest: .015, nearly: .012, elsewhere: .03, intruding: .004, underBracket: .001, outside: .002},
			afterData: {underOperand: .05, plusOne: .85, plusTwo: .03, plusFour: .01, underLatest: .01, nearly: .005, elsewhere: .02, intruding: .015, underBracket: .002, outside: .003},
			hanging:   {plusOne: .5, plusTwo: .35, plusFour: .05, underLatest: .01, nearly: .01, elsewhere: .04, intruding: .02, underBracket: .004, outside: .02},
		},
		FormAsBefore: .1, FormElsewhere: .0005, Staggered: .1, FlatFirst: .2, FlatLater: .04,
		StillOutside: 1.0 / 6, OneOfSeveral: .25,
		Closers: [...][closerPlaces]float64{
			{touching: .994, apart: .004, underOpener: .001, astray: .001},
			{touching: .96, apart: .003, underOpener: .017, astray: .02},
		},
		FlatCloser: .7, AstrayColumn: 1.0 / 3,
	},
	Lengths: lengthScales{Ending: 2, Again: 4},
	Trust: trust{
		EndOfCall: 12, EndOfData: 2, EndUnknown: 1, EndAllowed: 3, EndDecided: 5,
		ClassInSlot: 60, ClassMarked: 10, ClassOfOperand: 30, ClassInPlace: 3, ClassByHead: 4,
		Word: 100, WordInPlace: 2, Head: .25, KnownHead: 3,
		Break: 20, BreakInList: 3, Column: 150, ColumnInList: 5, Closer: 20,
	},
	Prose: proseCosts{Lost: 3, Opening: 3, WideGap: 3, Word: 4.5, Bracket: 3.5, Unmatched: 6, LineEnd: 2},
}

// Tuned returns the numbers in use.
func Tuned() Tuning { return tuned }

// Retune puts other numbers in use. It is for the program that fits them: no
// search may be running.
func Retune(t Tuning) {
	tuned = t
	for i := range families {
		families[i] = family{forms: families[i].forms}
	}
}
