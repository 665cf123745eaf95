// Codes writes the manual's list of diagnostic codes from their declarations.
//
//	codes FOLDER PAGE
package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"log"
	"os"
	"path/filepath"
	"strings"
)

const opening = `<!-- Generated from internal/diag by go generate. DO NOT EDIT. -->

# Diagnostic codes

Each diagnostic has a code. A message's wording may change between releases, but a code keeps its
name and its meaning, so match on the code. Later releases may add codes.

` + "```console" + `
$ sexprc check --format=json -e '(a . b c)'
{"file":"<expr>","line":1,"column":8,"end_line":1,"end_column":9,"code":"misplaced-dot","message":"only one datum may follow the dot of a list","notes":[]}
` + "```\n\nIt is `code` in JSON and in an editor, and `lexer.Diagnostic.Code` in Go. A failure that is not about\n" +
	"the text, such as a file that cannot be opened, is no diagnostic and has no code.\n"

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: codes FOLDER PAGE")
	}
	text, err := page(os.Args[1])
	if err == nil {
		err = os.WriteFile(os.Args[2], []byte(text), 0o666)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// page returns a table for each block of constants in the folder's codes_*.go.
func page(folder string) (string, error) {
	paths, err := filepath.Glob(filepath.Join(folder, "codes_*.go"))
	if err != nil {
		return "", err
	}
	text, seen := opening, map[string]bool{}
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ParseComments)
		if err != nil {
			return "", err
		}
		for _, decl := range file.Decls {
			area, ok := decl.(*ast.GenDecl)
			if !ok || area.Tok != token.CONST || area.Doc == nil {
				return "", fmt.Errorf("%s must hold only blocks of constants, each under its title", path)
			}
			text += "\n## " + sentence(area.Doc) + "\n\n| Code | Meaning |\n| --- | --- |\n"
			for _, spec := range area.Specs {
				code, meaning, err := describe(spec.(*ast.ValueSpec))
				if err != nil {
					return "", fmt.Errorf("%s: %w", path, err)
				}
				if seen[code] {
					return "", fmt.Errorf("%s: %s is declared twice", path, code)
				}
				seen[code] = true
				text += "| `" + code + "` | " + meaning + " |\n"
			}
		}
	}
	return text, nil
}

// describe reads a constant such as BadNumber, whose comment starts "BadNumber is".
func describe(spec *ast.ValueSpec) (code, meaning string, err error) {
	name := spec.Names[0].Name
	if len(spec.Values) == 1 {
		if value, ok := spec.Values[0].(*ast.BasicLit); ok {
			code = strings.Trim(value.Value, `"`)
		}
	}
	if strings.ReplaceAll(code, "-", "") != strings.ToLower(name) {
		return "", "", fmt.Errorf("the value of %s must be its name, in lower case and with hyphens", name)
	}
	meaning, ok := strings.CutPrefix(sentence(spec.Doc), name+" is ")
	if !ok {
		return "", "", fmt.Errorf("the comment on %s must start with %q", name, name+" is")
	}
	return code, strings.ToUpper(meaning[:1]) + meaning[1:], nil
}

// sentence returns a comment on one line, without its full stop.
func sentence(comment *ast.CommentGroup) string {
	return strings.TrimSuffix(strings.Join(strings.Fields(comment.Text()), " "), ".")
}
