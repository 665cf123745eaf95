package main

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/encoding"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/charset"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/machine"
	"github.com/sexprc/sexprc/internal/settings"
	"github.com/sexprc/sexprc/lexer"
)

// readFlags are the flags of every command.
type readFlags struct {
	Dialect      *dialectName `help:"Syntax of the input: ${enum}. By default it is chosen from the file's name and text, or else is extended." enum:"${dialects}" placeholder:"NAME" env:"SEXPRC_DIALECT"`
	Encoding     encodingName `help:"Encoding of files without a byte order mark, such as windows-1252. The default is UTF-8." placeholder:"NAME"`
	MaxDepth     int          `help:"Limit on the nesting of brackets, quote marks, tags and comments." default:"10000"`
	MaxDatumSize byteSize     `help:"Limit on the size of one top-level expression, in bytes, KiB, MiB or GiB." default:"256MiB"`
	MaxDigits    int          `help:"Limit on the digits in a number." default:"10000"`
	MaxErrors    int          `help:"Limit on the errors reported for one file." default:"20"`

	settings settings.Finder
}

// Validate is called by kong.
func (c *commandLine) Validate() error { return config.New(c.Reading.options("")...).Validate() }

func (f *readFlags) options(filename string) []grammar.Option {
	options := []grammar.Option{
		grammar.WithFilename(filename),
		grammar.WithEncoding(f.Encoding.Encoding),
		grammar.WithMaxDepth(f.MaxDepth),
		grammar.WithMaxDatumSize(int(f.MaxDatumSize)),
		grammar.WithMaxDigits(f.MaxDigits),
		grammar.WithMaxErrors(f.MaxErrors),
	}
	if f.Dialect != nil {
		options = append(options, grammar.WithDialect(f.Dialect.Dialect()))
	}
	return options
}

// A dialectName is a string so that kong can list and complete its values.
type dialectName string

// Dialect returns the default dialect if the user named none.
func (name *dialectName) Dialect() (d lexer.Dialect) {
	if name != nil {
		_ = d.UnmarshalText([]byte(*name)) // kong checks the name
	}
	return d
}

type encodingName struct{ encoding.Encoding }

func (e *encodingName) UnmarshalText(text []byte) error {
	if e.Encoding = charset.Named(string(text)); e.Encoding == nil {
		return fmt.Errorf("unknown encoding %q; try a name such as utf-8, utf-16le, windows-1252 or shift_jis", text)
	}
	return nil
}

type byteSize int

func (s *byteSize) UnmarshalText(text []byte) error {
	units := map[string]int{"": 1, "b": 1, "kb": 1e3, "mb": 1e6, "gb": 1e9, "k": 1 << 10, "m": 1 << 20, "g": 1 << 30, "kib": 1 << 10, "mib": 1 << 20, "gib": 1 << 30}
	suffix := strings.TrimLeft(string(text), "0123456789")
	n, err := strconv.Atoi(string(text[:len(text)-len(suffix)]))
	unit := units[strings.ToLower(strings.TrimSpace(suffix))]
	if err != nil || unit == 0 || n > math.MaxInt/unit {
		return fmt.Errorf("%q is not a size such as 4096, 64KiB or 1GiB", text)
	}
	*s = byteSize(n * unit)
	return nil
}

// evalFlags are the limits of the commands that evaluate.
type evalFlags struct {
	MaxCalls int `help:"Limit on the depth of nested calls. Tail calls do not count." default:"100000"`
	MaxSteps int `help:"Limit on the number of calls in one program; 0 means no limit." default:"0"`
}

func (f evalFlags) limits() machine.Limits {
	return machine.Limits{Calls: f.MaxCalls, Steps: f.MaxSteps}
}

// engineFlag selects the engine.
type engineFlag struct {
	Engine string `help:"Parser to use: generated, or participle, which gives the same results slowly." enum:"generated,participle" default:"generated"`
}

func (f engineFlag) option() grammar.Option {
	if f.Engine == "participle" {
		return grammar.WithEngine(grammar.Participle)
	}
	return grammar.WithEngine(grammar.Generated)
}

func dialectNames() string {
	var names []string
	for _, d := range lexer.Dialects() {
		names = append(names, d.String())
	}
	return strings.Join(names, ", ") // with spaces, so that the help can wrap
}
