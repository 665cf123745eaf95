package play

import "github.com/sexprc/sexprc/internal/course/lang"

// A Course is a group of examples.
type Course struct {
	Title    string    `json:"title"`
	Examples []Example `json:"examples"`
}

// An Example is a text, and the stage that shows its point best.
type Example struct {
	Title    string        `json:"title"`
	Language lang.Language `json:"language"`
	Dialect  string        `json:"dialect"`
	Stage    Stage         `json:"stage"`
	Text     string        `json:"text"`
}

func courses() []Course {
	return []Course{
		{"Principles of Programming Languages: L1 to L3", []Example{
			{"From text to a value", lang.L3, "", Nodes, `; Type here, and the stages follow.
; Point at a box to find its text.
(define (square x)
  (* x x))

(square 7)
`},
			{"Definitions and tests", lang.L1, "", Nodes, `(L1 (define celsius 31)
    (if (> celsius 25) #t #f))
`},
			{"Recursion, step by step", lang.L2, "", Trace, `(define (power base n)
  (if (= n 0)
      1
      (* base (power base (- n 1)))))

(power 2 3)
`},
			{"A closure", lang.L2, "", Trace, `; add-ten remembers the n that made it.
(define (adder n)
  (lambda (x) (+ x n)))

(define add-ten (adder 10))

(add-ten (add-ten 1))
`},
			{"Building a list", lang.L3, "", Value, `(define (zip xs ys)
  (if (pair? xs)
      (cons (cons (car xs) (car ys))
            (zip (cdr xs) (cdr ys)))
      '()))

(zip '(a b c) '(1 2 3))
`},
			{"Three rewrites", lang.L3, "", Value, `; Try the buttons above. The value stays.
(let ((low 3) (high 8))
  (cond ((< high low) "falling")
        ((= high low) "level")
        (else "rising")))
`},
			{"A mistake to mend", lang.L3, "", Value, `(define (average a b)
  (/ (+ a b) 2)

(average 4 10)
`},
		}},
		{"Compiler Construction: the extended reader", []Example{
			{"Pairs and lists", lang.Sexpr, "", Data, `; A list is a chain of pairs.
(a b c)
(a . (b . (c . ())))
((a . 1) (b) . end)
`},
			{"Tags make cycles", lang.Sexpr, "", Data, `#{ring}=(red green . #{ring})
`},
			{"Quotes and comments", lang.Sexpr, "", Parse, `'(shown #;hidden ,last)
`},
			{"Numbers, or not", lang.Sexpr, "", Tokens, `; A word is taken whole, and then named.
12 12a -1.5 1e3 #16rFF + #\space "12"
`},
		}},
		{"The Scala course: Scheme--", []Example{
			{"Sugar melts away", lang.SchemeMinus, "", Nodes, `; Compare the data with the nodes.
(and 1 (or 0 2))
`},
			{"Large integers", lang.SchemeMinus, "", Value, `(def (doubled n times)
     (if times
         (doubled (* n 2) (- times 1))
         n)
     (doubled 1 100))
`},
			{"Summing a list", lang.SchemeMinus, "", Trace, `(def (sum xs)
     (if (null? xs)
         0
         (+ (car xs) (sum (cdr xs))))
     (sum (quote (4 5 6))))
`},
		}},
		{"Application and Interpretation: ArithC", []Example{
			{"Sums and products", lang.Arith, "", Nodes, `(+ (* 3 4) (* 5 6))
`},
			{"Subtraction is sugar", lang.Arith, "", Nodes, `; There is no node for minus.
(- 10 4)
`},
			{"Inside out", lang.Arith, "", Trace, `(* (+ 1 2) (+ 3 (* 4 5)))
`},
		}},
		{"Other dialects", []Example{
			{"Clojure", lang.Sexpr, "clojure", Data, `{:name "Ada" :scores [9 7]}
`},
			{"Common Lisp", lang.Sexpr, "common-lisp", Tokens, `(mapcar #'1+ '(1 2/3 #xFF))
`},
		}},
	}
}
