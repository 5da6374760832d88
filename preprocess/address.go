package preprocess

import (
	"strings"
	"unicode"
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
	return 1 + n
}

// isClockOrCount recognises what follows an @ that means "at": @5, @10pm.
func isClockOrCount(s string) bool {
	unit := strings.ToLower(strings.TrimLeft(s, digits))
	return unit == "" || unit == "am" || unit == "pm"
}

// scanHashtag measures #topic. A hashtag needs a letter: "#1" is a number.
func scanHashtag(s string) int {
	if s[0] != '#' {
		return 0
	}
	n := span(s[1:], func(r rune) bool { return r == '_' || continuesWord(r) })
	n = beforeURL(s[1:], n)
	if !strings.ContainsFunc(s[1:1+n], unicode.IsLetter) {
		return 0
	}
	return 1 + n
}

// beforeURL shortens the word s[:n] if a link is glued to it: "seehttp://…".
func beforeURL(s string, n int) int {
	if strings.HasPrefix(s[n:], "://") {
		for _, scheme := range [...]string{"http", "https"} {
			if n > len(scheme) && hasSuffixFold(s[:n], scheme) {
				return n - len(scheme)
			}
		}
	}
	return n
}

// scanURL measures a link that announces itself with a scheme or with "www.".
func scanURL(s string) int {
	for _, prefix := range [...]string{"http://", "https://", "ftp://", "www."} {
		if s[0]|0x20 == prefix[0] && hasPrefixFold(s, prefix) {
			n := scanPath(s[len(prefix):])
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
		case isWordRune(r) || strings.ContainsRune("/=_#%+~", r):
			end = i + len(string(r))
		case strings.HasPrefix(s[i:], "..."), !strings.ContainsRune(".,;:!?&-@$*'", r):
			return end
		}
	}
	return end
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
	host := scanHost(s[n+1:], func(label string) bool {
		return len(label) >= 2 && span(label, unicode.IsLetter) == len(label)
	})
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
	n := scanHost(s, func(label string) bool { return sureDomains().has(label) })
	if n > 0 && at(s, n) == '/' {
		n += scanPath(s[n:])
	}
	return n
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
