package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

var errTimeLimit = errors.New("out of time")

// timed runs a whole process, with extra environment variables.
func timed(limit time.Duration, input string, env []string, program string, args ...string) (time.Duration, string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	var stdout, stderr strings.Builder
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.Env = strings.NewReader(input), &stdout, &stderr, append(os.Environ(), env...)
	start := time.Now()
	err := cmd.Run()
	took := time.Since(start)
	switch {
	case ctx.Err() != nil:
		return limit, "", errTimeLimit
	case err != nil && (cmd.ProcessState.ExitCode() != 1 || stdout.Len() == 0): // cyk's 1 means "rejected"
		return 0, "", fmt.Errorf("%w: %s", err, stderr.String()[max(0, stderr.Len()-300):])
	}
	return took, stdout.String(), nil
}

// median is like timed, but repeats a short run up to 21 times.
func median(input string, env []string, program string, args ...string) (time.Duration, string, error) {
	var runs []time.Duration
	var output string
	for total := time.Duration(0); len(runs) < 21 && total < 3*time.Second; {
		took, out, err := timed(*timeLimit, input, env, program, args...)
		if err != nil {
			return 0, "", err
		}
		runs, total, output = append(runs, took), total+took, out
	}
	slices.Sort(runs)
	return runs[len(runs)/2], output, nil
}
