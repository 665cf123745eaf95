package codec_test

import (
	"os/exec"
	"strings"
	"testing"
)

func TestImportersGetNoLargeTables(t *testing.T) {
	out, err := exec.CommandContext(t.Context(), "go", "list", "-deps", ".", "../edit").Output()
	if err != nil {
		t.Skip("go list:", err)
	}
	for _, table := range []string{"cases", "language", "unicode/norm", "unicode/runenames", "encoding/charmap"} {
		if strings.Contains(string(out), "golang.org/x/text/"+table+"\n") {
			t.Errorf("importers compile golang.org/x/text/%s in", table)
		}
	}
}
