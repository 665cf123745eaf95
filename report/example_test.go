package report_test

import (
	"fmt"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lower"
	"github.com/sexprc/sexprc/report"
)

func ExampleText() {
	_, err := lower.ReadSexprs("(debug #true)", grammar.WithFilename("app.conf"))
	fmt.Print(report.Text(err))
	// Output:
	// app.conf:1:8: unknown syntax `#true`
	//     1 | (debug #true)
	//       |        ^^^^^
	//   hint: try --dialect=scheme
}
