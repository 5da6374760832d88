package modelfile

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
)

var sample = File{
	Tags: []string{"DT", "NN"}, Labels: []string{"-", "NP"},
	Features: []byte{1}, Embeddings: []byte{2, 3}, Tagger: []byte{4}, Spans: []byte{5},
	Format: Format, Lexicon: []byte{6},
}

func TestReadTakesAFileOrItsFolder(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, WeightsName)
	if err := os.WriteFile(path, sample.Encode(), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{path, folder} {
		if got, err := Read(name); err != nil || !reflect.DeepEqual(got, sample) {
			t.Errorf("Read(%s) = %v, %v", name, got, err)
		}
	}
}

func TestAnyDamageIsNoticed(t *testing.T) {
	good := sample.Encode()
	for i := range good {
		changed := slices.Clone(good)
		changed[i] ^= 0x10
		if _, err := Decode(changed); err == nil {
			t.Errorf("a change to byte %d went unnoticed", i)
		}
		if _, err := Decode(good[:i]); !errors.Is(err, ErrDamaged) && !errors.Is(err, ErrNotModel) {
			t.Errorf("cut to %d bytes: got %v", i, err)
		}
	}
	if _, err := Decode(append(good, 0)); !errors.Is(err, ErrDamaged) {
		t.Errorf("with a byte added: got %v", err)
	}
}

func TestOtherVersionIsNamed(t *testing.T) {
	data := sample.Encode()
	data[len(magic)] = 99
	if _, err := Decode(data); err == nil || !strings.Contains(err.Error(), "format 99") {
		t.Errorf("got %v", err)
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(sample.Encode())
	f.Add([]byte(magic))
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := Decode(data)
		if err != nil {
			return
		}
		if again, err := Decode(file.Encode()); err != nil || !reflect.DeepEqual(again, file) {
			t.Errorf("%v came back as %v, %v", file, again, err)
		}
	})
}
