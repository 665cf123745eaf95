package main

import (
	"bytes"
	"encoding/json"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/source"
)

const indentMode = `const parinfer = require(process.argv[1]);
const texts = JSON.parse(require("fs").readFileSync(0, "utf8"));
console.log(JSON.stringify(texts.map(text => parinfer.indentMode(text).text)));`

// parinferShare returns how many of the trials parinfer's indent mode mends.
func parinferShare(all []trial) string {
	if *parinfer == "" || len(all) == 0 {
		return "-"
	}
	var texts, results []string
	for _, t := range all {
		texts = append(texts, expandTabs(t.damaged))
	}
	input, _ := json.Marshal(texts) // strings cannot fail
	folder, _ := filepath.Abs(*parinfer)
	node := exec.Command("node", "-e", indentMode, folder)
	node.Stdin, node.Stderr = bytes.NewReader(input), os.Stderr
	output, err := node.Output()
	if err == nil {
		err = json.Unmarshal(output, &results)
	}
	if err != nil {
		log.Fatalf("parinfer: %v", err)
	}
	mended := 0
	for i, t := range all {
		expanded := *t.sample
		expanded.data, _ = t.read(expandTabs(t.src))
		if _, same := expanded.compare(results[i]); same {
			mended++
		}
	}
	return percent(mended, len(all))
}

// expandTabs spares parinfer the tabs, which it takes for two columns.
func expandTabs(text string) string {
	var out strings.Builder
	column := 0
	for piece := range strings.SplitAfterSeq(text, "\t") {
		before, tab := strings.CutSuffix(piece, "\t")
		out.WriteString(before)
		if tab {
			out.WriteString(strings.Repeat(" ", source.Column(column, piece)-source.Column(column, before)))
		}
		column = source.Column(column, piece)
	}
	return out.String()
}
