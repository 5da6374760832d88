package wording

import (
	"strings"
	"testing"
)

func TestWording(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Terminal("a\x1b[0m\nb\u202E\xff"), `a\x1b[0m b\u202e` + "\uFFFD"},
		{Count(1, "rule") + ", " + Count(0, "rule") + ", " + Count(1200, "rule"), "1 rule, 0 rules, 1,200 rules"},
		{Series([]string{"a"}, "or"), "a"},
		{Series([]string{"a", "b", "c"}, "or"), "a, b or c"},
		{Series(strings.Split("abcdefghijklmn", ""), "and"), "a, b, c, d, e, f, g, h, i, j, k, l and 2 more"},
		{Shorten("ééé", 3) + " " + Shorten("éééé", 3), "ééé ééé…"},
		{Quote("a\nb"), "“a b”"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}
