# Step 1: a sentence ends at a shad whose last word matches one of these rules (Hackett's verb termination).
# Patterns are as in word-classes.yaml; `after` is a pattern for the word before it.
format: 1
ends:
  finite verb: {word: {pos: [VERB, AUX], without: VerbForm=Vnoun}}
  final particle: {word: {pos: PART, feats: Mood=Ind}}
  command: {word: {pos: PART, feats: Mood=Imp}}
  continuative: {word: {pos: SCONJ, feats: Case=Sem}}
  question:
    word: {pos: PART, feats: Polarity=Xor}
    after: {pos: [VERB, AUX], without: VerbForm=Vnoun}

# After these letters, with or without a vowel, a space stands for the shad.
space_is_shad_after: [ཀ, ག]
