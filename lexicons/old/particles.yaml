# Old Tibetan's particles, over those of lexicons/particles.yaml and laid out like them. Model-labelled.
# The rules of agreement were not yet fixed, and ཅ and ཆ, ཀ and ག are written for each other.
format: 1
particles:
  genitive:
    lemma: གྱི
    spellings: {ཀྱི: ད བ ས, གི: ག ང, གྱི: ན མ ར ལ ང, ཡི: vowel, འི: vowel}
    lost_d: [ཀྱི]
    fused: འི
    rare: [ཡི]
    readings:
      - {pos: ADP, feats: Case=Gen, gloss: of}
      - {pos: SCONJ, feats: Case=Gen, gloss: but; whereas}
  agentive:
    lemma: གྱིས
    spellings: {ཀྱིས: ད བ ས, གིས: ག ང, གྱིས: ན མ ར ལ ང, ཡིས: vowel, འིས: vowel}
    lost_d: [ཀྱིས]
    fused: ས
    rare: [ཡིས]
    readings:
      - {pos: ADP, feats: Case=Agn, gloss: by; with; because of}
      - {pos: SCONJ, feats: Case=Agn, gloss: since; so}
  terminative:
    lemma: དུ
    spellings: {སུ: ས, ཏུ: ག བ, དུ: any, རུ: vowel}
    lost_d: [ཏུ]
    fused: ར
    rare: [རུ]
    readings:
      - {pos: ADP, feats: Case=Ter, gloss: to; in; as}
      - {pos: SCONJ, feats: Case=Ter, gloss: to; in order to}
  continuative:
    lemma: ཏེ
    spellings: {ཏེ: ན ར ལ ས ད, སྟེ: any, དེ: ད}
    readings:
      - {pos: SCONJ, feats: Case=Sem, gloss: and; that is}
  coordinating:
    lemma: ཅིང
    spellings: {ཅིང: ག ད བ ས, ཆིང: ག ད བ, ཞིང: ང ན མ ར ལ vowel, ཤིང: ས}
    lost_d: [ཅིང, ཆིང]
    readings:
      - {pos: SCONJ, feats: Case=Impf, gloss: and; while}
  imperative and indefinite:
    lemma: ཅིག
    spellings: {ཅིག: ག ད བ, ཆིག: ག ད བ, ཞིག: ང ན མ ར ལ vowel, ཤིག: ས ག}
    lost_d: [ཅིག, ཆིག]
    readings:
      - {pos: PART, feats: Mood=Imp, gloss: (command or wish)}
      - {pos: DET, feats: PronType=Ind, gloss: a; a certain}
  additive:
    lemma: འང
    spellings: {ཀྱང: any, གྱང: ག ང ན མ ར ལ, ཡང: ང ན མ ར ལ vowel, འང: vowel}
    fused: འང
    rare: [འང, གྱང]
    readings:
      - {pos: PART, gloss: also; even; although}

nominalisers:
  པ: {follows: any, share: 1}
  བ: {follows: ང ན མ ར ལ vowel, share: 1}
  ཕ: {follows: ག ད ན བ མ ས ར ལ ང, share: 1}
