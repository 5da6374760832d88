// Package limit is the one form in which cyklab refuses input that is too large.
package limit

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/cyklab/cyklab/internal/view/doc"
)

// Err is wrapped by every refusal.
var Err = errors.New("past a limit")

type refusal string

func (r refusal) Error() string { return string(r) }
func (r refusal) Unwrap() error { return Err }

// Exceeded returns the error "<what> the limit of <most> <unit>", with the
// command's option and the library's field that raise the limit.
func Exceeded(what string, most int, unit, option, field string) error {
	return refusal(fmt.Sprintf("%s the limit of %s %s; raise it with %s (%s in Go)",
		what, doc.Thousands(strconv.Itoa(most)), unit, option, field))
}
