# How much each piece of evidence adds to the log odds that a proposed spelling is what was meant.
# tibparse/spelling/evidence.py defines them. The odds are lowered by `wariness` for each nat by
# which the surrounding syllables cost more than `familiar` above the usual.
# Fitted on synthetic slips by benchmarks/spelling_fit.py, which overwrites this file.
format: 1
bias: 4.240
familiar: 0.5
wariness: 1.5
weights:
  gain: 0.313
  gain by pairs: 0.176
  slip: -0.582
  fewer syllables: -0.648
  more syllables: 0.440
  cost: 0.048
  next cost: 0.057
  last cost: 0.051
  new cost: -0.017
  new next cost: -0.055
  new last cost: -0.085
  left unseen: 0.405
  right unseen: 0.235
  triples: -0.477
  new left unseen: -0.532
  new right unseen: -0.258
  new triples: 0.005
  rarity: -0.386
  new rarity: 0.232
  left rarity: -0.030
  right rarity: -0.010
  opens: -0.285
  closes: -0.647
  in word: -0.361
  word length: -0.677
  new in word: 0.116
  new word length: 0.331
  strangeness: -0.557
  repeats: -0.405
  left repeats: -1.245
  right repeats: -0.593
  new pair repeats: 0.524
  class cost: -0.018
  gain by classes: 0.111
  gain within classes: 0.223
  is a word: -0.465
  same word: -0.525
  same verb: -0.492
  unlike: -2.575
  whole syllable: -1.367
