// Package jflap decodes the XML of JFLAP's .jff files, for grammars and automata alike.
package jflap

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
)

// Is reports whether a text is meant as a .jff file.
func Is(text string) bool {
	text = strings.TrimSpace(text)
	return strings.HasPrefix(text, "<?xml") || strings.HasPrefix(text, "<structure") || strings.HasPrefix(text, "<!--")
}

// Decode fills file from text that is UTF-8 already, whatever it declares. On an
// error it also returns the line.
func Decode[File any](text string, file *File) (line int, err error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	if err = decoder.Decode(file); err == nil {
		return 0, nil
	}
	if syntax := new(xml.SyntaxError); errors.As(err, &syntax) {
		err = errors.New(syntax.Msg) // without a second mention of the line
	}
	line, _ = decoder.InputPos()
	return line, fmt.Errorf("the JFLAP file is damaged: %w", err)
}
