// Package gonbui is a stand-in for GoNB's package of that name, for tests. It
// has the two functions that the notebooks call, and writes to standard output.
package gonbui

import (
	"encoding/json"
	"fmt"

	"github.com/janpfeifer/gonb/gonbui/protocol"
)

// SendData prints the bundle as a line of JSON.
func SendData(display *protocol.DisplayData) {
	line, err := json.Marshal(display.Data)
	if err != nil {
		panic(err)
	}
	fmt.Println(string(line))
}

// Sync does nothing, since nothing is buffered.
func Sync() {}
