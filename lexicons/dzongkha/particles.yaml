# Dzongkha's particles, laid out as in lexicons/particles.yaml. Model-labelled.
# None is cut from its syllable: see `endings` in profile.yaml. Those that are also other words
# are in closed-classes.yaml.
format: 1
particles:
  genitive:
    lemma: གི
    spellings: {ཀྱི: ད བ ས, གི: any, གྱི: ན མ ར ལ}
    readings: [{pos: ADP, feats: Case=Gen, gloss: of}]
  agentive:
    lemma: གིས
    spellings: {ཀྱིས: ད བ ས, གིས: any, གྱིས: ན མ ར ལ}
    readings: [{pos: ADP, feats: Case=Agn, gloss: by; with}]
  dative:
    lemma: ལུ
    spellings: {ལུ: any}
    readings: [{pos: ADP, feats: Case=All, gloss: to; at; for}]
  locative:
    lemma: ནང
    spellings: {ནང: any}
    readings: [{pos: ADP, feats: Case=Loc, gloss: in}]
  ablative:
    lemma: ལས
    spellings: {ལས: any}
    readings: [{pos: ADP, feats: Case=Abl, gloss: from; than}]
  associative:
    lemma: དང
    spellings: {དང: any}
    readings: [{pos: ADP, feats: Case=Com, gloss: and; with}]
  continuative:
    lemma: སྟེ
    spellings: {སྟེ: any, ཏེ: ན ར ལ ས}
    readings: [{pos: SCONJ, feats: Case=Sem, gloss: and then; -ing}]
  adverbial:
    lemma: སྦེ
    spellings: {སྦེ: any}
    readings: [{pos: PART, gloss: -ly; as}]
  conditional:
    lemma: ཅིན
    spellings: {ཅིན: any, པ་ཅིན: any, བ་ཅིན: any}
    readings: [{pos: SCONJ, gloss: if}]
  concessive:
    lemma: རུང
    spellings: {རུང: any}
    readings: [{pos: SCONJ, feats: Case=Rung, gloss: although}]
  infinitive:
    lemma: ནི
    spellings: {ནི: any, ནིའི: any}
    readings: [{pos: PART, gloss: to; will}]
  additive:
    lemma: ཡང
    spellings: {ཡང: any}
    readings: [{pos: PART, gloss: also; even}]
  emphatic:
    lemma: ར
    spellings: {ར: any}
    readings: [{pos: PART, gloss: (emphasis)}]
  hortative:
    lemma: གེ
    spellings: {གེ: any}
    readings: [{pos: PART, feats: Mood=Imp, gloss: let us}]
  question:
    lemma: སྨོ
    spellings: {སྨོ: any}
    readings: [{pos: PART, feats: PartType=Int, gloss: (question)}]
  past negation:
    lemma: མ
    spellings: {མ: any}
    readings: [{pos: PART, feats: Polarity=Neg, gloss: not}]
  plural:
    lemma: ཚུ
    spellings: {ཚུ: any}
    readings: [{pos: DET, feats: Number=Plur, gloss: (plural)}]
  indefinite:
    lemma: ཅིག
    spellings: {ཅིག: any}
    readings: [{pos: DET, feats: PronType=Ind, gloss: a}]
