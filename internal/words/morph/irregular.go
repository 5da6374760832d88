package morph

import (
	"strings"
	"sync"
)

// irregularForms lists a lemma, then the forms that no rule leads back from.
// Forms that are more often another word (bit, ground, rose, 's) are left out.
const irregularForms = `
be am is are was were been being 'm 're ai, have has had 've, do does did done, go goes went gone,
not n't nt, can ca, will wo 'll, good better best, bad worse worst, far farther farthest furthest,
arise arose arisen, awake awoke awoken, bear borne, beat beaten, become became, begin began begun,
bend bent, bite bitten, bleed bled, blow blew blown, break broke broken, breed bred, bring brought,
build built, burn burnt, buy bought, catch caught, choose chose chosen, cling clung, come came,
creep crept, deal dealt, dig dug, draw drew drawn, dream dreamt, drink drank, drive drove driven,
eat ate eaten, fall fell fallen, feed fed, feel felt, fight fought, find found, flee fled,
fling flung, fly flew flown, forbid forbade forbidden, forget forgot forgotten,
forgive forgave forgiven, freeze froze frozen, get got gotten, give gave given, grow grew grown,
hang hung, hear heard, hide hid hidden, hold held, keep kept, kneel knelt, know knew known, lay laid,
lead led, leap leapt, learn learnt, leave left, lend lent, lie lain, light lit, lose lost, make made,
mean meant, meet met, mislead misled, mistake mistook, overcome overcame, overhear overheard,
oversell oversold, pay paid, rebuild rebuilt, rewrite rewrote rewritten, ride rode ridden,
ring rang rung, rise risen, run ran, say said, see saw seen, seek sought, sell sold, send sent,
shake shook shaken, shine shone, shoot shot, show shown, shrink shrank shrunk, sing sang sung,
sink sank sunk, sit sat, sleep slept, slide slid, speak spoke spoken, speed sped, spend spent,
spin spun, spring sprang sprung, stand stood, steal stole stolen, stick stuck, sting stung,
stink stank stunk, strike struck, swear swore sworn, sweep swept, swim swam swum, swing swung,
take took taken, teach taught, tear tore torn, tell told, think thought, throw threw thrown,
undergo underwent undergone, understand understood, undo undid undone, uphold upheld,
wake woke woken, wear wore worn, weep wept, win won, withdraw withdrew withdrawn,
withhold withheld, write wrote written,
foot feet, goose geese, louse lice, mouse mice, ox oxen, tooth teeth`

var irregular = sync.OnceValue(func() map[string]string {
	lemmas := map[string]string{}
	for group := range strings.SplitSeq(irregularForms, ",") {
		forms := strings.Fields(group)
		for _, form := range forms[1:] {
			lemmas[form] = forms[0]
		}
	}
	return lemmas
})
