package main

import (
	"cmp"
	"os"
	"path/filepath"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/annotate"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
)

// writeFindings prints what a run has collected, as github or as sarif.
func (c *console) writeFindings(format string) error {
	// GitHub knows a file by its path in the checkout, wherever the step runs.
	top := cmp.Or(os.Getenv("GITHUB_WORKSPACE"), ".")
	for i, f := range c.findings {
		if f.File == "" || f.File == stdinName || f.File == exprName {
			continue
		}
		if inside, ok := batch.Within(top, f.File); ok {
			c.findings[i].File = inside
		} else {
			c.findings[i].File = filepath.Clean(f.File)
		}
	}
	if format == "github" {
		return annotate.GitHub(c.stdout, c.findings)
	}
	return annotate.SARIF(c.stdout, c.findings, version(), c.status != exitTrouble)
}
