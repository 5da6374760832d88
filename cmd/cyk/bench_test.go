package main

import (
	"io"
	"os"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

// BenchmarkPublished is the first two rows of "go run ./bench" within one
// process, so that -cpuprofile can look inside.
func BenchmarkPublished(b *testing.B) {
	for _, name := range []string{"atis", "commandtalk"} {
		text, err := os.ReadFile(testenv.Shared(b, "grammars/"+name+"_sentences.txt"))
		if err != nil {
			b.Fatal(err)
		}
		var sentences strings.Builder
		for line := range strings.Lines(string(text)) {
			if _, sentence, found := strings.Cut(line, " : "); found && line[0] != '#' {
				sentences.WriteString(sentence)
			}
		}
		args := []string{"parse", "-g", testenv.Shared(b, "grammars/"+name+".cfg"), "--as", "tokens", "--show", "count", "--format", "json"}
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if run(b.Context(), args, strings.NewReader(sentences.String()), io.Discard, io.Discard) == 2 {
					b.Fatal("cyk failed")
				}
			}
		})
	}
}
