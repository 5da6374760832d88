//go:build js && wasm

// Command wasm is the engine as the static site runs it, in a worker. It defines
// the function cykAnswer, from a request in JSON to a response in JSON.
package main

import (
	"context"
	"encoding/json"
	"syscall/js"

	"github.com/cyklab/cyklab/web/internal/engine"
)

func main() {
	js.Global().Set("cykAnswer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		var request engine.Request
		response := engine.Response{Error: "The request is not valid JSON."}
		if json.Unmarshal([]byte(args[0].String()), &request) == nil {
			response = engine.Answer(context.Background(), request)
		}
		text, _ := json.Marshal(response) // it holds only texts and numbers
		return string(text)
	}))
	select {}
}
