package main

import (
	"context"
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/corpus"
	"github.com/cyklab/cyklab/eval"
	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/note"
	"github.com/cyklab/cyklab/render"
	"github.com/cyklab/cyklab/tree"
	"github.com/cyklab/cyklab/tregex"
	"github.com/cyklab/cyklab/web"
)

// This file has the law of one answer for the operations on files of posts and of trees.

func answerOf(view render.View, err error) answer {
	if err != nil {
		return answer{failure: marking.Reword(err).Error()}
	}
	return answer{html: view.HTML()}
}

func TestOneAnswerOnFilesOfPosts(t *testing.T) {
	t.Parallel()
	for _, folder := range []string{testenv.Shared(t, "cases/posts"), testenv.Shared(t, "cases/exports")} {
		for line := range strings.Lines(contentOf(t, filepath.Join(folder, "expected.jsonl"))) {
			var c struct{ File string }
			testenv.Check(t, json.Unmarshal([]byte(line), &c))
			t.Run(c.File, func(t *testing.T) { checkPosts(t, filepath.Join(folder, c.File)) })
		}
	}
}

func checkPosts(t *testing.T, file string) {
	ctx := note.WithFront(t.Context(), marking)
	tweets := corpus.Corpus{Files: []string{file}}
	pattern := testenv.Must(tregex.Compiler{Words: true, IgnoreCase: true}.Compile("NP"))
	serveContext, stop := context.WithCancel(note.WithFront(t.Context(), frontOf(newServeCommand())))
	defer stop()
	page := testenv.Must(web.Handler(serveContext, &tweets))
	for _, op := range []struct {
		want    answer
		command []string
		page    fields
	}{
		{answerOf(tweets.Report(ctx, "")), []string{"corpus"}, fields{"tool": "report"}},
		{answerOf(tweets.Search(ctx, pattern, corpus.DefaultListed)), []string{"search", "-i", "NP"}, fields{"tool": "search", "query": "NP"}},
		{answerOf(tweets.Sketch(ctx, "bus", "", corpus.DefaultSketchWords)), []string{"sketch", "bus"}, fields{"tool": "sketch", "query": "bus"}},
	} {
		args := append(op.command, file, "--format", "html", "--fragment")
		expectSame(t, "the command's "+op.command[0], askCommandLine(t, args, ""), op.want, commandCure)
		cure := pageCure
		if op.want.failure != "" { // Only the command that serves the page can read the file another way.
			cure = commandCure
		}
		expectSame(t, "the page's "+op.command[0], askPage(t, page, op.page), op.want, cure)
	}
}

func TestOneAnswerOnScores(t *testing.T) {
	const gold = "(S (NP (PRP I)) (VP (VBD left)))\n(S (NP (NNS cats)) (VP (VBP purr)))\n"
	page := testenv.Must(web.Handler(t.Context(), nil))
	for _, parsed := range []string{gold, "\n(S (NNS cats) (VP (VBP purr)))\n", "NONE\n(S (NNS cats) (VBP purr)) 0.5\n", "(S (PRP I))\n()", "(S (A b)"} {
		goldFile, parsedFile := testenv.File(t, "gold.txt", gold), testenv.File(t, "parsed.txt", parsed)
		var reader tree.Reader
		want := answerOf(eval.Brackets(t.Context(), reader, reader.ReadFiles(goldFile), parsedFile, strings.NewReader(parsed)))
		args := []string{"eval", "trees", goldFile, "--parsed", parsedFile, "--format", "html", "--fragment"}
		expectSame(t, "the command", askCommandLine(t, args, ""), want, commandCure)
		expectSame(t, "the page", askPage(t, page, fields{"tool": "score", "grammar": gold, "other": parsed}), want, pageCure)
	}
}
