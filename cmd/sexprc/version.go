package main

import (
	"cmp"
	"fmt"
	"runtime/debug"

	"github.com/alecthomas/kong"
)

// version is set by the linker in release archives.
var version string

type versionFlag bool

// BeforeReset is called by kong.
func (versionFlag) BeforeReset(app *kong.Kong) error {
	var built string
	if info, ok := debug.ReadBuildInfo(); ok {
		built = info.Main.Version
	}
	if _, err := fmt.Fprintln(app.Stdout, "sexprc", cmp.Or(version, built, "(devel)")); err != nil {
		return err
	}
	app.Exit(exitOK)
	return nil
}
