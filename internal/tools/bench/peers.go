package main

import (
	"cmp"
	"context"
	"embed"
	"fmt"
	"os"
	"os/exec"
)

//go:embed peers
var peerSources embed.FS

// peers returns the other readers that are installed, and names those that are not.
func (b *bench) peers() (found []*contender) {
	b.err = cmp.Or(b.err, os.CopyFS(b.dir, peerSources))

	debian, _ := exec.LookPath("chezscheme")
	upstream, _ := exec.LookPath("chez")
	if chez := cmp.Or(debian, upstream); chez != "" {
		found = append(found, &contender{name: "Chez Scheme `read`", command: []string{chez, "--script", b.path("peers/read.ss")}})
	} else {
		fmt.Print("Missing peer: Chez Scheme (Debian: chezscheme).\n\n")
	}

	parsexp := b.path("parsexp")
	compile := exec.CommandContext(context.Background(), "ocamlfind", "ocamlopt", "-O3", "-package", "parsexp", "-linkpkg", b.path("peers/read.ml"), "-o", parsexp)
	if compile.Run() != nil {
		fmt.Print("Missing peer: parsexp (Debian: ocaml-nox, ocaml-findlib, libparsexp-ocaml-dev).\n\n")
		return found
	}
	return append(found,
		&contender{name: "parsexp `Many`", command: []string{parsexp, "many"}},
		&contender{name: "parsexp `Eager`", command: []string{parsexp, "eager"}})
}
