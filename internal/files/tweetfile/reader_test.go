package tweetfile

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/files/damage"
	"github.com/cyklab/cyklab/internal/files/tweetfile/format"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/internal/testenv/random"
)

func readAll(name, content string, options format.Options) (layout format.Layout, records []format.Record, err error) {
	r, err := NewReader(name, strings.NewReader(content), options)
	if err != nil {
		return format.Layout{}, nil, err
	}
	defer r.Close()
	for err == nil {
		var record format.Record
		if record, err = r.Next(); err == nil {
			records = append(records, record)
		}
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return r.Layout, records, err
}

// outline writes the texts with | between, and a broken row as !LINE.
func outline(records []format.Record) string {
	var parts []string
	for _, r := range records {
		if r.Err != nil {
			r.Text = fmt.Sprint("!", r.Line)
		}
		parts = append(parts, r.Text)
	}
	return strings.Join(parts, "|")
}

func gzipped(content string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	testenv.Must(io.WriteString(w, content))
	testenv.Must(0, w.Close())
	return out.String()
}

// workbook has a sheet of notes, then one with the rows.
func workbook(rows ...[]any) string {
	book := excelize.NewFile()
	testenv.Must(0, book.SetCellValue("Sheet1", "A1", "Notes on how we collected these"))
	testenv.Must(book.NewSheet("Data"))
	for i, cells := range rows {
		testenv.Must(0, book.SetSheetRow("Data", fmt.Sprint("A", i+1), &cells))
	}
	return testenv.Must(book.WriteToBuffer()).String()
}

func TestSameTableHoweverSaved(t *testing.T) {
	const clean = "id,text,mood\n570306133677760513,\"Café, then \"\"home\"\"\",good\n2,\"two\nlines; it’s late\",bad\n"
	want := []format.Record{
		{Text: `Café, then "home"`, Fields: []format.Field{{Name: "id", Value: "570306133677760513"}, {Name: "mood", Value: "good"}}},
		{Text: "two\nlines; it’s late", Fields: []format.Field{{Name: "id", Value: "2"}, {Name: "mood", Value: "bad"}}},
	}
	delimited := func(d string) string {
		return strings.NewReplacer(", ", ", ", ",", d).Replace(clean)
	}
	utf16 := func(order unicode.Endianness, s string) string {
		return testenv.Must(unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(s))
	}
	for name, content := range map[string]string{
		"clean.csv":       clean,
		"standard input":  clean,
		"bom.csv":         "\ufeff" + clean,
		"windows.csv":     testenv.Must(charmap.Windows1252.NewEncoder().String(strings.ReplaceAll(clean, "\n", "\r\n"))),
		"mac.csv":         strings.ReplaceAll(clean, "\n", "\r"),
		"unicode.txt":     utf16(unicode.LittleEndian, delimited("\t")),
		"big-endian.csv":  utf16(unicode.BigEndian, clean),
		"semicolons.csv":  delimited(";"),
		"hint.csv":        "sep=;\n" + delimited(";"),
		"tabs.tsv":        delimited("\t"),
		"title.csv":       "Our tweets\nExported on Monday, by us\n\n" + clean,
		"padded.csv":      "Tweets,,\n,,\n" + clean + ",,\n\n",
		"no-newline.csv":  strings.TrimSpace(clean),
		"joined.csv":      strings.Replace(clean, "\n2,", "\nid,text,mood\n2,", 1),
		"packed.csv.gz":   gzipped(clean),
		"misnamed.xlsx":   clean,
		"trailing.csv":    strings.NewReplacer("mood\n", "mood,\n", "good\n", "good,\n", "bad\n", "bad,\n").Replace(clean),
		"typed.csv":       delimited(", "),
		"spaced-head.csv": strings.Replace(clean, "id,text,mood", "id, Text , mood", 1),
		"book.xlsx": workbook([]any{"Our tweets"}, nil, []any{"id", "text", "mood"},
			[]any{570306133677760513, want[0].Text, "good"}, nil, []any{2, want[1].Text, "bad"}),
	} {
		_, got, err := readAll(name, content, format.Options{})
		same := func(a, b format.Record) bool { return a.Text == b.Text && slices.Equal(a.Fields, b.Fields) }
		if err != nil || !slices.EqualFunc(got, want, same) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}

var formTests = []struct{ name, content, column, want string }{
	{"sentiment140.csv", `"0","1467810001","Mon Apr 06 22:19:45 PDT 2009","NO_QUERY","ann","my train is late again, sadly"` + "\n" +
		`"4","1467810002","Mon Apr 06 22:19:49 PDT 2009","NO_QUERY","bob","what a lovely day it is"`,
		"6", "my train is late again, sadly|what a lovely day it is"},
	{"labels.tsv", "good\tI like it\nbad\t\"Never\" again she said\nbad\t\"so slow\n", "2", `I like it|"Never" again she said|"so slow`},
	{"other-names.csv", "Nr;Beitrag\n1;we are on our way\n2;see you all there\n", "Beitrag", "we are on our way|see you all there"},
	{"link-column.csv", "tweet,said\nhttp://a.co/1,we are on our way\nhttp://a.co/2,see you there\n", "said", "we are on our way|see you there"},
	{"both.csv", "text,full_text\nwe are…,we are here\n", "full_text", "we are here"},
	{"one-column.csv", "text\nwell, hello\n\"yes, quoted\"\n", "text", "well, hello|yes, quoted"},
	{"bare.csv", "first one\nwell, hello\nthird one\n", "1", "first one|well, hello|third one"},
	{"empty-text.csv", "id,text\n1,\n2,hi\n", "text", "|hi"},
	{"header-only.csv", "id,text\n", "text", ""},
	{"empty.csv", "", "", ""},
	{"lines.txt", "Hi, there\n\n\"Well, fine\nYes, it\\u2019s me\n", "", `Hi, there|"Well, fine|Yes, it\u2019s me`},
	{"brackets.txt", "[Video] look\n{hugs}\n", "", "[Video] look|{hugs}"},
	{"word.txt", "Thanks, post\nit is here, at last\nno commas\n", "", "Thanks, post|it is here, at last|no commas"},

	{"open-quote.csv", "id,text\n1,a\n2,\"b\n3,c\n4,\"d, e\"\n", "text", "a|!3|c|d, e"},
	{"never-closed.csv", "id,text\n1,\"a\n2,b\n3,c", "text", "!2|b|c"},
	{"stray-quote.csv", "id,text\n1,\"a \"b\" c\"\n2,5\" tall\n", "text", `a "b" c|5" tall`},
	{"widths.csv", "id,text,n\n1,\"a\nb\",1\n2,b,c,1\n3\n4,d,1\n", "text", "a\nb|!4|!5|d"},

	{"v1-stream.jsonl", `{"id":1,"text":"cut…","truncated":true,"extended_tweet":{"full_text":"cut no more"}}
{"id":2,"text":"RT @ann: cu…","retweeted_status":{"text":"cut…","extended_tweet":{"full_text":"cut no more"}}}
{"id":3,"full_text":"extended mode"}`, "text", "cut no more|RT @ann: cut no more|extended mode"},
	{"v1-search.json", `{"statuses":[{"full_text":"a"},{"full_text":"b"}],"search_metadata":{"count":2}}`, "text", "a|b"},
	{"v1-timeline.json", "[\n {\n  \"text\": \"a ] \\\" }\"\n },\n {\"text\": \"b\"}\n]\n", "text", `a ] " }|b`},
	{"v2-page.json", `{
  "data": [{"id":"1","text":"cut…","note_tweet":{"text":"a long post"}},
    {"id":"2","text":"RT @ann: cu…","referenced_tweets":[{"type":"retweeted","id":"9"}]},
    {"id":"3","text":"look: this","referenced_tweets":[{"type":"quoted","id":"9"}]}],
  "includes": {"tweets":[{"id":"9","text":"cut no more"}]}, "meta": {"result_count":3}
}`, "text", "a long post|RT @ann: cut no more|look: this"},
	{"v2-pages", `{"data":[{"id":"1","text":"a"}]}` + "\n" + `{"meta":{"result_count":0}}` + "\n" + `{"data":{"id":"2","text":"b"}}`, "text", "a|b"},
	{"tweets.js", "window.YTD.tweets.part0 = [ {\n \"tweet\" : {\"id_str\":\"1\", \"full_text\" : \"a\"}\n}, {\"tweet\":{\"full_text\":\"b\"}} ];", "text", "a|b"},
	{"pandas.json", `{"id":{"2":1,"10":2},"text":{"2":"a","10":"b"}}`, "text", "a|b"},
	{"strings.json", `["a", "b", 3]`, "text", "a|b|!1"},
	{"own.jsonl", `{"n":1,"said":"we are on our way"}`, "said", "we are on our way"},
	{"broken.jsonl", "{\"text\":\"cu\n{\"text\":\"a\"}\n{\"delete\":{\"id\":1}}\nnonsense\n{\"text\":\"b\"}\n", "text", "!1|a|!3|!4|b"},
	{"cut-in-a-number.json", `["a", 12`, "text", "a|!1"},
	{"twice.jsonl", `{"text":"a","text":"b"}`, "text", "b"},
	{"open-string.json", "[\n{\"text\":\"a\n},\n{\"text\":\"b\"}]", "text", "!2|b"},
	{"broken.json", "[{\"text\":\"a\"},\n{\"text\":\noops},\n{\"text\":\"b\"},\n", "text", "a|!3|b|!5"},
}

func TestForms(t *testing.T) {
	for _, test := range formTests {
		layout, records, err := readAll(test.name, test.content, format.Options{})
		if got := outline(records); err != nil || got != test.want || layout.TextColumn != test.column {
			t.Errorf("%s: got %q from column %q, %v; want %q from %q", test.name, got, layout.TextColumn, err, test.want, test.column)
		}
	}
}

func TestJSONFieldsTravel(t *testing.T) {
	_, records, err := readAll("a.jsonl", `{"id":1050118621198921700,"id_str":"1050118621198921728","text":"a","user":{"id":9007199254740993},"geo":null}
{"data":{"text":"b","author_id":"7"},"includes":{"users":[{"id":"7","username":"ann"}]}}`, format.Options{})
	const want = `[{geo } {id 1050118621198921728} {id_str 1050118621198921728} {user.id 9007199254740993}] [{author_id 7} {author.username ann}]`
	if err != nil || fmt.Sprint(records[0].Fields, records[1].Fields) != want {
		t.Errorf("got %v, %v", records, err)
	}
}

func TestJSONValuesKeepTheirSpelling(t *testing.T) {
	_, records, err := readAll("a.json", `{"text":{"0":"a"},"n":{"0":1.50e400},"tags":{"0":[ "<b>", 12345678901234567890123 ]}}`, format.Options{})
	const want = `[{n 1.50e400} {tags ["<b>",12345678901234567890123]}]`
	if err != nil || fmt.Sprint(records[0].Fields) != want {
		t.Errorf("got %v, %v", records, err)
	}
}

func TestLinesAreCountedInAStreamedList(t *testing.T) {
	const post = `{"text":"a"},` + "\n"
	content := "{\n\"posts\": [\n" + strings.Repeat(post, 20) + "{oops},\n" + `{"text":"b"}` + "],\n\"n\": oops}"
	_, records, err := readAll("a.json", content, format.Options{MaxRowBytes: 100})
	if got := outline(records); err != nil || got != strings.Repeat("a|", 20)+"!23|b|!25" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestReadSentences(t *testing.T) {
	const list = `[{"text":"Go }","tokens":[{"text":"Go"}],"accepted":true,"trees":[{"tree":"(S Go)"},{"tree":"(T Go)"}]},` +
		`{"text":"No","tokens":[],"accepted":false,"why":{"text":"x"}}]}`
	if got, ok := ReadSentences(list); !ok || len(got) != 2 || got[0].Text != "Go }" || got[0].Tree.Label != "S" || got[1] != (StoredSentence{Text: "No"}) {
		t.Errorf("got %v, %v", got, ok)
	}
	unusable := []string{`[{"text":"Go","accepted":true}]}`, `[],"error":"too long"}`, strings.Replace(list, `"Go"}]`, `"Go"}`, 1)}
	for end := range len(list) {
		unusable = append(unusable, list[:end])
	}
	for _, list := range unusable {
		if _, ok := ReadSentences(list); ok {
			t.Errorf("%s was taken", list)
		}
	}
}

// endless repeats a text for ever.
type endless string

func (e endless) Read(p []byte) (int, error) { return copy(p, e), nil }

func TestReadingEndsWhenTheReaderIsClosed(t *testing.T) {
	for start, row := range map[string]endless{
		"": "the bus is late\n", "id,text\n": "1,late\n", " ": `{"text":"a"}` + "\n", "[": `{"text":"a"},`,
		`{"a":{"posts":[`: `{"text":"a"},`, "\n": "(S (NP we) (VP go))\n",
	} {
		r := testenv.Must(NewReader("posts", io.MultiReader(strings.NewReader(start), row), format.Options{}))
		if record, err := r.Next(); err != nil || record.Text == "" {
			t.Errorf("%q: got %v, %v", row, record, err)
		}
		r.Close()
	}
}

const twoTexts = "question,answer\nwhere is my bag now,we are looking for it\nis the flight on time,it leaves at noon today\n"

func TestColumnOption(t *testing.T) {
	for _, column := range []string{"answer", "Answer", "2"} {
		_, records, err := readAll("a.csv", twoTexts, format.Options{Column: column})
		if got := outline(records); err != nil || got != "we are looking for it|it leaves at noon today" {
			t.Errorf("column %s: got %q, %v", column, got, err)
		}
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	packed := gzipped(strings.Repeat("a tweet\n", 99))
	numbers := gzipped("a,b\n1,2\n")
	for _, test := range []struct {
		name, content string
		options       format.Options
		want          string
	}{
		{"a.csv", twoTexts, format.Options{}, `"question" (as in "where is my bag now") or "answer"`},
		{"a.csv", twoTexts, format.Options{Column: "x"}, `a.csv: there is no column "x", only "question", "answer"; choose one with Corpus.Column`},
		{"a.csv", "a,b\n1,2\n", format.Options{}, "looks like text"},
		{"a.txt", "hello there\n", format.Options{Column: "x"}, "plain text"},
		{"a.xlsx", workbook(), format.Options{Sheet: "x"}, `only "Sheet1", "Data"; choose one with Corpus.Sheet`},
		{"a.zip", "PK\x03\x04junk", format.Options{}, "damaged or cut short"},
		{"a.xls", "\xd0\xcf\x11\xe0junk", format.Options{}, "save it as .xlsx"},
		{"a.png", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x00\x01", format.Options{}, "a.png"},
		{"a.gz", packed[:len(packed)-6], format.Options{}, "cut short"},
		{"a.gz", gzipped(packed), format.Options{}, "compressed twice"},
		{"a.csv.gz", numbers[:len(numbers)-6], format.Options{}, "cut short"},
		{"a.json", strings.Repeat("[", 200_000), format.Options{}, "line 1"},
		{"a.json", strings.Repeat(`{"a":`, 200_000), format.Options{}, "limit of 10,000 levels"},
		{"a.json", `{"data":[{"text":"hello"}]}`, format.Options{MaxRowBytes: 9}, "MaxRowBytes"},
	} {
		if _, _, err := readAll(test.name, test.content, test.options); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %v, want %q in it", test.name, err, test.want)
		}
	}
}

func TestLongRowCostsOnlyItself(t *testing.T) {
	_, records, err := readAll("a.txt", "a\n"+strings.Repeat("x", 300_000)+"\nb\n", format.Options{MaxRowBytes: 100})
	if got := outline(records); err != nil || got != "a|!2|b" {
		t.Errorf("got %.40q, %v", got, err)
	}
}

func TestReadsWhatEncodingCSVWrites(t *testing.T) {
	cell := rapid.StringOf(rapid.RuneFrom([]rune("ab é,;\t|\"\n")))
	random.Check(t, func(t *rapid.T) {
		var file strings.Builder
		w := csv.NewWriter(&file)
		w.Comma = rapid.SampledFrom([]rune(",;\t")).Draw(t, "delimiter")
		testenv.Must(0, w.Write([]string{"id", "text", "note"}))
		texts := rapid.SliceOfN(cell, 1, 8).Draw(t, "texts")
		for i, text := range texts {
			testenv.Must(0, w.Write([]string{fmt.Sprint(i), text, cell.Draw(t, "note")}))
		}
		w.Flush()
		for i, text := range texts {
			texts[i] = damage.Undo(text).Text // b"a" is Python's
		}
		_, records, err := readAll("a.csv", file.String(), format.Options{})
		if got, want := outline(records), strings.Join(texts, "|"); err != nil || got != want {
			t.Fatalf("%q: got %q, %v; want %q", &file, got, err, want)
		}
	})
}

func FuzzReader(f *testing.F) {
	for _, test := range formTests {
		f.Add(test.name, test.content)
	}
	f.Add("a.gz", gzipped(twoTexts))
	f.Fuzz(func(t *testing.T, name, content string) {
		_, records, _ := readAll(name, content, format.Options{MaxRowBytes: 1 << 16})
		for i, r := range records {
			if r.Line < 1 || i > 0 && r.Line < records[i-1].Line {
				t.Fatalf("record %d is on line %d", i, r.Line)
			}
		}
	})
}
