package layout

// fennel is the layout that fnlfmt gives, but for the lines that it would join.
var fennel = style{forms: fennelForms, bodyAfterHead: true, skip: "fnlfmt: skip"}

func fennelForms() []group {
	return []group{
		{listStyle{}, "if and or -> ->> -?> -?>>"},
		{listStyle{loose: true}, "local var set global"},
		{body(0), "do eval-compiler comment"},
		{defining(1), "when while doto"},
		{defining(1).inPairs(), "case match case-try match-try"},
		{defining(1, pairs), "let with-open"},
		{defining(1, parameters), "each for collect icollect fcollect accumulate faccumulate"},
		{defining(1, parameters).withName(), "fn lambda λ macro"},
		{defining(1), "def… with-… ….def… ….with-…"},
	}
}
