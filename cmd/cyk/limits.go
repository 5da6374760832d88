package main

import "github.com/cyklab/cyklab/internal/limit"

func init() {
	limit.Flags = map[limit.Name]string{
		limit.TweetBytes:    "--max-tweet",
		limit.Budget:        "--budget",
		limit.MachineSize:   "--max-machine",
		limit.GrammarSize:   "--max-grammar",
		limit.Symbols:       "--max-symbols",
		limit.Output:        "--max-output",
		limit.RowBytes:      "--max-row",
		limit.UnpackedBytes: "--max-unpacked",
		limit.Tokens:        "--max-tokens",
		limit.Entries:       "--max-entries",
		limit.Work:          "--max-work",
		limit.Strings:       "--max-strings",
		limit.SearchLength:  "--max-length",
		limit.TreeDepth:     "--max-depth",
		limit.PatternDepth:  "--max-depth",
		limit.Steps:         "--max-steps",
	}
}
