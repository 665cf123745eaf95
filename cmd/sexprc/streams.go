package main

import (
	"io"
	"io/fs"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
)

// A countedFile adds what is read from it to the progress.
type countedFile struct {
	storedFile
	progress *batch.Progress
}

// A storedFile is an os.File without the methods that would read past the count.
type storedFile interface {
	fs.File
	io.ReaderAt
	io.Seeker
}

func (f countedFile) Read(p []byte) (int, error) {
	n, err := f.storedFile.Read(p)
	f.progress.Bytes.Add(int64(n))
	return n, err
}

// An asideWriter clears the progress line before it writes.
type asideWriter struct {
	io.Writer
	progress *batch.Progress
}

func (w asideWriter) Write(p []byte) (n int, err error) {
	w.progress.Aside(func() { n, err = w.Writer.Write(p) })
	return n, err
}

// prompt returns a reader that flushes the output before it waits for input,
// so that the results of a slow pipe appear as they come.
func (in input) prompt(flush func() error) io.Reader {
	if file, ok := in.Reader.(fs.File); ok {
		if info, err := file.Stat(); err == nil && !info.Mode().IsRegular() {
			return flushingReader{in.Reader, flush}
		}
	}
	return in.Reader
}

type flushingReader struct {
	io.Reader
	flush func() error
}

func (r flushingReader) Read(p []byte) (int, error) {
	_ = r.flush() // the writer keeps its error for the job to find
	return r.Reader.Read(p)
}
