package main

import (
	"fmt"
	"os"

	"github.com/alecthomas/kong"
	predict "github.com/posener/complete"
	"github.com/willabides/kongplete"
)

func init() {
	register("completion", "Print the line that sets up completion in a shell.", &completionCommand{})
}

type completionCommand struct {
	Shell string `arg:"" help:"The shell: ${enum}." enum:"bash,zsh,fish"`
}

func (*completionCommand) Help() string {
	return `Put the line for your shell in its start-up file:

	source <(sexprc completion bash)
	source <(sexprc completion zsh)
	sexprc completion fish | source`
}

// Each shell asks sexprc itself for the candidates, with COMP_LINE set.
var completionScripts = map[string]string{
	"bash": "complete -C sexprc sexprc",
	"zsh":  "autoload -U +X compinit bashcompinit && compinit && bashcompinit && complete -C sexprc sexprc",
	// Fish matches whole words, so a value needs its --flag= in front.
	"fish": `complete -c sexprc -f -a '(commandline -ct | string match -r "^--[^=]*="; or echo)(COMP_LINE=(commandline -cp) sexprc)'`,
}

func (c *completionCommand) Run(out *console) error {
	_, err := fmt.Fprintln(out.stdout, completionScripts[c.Shell])
	return err
}

// complete answers the shell and exits, if it is the shell that is asking.
func complete(parser *kong.Kong) {
	if os.Getenv("COMP_LINE") != "" {
		kongplete.Complete(parser, kongplete.WithPredictor("path", predict.PredictFiles("*")))
	}
}
