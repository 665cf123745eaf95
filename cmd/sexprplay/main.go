// Sexprplay builds the playground, a page that shows how text becomes tokens, a
// tree, pairs and a value. It serves the page on this computer, or writes it out
// as a static site. Run "sexprplay --help" for its flags.
package main

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"os"
	"strconv"
	"time"

	"github.com/alecthomas/kong"
)

type command struct {
	Output string  `short:"o" help:"Write the site to this folder, and serve nothing." placeholder:"DIR" xor:"job"`
	Port   *uint16 `help:"Serve on this port of 127.0.0.1; 0 for any. By default 8080, or any if that is taken." placeholder:"N" xor:"job"`
}

func main() {
	var c command
	ctx := kong.Parse(&c, kong.Name("sexprplay"), kong.Description("Build the playground, and serve it on this computer. Building needs Go."))
	ctx.FatalIfErrorf(c.run(context.Background()))
}

func (c *command) run(ctx context.Context) error {
	fmt.Fprintln(os.Stderr, "Building the playground. The first time takes a minute.")
	files, err := build(ctx)
	if err != nil {
		return err
	}
	if c.Output != "" {
		return files.write(c.Output)
	}
	listener, err := c.listen(ctx)
	if err != nil {
		return err
	}
	fmt.Printf("The playground is at http://%s/\nCtrl-C stops it.\n", listener.Addr())
	return (&http.Server{Handler: files, ReadHeaderTimeout: time.Minute}).Serve(listener)
}

// listen prefers one port, so that links outlive the server.
func (c *command) listen(ctx context.Context) (net.Listener, error) {
	const usualPort, anyPort = 8080, 0
	on := func(port uint16) (net.Listener, error) {
		return new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:"+strconv.Itoa(int(port)))
	}
	if c.Port != nil {
		return on(*c.Port)
	}
	if listener, err := on(usualPort); err == nil {
		return listener, nil
	}
	return on(anyPort)
}
