// Idle takes one argument with kong and exits. It shows how much of sexprc's
// start-up time any such program has.
package main

import "github.com/alecthomas/kong"

func main() {
	var cli struct {
		Path string `arg:""`
	}
	kong.Parse(&cli)
}
