// Package paper makes PDF files and reads them back, for tests.
package paper

import (
	"bytes"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
)

// A Word is a word on a page, with its edges in points.
type Word struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Top    float64 `xml:"yMin,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

// Read returns the words of a PDF file. It fails if one lies in the margin of its page.
func Read(t testing.TB, path string, margin float64) (words []Word) {
	t.Helper()
	out, err := exec.Command(testenv.Program(t, "pdftotext"), "-bbox", path, "-").Output()
	testenv.Check(t, err)
	var file struct {
		Pages []struct {
			Width  float64 `xml:"width,attr"`
			Height float64 `xml:"height,attr"`
			Words  []Word  `xml:"word"`
		} `xml:"body>doc>page"`
	}
	controls := regexp.MustCompile(`[\x00-\x08\x0b-\x1f]`) // A font without Unicode's numbers gives these for its signs.
	testenv.Check(t, xml.NewDecoder(bytes.NewReader(controls.ReplaceAll(out, nil))).Decode(&file))
	for n, page := range file.Pages {
		for _, word := range page.Words {
			if word.Right > page.Width-margin || word.Bottom > page.Height-margin {
				t.Errorf("%s, page %d: %q lies in the margin", filepath.Base(path), n+1, word.Text)
			}
		}
		words = append(words, page.Words...)
	}
	return words
}

// Text joins words with spaces.
func Text(words []Word) string {
	texts := make([]string, len(words))
	for n, word := range words {
		texts[n] = word.Text
	}
	return strings.Join(texts, " ")
}

// Typeset runs pdflatex or xelatex on a file, and returns the path of the PDF. It fails on
// an error, on a character that a font lacks, and on a line or a page that is much too full.
func Typeset(t testing.TB, program, path string, runs int) string {
	t.Helper()
	stem := strings.TrimSuffix(path, ".tex")
	for range runs {
		cmd := exec.Command(testenv.Program(t, program), "-interaction=nonstopmode", "-halt-on-error", filepath.Base(path))
		cmd.Dir = filepath.Dir(path)
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, out[max(0, len(out)-1500):])
		}
	}
	faults := regexp.MustCompile(`Missing character.*|Overfull .[hv]box \(\d{2,}.*`)
	for _, fault := range faults.FindAll(testenv.Must(os.ReadFile(stem+".log")), 10) {
		t.Errorf("%s: %s", filepath.Base(path), fault)
	}
	return stem + ".pdf"
}
