// Dist writes the release archives, and their checksums, to dist/. Run it from
// the root of a git checkout: Go takes the version from the tag or the commit.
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
	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, arch := range []string{"amd64", "arm64"} {
			name, archive, err := release(system, arch)
			if err == nil {
				err = os.WriteFile(filepath.Join(out, name), archive, 0o644)
			}
			if err != nil {
				return fmt.Errorf("%s/%s: %w", system, arch, err)
			}
			fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
			fmt.Println(filepath.Join(out, name))
		}
	}
	return os.WriteFile(filepath.Join(out, "checksums.txt"), sums.Bytes(), 0o644)
}

// release returns the archive for one platform, and its file name.
func release(system, arch string) (name string, archive []byte, err error) {
	stage, err := os.MkdirTemp("", "sexprc-dist")
	if err != nil {
		return "", nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(stage)) }()

	extension, suffix, pack := "", ".tar.gz", tarball
	if system == "windows" {
		extension, suffix, pack = ".exe", ".zip", zipFile
	}
	build := exec.CommandContext(context.Background(), "go", "build", "-trimpath", "-buildvcs=true", "-ldflags=-s -w", "-o", stage, "./cmd/sexprc", "./cmd/sexprgen")
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch), os.Stderr
	if err := build.Run(); err != nil {
		return "", nil, err
	}
	info, err := buildinfo.ReadFile(filepath.Join(stage, "sexprc"+extension))
	if err != nil {
		return "", nil, err
	}
	if err := errors.Join(copyFile(stage, "LICENSE"), copyFile(stage, "README.md"), os.CopyFS(filepath.Join(stage, "docs"), os.DirFS("docs"))); err != nil {
		return "", nil, err
	}
	archive, err = pack(stage)
	return strings.Join([]string{"sexprc", info.Main.Version, system, arch}, "_") + suffix, archive, err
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
