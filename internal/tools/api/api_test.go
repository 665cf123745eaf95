package api

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var release = flag.String("release", "", "write today's API to testdata, under this name")

func TestReleasedAPIIsWhole(t *testing.T) {
	today := listAPI(t)
	if *release != "" {
		if err := os.WriteFile(filepath.Join("testdata", *release+".txt"), []byte(strings.Join(today, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	listings, err := filepath.Glob("testdata/*.txt")
	if err != nil || len(listings) == 0 {
		t.Fatalf("no listings: %v", err)
	}
	for _, path := range listings {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(text)) {
			if _, found := slices.BinarySearch(today, strings.TrimSpace(line)); !found {
				t.Errorf("%s promises %s", path, strings.TrimSpace(line))
			}
		}
	}
}
