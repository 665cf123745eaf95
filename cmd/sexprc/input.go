package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

// inputFlags say what to read.
type inputFlags struct {
	Expr  *string  `short:"e" help:"Read this text, and no file." placeholder:"TEXT"`
	Paths []string `arg:"" optional:"" name:"path" predictor:"path" help:"Files to read. With none, or with -, standard input."`
}

// folderFlags are the inputFlags of the commands that take folders too.
type folderFlags struct {
	inputFlags
	Include []string `help:"In folders, read the files that match this pattern, and not those with the usual suffixes." placeholder:"GLOB" sep:"none"`

	// once passes over the later names of a file that has several.
	once bool
}

// An input is one text to read.
type input struct {
	io.Reader
	name    string
	options []grammar.Option

	// dialect is the one in options. named says that the user asked for it.
	dialect lexer.Dialect
	named   bool
	// several says that there may be other inputs, so that a result needs a name.
	several bool

	// info is nil unless this is a file that was named or found.
	info fs.FileInfo
	// text is all of the input, unless it can be read only once.
	text *io.SectionReader
}

func newInput(r io.Reader, name string, flags *readFlags) input {
	return input{Reader: r, name: name, options: flags.options(name), dialect: flags.Dialect.Dialect(), named: flags.Dialect != nil}
}

// A job handles one input. It gives the console the input's own errors, and
// returns an error only if the output fails.
type job func(in input, out *console) error

func (f *inputFlags) validate() error {
	if f.Expr != nil && len(f.Paths) > 0 {
		return errors.New("give -e or files, not both")
	}
	return nil
}

func (f *folderFlags) validate() error {
	for _, pattern := range f.Include {
		if _, err := filepath.Match(pattern, ""); err != nil {
			return fmt.Errorf("--include: %q is not a valid pattern", pattern)
		}
	}
	return f.inputFlags.validate()
}

// each runs a job on each input in turn.
func (f *inputFlags) each(flags *readFlags, out *console, do job) error {
	if f.Expr != nil {
		// The shell has already decoded the text.
		in := newInput(strings.NewReader(*f.Expr), "<expr>", flags)
		in.options = append(in.options, grammar.WithEncoding(nil))
		return do(in, out)
	}
	if len(f.Paths) == 0 {
		if f.Paths = []string{"-"}; isTerminal(os.Stdin) {
			_, _ = fmt.Fprintln(out.stderr, "sexprc: reading standard input; Ctrl-D ends it")
		}
	}
	for _, path := range f.Paths {
		if err := runOn(batch.File{Path: path}, flags, out, &batch.Progress{}, do); err != nil {
			return err
		}
	}
	return nil
}

// files returns what the paths hold, folders included.
func (f *folderFlags) files() []batch.File {
	if len(f.Include) == 0 {
		return batch.Expand(f.Paths, batch.DefaultInclude)
	}
	return batch.Expand(f.Paths, f.Include)
}

// each runs a job on the files in parallel. The output is as if in turn.
func (f *folderFlags) each(flags *readFlags, out *console, do job) error {
	if len(f.Paths) == 0 {
		return f.inputFlags.each(flags, out, do)
	}
	files := f.files()
	if f.once {
		files = batch.Distinct(files)
	}
	if only := do; len(files) > 1 || files[0].Path != f.Paths[0] {
		do = func(in input, out *console) error {
			in.several = true
			return only(in, out)
		}
	}
	progress := &batch.Progress{}
	if isTerminal(os.Stderr) && os.Getenv("TERM") != "dumb" && files[0].Path != "-" {
		progress.Start(os.Stderr, len(files), time.Second)
		defer progress.Stop()
	}
	stdout, stderr := asideWriter{out.stdout, progress}, asideWriter{out.stderr, progress}
	if len(files) == 1 {
		out.stdout, out.stderr = stdout, stderr
		return runOn(files[0], flags, out, progress, do)
	}
	for held := range batch.Ordered(files, func(file batch.File) *heldOutput {
		held := &heldOutput{}
		held.console = console{stdout: &held.results, stderr: &held.errors, colored: out.colored}
		_ = runOn(file, flags, &held.console, progress, do) // a buffer cannot fail
		return held
	}) {
		out.raise(held.status)
		out.found = out.found || held.found
		_, _ = held.errors.WriteTo(stderr)
		_, err := held.results.WriteTo(stdout)
		if held.results.Discard(); err != nil {
			return err
		}
	}
	return nil
}

// A heldOutput keeps what one job prints until its turn comes.
type heldOutput struct {
	console
	results batch.Spool
	errors  bytes.Buffer
}

func runOn(file batch.File, flags *readFlags, out *console, progress *batch.Progress, do job) error {
	defer progress.Files.Add(1)
	if file.Path == "-" {
		return do(newInput(os.Stdin, "<stdin>", flags), out)
	}
	f, err := open(file)
	if err != nil {
		out.fail(err)
		return nil
	}
	defer f.Close() //nolint:errcheck // it is only read
	in := newInput(countedFile{f, progress}, file.Path, flags)
	if in.info, err = f.Stat(); err != nil {
		out.fail(err)
		return nil
	}
	if in.info.Mode().IsRegular() {
		in.text = io.NewSectionReader(f, 0, in.info.Size())
	}
	return do(in, out)
}

func open(file batch.File) (*os.File, error) {
	if file.Err != nil {
		return nil, file.Err
	}
	if info, err := os.Stat(file.Path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s is a folder; only check, fmt, fix, grep and replace take folders", file.Path)
	}
	return os.Open(file.Path)
}
