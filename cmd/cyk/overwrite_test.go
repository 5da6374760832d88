package main

import (
	"bytes"
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

func TestNoCommandOverwritesItsInput(t *testing.T) {
	dir := t.TempDir()
	testenv.Check(t, os.CopyFS(dir, os.DirFS(folder0b714ba)))
	t.Chdir(dir)
	testenv.Check(t, errors.Join(os.Symlink("cnf.cfg", "link.txt"), os.Link("cnf.cfg", "hard.txt"),
		os.Mkdir("bank", 0o700), os.Link("trees.mrg", "bank/a.mrg"), os.Mkdir("out", 0o700), os.Link("trees.mrg", "out/grammar.pcfg")))
	for _, line := range []string{
		"grammar generate cnf.cfg -o cnf.cfg", "grammar cnf cnf.cfg -o ./bank/../cnf.cfg", "grammar check cnf.cfg -o link.txt",
		"grammar ambiguity link.txt -o hard.txt", "grammar compare wwr.cfg cnf.cfg -o cnf.cfg", "grammar left-recursion cnf.cfg -o cnf.cfg",
		"grammar learn bank -o trees.mrg", "eval tags tags.tsv -o tags.tsv", "eval trees bank -o bank/a.mrg",
		"parse -g cnf.cfg a -o cnf.cfg", "parse -g model a -o model/weights.bin", "parse -g model/weights.bin a -o model/grammar.pcfg",
		"tag --tagger model a -o model/weights.bin", "corpus posts.csv -o posts.csv", "corpus posts.csv -g cnf.cfg -o cnf.cfg",
		"search NP posts.csv -o posts.csv", "pda show machine.jff -o machine.jff", "pda run machine.pda a -o machine.pda",
		"pda run machine.pda -o machine.pda", "pda to-grammar machine.pda -o machine.pda", "pda from-grammar cnf.cfg -o cnf.cfg",
		"worksheet -g cnf.cfg a --check sheet.csv -o sheet.csv", "train out/grammar.pcfg -o out",
	} {
		expectRun(t, strings.Fields(line), "", 2, "is being read")
	}
	var stderr bytes.Buffer
	stdin := testenv.Must(os.Open("posts.csv"))
	if status := run(t.Context(), strings.Fields("tag -o posts.csv"), stdin, &stderr, &stderr); status != 2 {
		t.Errorf("standard input was overwritten: %s", &stderr)
	}
	testenv.Check(t, stdin.Close())

	for range 2 { // the second run finds its output in place
		expectRun(t, strings.Fields("tag hello -o hello"), "", 0)
		expectRun(t, strings.Fields("grammar check model -o model/report.txt"), "", 0)
	}
}

func TestReadOnlyFileIsNotReplaced(t *testing.T) {
	path := testenv.File(t, "marks.txt", "kept")
	testenv.Check(t, os.Chmod(path, 0o444))
	if expectRun(t, []string{"parse", "-g", anbn, "ab", "-o", path}, "", 2, "read-only"); contentOf(t, path) != "kept" {
		t.Error("the file was replaced")
	}
}

func TestAFileThatCannotBeReadKeepsTheOldOutput(t *testing.T) {
	tweets, old := testenv.File(t, "tweets.txt", "We left\n"), testenv.File(t, "old.json", "precious")
	picture := testenv.File(t, "a.png", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x00\x01")
	expectRun(t, []string{"corpus", tweets, picture, "-o", old}, "", 2, "a.png")
	if contentOf(t, old) != "precious" {
		t.Error("the file was overwritten")
	}
}
