package calc

import (
	"testing"

	"github.com/sexprc/sexprc/golden"
	"github.com/sexprc/sexprc/report"
)

func TestCompile(t *testing.T) {
	golden.Run(t, "testdata/*.sx", func(in golden.Input) golden.Outputs {
		code, err := Compile(in.Path, in.Text)
		if err != nil {
			code = report.Text(err)
		}
		return golden.Outputs{"txt": code}
	})
}
