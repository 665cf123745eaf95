// Keep reads a file with lower.ReadSexprs and holds on to all of it, under Go's
// default garbage collector settings. The benchmark times it.
package main

import (
	"fmt"
	"log"
	"os"

	"github.com/sexprc/sexprc/lower"
)

func main() {
	src, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	data, err := lower.ReadSexprs(string(src))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(data))
}
