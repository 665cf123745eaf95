package golden

import (
	"flag"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func init() {
	// Another package for tests may have declared it, with the same meaning.
	if flag.Lookup("update") == nil {
		flag.Bool("update", false, "rewrite the expected files")
	}
}

// An Input is a file that a test makes outputs of.
type Input struct {
	// Path has forward slashes on every system, so outputs may show it.
	Path string
	Text string
}

// Outputs holds what is made of an input, by the extension of the file that
// pins it: "txt" stands for NAME.txt beside the input NAME.sx.
type Outputs map[string]string

// Run calls produce on each file that matches a pattern of [filepath.Glob], and
// compares the outputs with their files, or with -update writes them.
//
// It fails the test if no file matches, if an input has no output, or if an
// output is left over from an input that is gone.
func Run(t testing.TB, pattern string, produce func(Input) Outputs) {
	t.Helper()
	known, extensions := map[string]bool{}, map[string]bool{}
	inputs := Inputs(t, pattern)
	for _, in := range inputs {
		known[in.Path] = true
	}
	for _, in := range inputs {
		outputs := produce(in)
		if len(outputs) == 0 {
			t.Errorf("nothing is made of %s", in.Path)
		}
		for _, extension := range slices.Sorted(maps.Keys(outputs)) {
			path := withExtension(in.Path, extension)
			if known[path] {
				t.Errorf("an output of %s would replace %s", in.Path, path)
				continue
			}
			known[path], extensions[extension] = true, true
			compare(t, path, outputs[extension])
		}
	}
	for extension := range extensions {
		paths, _ := filepath.Glob(withExtension(pattern, extension)) // Inputs has checked the pattern
		for _, path := range paths {
			if !known[filepath.ToSlash(path)] {
				t.Errorf("%s is no output of any input; delete it", path)
			}
		}
	}
}

// Inputs reads the files that match a pattern, for other tests of the same
// inputs. It ends the test if there are none.
func Inputs(t testing.TB, pattern string) (inputs []Input) {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil {
		t.Fatalf("%s: %v", pattern, err)
	}
	if len(paths) == 0 {
		t.Fatalf("no inputs match %s", pattern)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		inputs = append(inputs, Input{filepath.ToSlash(path), string(text)})
	}
	return inputs
}

func withExtension(path, extension string) string {
	return strings.TrimSuffix(path, filepath.Ext(path)) + "." + strings.TrimPrefix(extension, ".")
}

func compare(t testing.TB, path, got string) {
	t.Helper()
	if flag.Lookup("update").Value.String() == "true" {
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			t.Error(err)
		}
		return
	}
	const advice = "run the test with -update to accept the output"
	want, err := os.ReadFile(path)
	if err != nil {
		t.Errorf("%v; %s", err, advice)
	} else if diff := cmp.Diff(string(want), got); diff != "" {
		t.Errorf("%s differs; %s (-want +got):\n%s", path, advice, diff)
	}
}
