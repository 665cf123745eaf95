package load

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"go/ast"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"strconv"
)

// A listed is what "go list" says of a package.
type listed struct {
	ImportPath, Export string
	Error              *struct{ Err string }
}

// compiledImports has the go command compile what the files import.
func compiledImports(folder string, positions *token.FileSet, files []*ast.File) (types.Importer, error) {
	args := []string{"list", "-e", "-export", "-json=ImportPath,Export,Error", "--", "unsafe"}
	for _, file := range files {
		for _, spec := range file.Imports {
			if path, err := strconv.Unquote(spec.Path.Value); err == nil && path != "C" {
				args = append(args, path)
			}
		}
	}
	var complaints bytes.Buffer
	list := exec.Command("go", args...)
	list.Dir, list.Stderr = folder, &complaints
	out, err := list.Output()
	if err != nil && len(out) == 0 {
		return nil, fmt.Errorf("go list: %w\n%s", err, bytes.TrimSpace(complaints.Bytes()))
	}
	packages := map[string]listed{}
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var p listed
		if err := decoder.Decode(&p); err != nil {
			return nil, fmt.Errorf("go list: %w", err)
		}
		packages[p.ImportPath] = p
	}
	return importer.ForCompiler(positions, "gc", func(path string) (io.ReadCloser, error) {
		switch p := packages[path]; {
		case p.Export != "":
			return os.Open(p.Export)
		case p.Error != nil:
			return nil, errors.New(p.Error.Err)
		}
		return nil, errors.New("it does not compile")
	}), nil
}
