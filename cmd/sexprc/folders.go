package main

import (
	"bytes"
	"fmt"
	"os"
	"time"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/settings"
)

// folderFlags are the inputFlags of the commands that take folders too.
type folderFlags struct {
	inputFlags
	All bool `help:"In folders, read the files of every dialect, as check always does. Without it, other commands may read only Scheme, .lisp, .sexp, KiCad and course files."`
	searchFlags
	ForceExclude bool `help:"Skip excluded and ignored files even if they are named on the command line. This is for hooks and editors."`

	// once passes over the later names of a file that has several.
	once bool
	// inTurn runs the jobs one by one with no progress line, so that they can ask the user.
	inTurn bool
}

// searchFlags say which files a folder yields.
type searchFlags struct {
	Include  []settings.Glob `help:"In folders, read only the files that match this pattern." placeholder:"GLOB" sep:"none"`
	Exclude  []settings.Glob `help:"In folders, skip the files and folders that match this pattern." placeholder:"GLOB" sep:"none"`
	NoIgnore bool            `help:"In folders, also read the files that git ignores."`
}

func (f searchFlags) rules(flags *readFlags) batch.Rules {
	return batch.Rules{Include: f.Include, Exclude: f.Exclude, NoIgnore: f.NoIgnore, Settings: &flags.settings}
}

// each runs a job on the files in parallel. The output is as if in turn.
func (f *folderFlags) each(flags *readFlags, out *console, do job) error {
	rules := f.rules(flags)
	rules.All, rules.Force = f.All, f.ForceExclude
	if flags.Dialect != nil {
		rules.Dialect = dialect.Of(flags.Dialect.Dialect())
	}
	f.stdinBarred = f.StdinName != "" && rules.Bars(f.StdinName, false)
	if len(f.Paths) == 0 {
		return f.inputFlags.each(flags, out, do)
	}
	found := rules.Expand(f.Paths)
	files, run := found.Files, f.runner(flags, do)
	run.several = len(f.Paths) > 1 || len(files) != 1 || files[0].Path != f.Paths[0]
	if f.once {
		files = batch.Distinct(files)
	}
	through := run.inParallel
	if f.inTurn {
		through = run.oneByOne
	}
	err := through(run.withSettings(files), out)
	if err == nil {
		sayWhatWasPassed(found, out)
	}
	return err
}

func sayWhatWasPassed(found batch.Found, out *console) {
	for _, folder := range found.Ignored {
		out.say("found nothing in " + folder + " that git does not ignore; --no-ignore searches the rest")
	}
	if found.Passed == 1 {
		out.say("passed over 1 file of another dialect; --all reads it too")
	} else if found.Passed > 1 {
		out.say(fmt.Sprintf("passed over %d files of other dialects; --all reads them too", found.Passed))
	}
}

func (r *runner) inParallel(files []batch.File, out *console) error {
	if len(files) > 0 && files[0].Path != "-" && isTerminal(os.Stderr) && os.Getenv("TERM") != "dumb" {
		r.progress.Start(os.Stderr, len(files), time.Second)
		defer r.progress.Stop()
	}
	out.stdout, out.stderr = asideWriter{out.stdout, &r.progress}, asideWriter{out.stderr, &r.progress}
	if len(files) == 1 {
		return r.onFile(files[0], out)
	}
	blank := console{onScreen: out.onScreen, colored: out.colored, collecting: out.collecting, holding: true}
	for held := range batch.Ordered(files, func(file batch.File) *heldOutput {
		defer makeRoom(file.Path)()
		held := &heldOutput{console: blank}
		held.stdout, held.stderr = &held.results, &held.errors
		_ = r.onFile(file, &held.console) // a buffer cannot fail
		return held
	}) {
		if err := held.release(out); err != nil {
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

func (h *heldOutput) release(out *console) error {
	defer h.results.Discard()
	out.raise(h.status)
	out.found, out.findings = out.found || h.found, append(out.findings, h.findings...)
	out.sayOnce(h.notice)
	_, _ = h.errors.WriteTo(out.stderr)
	_, err := h.results.WriteTo(out.stdout)
	return err
}
