package main

import (
	"context"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
)

const modulePath = "github.com/sexprc/sexprc"

// findSource returns the folder of the module, to build the playground from.
func findSource(ctx context.Context) (string, error) {
	for _, find := range []func(context.Context) string{inUse, compiledFrom, released} {
		if dir := find(ctx); filepath.IsAbs(dir) {
			if _, err := os.Stat(filepath.Join(dir, wasmDir)); err == nil {
				return dir, nil
			}
		}
	}
	return "", errors.New("cannot find the source of " + modulePath + ", which the playground is built from; run sexprplay in a checkout of it")
}

// inUse finds the checkout that holds the working folder, or the version that the
// module there requires.
func inUse(ctx context.Context) string {
	dir, _ := runGo(ctx, "", "list", "-m", "-f", "{{.Dir}}", modulePath)
	return dir
}

// compiledFrom finds where go install took this file from: a checkout, or the module
// cache. With -trimpath the path is not absolute.
func compiledFrom(context.Context) string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(file, "..", "..", "..")
}

// released has Go fetch this program's own version, if it was installed as one.
func released(ctx context.Context) string {
	info, ok := debug.ReadBuildInfo()
	if !ok || info.Main.Sum == "" {
		return ""
	}
	out, err := runGo(ctx, os.TempDir(), "mod", "download", "-json", modulePath+"@"+info.Main.Version)
	var module struct{ Dir string }
	if err != nil || json.Unmarshal([]byte(out), &module) != nil {
		return ""
	}
	return module.Dir
}
