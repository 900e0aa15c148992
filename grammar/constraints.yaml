# Step 4: named constraints on two neighbouring words. `tibparse explain` quotes them.
#
# A constraint holds where the `first` word and the `second` match (patterns as in word-classes.yaml;
# a list means any of them; `shad` is the edge of a phrase), unless the word matches `unless_first` or
# `unless_second`. With `verb_phrase: allowed` or `not allowed`, verb-phrase.lark must, or must not,
# let the two stand side by side. It rules the pair out or, given a `cost`, makes it e^cost times rarer.
# Where `second` is the shad, `before` may ask for a word before the first.
format: 1
constraints:
  negation needs a verb phrase:
    why: མི and མ negate only where the verb-phrase grammar has a place for them
    first: {pos: PART, feats: Polarity=Neg}
    verb_phrase: not allowed
    unless_second: {pos: ADJ}
  no double negation:
    why: མེད and མིན are negative already, so མི before them is the noun
    first: {pos: PART, feats: Polarity=Neg}
    second: {pos: [VERB, AUX], feats: Polarity=Neg}
  negation binds its verb:
    why: མི or མ right before a verb is most likely its negation
    first: {pos: PART, feats: Polarity=Neg}
    verb_phrase: allowed
    unless_second: {feats: Polarity=Neg}
    cost: -0.5
  converb needs a verb:
    why: a particle is a converb only after a verb stem
    first: [{pos: [NOUN, PROPN, PRON, DET, NUM, ADJ, ADV]}, {feats: VerbForm=Vnoun}]
    second: {pos: SCONJ}
    unless_second: [{feats: Case=Sem}, {feats: Case=Impf}, {feats: Case=Rung}, {feats: Case=Loc}]
    cost: 3
  command needs a verb:
    why: ཅིག after a nominal is the indefinite article
    first: {pos: [NOUN, PROPN, PRON, NUM, ADJ]}
    second: {pos: PART, feats: Mood=Imp}
  particle needs a host:
    why: a case, a converb or a final particle leans on the word before it
    first: shad
    second: [{pos: [ADP, SCONJ]}, {pos: PART, feats: Mood=Ind}, {pos: PART, feats: Polarity=Xor}]
    cost: 2
  final particle closes the phrase:
    why: only a shad or a quoting verb follows the final particle
    first: {pos: PART, feats: Mood=Ind}
    unless_second: [shad, {pos: VERB}]
    cost: 1
  verb termination:
    why: a case that looks for a verb is seldom followed by one nominal and a shad
    before: [{pos: ADP, feats: Case=Agn}, {pos: ADP, feats: Case=Ter}, {pos: ADP, feats: Case=All}]
    first: {pos: [NOUN, PROPN, NUM]}
    second: shad
    cost: 3.2
