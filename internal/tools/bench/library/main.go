// Library reads a file as an importer would, under Go's default garbage collector
// settings: "library ReadSexprs FILE". The benchmark times it.
package main

import (
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lower"
)

func main() {
	file, err := os.Open(os.Args[2])
	if err != nil {
		log.Fatal(err)
	}
	count, err := read(os.Args[1], file)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(count)
}

func read(function string, file *os.File) (count int, err error) {
	if function == "Stream" {
		for _, err := range lower.Stream(file, grammar.WithReuse()) {
			if count++; err != nil {
				return 0, err
			}
		}
		return count, nil
	}
	var src strings.Builder
	if info, err := file.Stat(); err == nil {
		src.Grow(int(info.Size()))
	}
	if _, err := io.Copy(&src, file); err != nil {
		return 0, err
	}
	if function == "ReadSexprs" {
		data, err := lower.ReadSexprs(src.String())
		return len(data), err
	}
	tree, err := grammar.Parse("", src.String())
	return len(tree.Items), err
}
