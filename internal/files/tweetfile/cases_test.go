package tweetfile_test

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/files/tweetfile"
	"github.com/cyklab/cyklab/internal/files/tweetfile/format"
	"github.com/cyklab/cyklab/internal/limit"
)

// postsOf returns the texts of a file, with white space evened out. A skipped row is an error.
func postsOf(name string, data []byte, options format.Options) (texts []string, err error) {
	r, err := tweetfile.NewReader(name, bytes.NewReader(data), options)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	for {
		record, err := r.Next()
		if errors.Is(err, io.EOF) {
			return texts, nil
		}
		if err != nil || record.Err != nil {
			return texts, errors.Join(err, record.Err)
		}
		texts = append(texts, strings.Join(strings.Fields(record.Text), " "))
	}
}

func TestFilesAsSaved(t *testing.T) {
	expected, err := os.ReadFile("testdata/posts/expected.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(expected) {
		var c struct {
			File  string
			Texts []string
			Error bool
		}
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		data, err := os.ReadFile(filepath.Join("testdata/posts", c.File))
		if err != nil {
			t.Fatal(err)
		}
		for i, text := range c.Texts {
			c.Texts[i] = strings.Join(strings.Fields(text), " ")
		}
		if got, err := postsOf(c.File, data, format.Options{}); (err != nil) != c.Error || !slices.Equal(got, c.Texts) {
			t.Errorf("%s: got %.300q, %v", c.File, got, err)
		}
	}
}

func zipOf(t *testing.T, namesAndTexts ...string) string {
	t.Helper()
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for pair := range slices.Chunk(namesAndTexts, 2) {
		member, err := w.Create(pair[0])
		if err == nil {
			_, err = io.WriteString(member, pair[1])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestMoreForms(t *testing.T) {
	const a, b = "the bus is late", "we walk home now"
	fill := strings.NewReplacer("$A", a, "$B", b).Replace
	for _, c := range []struct {
		name, data string
		options    format.Options
	}{
		{name: "deep.json", data: `{"ok":1,"message":"all fine","x":{"y":{"items":[{"content":"$A"},{"content":"$B"}]}}}`},
		{name: "by-id.json", data: `{"objects":{"tweets":{"a1":{"full_text":"$A"},"a2":{"full_text":"$B"}}}}`},
		{name: "keyed.json", data: `{"items":{"k1":{"said":"$A"},"k2":{"said":"$B"}}}`},
		{name: "bare.zip", data: zipOf(t, "posts/sam", a, "posts/lee", b)},
		{name: "two-lists.json", data: `{"sad":[{"text":"$A"}],"glad":[{"text":"$B"}]}`},
		{name: "unnamed.json", data: `{"mimeType":"text/plain","rows":[{"id":1,"said":"$A"},{"id":2,"said":"$B"}]}`},
		{name: "own-list.json", data: `[{"said":"$A","tags":[{"text":"x"}]},{"said":"$B","tags":[]}]`},
		{name: "split.json", data: `{"columns":["id","text"],"data":[[1,"$A"],[2,"$B"]]}`},
		{name: "reply.json", data: `{"feed":[{"reply":{"root":{"record":{"text":"no"}}},"post":{"record":{"text":"$A"}}},{"post":{"record":{"text":"$B"}}}]}`},
		{name: "boost.json", data: `{"orderedItems":[{"type":"Announce","object":"https://example.com/1"},` +
			`{"type":"Create","object":{"content":"<p>the bus<br>is <a href=\"x\">late</a></p>"}},{"object":{"content":"<p>$B</p>"}}]}`},
		{"path.json", `{"r":[{"text":"no","a":{"b":{"c":"$A"}}},{"text":"no","a":{"b":{"c":"$B"}}}]}`, format.Options{Column: "r[].a.b.c"}},
		{"path.json", `{"r":[{"text":"no","a":{"b":{"c":"$A"}}},{"text":"no","a":{"b":{"c":"$B"}}}]}`, format.Options{Column: "a.b.c"}},
		{name: "row-names.tsv", data: "text\tn\n1\t$A\t5\n2\t$B\t6\n"},
		{name: "words.conllu", data: "1\tthe bus\t_\t_\t_\t_\t_\t_\t_\t_\n2\tis\t_\t_\t_\t_\t_\t_\t_\t_\n3\tlate\t_\t_\t_\t_\t_\t_\t_\t_\n\n# text = $B\n"},
		{name: "two.zip", data: zipOf(t, "README.txt", "about it", "a.csv", "id,text\n1,"+a, "__MACOSX/a.csv", "x", "b.jsonl", `{"text":"`+b+`"}`)},
		{name: "account.zip", data: zipOf(t, "data/like.js", `window.YTD.like.part0 = [{"text":"no"}]`,
			"data/tweets.js", `window.YTD.tweets.part0 = [{"tweet":{"full_text":"`+a+`"}},{"tweet":{"full_text":"we walk home now… https://t.co/x"}}]`,
			"data/note-tweet.js", `window.YTD.note_tweet.part0 = [{"noteTweet":{"core":{"text":"`+b+`"}}}]`)},
	} {
		if !strings.HasSuffix(c.name, ".zip") {
			c.data = fill(c.data)
		}
		if got, err := postsOf(c.name, []byte(c.data), c.options); err != nil || !slices.Equal(got, []string{a, b}) {
			t.Errorf("%s: got %q, %v", c.name, got, err)
		}
	}
}

func TestLargeObjectIsStreamed(t *testing.T) {
	const posts = 30_000
	list := "[" + strings.Repeat(`{"object":{"content":"<p>the bus is late</p>"}},`+"\n", posts-1) + `{"object":{"content":"the end"}}]`
	data := fmt.Sprintf(`{"a":{"first":%s,"n":1},"second":%s}`, list, list)
	got, err := postsOf("outbox.json", []byte(data), format.Options{MaxRowBytes: 4096})
	if err != nil || len(got) != 2*posts || got[2*posts-1] != "the end" {
		t.Errorf("%d posts, %v", len(got), err)
	}
}

func TestZipHasTheLayoutOfItsFirstReadableMember(t *testing.T) {
	var members []string
	for i := range format.SampleRows + 1 {
		members = append(members, fmt.Sprint(i, ".csv"), "a,b\n1,2\n")
	}
	data := zipOf(t, append(members, "posts.csv", "id,text\n1,late")...)
	r, err := tweetfile.NewReader("a.zip", strings.NewReader(data), format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer r.Close()
	if record, _ := r.Next(); record.Err == nil || !slices.Equal(r.Columns, []string{"id", "zip_file"}) {
		t.Errorf("got %v and the columns %q", record, r.Columns)
	}
}

func TestEncodingByName(t *testing.T) {
	got, err := postsOf("t.txt", []byte("\xe4\xe0 \xed\xe5\xf2\n"), format.Options{Encoding: "cp1251"})
	if err != nil || !slices.Equal(got, []string{"да нет"}) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestRefusalsNameTheForm(t *testing.T) {
	for data, want := range map[string]string{
		"PAR1\x15\x04": "Parquet", "<!DOCTYPE html><p>": "web page", "{'text': 'a b'}": "Python",
		`{"title":"Unauthorized","type":"about:blank","status":401,"detail":"Unauthorized"}`: "error message",
		`{"error":"ExpiredToken","message":"Token has expired"}`:                             "Token has expired",
	} {
		if _, err := postsOf("posts", []byte(data), format.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", data, err)
		}
	}
	if _, err := tweetfile.NewReader("a.zip", strings.NewReader(zipOf(t, "b.xlsx", "PAR1\x15")), format.Options{}); err == nil {
		t.Error("a zip file with no readable member was opened")
	}
	large := zipOf(t, "a.txt", strings.Repeat("a b\n", 1000))
	if _, err := postsOf("a.zip", []byte(large), format.Options{MaxUnpackedBytes: 1000}); !errors.Is(err, limit.Err) {
		t.Errorf("past the limit: %v", err)
	}
}

func FuzzSavedFiles(f *testing.F) {
	files, _ := filepath.Glob("testdata/posts/*")
	for _, file := range files {
		if data, err := os.ReadFile(file); err == nil && len(data) < 2000 {
			f.Add(data, "")
		}
	}
	f.Add([]byte(`{"row":1,"text":"a","columns":{"b":"c"},"sentences":[]}`), "a.b")
	f.Fuzz(func(t *testing.T, data []byte, column string) {
		_, err := postsOf("posts", data, format.Options{Column: column, MaxRowBytes: 300, MaxUnpackedBytes: 1 << 20})
		if err != nil && err.Error() == "" {
			t.Error("an error without a message")
		}
	})
}
