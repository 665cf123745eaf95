//go:build js && wasm

// Wasm is the playground's WebAssembly. It gives the worker that loads it the
// functions of package play, which take and return JSON.
package main

import (
	"encoding/json"
	"syscall/js"

	"github.com/sexprc/sexprc/internal/play"
)

func main() {
	export("menu", func(play.Request) (play.Menu, error) { return play.NewMenu(), nil })
	export("show", play.Show)
	export("change", play.Change)
	select {} // the functions end with the program
}

// export defines a global function, which returns {"value": ...} or {"error": "..."}.
func export[T any](name string, answer func(play.Request) (T, error)) {
	js.Global().Set(name, js.FuncOf(func(_ js.Value, args []js.Value) any {
		var request play.Request
		var reply struct {
			Value T      `json:"value"`
			Error string `json:"error,omitempty"`
		}
		err := json.Unmarshal([]byte(args[0].String()), &request)
		if err == nil {
			reply.Value, err = answer(request)
		}
		if err != nil {
			reply.Error = err.Error()
		}
		text, _ := json.Marshal(reply) // it holds only text, numbers and booleans
		return string(text)
	}))
}
