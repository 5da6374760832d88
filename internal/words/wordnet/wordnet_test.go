package wordnet_test

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/words/wordnet"
)

// The files are model-written, in WordNet's format.
func TestRead(t *testing.T) {
	folder := t.TempDir()
	for name, text := range map[string]string{
		"cntlist.rev": "tram%1:06:00:: 1 7\n",
		"data.noun":   "  1 a notice\n00000001 06 n 02 tram 0 Tram_Car 0 000 | a vehicle\n",
		"data.verb":   "00000002 38 v 01 tram 0 000 | to ride\n",
		"data.adj":    "00000003 00 a 01 afloat(p) 0 000 | floating\n",
		"data.adv":    "",
	} {
		testenv.Check(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600))
	}
	const want = "[{tram noun 6 7} {Tram_Car noun 6 0} {tram verb 38 0} {afloat adj 0 0}]"
	if got := fmt.Sprint(testenv.Must(wordnet.Read(folder))); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
