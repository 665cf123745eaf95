// Keep reads a file with lower.ReadSexprs and holds on to all of it, under Go's
// default garbage collector settings. The benchmark times it.
package main

import (
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"github.com/sexprc/sexprc/lower"
)

func main() {
	src, err := readFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	data, err := lower.ReadSexprs(src)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(data))
}

// readFile makes one copy of the text, as the peers do. os.ReadFile and a
// conversion would make two.
func readFile(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	if info, err := file.Stat(); err == nil {
		text.Grow(int(info.Size()))
	}
	_, err = io.Copy(&text, file)
	return text.String(), errors.Join(err, file.Close())
}
