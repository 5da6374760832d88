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
	// matches looks at the start of the file, and reads nothing.
	matches func(*format.File) bool
	// read fills in the file's layout, and adds its rows.
	read func(*format.File) error
}

// formats lists the formats in the order in which they are tried. They go by a
// file's content, and by its extension only where the content could be two things.
func formats() []fileFormat {
	return []fileFormat{
		// Binary formats are known by their first bytes.
		{startsWith("\x1f\x8b"), readGzip},
		{startsWith("BZh91AY&SY"), readBzip2},
		{startsWith("PK\x03\x04"), readZip}, // a workbook is a zip file too
		{startsWith("\xd0\xcf\x11\xe0"), refuse("an old (.xls) or password-protected workbook; save it as .xlsx or CSV")},
		{startsWith("PAR1\x15"), refuse(`a Parquet file; turn it into CSV, as with pandas.read_parquet(FILE).to_csv("tweets.csv")`)},
		{startsWith("ARROW1\x00"), refuse(`an Arrow or Feather file; turn it into CSV, as with pandas.read_feather(FILE).to_csv("tweets.csv")`)},
		{startsWith("SQLite format 3\x00"), refuse("an SQLite database; export the table as CSV")},
		{startsWith("\xfd7zXZ\x00"), refuse("an xz archive; unpack it first")},
		{startsWith("\x28\xb5\x2f\xfd"), refuse("a Zstandard archive; unpack it first")},
		{startsWith("7z\xbc\xaf"), refuse("a 7-Zip archive; unpack it first")},
		{startsWith("Rar!\x1a"), refuse("a RAR archive; unpack it first")},

		// Anything else is decoded, so the formats below have a Head and lines.
		{func(f *format.File) bool { return f.Text == nil }, readText},
		{headMatches(`^version https://git-lfs`), refuse("only a Git LFS pointer; fetch the data with git lfs pull")},
		{headMatches(`(?i)^\s*<(!doctype html|html[ >])`), refuse("a web page, not a file of posts; if it was a download, fetch the raw file")},
		{headMatches(`^\s*<\?xml `), refuse("an XML file; save its posts as CSV or JSON")},
		{headMatches(`^\s*\[?\{u?'\w+': `), refuse("Python's printed form of dictionaries, not JSON; write them with json.dumps")},
		{isExport, readExport},
		{jsonposts.Matches, jsonposts.Read},
		{isCoNLLU, readCoNLLU},
		{headMatches(treeStart), readPenn},
		{table.IsDelimited, table.ReadDelimited},
	}
}

// anyFormat reads a file in the first format that matches it, or else as plain lines.
func anyFormat(f *format.File) error {
	for _, candidate := range formats() {
		if candidate.matches(f) {
			return candidate.read(f)
		}
	}
	return readPlain(f)
}

// readText decodes the file, and then looks for its format again.
func readText(f *format.File) error {
	if err := f.Decode(); err != nil {
		return err
	}
	defer func() { f.Guessed = f.Text.Guessed() }()
	return anyFormat(f)
}

func startsWith(magic string) func(*format.File) bool {
	return func(f *format.File) bool {
		start, _ := f.Bytes.Peek(len(magic))
		return f.Text == nil && string(start) == magic
	}
}

func headMatches(pattern string) func(*format.File) bool {
	return func(f *format.File) bool { return regexp.MustCompile(pattern).MatchString(f.Head) }
}

// refuse stands for a format that is known but not read.
func refuse(what string) func(*format.File) error {
	return func(*format.File) error { return errors.New("this is " + what) }
}
