//go:build nomodels

package builtin

var source Source
