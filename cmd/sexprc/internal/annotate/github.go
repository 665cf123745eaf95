package annotate

import (
	"bufio"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/source"
)

// GitHub writes a workflow command of GitHub Actions for each finding.
func GitHub(w io.Writer, findings []Finding) error {
	data := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	property := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
	out := bufio.NewWriter(w)
	for _, f := range findings {
		place, message := "", f.message
		if r := f.region; f.File != "" {
			place = fmt.Sprintf("file=%s,line=%d,endLine=%d,", property.Replace(filepath.ToSlash(f.File)), r.StartLine, r.EndLine)
			if r.StartLine == r.EndLine { // GitHub takes columns only then, and its end is the last of them
				place += fmt.Sprintf("col=%d,endColumn=%d,", r.StartColumn, max(r.EndColumn-1, r.StartColumn))
			}
			// The job's log shows nothing but the message.
			message = fmt.Sprintf("%s:%d:%d: %s", source.Visible(f.File), r.StartLine, r.StartColumn, message)
		}
		_, _ = fmt.Fprintf(out, "::%s %stitle=sexprc (%s)::%s\n", f.level, place, property.Replace(f.code), data.Replace(message)) // Flush fails too
	}
	return out.Flush()
}
