package tweetfile

import (
	"errors"
	"regexp"

	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
	"github.com/cyklab/cyklab/internal/files/tweetfile/jsonposts"
	"github.com/cyklab/cyklab/internal/files/tweetfile/table"
)

// A fileFormat is one way in which posts are stored.
type fileFormat struct {
	// matches looks at the start of the input, and reads nothing.
	matches func(*format.Input) bool
	open    func(*format.Input) (*format.File, error)
}

// formats lists the formats in the order in which they are tried. They go by a
// file's content, and by its extension only where the content could be two things.
func formats() []fileFormat {
	return []fileFormat{
		// Binary formats are known by their first bytes.
		{startsWith("\x1f\x8b"), openGzip},
		{startsWith("BZh91AY&SY"), openBzip2},
		{startsWith("PK\x03\x04"), openZip}, // a workbook is a zip file too
		{startsWith("\xd0\xcf\x11\xe0"), refuse("an old (.xls) or password-protected workbook; save it as .xlsx or CSV")},
		{startsWith("PAR1\x15"), refuse(`a Parquet file; turn it into CSV, as with pandas.read_parquet(FILE).to_csv("tweets.csv")`)},
		{startsWith("ARROW1\x00"), refuse(`an Arrow or Feather file; turn it into CSV, as with pandas.read_feather(FILE).to_csv("tweets.csv")`)},
		{startsWith("SQLite format 3\x00"), refuse("an SQLite database; export the table as CSV")},
		{startsWith("\xfd7zXZ\x00"), refuse("an xz archive; unpack it first")},
		{startsWith("\x28\xb5\x2f\xfd"), refuse("a Zstandard archive; unpack it first")},
		{startsWith("7z\xbc\xaf"), refuse("a 7-Zip archive; unpack it first")},
		{startsWith("Rar!\x1a"), refuse("a RAR archive; unpack it first")},

		// Anything else is decoded, so the formats below have a Head and Lines.
		{func(in *format.Input) bool { return in.Lines == nil }, openText},
		{headMatches(`^version https://git-lfs`), refuse("only a Git LFS pointer; fetch the data with git lfs pull")},
		{headMatches(`(?i)^\s*<(!doctype html|html[ >])`), refuse("a web page, not a file of posts; if it was a download, fetch the raw file")},
		{headMatches(`^\s*<\?xml `), refuse("an XML file; save its posts as CSV or JSON")},
		{headMatches(`^\s*\[?\{u?'\w+': `), refuse("Python's printed form of dictionaries, not JSON; write them with json.dumps")},
		{isExport, openExport},
		{jsonposts.Matches, jsonposts.Open},
		{isCoNLLU, openCoNLLU},
		{headMatches(treeStart), openPenn},
		{table.IsDelimited, table.OpenDelimited},
	}
}

// open reads the input in the first format that matches it, or else as plain lines.
func open(in *format.Input) (*format.File, error) {
	openFile := openPlain
	for _, f := range formats() {
		if f.matches(in) {
			openFile = f.open
			break
		}
	}
	file, err := openFile(in)
	if err != nil {
		return nil, err
	}
	if file.Close == nil {
		file.Close = func() error { return nil }
	}
	if file.GuessedEncoding == nil {
		file.GuessedEncoding = func() bool { return false }
	}
	return file, nil
}

// openText decodes the input, and then looks for its format again.
func openText(in *format.Input) (*format.File, error) {
	text, err := in.Decode()
	if err != nil {
		return nil, err
	}
	file, err := open(in)
	if err == nil {
		file.GuessedEncoding = text.Guessed
	}
	return file, err
}

func startsWith(magic string) func(*format.Input) bool {
	return func(in *format.Input) bool {
		start, _ := in.Bytes.Peek(len(magic))
		return in.Lines == nil && string(start) == magic
	}
}

func headMatches(pattern string) func(*format.Input) bool {
	return func(in *format.Input) bool { return regexp.MustCompile(pattern).MatchString(in.Head) }
}

// refuse stands for a format that is known but not read.
func refuse(what string) func(*format.Input) (*format.File, error) {
	return func(*format.Input) (*format.File, error) { return nil, errors.New("this is " + what) }
}
