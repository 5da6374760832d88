// Package gonbui is a stand-in for GoNB's package of that name, for tests. It
// has the two functions that the notebooks call, and writes to standard output.
package gonbui

import "fmt"

// DisplayHTML prints the fragment.
func DisplayHTML(html string) { fmt.Println(html) }

// Sync does nothing, since nothing is buffered.
func Sync() {}
