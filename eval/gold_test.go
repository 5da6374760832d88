package eval

import (
	"reflect"
	"strings"
	"testing"

	"github.com/cyklab/cyklab/internal/testenv"
	"github.com/cyklab/cyklab/tree"
)

var sameSentences = map[string]string{
	"tabs":         "(\t-LRB-\nand/or\tCC\n,\t,\n\n#\t#\n\"\t''\n",
	"Excel tabs":   "\ufeffWord\tTag\r\n(\t-LRB-\r\nand/or\tCC\r\n\",\"\t\",\"\r\n\t\r\n#\t#\r\n\"\"\"\"\t''\r\n",
	"spaces":       "# a comment line\n( -LRB-\nand/or  CC\n, ,\n\n\n# #\n\" ''",
	"commas":       "word,tag\n(,-LRB-\nand/or,CC\n\",\",\",\"\n,\n#,#\n\"\"\"\",''\n",
	"more columns": "id,POS,Token,\n1,-LRB-,(,\n2,CC,and/or,\n3,\",\",\",\",\n\"\",\"\"\n4,#,#,\n5,'',\"\"\"\",odd\n",
	"semicolons":   "(;-LRB-\nand/or;CC\n,;,\n;\n#;#\n\"\"\"\";''\n",
	"slashes":      "(/-LRB- and/or/CC ,/,\n#/# \"/''\n",
	"low lines":    "(_-LRB- and/or_CC ,_,\n#_# \"_''\n",
	"trees":        "( (S (-LRB- -LRB-) (NP-SBJ (-NONE- *))\n\t(CC and/or) (, ,)))\n(X (# #) ('' \"))",
	"tabbed tree":  "(S\t(-LRB- -LRB-)\t(CC and/or) (, ,))\n(X (# #) ('' \"))",
	"CoNLL-U": strings.ReplaceAll("#~text\n1-2 x _ _ _ _ _ _ _ _\n1 ( _ _ -LRB- _ _ _ _ _\n2 and/or _ _ CC _ _ _ _ _\n"+
		"3 , _ _ , _ _ _ _ _\n\n1 # _ _ # _ _ _ _ _\n2 \" _ _ '' _ _ _ _ _\n", " ", "\t"),
}

func TestReadTaggedKnowsEachForm(t *testing.T) {
	want := []Sentence{{[]string{"(", "and/or", ","}, []string{"-LRB-", "CC", ","}}, {[]string{"#", `"`}, []string{"#", "''"}}}
	for name, text := range sameSentences {
		if got, err := ReadTagged(tree.Reader{}, testenv.File(t, "gold", text)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestReadTaggedNamesThePlace(t *testing.T) {
	for text, want := range map[string]string{
		"a\tDT\ncat\nsat\tVBD\n":          "gold:2: want a word, a tab and a tag",
		"a/DT cat/NN\nit sat/VBD down/RP": "gold:2: want word/TAG",
		"just a plain tweet":              "gold:1: want",
		"\n\n":                            "no tagged words",
		"(S (NP (DT a)":                   "gold:1",
	} {
		if _, err := ReadTagged(tree.Reader{}, testenv.File(t, "gold", text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func FuzzReadTagged(f *testing.F) {
	for _, text := range sameSentences {
		f.Add([]byte(text))
	}
	f.Add([]byte("(S)"))
	f.Fuzz(func(t *testing.T, data []byte) {
		sentences, err := parseTagged(tree.Reader{}, "gold", data)
		if err == nil && len(sentences) == 0 {
			t.Error("neither sentences nor an error")
		}
		for _, s := range sentences {
			if len(s.Words) == 0 || len(s.Words) != len(s.Tags) {
				t.Errorf("got %q", s)
			}
		}
	})
}
