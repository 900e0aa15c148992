# What a search treats as the same, beyond the standard spellings of spelling-variants.yaml
# (which cover ༀ, the second suffix ད, the reversed i and མྱི). Model-labelled.
# A change here takes effect when an index is next refreshed.
format: 1

# Signs that scribes leave out or exchange.
signs:
  "ྭ": ""       # the wazur: ཚྭ is ཚ
  "ཿ": ""       # the visarga
  "༹": ""       # the tsa-phru
  "ྃ": "ཾ"      # the three forms of the anusvara: ཧཱུྃ is ཧཱུཾ
  "ྂ": "ཾ"

# A consonant written under itself counts once, as in ཀརྨྨ and སརྦྦ.
doubled: ཀགཅཇཏདནཔབམཙཛཡལཤསཊཌཎ

# Particles that join an open syllable, and can be told from a suffix by their spelling alone.
plainly_fused: [འི, འོ, འང, འམ]
# Those that only the tagger can tell from a suffix: རྟས has one, and ཆོས has not.
doubtfully_fused: [ས, ར]
# Verse writes a fused particle as a syllable of its own.
unfused: {ཡི: འི, ཡིས: ས, འིས: ས}

# These count as the same after a verb.
nominalisers: {བ: པ, བས: པས, བར: པར}

# English words that are left out of a query, unless it has no others.
english_stop_words: [a, an, the, of, to, be, is, are, was, were, and, or, in, "on", at, by, for, with, one's]

# English forms that the Porter stemmer cannot take back to the form in a gloss.
english_irregular:
  {arose: arise, arisen: arise, ate: eat, eaten: eat, became: become, began: begin, begun: begin,
   bought: buy, broke: break, broken: break, brought: bring, built: build, burnt: burn, came: come,
   caught: catch, children: child, chose: choose, chosen: choose, did: do, died: die, done: do,
   drank: drink, drunk: drink, dwelt: dwell, dying: die, feet: foot, fell: fall, fallen: fall, fled: flee,
   flew: fly, flown: fly, forgot: forget, forgotten: forget, fought: fight, found: find, gave: give,
   given: give, geese: goose, goes: go, gone: go, went: go, got: get, grew: grow, grown: grow, heard: hear,
   held: hold, hid: hide, hidden: hide, kept: keep, knew: know, known: know, knives: knife, leaves: leaf,
   led: lead, lives: life, lost: lose, made: make, men: man, met: meet, mice: mouse, oxen: ox,
   phenomena: phenomenon, ran: run, rode: ride, ridden: ride, said: say, sang: sing, sung: sing, sat: sit,
   saw: see, seen: see, sent: send, shown: show, slept: sleep, sold: sell, sought: seek, spoke: speak,
   spoken: speak, stole: steal, stolen: steal, stood: stand, struck: strike, taught: teach, teeth: tooth,
   thieves: thief, thought: think, threw: throw, thrown: throw, told: tell, took: take, taken: take,
   understood: understand, wept: weep, wives: wife, wolves: wolf, women: woman, wore: wear, worn: wear,
   wrote: write, written: write}
