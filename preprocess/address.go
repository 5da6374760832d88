package preprocess

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// The standards' own limits. They also bound how far a scan that fails can
// have looked, which keeps tokenising linear.
const (
	maxLocalPart = 64
	maxHostName  = 253
)

// scanMention measures @name, but not the sign that means "at" in "@10pm".
func scanMention(before, s string) int {
	if s[0] != '@' {
		return 0
	}
	n := span(s[1:], func(r rune) bool { return r == '_' || r <= unicode.MaxASCII && isAlnum(byte(r)) })
	if n == 0 || isDigit(s[1]) && isClockOrCount(s[1:1+n]) {
		return 0
	}
	if isDigit(at(before, len(before)-1)) && isDigit(s[1]) {
		return 0
	}
	if at(s, 1+n) == '@' { // @sam@example.social
		if server := scanHost(s[2+n:], isLetters); server > 0 {
			return 2 + n + server
		}
	}
	return 1 + max(n, scanHost(s[1:], isDomain), scanDottedName(s[1:], n))
}

// scanDottedName extends the handle s[:n] over "sam.lee", but not over
// "sam.Thanks" or "sam.you", where a space is missing.
func scanDottedName(s string, n int) int {
	for at(s, n) == '.' && isLower(s[0]) {
		part := s[n+1 : n+1+spanOf(s[n+1:], "abcdefghijklmnopqrstuvwxyz_"+digits)]
		if len(part) < 2 || openers().has(part) || danglers().has(part) || startsWord(s[n+1+len(part):]) {
			break
		}
		n += 1 + len(part)
	}
	return n
}

// scanCashtag measures a ticker symbol: $ZZQ, $BRK.A.
func scanCashtag(before, s string) int {
	const longestSymbol, longestClass = 6, 2
	if s[0] != '$' || startsWord(string(lastRune(before))) {
		return 0
	}
	n := 1 + span(s[1:], continuesWord)
	if n > 1+longestSymbol || !isLetters(s[1:n]) && (n != 2 || !isAlpha(s[1])) {
		return 0
	}
	if oneOf(at(s, n), "._") {
		class := s[n+1 : n+1+span(s[n+1:], continuesWord)]
		if class != "" && len(class) <= longestClass && isAlpha(class[0]) && !openers().has(class) || class == "A" || class == "a" {
			n += 1 + len(class)
		}
	}
	return n
}

// isLetters reports whether s is two or more ASCII letters.
func isLetters(s string) bool {
	return len(s) >= 2 && span(s, func(r rune) bool { return r <= unicode.MaxASCII && isAlpha(byte(r)) }) == len(s)
}

// isClockOrCount recognises what follows an @ that means "at": @5, @10pm.
func isClockOrCount(s string) bool {
	unit := strings.ToLower(strings.TrimLeft(s, digits))
	const longestCount = 4
	return unit == "" && len(s) <= longestCount || unit == "am" || unit == "pm"
}

// hashtagMarks are the marks that are part of the spelling of Catalan, Hebrew,
// Japanese or Tibetan words, and the underscore.
const hashtagMarks = "_·\u05be\u05f3\u05f4〃〜゛゜゠・\u0f0b\u0f0c\ua67e"

// scanHashtag measures #topic. A hashtag needs a letter: "#1" is a number.
func scanHashtag(s string) int {
	if s[0] != '#' {
		return 0
	}
	n := span(s[1:], func(r rune) bool { return continuesWord(r) || strings.ContainsRune(hashtagMarks, r) })
	if !strings.ContainsFunc(s[1:1+n], unicode.IsLetter) {
		return 0
	}
	return 1 + n
}

// gluedLink returns where a link begins inside the token s[:size], as in
// "seehttp://…" and "sunsetpic.twitter.com/…", or 0 if none does.
func gluedLink(s string, size int) int {
	for i := 1; i < size; i++ {
		if s[i-1] >= utf8.RuneSelf && isAlpha(s[i]) && isUnspaced(lastRune(s[:i])) && !strings.Contains(s[:i], "/") && scanDomain(s[i:]) > 0 {
			return i
		}
		if !oneOf(s[i]|0x20, "hpwbt") || oneOf(s[i-1], "/=?&") { // a link may hold another
			continue
		}
		starts := gluedAnywhere
		if s[i-1] == '.' && !strings.Contains(s[:i], "/") {
			starts = gluedAfterStop
		}
		for _, start := range starts {
			if hasPrefixFold(s[i:], start) {
				return i
			}
		}
	}
	return 0
}

var (
	gluedAnywhere  = []string{"http://", "https://", "pic.twitter.com/", "pic.x.com/"}
	gluedAfterStop = append([]string{"www.", "bit.ly/", "t.co/"}, gluedAnywhere...)
)

// scanURL measures a link that announces itself with a scheme or with "www.".
func scanURL(s string) int {
	for _, prefix := range [...]string{"http://", "https://", "ftp://", "www."} {
		if s[0]|0x20 == prefix[0] && hasPrefixFold(s, prefix) {
			n := scanPath(s[len(prefix):])
			if code, short := strings.CutPrefix(s[len(prefix):len(prefix)+n], "t.co/"); short && !strings.Contains(code, "?") {
				n -= len(code) - span(code, isWordRune) // such a link has only letters and digits
			}
			if n == 0 && prefix == "www." {
				return 0
			}
			return len(prefix) + n
		}
	}
	return 0
}

// scanPath measures the rest of a link, less the sentence's own punctuation
// at its end. A bracket belongs to the link only if it is one of a pair.
func scanPath(s string) int {
	end, depth := 0, 0
	for i, r := range s {
		switch {
		case r == '(' && depth == 0 && strings.Contains(s[i:min(len(s), i+maxHostName)], ")"):
			depth++
		case r == ')' && depth > 0:
			depth--
			end = i + 1
		case r == '\'' && isClitic(s[i:]), isUnspaced(r) && end > 0 && isAlnum(s[i-1]):
			return end
		case r == '-' && end == i && !startsWord(s[i+1:]) && at(s, i+1) != '-' && strings.Contains(s[:i], "/"):
			end = i + 1 // as a video's code may end
		case isWordRune(r) || strings.ContainsRune("/=_#%+~", r):
			end = i + len(string(r))
		case strings.HasPrefix(s[i:], "..."), !strings.ContainsRune(".,;:!?&-@$*'|–", r):
			return end
		}
	}
	return end
}

func isClitic(s string) bool { return clitics().has(s[:1+span(s[1:], continuesWord)]) }

// isUnspaced reports whether r is of a script that puts no space after a link.
func isUnspaced(r rune) bool {
	return r > unicode.MaxLatin1 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul, unicode.Thai)
}

// scanEmail measures name@host.
func scanEmail(s string) int {
	n := 0
	for n < maxLocalPart && (isAlnum(at(s, n)) || oneOf(at(s, n), "._+-") && at(s, n+1) != '.') {
		n++
	}
	if n == 0 || at(s, n) != '@' || !isAlnum(s[n-1]) && s[n-1] != '_' {
		return 0
	}
	host := scanHost(s[n+1:], isLetters)
	if host == 0 {
		return 0
	}
	return n + 1 + host
}

// scanDomain measures a link without a scheme, such as example.com/faq.
// "late.it" is more likely a missing space than an Italian site, so a suffix
// that could be a word counts only with a path after it.
func scanDomain(s string) int {
	if n := scanHost(s, isCountryCode); n > 0 && at(s, n) == '/' && isAlnum(at(s, n+1)) && isAlpha(s[0]) {
		return n + scanPath(s[n:])
	}
	n := scanHost(s, isDomain)
	if longer := scanHost(s, isCountryCode); n > 0 && longer == n+len(".xx") && secondLevels().has(s[strings.LastIndexByte(s[:n], '.')+1:n]) {
		n = longer // example.co.in
	}
	if n > 0 && (at(s, n) == '/' || at(s, n) == '?' && isLower(at(s, n+1)) && strings.Contains(s[n:n+scanPath(s[n:])], "=")) {
		n += scanPath(s[n:])
	}
	return n
}

func isDomain(label string) bool {
	return sureDomains().has(label) || isLower(label[0]) && lowerCaseDomains().has(label)
}

func isCountryCode(label string) bool {
	return len(label) == 2 && isLower(label[0]) && isLower(label[1])
}

// scanHost measures the longest run of dotted labels that ends in a suffix.
func scanHost(s string, isSuffix func(label string) bool) int {
	end := 0
	for start, i := 0, 0; i <= maxHostName; i++ {
		c := at(s, i)
		if isAlnum(c) || c == '-' && i > start && isAlnum(at(s, i+1)) {
			continue
		}
		if i == start {
			break
		}
		if start > 0 && isSuffix(s[start:i]) {
			end = i
		}
		if c != '.' {
			break
		}
		start = i + 1
	}
	return end
}
