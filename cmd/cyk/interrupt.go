package main

import (
	"context"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/cyklab/cyklab/internal/files/safefile"
)

// stopWork, if set, ends a command's work early. The command then finishes by itself.
var stopWork atomic.Pointer[context.CancelFunc]

// interruptible returns a context that the first Ctrl-C cancels, for work that
// is worth keeping in part. A second Ctrl-C ends the program.
func interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancel(ctx)
	stopWork.Store(&cancel)
	return ctx, cancel
}

// handleSignals makes Ctrl-C and its like leave no half-written file behind.
func handleSignals() {
	signals := make(chan os.Signal, 2)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as it is under nohup
			signal.Notify(signals, s)
		}
	}
	go func() {
		for s := range signals {
			if stop := stopWork.Swap(nil); stop != nil && s != syscall.SIGHUP {
				(*stop)()
				continue
			}
			safefile.Abandon()
			dieOf(s)
		}
	}()
}

// dieOf ends the program by a signal, so that the shell sees why and stops its script.
func dieOf(s os.Signal) {
	signal.Reset(s)
	if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
		time.Sleep(time.Second) // the signal may arrive on another thread
	}
	os.Exit(130) // on Windows a process cannot signal itself
}
