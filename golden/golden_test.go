package golden_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/golden"
)

// A recorder keeps the failures that a test would report.
type recorder struct {
	testing.TB
	failures string
}

func (r *recorder) Errorf(format string, args ...any) { r.failures += fmt.Sprintf(format, args...) }

func TestRun(t *testing.T) {
	t.Chdir(t.TempDir())
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	expect := func(extension, want string) {
		t.Helper()
		r := &recorder{TB: t}
		golden.Run(r, "*.sx", func(in golden.Input) golden.Outputs { return golden.Outputs{extension: strings.ToUpper(in.Text)} })
		if (r.failures == "") != (want == "") || !strings.Contains(r.failures, want) {
			t.Fatalf("got %q, want %q", r.failures, want)
		}
	}
	asked := flag.Lookup("update").Value.String()
	t.Cleanup(func() { must(flag.Set("update", asked)) }) // the other tests here obey it
	must(flag.Set("update", "false"))
	must(os.WriteFile("a.sx", []byte("a"), 0o644))
	must(os.WriteFile("README.md", nil, 0o644))
	expect("txt", "-update")

	must(flag.Set("update", "true"))
	expect("txt", "")
	expect("sx", "would replace a.sx")
	must(flag.Set("update", "false"))
	expect("txt", "")

	must(os.WriteFile("a.sx", []byte("b"), 0o644))
	expect("txt", "a.txt differs")
	must(os.Rename("a.sx", "b.sx"))
	expect("txt", "a.txt is no output")
}
