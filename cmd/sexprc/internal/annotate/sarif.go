package annotate

import (
	"encoding/json"
	"io"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
)

// The parts of a SARIF 2.1.0 log, named as in the standard.
type (
	sarifLog struct {
		Schema  string `json:"$schema"`
		Version string `json:"version"`
		Runs    []run  `json:"runs"`
	}
	run struct {
		Tool struct {
			Driver driver `json:"driver"`
		} `json:"tool"`
		Invocations []invocation `json:"invocations"`
		ColumnKind  string       `json:"columnKind"`
		Results     []result     `json:"results"`
	}
	driver struct {
		Name    string `json:"name"`
		Version string `json:"version"`
		Rules   []rule `json:"rules"`
	}
	rule struct {
		ID string `json:"id"`
	}
	invocation struct {
		ExecutionSuccessful bool `json:"executionSuccessful"`
	}
	result struct {
		RuleID    string     `json:"ruleId"`
		Level     string     `json:"level"`
		Message   text       `json:"message"`
		Locations []location `json:"locations,omitempty"`
		Fixes     []fix      `json:"fixes,omitempty"`
	}
	location struct {
		Physical physicalLocation `json:"physicalLocation"`
	}
	physicalLocation struct {
		Artifact artifactLocation `json:"artifactLocation"`
		Region   region           `json:"region"`
	}
	artifactLocation struct {
		URI string `json:"uri"`
	}
	fix struct {
		Changes []artifactChange `json:"artifactChanges"`
	}
	artifactChange struct {
		Artifact     artifactLocation `json:"artifactLocation"`
		Replacements []replacement    `json:"replacements"`
	}
	replacement struct {
		Deleted  region `json:"deletedRegion"`
		Inserted text   `json:"insertedContent"`
	}
	text struct {
		Text string `json:"text"`
	}
)

// SARIF writes the log of a run by some version of sexprc. It is complete if
// every file could be read.
func SARIF(w io.Writer, findings []Finding, version string, complete bool) error {
	r := run{Invocations: []invocation{{complete}}, ColumnKind: "unicodeCodePoints", Results: []result{}}
	rules := []rule{}
	for _, f := range findings {
		if r.Results = append(r.Results, f.result()); !slices.Contains(rules, rule{f.code}) {
			rules = append(rules, rule{f.code})
		}
	}
	r.Tool.Driver = driver{"sexprc", version, rules}
	e := json.NewEncoder(w)
	e.SetEscapeHTML(false)
	e.SetIndent("", "  ")
	return e.Encode(sarifLog{"https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json", "2.1.0", []run{r}})
}

func (f Finding) result() result {
	// In a message, {0} would be a placeholder and [a](b) a link.
	message := strings.NewReplacer("{", "{{", "}", "}}", "](", `\](`).Replace(f.message)
	r, file := result{RuleID: f.code, Level: f.level, Message: text{message}}, artifactLocation{uriOf(f.File)}
	if f.File != "" {
		r.Locations = []location{{physicalLocation{file, f.region}}}
	}
	if f.fix != nil {
		r.Fixes = []fix{{[]artifactChange{{file, []replacement{*f.fix}}}}}
	}
	return r
}

func uriOf(path string) string {
	uri := url.URL{Path: filepath.ToSlash(path)}
	if filepath.IsAbs(path) {
		uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(uri.Path, "/")
	}
	return uri.String()
}
