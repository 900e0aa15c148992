# The words and labels of phrases.lark and clauses.lark.

# A word is the terminal of the first line that it fits. A line may ask for a part of speech, a
# feature, one of some spellings (`forms`) or last syllables (`endings`), a word that the lexicon
# judges `sentient` or not, or a kind of name (`entity`). A line with `before` holds only in front
# of those terminals, and a word may fit one such line. `case` stands in for a Case feature.
# `nature` is what frames.yaml knows a phrase by if this word heads it; the default is `sentient`
# or `thing`, as the lexicon says.
terminals:
  - {is: SHAD, pos: [PUNCT]}
  - {is: QUOTE_NOUN, feature: Mood=Qot, forms: [ཞེས་པ, ཅེས་པ, ཤེས་པ]}
  - {is: QUOTE, feature: Mood=Qot}
  - {is: ETC, pos: [VERB, DET, NOUN, PART], forms: [སོགས, སོགས་པ, ལ་སོགས, ལ་སོགས་པ, སྩོགས, སྩོགས་པ]}
  - {is: ETC_LINK, forms: [ལ, ལས], before: [ETC]}
  - {is: TOGETHER, forms: [ལྷན་ཅིག, ཐབས་ཅིག, ཐབས་གཅིག, ལྷན་གཅིག], case: Together}

  # Verbal nouns that serve as adjectives, and as adverbs of manner.
  - {is: ADJ, pos: [VERB], forms: [དམ་པ], nature: quality}
  - is: ADJ
    pos: [VERB]
    forms: [ལེགས་པ, མྱུར་བ, མྱུར, ངེས་པ, ངེས, རྒྱས་པ, ལྷག་པ, མངོན་པ, ཡང་དག་པ, ཞིབ, ཞིབ་པ, གུས་པ]
    before: [TER, PURPOSE]
    nature: quality
  - {is: ADV, pos: [VERB], forms: [རྟག, མྱུར, ངེས, མཉམ], before: [TER, PURPOSE]}
  - {is: VNOUN, pos: [VERB], endings: [མཁན], nature: sentient}
  - {is: VNOUN, pos: [VERB, AUX], feature: VerbForm=Vnoun, nature: action}
  - {is: VERB, pos: [VERB, AUX], nature: action}

  - {is: GEN, pos: [ADP], feature: Case=Gen}
  - {is: AGN, pos: [ADP], feature: Case=Agn}
  - {is: TER, pos: [ADP], feature: Case=Ter}
  - {is: LOC, pos: [ADP], feature: Case=Loc}
  - {is: AND, pos: [ADP], feature: Case=Com}
  - {is: CASE, pos: [ADP]}
  - {is: PURPOSE, pos: [SCONJ], feature: Case=Ter}
  - {is: CONVERB, pos: [SCONJ]}
  - {is: NEGATION, feature: Polarity=Neg}
  - {is: OR, feature: Polarity=Xor, case: Or}
  - {is: FINAL, pos: [PART], feature: Mood=Ind}
  - {is: FINAL, pos: [PART], feature: Mood=Imp}
  - {is: FOCUS, pos: [PART]}

  - {is: LIKE, feature: NounType=Rel, forms: [བཞིན, ལྟ], case: Like}
  - {is: SUCH, forms: [ལྟ་བུ, ཅན]}
  - {is: SUCH, feature: NounType=Rel, forms: [འདྲ]}
  - {is: SAYING, feature: NounType=Rel, forms: [སྐད], nature: saying}
  # A circumstance (a time, a purpose, a manner) is never an argument.
  - {is: NOUN, forms: [ཚུལ, བྱིན, རྐྱེན, དབང, རིམ, རིམ་པ, ནན, ཤུགས, ངང], pos: [NOUN], before: [AGN], nature: circumstance}
  - {is: NOUN, forms: [དོན, རྒྱུན, དངོས, མངོན་སུམ], pos: [NOUN], before: [TER], nature: circumstance}
  - {is: RELATOR, feature: NounType=Rel, forms: [ཚེ, དུས, ཙ, རྗེས, བར, ཕྱི, ཕྱིར, ཕྱི་བཞིན, སླད, ཆེད], nature: circumstance}
  - {is: RELATOR, feature: NounType=Rel}
  - is: NOUN
    pos: [NOUN]
    forms: [ལོ, ཞག, ཉིན, ཉིན་ཞག, ཉིན་མཚན, ནུབ, ནུབ་མོ, ནང་པར, ལན, ཡུན, ཡུན་རིང, སྐབས, ཐེངས, སྐད་ཅིག, ཡུད]
    nature: circumstance

  # A word that would be a determiner begins a phrase of its own in དེ་ལྟར, གང་དུ, རང་གི.
  - {is: PRONOUN, pos: [DET], feature: PronType=Dem, before: [LIKE, SAYING, SUCH], nature: pointer}
  - {is: PRONOUN, forms: [གང], pos: [PRON], before: [TER, LOC, CASE, LIKE]}
  - {is: OWN, forms: [རང], pos: [PRON, DET], before: [GEN], nature: sentient}
  - {is: WHICH, forms: [གང], pos: [PRON], nature: pointer}
  - {is: SELF, forms: [རང], pos: [PRON, DET], nature: sentient}
  - {is: QUANTIFIER, pos: [PRON], feature: PronType=Ind, nature: sentient}
  - {is: PRONOUN, pos: [PRON], forms: [སུ], nature: sentient}
  - {is: PRONOUN, pos: [PRON], feature: PronType=Int}
  - {is: PRONOUN, pos: [PRON], nature: sentient}
  - {is: PLURAL, pos: [DET], forms: [རྣམས, དག, ཚོ, ཅག]}
  - {is: DEM, pos: [DET], feature: PronType=Dem, nature: pointer}
  - {is: QUANTIFIER, pos: [DET], feature: Number=Plur, nature: pointer}
  - {is: QUANTIFIER, pos: [DET], forms: [ཉིད, ཁོ་ན, ཀ, ག, ཙམ, འབའ, རེ, རེ་རེ]}
  - {is: DET, pos: [DET], nature: pointer}

  - {is: PLACE, pos: [PROPN], entity: place}
  - {is: NAME, pos: [PROPN], entity: person, nature: sentient}
  - {is: PLACE, pos: [PROPN], sentient: false}
  - {is: PLACE, pos: [PROPN], before: [TER, LOC]}
  - {is: NAME, pos: [PROPN], nature: sentient}
  - {is: PERSON, pos: [NOUN], sentient: true}
  - {is: PERSON, pos: [NOUN], endings: [མཁན, པ་པོ, བ་པོ, པ་མོ, བ་མོ], nature: sentient}
  - {is: NOUN, pos: [NOUN]}
  - {is: ADJ, pos: [ADJ], nature: quality}
  - {is: NUM, pos: [NUM], nature: pointer}
  - {is: ADV, pos: [ADV]}
  - {is: INTERJECTION, pos: [INTJ]}
  - {is: FOREIGN, pos: [X]}
  - {is: OTHER}

# The rules of phrases.lark. A rule with a `label` is a phrase in the tree. Its head is its first
# part that has no relation, or its last with `head: last`. With `extends`, a first part made by
# one of those rules grows instead of nesting. `relations` here go before the general ones below.
rules:
  noun: {label: NP}
  genitive: {label: NP}
  # The corpus links a list to its verb by the last member.
  list: {label: NP, head: last, extends: [list], relations: {noun: conj, list: conj, AND: cc, OR: cc}}
  appositive: {label: NP, role: apposition}
  place: {label: NP, role: apposition}
  plural: {label: PLP}
  and_so_on: {head: last, relations: {ETC_LINK: case}}
  possessor: {label: PP, role: modifier}
  open_list: {label: PP}
  case_phrase: {label: PP, relations: {TOGETHER: case}}
  instrumental: {label: INS}
  comparison: {label: PP}
  likeness: {label: ADV, relations: {TER: fixed, CONVERB: fixed}}
  adverb: {label: ADV, extends: [adverb], relations: {LIKE: case, CONVERB: fixed}}
  interjection: {label: ADV}
  focused: {extends: [noun, list, genitive, case_phrase, instrumental, comparison, adverb, focused]}

# What a rule or a terminal is to the head of the phrase that it stands in.
relations:
  adjective: amod
  appositive: appos
  place: appos
  plural: det
  numeral: nummod
  quantifier: det
  determiner: det
  pointer: det
  own: det
  and_so_on: det
  bare: nmod
  title: acl
  syllable: flat
  possessor: nmod
  likeness: case
  GEN: case
  AGN: case
  TER: case
  PURPOSE: case
  LOC: case
  CASE: case
  AND: case
  OR: case
  FOCUS: discourse
