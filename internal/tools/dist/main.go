// Dist writes the release archives, the playground's site and their checksums to
// dist/. Run it from the root of a git checkout: Go takes the version from the tag
// or the commit.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"debug/buildinfo"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const out = "dist"

func main() {
	log.SetFlags(0)
	if err := run(); err != nil {
		log.Fatal("dist: ", err)
	}
}

func run() error {
	if err := errors.Join(os.RemoveAll(out), os.Mkdir(out, 0o755)); err != nil {
		return err
	}
	var sums bytes.Buffer
	ship := func(name string, archive []byte) error {
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(out, name))
		return os.WriteFile(filepath.Join(out, name), archive, 0o644)
	}
	var version string
	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, arch := range []string{"amd64", "arm64"} {
			r, err := commands(system, arch)
			if version = r.version; err == nil {
				err = ship(strings.Join([]string{"sexprc", version, system, arch}, "_")+r.suffix, r.archive)
			}
			if err != nil {
				return fmt.Errorf("%s/%s: %w", system, arch, err)
			}
		}
	}
	site, err := playground()
	if err == nil {
		err = ship("sexprc_"+version+"_playground.zip", site)
	}
	if err != nil {
		return fmt.Errorf("playground: %w", err)
	}
	return os.WriteFile(filepath.Join(out, "checksums.txt"), sums.Bytes(), 0o644)
}

// playground returns the archive of the static site.
func playground() (archive []byte, err error) {
	stage, err := os.MkdirTemp("", "sexprc-dist")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(stage)) }()

	build := exec.CommandContext(context.Background(), "go", "run", "./cmd/sexprplay", "-o", stage)
	build.Stderr = os.Stderr
	if err := build.Run(); err != nil {
		return nil, err
	}
	return zipFile(stage)
}

// A release is the archive of the commands for one platform.
type release struct {
	version, suffix string
	archive         []byte
}

func commands(system, arch string) (_ release, err error) {
	stage, err := os.MkdirTemp("", "sexprc-dist")
	if err != nil {
		return release{}, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(stage)) }()

	extension, suffix, pack := "", ".tar.gz", tarball
	if system == "windows" {
		extension, suffix, pack = ".exe", ".zip", zipFile
	}
	build := exec.CommandContext(context.Background(), "go", "build", "-trimpath", "-buildvcs=true", "-ldflags=-s -w", "-o", stage, "./cmd/sexprc", "./cmd/sexprgen")
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch), os.Stderr
	if err := build.Run(); err != nil {
		return release{}, err
	}
	info, err := buildinfo.ReadFile(filepath.Join(stage, "sexprc"+extension))
	if err != nil {
		return release{}, err
	}
	if err := errors.Join(copyFile(stage, "LICENSE"), copyFile(stage, "README.md"), os.CopyFS(filepath.Join(stage, "docs"), os.DirFS("docs"))); err != nil {
		return release{}, err
	}
	archive, err := pack(stage)
	return release{info.Main.Version, suffix, archive}, err
}

func copyFile(dir, name string) error {
	text, err := os.ReadFile(name)
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(dir, name), text, 0o644)
}

func tarball(dir string) ([]byte, error) {
	var archive bytes.Buffer
	compressed := gzip.NewWriter(&archive)
	files := tar.NewWriter(compressed)
	err := errors.Join(files.AddFS(os.DirFS(dir)), files.Close(), compressed.Close())
	return archive.Bytes(), err
}

func zipFile(dir string) ([]byte, error) {
	var archive bytes.Buffer
	files := zip.NewWriter(&archive)
	err := errors.Join(files.AddFS(os.DirFS(dir)), files.Close())
	return archive.Bytes(), err
}
