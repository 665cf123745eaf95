package main

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/alecthomas/kong"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/machine"
	"github.com/sexprc/sexprc/lexer"
)

func TestDefaultsAreTheLibrarys(t *testing.T) {
	t.Setenv("SEXPRC_DIALECT", "extended")
	var flags struct {
		Reading    readFlags `embed:""`
		Evaluating evalFlags `embed:""`
	}
	if _, err := kong.Must(&flags, kong.Vars{"dialects": dialectNames()}).Parse(nil); err != nil {
		t.Fatal(err)
	}
	if got, want := config.New(flags.Reading.options("")...), config.New(grammar.WithDialect(lexer.Extended)); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got := flags.Evaluating.MaxCalls; got != machine.DefaultCalls {
		t.Errorf("--max-calls is %d, want %d", got, machine.DefaultCalls)
	}
	width, _ := reflect.TypeFor[fmtCommand]().FieldByName("Width")
	if help := width.Tag.Get("help"); !strings.HasSuffix(help, fmt.Sprintf(" %d.", format.DefaultWidth)) {
		t.Errorf("the help of --width is %q", help)
	}
}
