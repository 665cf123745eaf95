package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// inputFlags say what to read.
type inputFlags struct {
	Expr      *string  `short:"e" help:"Read this text, and no file." placeholder:"TEXT"`
	StdinName string   `help:"Take standard input for the file at this path, in messages and in choosing its dialect and settings." placeholder:"PATH" predictor:"path"`
	Paths     []string `arg:"" optional:"" name:"path" predictor:"path" help:"Files to read. With none, or with -, standard input."`

	// stored has all of a pipe read before its job starts.
	stored bool
}

// An input is one text to read.
type input struct {
	io.Reader
	name    string
	options []grammar.Option

	// dialect is the one in options. named says that the user asked for it.
	dialect lexer.Dialect
	named   bool
	// rival is the dialect that came second, if the first won by its rank alone.
	rival *dialect.Syntax
	// wellFormed says that choosing the dialect has read all, and found no mistake.
	wellFormed bool
	// several says that there may be other inputs, so that a result needs a name.
	several bool

	// info is nil unless this is a file that was named or found.
	info fs.FileInfo
	// text is all of the input. If that can be read only once, pipe is set instead.
	text *io.SectionReader
	pipe *pipe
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
		options := append(flags.options("<expr>"), grammar.WithEncoding(nil))
		return run.on(input{Reader: text, name: "<expr>", options: options, text: io.NewSectionReader(text, 0, text.Size())}, "", out)
	}
	if len(f.Paths) == 0 {
		if f.Paths = []string{"-"}; isTerminal(os.Stdin) {
			out.say("reading standard input; Ctrl-D ends it")
		}
	}
	for _, path := range f.Paths {
		if err := run.onFile(batch.File{Path: path}, out); err != nil {
			return err
		}
	}
	return nil
}

// A runner makes inputs of files, and runs a job on them.
type runner struct {
	*inputFlags
	flags    *readFlags
	do       job
	several  bool
	progress batch.Progress
}

func (f *inputFlags) runner(flags *readFlags, do job) *runner {
	return &runner{inputFlags: f, flags: flags, do: do, several: len(f.Paths) > 1}
}

func (r *runner) onFile(file batch.File, out *console) error {
	defer r.progress.Files.Add(1)
	f, path, info := os.Stdin, r.StdinName, fs.FileInfo(nil)
	if file.Path != "-" {
		var err error
		if f, info, err = open(file); err != nil {
			out.fail(err)
			return nil
		}
		defer f.Close() //nolint:errcheck // it is only read
		path = file.Path
	}
	in := input{Reader: countedFile{f, &r.progress}, name: cmp.Or(path, "<stdin>"), info: info}
	in.options = r.flags.options(in.name)
	switch in.text = restOf(f); {
	case in.text != nil:
	case r.stored:
		var all batch.Spool
		defer all.Discard()
		if _, err := io.Copy(&all, in.Reader); err != nil {
			out.fail(err)
			return nil
		}
		in.Reader, in.text = all.Text(), all.Text()
	default:
		in.pipe = &pipe{File: f, rest: in.Reader}
		in.Reader = in.pipe
	}
	return r.on(in, path, out)
}

// on runs the job on an input. Its path is "" if it stands for no file.
func (r *runner) on(in input, path string, out *console) error {
	in.several = r.several
	in.chooseDialect(path, r.flags)
	out.reading, out.misfit = &in, false
	defer func() { out.reading, out.misfit = nil, false }()
	return r.do(in, out)
}

// restOf returns what is left to read of a regular file, and nil for any other.
func restOf(f *os.File) *io.SectionReader {
	info, errStat := f.Stat()
	start, errSeek := f.Seek(0, io.SeekCurrent)
	if errStat != nil || errSeek != nil || !info.Mode().IsRegular() {
		return nil
	}
	return io.NewSectionReader(f, start, max(info.Size()-start, 0))
}

func open(file batch.File) (*os.File, fs.FileInfo, error) {
	if file.Err != nil {
		return nil, nil, file.Err
	}
	f, err := os.Open(file.Path)
	if err != nil {
		if strings.HasPrefix(strings.TrimLeft(file.Path, "'`# \n"), "(") {
			err = fmt.Errorf("%s is not a file; to read it as text, put -e before it", source.Quote(file.Path))
		}
		return nil, nil, err
	}
	info, err := f.Stat()
	if err == nil && info.IsDir() {
		err = fmt.Errorf("%s is a folder; only check, fix, fmt, grep and replace take folders", file.Path)
	}
	if err != nil {
		_ = f.Close()
	}
	return f, info, err
}
