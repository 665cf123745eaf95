package main

import (
	"cmp"
	"fmt"
	"runtime/debug"

	"github.com/alecthomas/kong"
)

// A versionFlag prints the tag or the commit that Go stamps into a build.
type versionFlag bool

// BeforeReset is called by kong.
func (versionFlag) BeforeReset(app *kong.Kong) error {
	var built string
	if info, ok := debug.ReadBuildInfo(); ok {
		built = info.Main.Version
	}
	if _, err := fmt.Fprintln(app.Stdout, "sexprc", cmp.Or(built, "(devel)")); err != nil {
		return err
	}
	app.Exit(exitOK)
	return nil
}
