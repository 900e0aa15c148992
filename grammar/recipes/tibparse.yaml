# The recipe of the model that ships with tibparse.
format: 1
about: words and parts of speech, from the best of the three papers, the lexicons and the rule tagger

tags: {single: S, first: [B, B2], middle: M, last: E, fused_single: SS, fused_last: ES}
classes: pos
early_classes: [NOUN, PROPN, VERB]

types:
  number: [གཅིག, གཉིས, གསུམ, བཞི, ལྔ, དྲུག, བདུན, བརྒྱད, དགུ, བཅུ, བཅོ, ཅུ, ཤུ, བརྒྱ, སྟོང, ཁྲི, འབུམ]
  foreign: ["*ཱ", "*ཊ", "*ཋ", "*ཌ", "*ཎ", "*ཥ", "*ྚ", "*ྛ", "*ྜ", "*ྞ", "*ྵ", "*ཻ", "*ཽ", "*ཾ", "*ཿ", "*ྀ"]

templates:
  # Karten's window, and the pairs of Liu's TMPT-10
  - syllable@-2
  - syllable@-1
  - syllable
  - syllable@1
  - syllable@2
  - syllable@-1 syllable
  - syllable syllable@1
  - syllable@-1 syllable@1
  - syllable@1 syllable@2
  - syllable@-2 syllable@-1
  # The look of the syllables
  - host
  - type@-1 type type@1
  - metre
  # The rule tagger's choice from the lexicons, its second choice, and how close they were
  - rule margin
  - rule rival
  - rival margin
  - rule rule_trust
  - rule_place cut_margin
  - rule_place@-1 cut_margin@-1
  - rule@-1 rule
  - rule rule@1
  - rule syllable
  # The words of the training text
  - alone
  - as_host ending
  - alone@-1 alone
  - alone alone@1
  - habit@-1 habit
  - habit habit@1
  - habit@1 habit@2
  - syllable habit@1
  - habit@-1 syllable
  - begins
  - ends
  - inside
  - ends begins@1
  - ends@-1 begins
  - ends syllable@1
  # Word lists
  - listed_begins begins
  - listed_ends ends
  - listed_inside
  - listed_begins@1 listed_ends
  - name_first
  - name_last
  - name_share@-1 name_share name_share@1
  - name_share rule
  # Zhao and Kit's accessor variety
  - variety2
  - variety3
  - variety4

# Names that the lexicons give no type get one from a model of this recipe.
names_from: names

variety_entries: 60000
# The mean of the two sets of weights is more accurate than either.
algorithms: [likelihood, passive-aggressive]
smoothing: 1
passes: 10
least_weight: 0.03
