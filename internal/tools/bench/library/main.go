// Keep reads a file with lower.ReadSexprs and holds on to all of it, under Go's
// default garbage collector settings. The benchmark times it.
package main

import (
	"fmt"
	"log"
	"os"

	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lower"
)

func main() {
	file, err := os.Open(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	src, err := source.ReadAll(file)
	if err != nil {
		log.Fatal(err)
	}
	data, err := lower.ReadSexprs(src)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(data))
}
