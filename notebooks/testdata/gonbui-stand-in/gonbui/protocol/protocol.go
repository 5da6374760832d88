// Package protocol is a stand-in for GoNB's package of that name, for tests.
package protocol

// A MIMEType names a format.
type MIMEType string

// DisplayData is one output of a cell, in several formats.
type DisplayData struct{ Data map[MIMEType]any }
