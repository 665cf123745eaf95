package main

import (
	"cmp"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/reader/source"
)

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

// pathOf returns the path that a file stands for, which is "" for a nameless pipe.
func (r *runner) pathOf(file batch.File) string {
	if file.Path == "-" {
		return r.StdinName
	}
	return file.Path
}

// withSettings looks up each file's settings. Of the files under bad ones, the
// first carries the error and the rest are dropped.
func (r *runner) withSettings(files []batch.File) (kept []batch.File) {
	var reported []error
	for _, file := range files {
		if path := r.pathOf(file); path != "" && file.Err == nil {
			if file.Settings, file.Err = r.flags.settings.For(path); r.failed == nil && slices.Contains(reported, file.Err) {
				continue
			} else if file.Err != nil {
				reported = append(reported, file.Err)
			}
		}
		kept = append(kept, file)
	}
	return kept
}

func (r *runner) oneByOne(files []batch.File, out *console) error {
	for _, file := range files {
		if err := r.onFile(file, out); err != nil {
			return err
		}
	}
	return nil
}

func (r *runner) onFile(file batch.File, out *console) error {
	defer r.progress.Files.Add(1)
	f, info, err := os.Stdin, fs.FileInfo(nil), file.Err
	if err == nil && file.Path != "-" {
		if f, info, err = open(file.Path); err == nil {
			defer f.Close() //nolint:errcheck // it is only read
		}
	}
	if err != nil && r.failed != nil {
		return r.failed(file.Path, err)
	} else if err != nil {
		out.fail(err)
		return nil
	}
	in := input{Reader: countedFile{f, &r.progress}, name: cmp.Or(r.pathOf(file), stdinName), info: info}
	request := r.request
	request.Settings, request.Options = file.Settings, append(r.flags.options(in.name), request.Options...)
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
	return r.on(in, request, out)
}

// on runs the job on an input.
func (r *runner) on(in input, request choose.Request, out *console) error {
	in.File, in.several = request.Resolve(in.sample), r.several
	if in.info == nil && r.stdinBarred {
		in.Foreign = "this file is excluded"
	}
	out.reading, out.misfit = in.File, false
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

func open(path string) (*os.File, fs.FileInfo, error) {
	f, err := os.Open(path)
	if err != nil {
		if strings.HasPrefix(strings.TrimLeft(path, "'`# \n"), "(") {
			err = fmt.Errorf("%s is not a file; to read it as text, put -e before it", source.Quote(path))
		}
		return nil, nil, err
	}
	info, err := f.Stat()
	if err == nil && info.IsDir() {
		err = fmt.Errorf("%s is a folder; only check, fix, fmt, grep and replace take folders", path)
	}
	if err != nil {
		_ = f.Close()
	}
	return f, info, err
}
