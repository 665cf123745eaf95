//go:build unix

package lsp

import (
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/sexprc/sexprc/grammar"
)

var typedIn = flag.String("files", "", "a list of real files for BenchmarkKeystroke, one path a line")

// BenchmarkKeystroke types a form into a file at three places, and deletes the
// next closing bracket and the next opening one. It reports the CPU time from a
// change to its diagnostics, its outline and its folds.
func BenchmarkKeystroke(b *testing.B) {
	defer debug.SetGCPercent(debug.SetGCPercent(400)) // as the command does
	for name, content := range benchmarkFiles(b) {
		b.Run(name, func(b *testing.B) {
			var times []time.Duration
			for b.Loop() {
				for _, percent := range []int{10, 50, 90} {
					times = append(times, typeAt(name, content, len(content)*percent/100)...)
				}
			}
			slices.Sort(times)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
			b.ReportMetric(times[len(times)-1].Seconds()*1000, "worst-ms")
		})
	}
}

// benchmarkFiles yields those of -files, or else programs of 100 KB that are one form each.
func benchmarkFiles(b *testing.B) func(func(name, content string) bool) {
	return func(yield func(name, content string) bool) {
		if *typedIn == "" {
			var body strings.Builder
			for i := 1; body.Len() < 100<<10; i++ {
				fmt.Fprintf(&body, "\n  (define (step-%d items)\n    (if (pair? items)\n        (cons \"one\" (step-%d (cdr items)))\n        (let ((size %d))\n          (list size 'done))))\n", i, i/2+1, i)
			}
			_ = yield("program.l3", "(L3"+body.String()+")\n") && yield("library.scm", "(library (steps) (export) (import (rnrs))"+body.String()+")\n")
			return
		}
		list, err := os.ReadFile(*typedIn)
		if err != nil {
			b.Fatal(err)
		}
		for path := range strings.Lines(string(list)) {
			path = strings.TrimSpace(path)
			content, err := os.ReadFile(path)
			if err != nil {
				b.Fatal(err)
			}
			if !yield(filepath.Base(path), string(content)) {
				return
			}
		}
	}
}

// typeAt returns the time of each keystroke, from the first opening bracket after an offset on.
func typeAt(name, content string, offset int) (times []time.Duration) {
	options := func(name string) []grammar.Option { return []grammar.Option{grammar.WithFilename(name)} }
	s := &server{Config: Config{Options: options, Log: os.Stderr}, out: io.Discard, phase: serving, documents: map[string]*document{}}
	send := func(method, params string) {
		s.answer(parse([]byte(`{"method":"textDocument/` + method + `","params":` + params + `}`)))
		s.publishAll()
	}
	send("didOpen", `{"textDocument":{"uri":"test:/`+name+`","text":`+quoted(content)+`}}`)
	doc := s.documents["test:/"+name]
	press := func(start, end int, text string) {
		from, to := doc.positionOf(start), doc.positionOf(end)
		began := cpuTime()
		send("didChange", about(name, `,"contentChanges":[{"range":`+span(from.Line, from.Character, to.Line, to.Character)+`,"text":`+quoted(text)+`}]`))
		for _, method := range []string{"documentSymbol", "foldingRange"} {
			s.answer(&message{ID: encode(1), Method: "textDocument/" + method, Params: []byte(about(name, ""))})
		}
		times = append(times, cpuTime()-began)
	}
	offset += max(strings.Index(content[offset:], " ("), 0)
	for _, key := range ` (f ((g "a" 'b)))` {
		press(offset, offset, string(key))
		offset++
	}
	for _, bracket := range []string{")", "("} {
		if i := strings.Index(doc.content[offset:], bracket); i >= 0 {
			press(offset+i, offset+i+1, "")
			press(offset+i, offset+i, bracket)
		}
	}
	return times
}

func cpuTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // it fails only on a bad argument
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
