package main

import (
	"os"
	"strings"
	"testing"
)

func BenchmarkPrint(b *testing.B) {
	text, err := os.ReadFile("testdata/ferry.pddl")
	if err != nil {
		b.Fatal(err)
	}
	src := strings.Repeat(string(text), 1<<20/len(text))
	file, err := parser.Parse("", src)
	if err != nil {
		b.Fatal(err)
	}
	b.SetBytes(int64(len(src)))
	for b.Loop() {
		if _, err := parser.Print(file); err != nil {
			b.Fatal(err)
		}
	}
}
