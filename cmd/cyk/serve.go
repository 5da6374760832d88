package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os/exec"
	"runtime"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/web"
)

const defaultPort = 8642

type serveCommand struct {
	tweets corpus.Corpus
	port   int
	noOpen bool
}

func newServeCommand() *cobra.Command {
	var c serveCommand
	cmd := &cobra.Command{
		Use:   "serve [FILE...]",
		Short: "Open a page in the browser: type a grammar, and watch the table fill",
		Long: `Open a page in the browser: type a grammar, and watch the table fill.
With files of tweets, the page also has their report, search and sketches.
Only this machine can reach it. Ctrl-C ends it.`,
		Example: `  cyk serve
  cyk serve data/tweets.csv --port 8080`,
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.IntVar(&c.port, "port", defaultPort, "the port to listen on; 0 takes a free one")
	flags.BoolVar(&c.noOpen, "no-open", false, "only print the address")
	addFileFlags(cmd, &c.tweets)
	return cmd
}

func (c *serveCommand) run(cmd *cobra.Command, files []string) error {
	ctx, stop := interruptible(cmd.Context())
	defer stop()
	var tweets *corpus.Corpus
	if len(files) > 0 {
		tweets = &c.tweets
		tweets.Files = files
		tweets.Notify = newStatus(cmd.ErrOrStderr()).notify
	}
	handler, err := web.Handler(ctx, tweets)
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", "127.0.0.1:"+strconv.Itoa(c.port))
	if err != nil && !cmd.Flags().Changed("port") {
		listener, err = net.Listen("tcp", "127.0.0.1:0")
	}
	if err != nil {
		return err
	}
	address := "http://" + listener.Addr().String() + "/"
	fmt.Fprintln(cmd.OutOrStdout(), address)
	if !c.noOpen && isTerminal(cmd.OutOrStdout()) {
		openBrowser(address)
	}
	server := &http.Server{Handler: handler, ReadTimeout: 30 * time.Second, IdleTimeout: 2 * time.Minute}
	context.AfterFunc(ctx, func() { _ = server.Close() })
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// openBrowser may fail in silence, since the address has been printed.
func openBrowser(address string) {
	command := exec.Command("xdg-open", address)
	switch runtime.GOOS {
	case "darwin":
		command = exec.Command("open", address)
	case "windows":
		command = exec.Command("rundll32", "url.dll,FileProtocolHandler", address)
	}
	go func() { _ = command.Run() }()
}
