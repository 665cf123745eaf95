package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
	"github.com/sexprc/sexprc/cmd/sexprc/internal/overwrite"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// rewriteFlags are the folderFlags of the commands that make a new text of
// each input. They say what becomes of it; by default it is printed.
type rewriteFlags struct {
	folderFlags
	Write bool `short:"w" help:"Write the result to each file instead of printing it." xor:"diff,check"`
	Diff  bool `help:"Print the changes as a unified diff." xor:"diff"`
	Check bool `help:"List the files that would change, and exit with 1 if there are any. With --diff, show the changes." xor:"check"`
}

// A rewriter writes the new bytes of an input to result, which cannot fail. After
// an error, which is reported for it, what it wrote is dropped.
type rewriter func(result *batch.Spool, in input, out *console) error

// whole makes a rewriter of a function from all of an input's bytes to the new.
func whole(change func(src string, in input, out *console) (string, error)) rewriter {
	return func(result *batch.Spool, in input, out *console) error {
		text, err := source.ReadAll(in.Reader)
		if err == nil {
			text, err = change(text, in, out)
		}
		if err == nil {
			_, err = io.WriteString(result, text)
		}
		return err
	}
}

// passThrough is the rewriter of a file that is not ours to touch.
func passThrough(result *batch.Spool, in input, _ *console) error {
	_, err := io.Copy(result, in.Reader)
	return err
}

func (f *rewriteFlags) validate() error {
	if f.Write && (len(f.Paths) == 0 || slices.Contains(f.Paths, "-")) {
		return errors.New("-w needs files to replace")
	}
	return f.folderFlags.validate()
}

// rewrite runs a rewriter on each input, and does with the result as the flags say.
func (f *rewriteFlags) rewrite(flags *readFlags, out *console, change rewriter) error {
	// Under two names, a file could be read while it is being written, or be patched twice.
	f.once, f.stored = f.Write || f.Diff, true
	return f.each(flags, out, func(in input, out *console) error {
		var result batch.Spool
		defer result.Discard()
		change := change
		if in.Foreign != "" {
			change = passThrough
		}
		if err := change(&result, in, out); err != nil {
			out.fail(err)
			return nil
		}
		if !f.Check && !f.Diff && !f.Write {
			_, err := result.WriteTo(out.stdout)
			return err
		}
		if same(in.text, result.Text()) {
			return nil
		}
		return f.deliver(in, result.Text(), out)
	})
}

// deliver handles an input that has changed.
func (f *rewriteFlags) deliver(in input, result *io.SectionReader, out *console) (err error) {
	if f.Check {
		out.raise(exitNegative)
	}
	switch {
	case f.Write:
		if err := overwrite.File(in.name, in.info, result); err != nil {
			out.fail(err)
		}
	case f.Diff:
		err = printDiff(out.stdout, in.name, in.text, result)
	default:
		_, err = fmt.Fprintln(out.stdout, out.nameOf(in))
	}
	return err
}

// same reports whether two texts can be read, and are equal.
func same(a, b *io.SectionReader) bool {
	if a.Size() != b.Size() {
		return false
	}
	chunk := min(a.Size(), 64<<10)
	x, y := make([]byte, chunk), make([]byte, chunk)
	for at := int64(0); at < a.Size(); at += chunk {
		n := min(chunk, a.Size()-at)
		gotA, _ := a.ReadAt(x[:n], at)
		gotB, _ := b.ReadAt(y[:n], at)
		if int64(min(gotA, gotB)) < n || !bytes.Equal(x[:n], y[:n]) {
			return false
		}
	}
	return true
}
