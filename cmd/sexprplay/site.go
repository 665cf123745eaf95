package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// The folders of the page and of its WebAssembly, in the module.
const pageDir, wasmDir = "cmd/sexprplay/page", "cmd/sexprplay/internal/wasm"

// A site holds the contents of its files, by their names.
type site map[string][]byte

// build compiles the WebAssembly, and gathers the other files. The page is read
// from the same source, and not embedded, so that the two always agree.
func build(ctx context.Context) (_ site, err error) {
	if _, err := exec.LookPath("go"); err != nil {
		return nil, errors.New("building the playground needs Go on the PATH: see https://go.dev/dl/")
	}
	module, err := findSource(ctx)
	if err != nil {
		return nil, err
	}
	// The script that runs Go in a browser must be that of the compiler.
	goroot, err := runGo(ctx, module, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	scratch, err := os.MkdirTemp("", "sexprplay")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	wasm := filepath.Join(scratch, "sexprc.wasm")
	if _, err := runGo(ctx, module, "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", wasm, "./"+wasmDir); err != nil {
		return nil, err
	}
	page, err := os.ReadDir(filepath.Join(module, pageDir))
	if err != nil {
		return nil, err
	}
	paths := []string{wasm, filepath.Join(goroot, "lib", "wasm", "wasm_exec.js"), filepath.Join(module, "LICENSE")}
	for _, entry := range page {
		paths = append(paths, filepath.Join(module, pageDir, entry.Name()))
	}
	files := site{}
	for _, path := range paths {
		if files[filepath.Base(path)], err = os.ReadFile(path); err != nil {
			return nil, fmt.Errorf("the playground needs a file of Go's or of its own: %w", err)
		}
	}
	return files, nil
}

// runGo runs the go command in a folder, for a browser, and returns its output.
func runGo(ctx context.Context, dir string, args ...string) (string, error) {
	var complaint strings.Builder
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir, cmd.Stderr = dir, &complaint
	cmd.Env = append(cmd.Environ(), "GOOS=js", "GOARCH=wasm", "CGO_ENABLED=0")
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, strings.TrimSpace(complaint.String()))
	}
	return strings.TrimSpace(string(out)), nil
}

// write puts the files in a folder, and leaves any others there.
func (s site) write(dir string) error {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	for name, contents := range s {
		if err := os.WriteFile(filepath.Join(dir, name), contents, 0o644); err != nil {
			return err
		}
	}
	return nil
}

func (s site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), "index.html")
	if contents, ok := s[name]; ok {
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(contents))
	} else {
		http.NotFound(w, r)
	}
}
