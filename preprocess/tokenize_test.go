package preprocess

import (
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/cyklab/cyklab/internal/testenv/random"
)

func texts(tokens []Token) []string {
	out := make([]string, len(tokens))
	for i, t := range tokens {
		out[i] = t.Text
	}
	return out
}

func joined(tokens []Token) string { return strings.Join(texts(tokens), " ") }

type wholeCase struct {
	Text  string
	Whole []string
}

func wholeCases(t testing.TB) []wholeCase {
	t.Helper()
	file, err := os.ReadFile("testdata/tokens.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	var cases []wholeCase
	for line := range strings.Lines(string(file)) {
		var c wholeCase
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatal(err)
		}
		cases = append(cases, c)
	}
	return cases
}

func (c wholeCase) passes(tokens []string) bool {
	for _, want := range c.Whole {
		i := slices.Index(tokens, want)
		if i < 0 {
			return false
		}
		tokens = tokens[i+1:]
	}
	return true
}

func TestWholeTokens(t *testing.T) {
	for _, c := range wholeCases(t) {
		if got := texts(Tokenize(c.Text)); !c.passes(got) {
			t.Errorf("Tokenize(%q) = %q, want %q among them", c.Text, got, c.Whole)
		}
	}
}

var tokenizeTests = []struct{ text, want string }{
	// Contractions.
	{"can't won't DON'T shouldn't've", "ca n't wo n't DO N'T should n't 've"},
	{"I’m sure she'll say it's Sam's", "I 'm sure she 'll say it 's Sam 's"},
	{"cant dont Im thats gonna cannot", "ca nt do nt I m that s gon na can not"},
	{"its well were ill IM", "its well were ill IM"},
	{"the pilots' union, @sam's dog, #go's", "the pilots ' union , @sam 's dog , #go 's"},
	{"doin' fine at 5 o'clock, y'all, get 'em in the '90s", "doin' fine at 5 o'clock , y'all , get 'em in the '90s"},
	{"'come in' she said, 'cats' too", "' come in ' she said , ' cats ' too"},
	// Words.
	{"sh!t B!tches f@#k a$$ bullsh!t sh#tty", "sh!t B!tches f@#k a$$ bullsh!t sh#tty"},
	{"wow!this dam! a!!! he!! as@home a#sign", "wow ! this dam ! a !!! he !! as @home a #sign"},
	{"check-in at AT&T, f**k snake_case v2.0 C++", "check-in at AT&T , f**k snake_case v2.0 C++"},
	{"Mr. J. R. Hale of Acme Inc. at 5 p.m., e.g. No. 5", "Mr. J. R. Hale of Acme Inc. at 5 p.m. , e.g. No. 5"},
	{"I said no. Plan B. It failed", "I said no . Plan B . It failed"},
	{"w/friends w/o b/c his/her", "w/ friends w/o b/c his / her"},
	{"late--again - so.bad", "late -- again - so . bad"},
	{"नमस्ते دوستان 你好。", "नमस्ते دوستان 你好 。"},
	// Numbers.
	{"$5 €1,299.50 100% 3.5 -6 .5 #1", "$ 5 € 1,299.50 100 % 3.5 -6 .5 # 1"},
	{"2nd 50k 7pm-10pm 10:30am 2hrs 2/14/15 555-0100", "2nd 50k 7 pm - 10 pm 10:30 am 2 hrs 2/14/15 555-0100"},
	{"2day 12A 3-hour b4 @10pm", "2day 12A 3-hour b4 @ 10 pm"},
	// Links, mentions, hashtags.
	{"(http://a.co/x), http://a.co/y_(z). www.a.org!", "( http://a.co/x ) , http://a.co/y_(z) . www.a.org !"},
	{"seehttp://a.co/x...ok #tagHTTPS://a.co", "see http://a.co/x ... ok #tag HTTPS://a.co"},
	{"bit.ly/x1 youtu.be/x a.co.uk late.it was", "bit.ly/x1 youtu.be/x a.co.uk late . it was"},
	{"http://a.co/?a=1&amp;copy=2😀 “http://a.co/b”", `http://a.co/?a=1&copy=2 😀 " http://a.co/b "`},
	{"a.b+c@mail.example.it. thanks@sam .@kim@lee #a#b", "a.b+c@mail.example.it . thanks @sam . @kim @lee #a #b"},
	// Emoticons and emoji.
	{":) ;-) :'( :D :/ xD ^_^ -_- >:( </3 (: ok:)", ":) ;-) :'( :D :/ xD ^_^ -_- >:( </3 (: ok :)"},
	{"ratio 2:3 note:Do x<3.5 a=(b) re:(see)", "ratio 2:3 note : Do x < 3.5 a = ( b ) re : ( see )"},
	{"a😂😂b ❤️ 1️⃣ 🇫🇷🇩🇪 ™️", "a 😂 😂 b ❤️ 1️⃣ 🇫🇷 🇩🇪 ™️"},
	// Punctuation.
	{"what?!?! wait… ((no)) a-->b $$$", "what ?!?! wait ... ( ( no ) ) a --> b $$$"},
	// Escapes and Unicode forms.
	{"a &amp;amp; b &amp;lt;3 it&#39;s &quot;x&quot; &notit;", `a & b <3 it 's " x " & notit ;`},
	{`it\u2019s a\nb\u002c \ud83d\ude00 \"c\" \u12`, `it 's a b , 😀 " c " \ u12`},
	{`C:\new`, `C : \ new`},
	{"cafe\u0301 ＦＵＬＬ 𝐛𝐨𝐥𝐝 ﬁne so\u00adft a\u200bb\u00a0c", "café FULL bold fine soft a b c"},
	{"bad\xffbyte \x1b[0m", "bad \ufffd byte \x1b [ 0m"},
	{" \n\t", ""},
}

func TestTokenize(t *testing.T) {
	for _, test := range tokenizeTests {
		if got := joined(Tokenize(test.text)); got != test.want {
			t.Errorf("Tokenize(%q)\n got %s\nwant %s", test.text, got, test.want)
		}
	}
}

func TestOffsetsPointAtTheOriginal(t *testing.T) {
	const text = `I can\u2019t &amp;amp; won’t`
	var got []string
	for _, token := range Tokenize(text) {
		got = append(got, text[token.Start:token.End])
	}
	if want := []string{"I", "ca", `n\u2019t`, "&amp;amp;", "wo", "n’t"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestKindOf(t *testing.T) {
	for kind, words := range map[Kind]string{
		Word:        "late n't 's U.S. w/ check-in can't his/her 2day",
		Number:      "42 1,299.50 10:30 2nd -6 70+ ½",
		Mention:     "@sam @_a1",
		Hashtag:     "#go #café #2fast",
		Link:        "http://t.co/x example.com",
		Email:       "a@example.com",
		Emoji:       "🎉 👍🏽 🇯🇵",
		Emoticon:    ":-) <3 :-RRB- ;--RRB-",
		Punctuation: ", ... ?! -LRB- `` '' -- —",
		Symbol:      "$ % & + / # @",
		Retweet:     "RT",
	} {
		for word := range strings.FieldsSeq(words) {
			if got := KindOf(word); got != kind {
				t.Errorf("KindOf(%q) = %v, want %v", word, got, kind)
			}
		}
	}
}

func TestRetweetMarkIsNotTheVerb(t *testing.T) {
	var got []Kind
	for _, token := range Tokenize("please RT this rt @sam") {
		got = append(got, token.Kind)
	}
	if want := []Kind{Word, Word, Word, Retweet, Mention}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// Each of these would take minutes if a scan that fails looked far ahead.
func TestLongInputs(t *testing.T) {
	const n = 50_000
	for _, test := range []struct {
		text   string
		tokens int
	}{
		{strings.Repeat("word ", 4*n), 4 * n},
		{"http://t.co/x" + strings.Repeat("!?.", n), 2},
		{"http://t.co/x" + strings.Repeat(",;", n), 1 + 2*n},
		{strings.Repeat("ab.", n), 2 * n},
		{strings.Repeat("a+", n), 2 * n},
		{strings.Repeat("(", n), n},
		{strings.Repeat("&", n), 1},
		{strings.Repeat("🇯🇵", n), n},
		{"a" + strings.Repeat("\u0301", n), 1},
	} {
		tokens := Tokenize(test.text)
		if len(tokens) != test.tokens {
			t.Errorf("%.20q…: %d tokens, want %d", test.text, len(tokens), test.tokens)
		}
		checkPartition(t, test.text, tokens)
	}
}

type fataler interface {
	Fatalf(format string, args ...any)
}

func checkPartition(t fataler, text string, tokens []Token) {
	sentences := Sentences(text, tokens)
	empty := slices.ContainsFunc(sentences, func(s []Token) bool { return len(s) == 0 })
	if empty || !slices.Equal(slices.Concat(sentences...), tokens) {
		t.Fatalf("the sentences of %.80q are not a partition of its tokens", text)
	}
}

func withoutSpace(s string) string { return strings.Join(strings.Fields(s), "") }

// checkNothingLost checks that the tokens spell the whole text, in order.
func checkNothingLost(t fataler, text string) {
	tokens := Tokenize(text)
	end := 0
	for _, token := range tokens {
		if token.Start < end || token.End < token.Start || token.End > len(text) {
			t.Fatalf("%q: token %+v is out of place", text, token)
		}
		if token.Text == "" || !utf8.ValidString(token.Text) || strings.ContainsFunc(token.Text, unicode.IsSpace) {
			t.Fatalf("%q: malformed token %+v", text, token)
		}
		if gap := normalize(text[end:token.Start]).text; withoutSpace(gap) != "" {
			t.Fatalf("%q: %q is in no token", text, gap)
		}
		for step := range Lemma + 1 {
			if out, _ := step.Apply(token); out.Text == "" {
				t.Fatalf("%v empties %q", step, token.Text)
			}
		}
		end = token.End
	}
	if got, want := strings.Join(texts(tokens), ""), withoutSpace(normalize(text).text); got != want {
		t.Fatalf("%q: tokens spell %q, want %q", text, got, want)
	}
	checkPartition(t, text, tokens)
}

func TestNothingLost(t *testing.T) {
	pieces := strings.Split(`a|I|n|t|s|in|o|3|5|pm|'|’|.|!|:|-|_|(|)|/|<|@|#|&|amp;|;|\|\n|\u2019|http://|www.|com| | |`+
		"\n|é|\u0301|\u200d|\ufe0f|\u0600|😀|🇯|🏽|\xff|…|ﬁ", "|")
	random.Check(t, func(t *rapid.T) {
		checkNothingLost(t, strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 60).Draw(t, "pieces"), ""))
	})
}

func FuzzTokenize(f *testing.F) {
	for _, test := range tokenizeTests {
		f.Add(test.text)
	}
	f.Fuzz(func(t *testing.T, text string) { checkNothingLost(t, text) })
}
