package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
)

// The names of the inputs that have none.
const stdinName, exprName = "<stdin>", "<expr>"

// inputFlags say what to read.
type inputFlags struct {
	Expr      *string  `short:"e" help:"Read this text instead of a file." placeholder:"TEXT"`
	StdinName string   `help:"Treat standard input as the file at this path, for its dialect, its settings and messages." placeholder:"PATH" predictor:"path"`
	Paths     []string `arg:"" optional:"" name:"path" predictor:"path" help:"Files to read. With none, or with -, read standard input."`

	// stored has all of a pipe read before its job starts.
	stored bool
	// stdinBarred says that standard input stands for a file that is not to be touched.
	stdinBarred bool
	// request holds what the command itself knows of its inputs.
	request choose.Request
	// failed, if set, takes the errors of the inputs that cannot be opened.
	failed func(path string, err error) error
}

// An input is one text to read.
type input struct {
	io.Reader
	*choose.File
	name string
	// several says that there may be other inputs, so that a result needs a name.
	several bool

	// info is nil unless this is a file that was named or found.
	info fs.FileInfo
	// text is all of the input. If that can be read only once, pipe is set instead.
	text *io.SectionReader
	pipe *pipe
}

// sample is the input's [choose.Text].
func (in input) sample() (text *io.SectionReader, whole bool) {
	if in.pipe == nil {
		return in.text, true
	}
	text = in.pipe.sample()
	return text, in.pipe.whole
}

// A job handles one input. It gives the console the input's own errors, and
// returns an error only if the output fails.
type job func(in input, out *console) error

func (f *inputFlags) validate() error {
	switch {
	case f.Expr != nil && len(f.Paths) > 0:
		return errors.New("give -e or files, not both")
	case f.StdinName != "" && (f.Expr != nil || (len(f.Paths) > 0 && !slices.Contains(f.Paths, "-"))):
		return errors.New("--stdin-name needs standard input to be read")
	}
	return nil
}

// each runs a job on each input in turn.
func (f *inputFlags) each(flags *readFlags, out *console, do job) error {
	run := f.runner(flags, do)
	if f.Expr != nil {
		// The shell has already decoded the text.
		text := strings.NewReader(*f.Expr)
		request := f.request
		request.Options = append(flags.options(exprName), append(request.Options, grammar.WithEncoding(nil))...)
		return run.on(input{Reader: text, name: exprName, text: io.NewSectionReader(text, 0, text.Size())}, request, out)
	}
	if len(f.Paths) == 0 {
		if f.Paths = []string{"-"}; isTerminal(os.Stdin) {
			out.say("reading standard input; Ctrl-D ends it")
		}
	}
	files := make([]batch.File, len(f.Paths))
	for i, path := range f.Paths {
		files[i].Path = path
	}
	return run.oneByOne(run.withSettings(files), out)
}
