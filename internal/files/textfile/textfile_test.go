package textfile

import (
	"bytes"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"
)

var samples = map[string]string{
	"caf\xc3\xa9":                   "café",
	"\xEF\xBB\xBFcaf\xc3\xa9":       "café",
	"\x93caf\xe9\x94 caf\xc3\xa9":   "“café” café",
	"\xFF\xFEc\x00\xe9\x00":         "cé",
	"\xFE\xFF\x00c\x00\xe9":         "cé",
	"c\x00\xe9\x00":                 "cé",
	"\xFF\xFE\x00\x00c\x00\x00\x00": "c",
	"":                              "",
}

func TestDecode(t *testing.T) {
	for data, want := range samples {
		if got, guessed, err := Decode([]byte(data)); got != want || err != nil || guessed != strings.Contains(want, "“") {
			t.Errorf("%q: got %q, %v, %v", data, got, guessed, err)
		}
	}
	for _, data := range []string{"\x89PNG\r\n", "%PDF-1.7", "PK\x03\x04", "\x01\x02\x03\x00\x00\x05"} {
		if _, _, err := Decode([]byte(data)); err == nil || !strings.HasPrefix(err.Error(), "not a text file") {
			t.Errorf("%q: %v", data, err)
		}
	}
}

func TestACharacterMaySpanTwoReads(t *testing.T) {
	r, err := NewReader(iotest.OneByteReader(strings.NewReader("a🎉é")))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := io.ReadAll(r); string(got) != "a🎉é" || err != nil || r.Guessed() {
		t.Errorf("got %q, %v", got, err)
	}
}

func FuzzDecode(f *testing.F) {
	for data := range samples {
		f.Add([]byte(data))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, _, err := Decode(data)
		plain := utf8.Valid(data) && !bytes.ContainsAny(data, "\x00\r\uFEFF")
		if err == nil && (!utf8.ValidString(text) || plain && text != string(data)) {
			t.Errorf("got %q", text)
		}
	})
}
