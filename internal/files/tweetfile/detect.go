package tweetfile

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/cyklab/cyklab/internal/files/textfile"
)

// headBytes is how much of a file its form is judged on.
const headBytes = 128 << 10

// detect goes by a file's content first, and by its extension where the
// content could be two things.
func detect(name string, r io.Reader, options Options) (*Reader, error) {
	name = strings.ToLower(name)
	in := bufio.NewReader(r)
	switch {
	case startsWith(in, "\x1f\x8b"):
		unzipped, err := gzip.NewReader(in)
		if err != nil {
			return nil, fmt.Errorf("damaged gzip data: %w", err)
		}
		name, in, r = strings.TrimSuffix(name, ".gz"), bufio.NewReader(unpacking{unzipped, "gzip"}), nil
	case startsWith(in, "BZh91AY&SY"):
		name, in, r = strings.TrimSuffix(name, ".bz2"), bufio.NewReader(unpacking{bzip2.NewReader(in), "bzip2"}), nil
	}
	if startsWith(in, "PK\x03\x04") {
		return readZip(in, r, options)
	}
	for _, known := range refused {
		if startsWith(in, known.magic) {
			return nil, errors.New(known.advice)
		}
	}
	decoded, err := decode(in, options.Encoding)
	if err != nil {
		return nil, err
	}
	reader, err := readText(decoded, filepath.Ext(name), options)
	if err == nil {
		reader.text = decoded
	}
	return reader, err
}

// refused are the forms that are known by their first bytes and not read.
var refused = []struct{ magic, advice string }{
	{"\xd0\xcf\x11\xe0", "an old (.xls) or password-protected workbook: save it as .xlsx or CSV"},
	{"PAR1\x15", `a Parquet file: turn it into CSV, as with pandas.read_parquet(FILE).to_csv("tweets.csv")`},
	{"ARROW1\x00", `an Arrow or Feather file: turn it into CSV, as with pandas.read_feather(FILE).to_csv("tweets.csv")`},
	{"SQLite format 3\x00", "an SQLite database: export the table as CSV"},
	{"\xfd7zXZ\x00", "an xz archive: unpack it"},
	{"\x28\xb5\x2f\xfd", "a Zstandard archive: unpack it"},
	{"7z\xbc\xaf", "a 7-Zip archive: unpack it"},
	{"Rar!\x1a", "a RAR archive: unpack it"},
	{"version https://git-lfs", "only a Git LFS pointer to the data: fetch that with git lfs pull"},
}

// decode reads in the named encoding, or else in the one that the bytes show.
func decode(in io.Reader, name string) (*textfile.Reader, error) {
	if name == "" {
		return textfile.NewReader(in)
	}
	dashed, joined := strings.ReplaceAll(name, "_", "-"), strings.NewReplacer("-", "", "_", "").Replace(name)
	for _, spelling := range []string{name, dashed, joined, strings.TrimSuffix(dashed, "-sig"), "x-" + dashed} {
		found, err := htmlindex.Get(spelling)
		if err != nil {
			found, _ = ianaindex.IANA.Encoding(spelling)
		}
		if found != nil {
			return textfile.NewReader(transform.NewReader(in, unicode.BOMOverride(found.NewDecoder())))
		}
	}
	return nil, fmt.Errorf("no encoding %q: give a name such as windows-1251, iso-8859-2, macintosh, shift_jis or gbk", name)
}

var (
	webPage    = regexp.MustCompile(`(?i)^\s*<(!doctype html|html[ >])`)
	xmlFile    = regexp.MustCompile(`^\s*<\?xml `)
	pythonDict = regexp.MustCompile(`^\s*\[?\{u?'\w+': `)
)

func readText(decoded io.Reader, extension string, options Options) (*Reader, error) {
	text := bufio.NewReaderSize(decoded, headBytes)
	peeked, err := text.Peek(headBytes)
	if len(peeked) == 0 && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if err != nil { // Peek hands over an error only once
		text = bufio.NewReader(io.MultiReader(bytes.NewReader(peeked), failing{err}))
	}
	head := string(peeked)
	lines := newLineReader(text, head, options.MaxRowBytes)
	switch {
	case webPage.MatchString(head):
		return nil, errors.New("a web page, not a file of posts: if it was a download, fetch the raw file")
	case xmlFile.MatchString(head):
		return nil, errors.New("an XML file: save its posts as CSV or JSON")
	case pythonDict.MatchString(head):
		return nil, errors.New("dictionaries as Python prints them, not JSON: write them with json.dumps")
	case options.Parses && isExport(head) && (options.Column == "" || options.Column == textField):
		return readExport(lines)
	case isJSON(head, extension):
		return readJSON(lines, head, options)
	case isCoNLLU(head):
		return withTextColumn(conlluSentences(lines), Layout{Format: "CoNLL-U", FreeForm: true}, nil, options)
	case isPenn(head):
		return readPenn(text), nil
	}
	if delimiter, ok := findDelimiter(head, extension, options); ok {
		return readDelimited(lines, delimiter, options)
	}
	if options.Column != "" && options.Column != "1" {
		return nil, fmt.Errorf("no column %q: the file is plain text, one tweet a line", options.Column)
	}
	return &Reader{Layout: Layout{Format: "plain text"}, rows: plainLines(lines)}, nil
}

func startsWith(in *bufio.Reader, magic string) bool {
	start, _ := in.Peek(len(magic))
	return string(start) == magic
}

type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }

// unpacking says what a bare "unexpected EOF" would not.
type unpacking struct {
	r      io.Reader
	format string
}

func (u unpacking) Read(p []byte) (int, error) {
	n, err := u.r.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = errors.New("the " + u.format + " data is damaged or cut short: " + err.Error())
	}
	return n, err
}

func plainLines(lines *lineReader) source {
	return func() (Record, error) {
		l, err := lines.nextFilled()
		return Record{Line: l.number, Text: l.text, Err: l.err}, err
	}
}
