# Over grammar/weights.yaml, which explains each.
format: 1
weights:
  guess: -3                 # new compounds and names are far commoner than in the classics
  unknown_verb: 19
  unmarked_mantras: 0
  counted_words: 1200000
