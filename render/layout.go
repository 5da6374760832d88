package render

import (
	"fmt"
	"strings"
)

// A Layout is one of the ways in which courses draw the CYK table. The zero
// value is taken as [Fencepost].
type Layout string

// The layouts, spelt as the command's --layout option takes them.
const (
	// Fencepost is the upper triangle of cells [i,j], words along the top.
	Fencepost Layout = "fencepost"
	// Pyramid has the words at the bottom and the whole sentence at the top.
	Pyramid Layout = "pyramid"
	// Rows has the words at the top, and one row for each length.
	Rows Layout = "rows"
	// StartLength has a row for each start and a column for each length,
	// both counted from 1.
	StartLength Layout = "start-length"
)

// ParseLayout returns the layout with the given name.
func ParseLayout(name string) (Layout, error) {
	switch layout := Layout(strings.ToLower(name)); layout {
	case "":
		return Fencepost, nil
	case Fencepost, Pyramid, Rows, StartLength:
		return layout, nil
	}
	return "", fmt.Errorf("unknown layout %q: choose fencepost, pyramid, rows or start-length", name)
}
