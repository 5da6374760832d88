package preprocess

import (
	"strings"
	"sync"
)

// A wordList holds ASCII words, whatever their letter case. A word may be
// listed with a "|" where it splits; its value is then the length of the part
// before, and otherwise its whole length.
type wordList map[string]int

const longestListed = 16

// list returns a list that is built from words on first use.
func list(words string) func() wordList {
	return sync.OnceValue(func() wordList {
		l := wordList{}
		for word := range strings.FieldsSeq(words) {
			head, tail, _ := strings.Cut(word, "|")
			l[head+tail] = len(head)
		}
		return l
	})
}

func (l wordList) has(word string) bool { return l.lookup(word) > 0 }

// lookup lower-cases on the stack, as it runs for every word of every tweet.
func (l wordList) lookup(word string) int {
	var lower [longestListed]byte
	if len(word) > len(lower) {
		return 0
	}
	for i := range len(word) {
		lower[i] = word[i]
		if isUpper(word[i]) {
			lower[i] += 'a' - 'A'
		}
	}
	return l[string(lower[:len(word)])]
}

var (
	clitics  = list(`'s 'm 'd 'll 're 've`)
	elisions = list(`'em 'til 'till 'cause 'cuz 'bout 'tis 'twas 'n`)

	// fused leaves out what is also an ordinary word: its, ill, well, were, lets.
	fused = list(`
		can|not gon|na wan|na got|ta lem|me gim|me
		ai|nt are|nt ca|nt could|nt did|nt does|nt do|nt had|nt has|nt have|nt is|nt
		must|nt should|nt was|nt were|nt wo|nt would|nt
		i|m i|ve you|re you|ve you|ll you|d they|re they|ve they|ll they|d we|ve it|ll
		he|s she|s that|s there|s here|s what|s where|s who|s
		could|ve should|ve would|ve`)

	slashed = list(`w/o w/out w/in b/c b/w b/t a/c n/a c/o s/o f/a and/or`)

	// A title comes before a name, so it never ends a sentence.
	titles = list(`mr mrs ms mx dr prof rev sen gov capt sgt lt col st mt ft vs`)

	abbreviations = list(`
		etc inc ltd corp jr sr bros dept approx appt ave blvd intl govt
		jan feb apr aug sep sept oct nov dec tues thur thurs`)

	// capitalTitles are titles only with a capital letter.
	capitalTitles = list(`rep reps gen pres supt det hon maj adm atty amb sec fr`)

	// measures are abbreviations between a number and a small letter.
	measures = list(`lb lbs oz min mins hr hrs sec secs yr yrs mi km kg wk wks mo mos pt pts sq`)

	degrees = list(`ph.d m.sc b.sc d.phil m.phil ed.d m.ed b.ed ll.b ll.m b.tech m.tech`)

	extensions = list(`js ts py rb php css html json xml csv txt pdf docx xls xlsx ppt pptx exe dll jpg jpeg png gif svg mp3 mp4`)

	weekdays = list(`mon tue wed thu fri sat sun`)

	// beforeNumbers are abbreviations only when a number follows.
	beforeNumbers = list(`no nos vol fig pt ep ch mar jun jul flt`)

	// openers are the words whose capital letter shows that a sentence begins,
	// because they are never names.
	openers = list(`
		a an the this that these those my your our his her their its
		he she it we you they there here what who why how when where
		and but so if now then also just still no not never yes
		is are was were do does did can could will would should have has
		please thanks thank let`)

	// dates may follow a time of day within its sentence.
	dates = list(`
		monday tuesday wednesday thursday friday saturday sunday mon tue wed thu fri sat sun
		january february march april june july august september october november december
		jan. feb. aug. sept. oct. nov. dec. eastern central pacific mountain`)

	speechVerbs = list(`
		said says asked asks shouted shouts yelled yells cried cries replied replies whispered
		screamed exclaimed answered called added wrote tweeted wondered`)

	// danglers cannot end a sentence, so a line break after one is only a wrap.
	danglers = list(`a an the my your our their of to for with from at and or but`)

	numberEndings = list(`st nd rd th s k m b bn x`)

	units = list(`
		am pm h hr hrs hour hours min mins minute minutes sec secs days wk wks week weeks
		month months yr yrs year years km mi miles mph ft lb lbs kg oz mb gb`)

	// sureDomains are the common top-level domains that are not English words.
	sureDomains = list(`com org net edu gov info biz io co ly gl fm tv uk ca au de fr eu nz`)

	// lowerCaseDomains count only in small letters. Countries whose code is a
	// word or a common abbreviation (it, in, no, to, pm) are left out.
	lowerCaseDomains = list(`
		ae ar az bd bg br bz cc ch cl cn cy cz dk ec ee eg es fi gg gh gr hk hr hu ie il iq ir jp ke kr kz lk lt lu lv
		mx ng nl np nu pe ph pk pl pt qa ro rs ru sa se sg sk th tk tr tw tz ua ug uy uz vn ws za zw
		ai app dev xyz mil int mobi asia social`)

	// secondLevels come before a country's code.
	secondLevels = list(`co com org net gov edu`)
)

// oftenMasked are the words that people write with signs for letters.
const oftenMasked = "asshole ass bastard bitch bullshit cock crap cunt damn dick dumbass fuck hell jackass kill motherfuck piss prick shit slut whore"

// maskedEndings may follow one of those words.
var maskedEndings = list(`s es ed ing in er ers y ty py head heads hole holes show`)
