package layout

var clojure = style{forms: clojureForms, macros: "defmacro", keepsPads: true}

func clojureForms() []group {
	return []group{
		{listStyle{}, "and or"},
		{body(0), "do try finally"},
		{body(0).usually(), "comment delay future dosync lazy-seq with-out-str go thread"},
		{body(0).inPairs().usually(), "cond"},
		{defining(1), "ns def defonce defmulti when when-not while locking"},
		{defining(1).usually(), "if if-not doto testing deftest are extend"},
		{defining(1).inPairs().usually(), "case cond-> cond->>"},
		{defining(2).inPairs().usually(), "condp"},
		{defining(2).usually(), "catch as->"},
		{defining(1, pairs), `let loop binding for doseq dotimes if-let if-some when-let when-some when-first
			with-open with-redefs with-local-vars go-loop`},
		{defining(1, methods), "letfn"},
		{defining(1, parameters).withName(), "fn defn defn- defmacro definline"},
		{defining(3), "defmethod"},
		{defining(2, code, parameters).then(method), "defrecord deftype proxy"},
		{defining(1).then(method), "defprotocol definterface extend-type extend-protocol"},
		{defining(0).then(method).usually(), "reify"},
		{listStyle{loose: true}, "with-meta"},

		{listStyle{}, notDefining},
		{defining(1), "def… with-… when-… if-…"},
		{defining(1, pairs), "…-let"},
	}
}
