# Luobsang Karten, Yang and Zhao (2015), Research of Tibetan Automatic Word Segmentation Based on
# Conditional Random Field and Knowledge Fusion.
format: 1
about: Karten's six tags and window of five syllables, corrected by his four fusion rules

# Eg and Sg are E and S with a fused particle.
tags: {single: S, first: B, middle: I, last: E, fused_single: Sg, fused_last: Eg}

templates: [syllable@-2, syllable@-1, syllable, syllable@1, syllable@2]

# Take a rule out here, or train with --without RULE, to switch it off.
fusion:
  - non-tibetan  # digits, other scripts and signs are words of their own
  - fused        # a syllable that holds a particle more often than fused_ratio always does
  - stop-words   # the words below are words of their own
  - entities     # so are the names of the training text and of the lists given with --names

fused_ratio: 0.55

# The paper names the kinds of stop word but gives no list. These are the members of each kind that
# are seldom part of a longer word.
stop_words: [
  # case particles
  གི, ཀྱི, གྱི, གིས, ཀྱིས, གྱིས, ཡིས,
  # function words
  དང, ནི, ཀྱང, སྟེ, ཅིང, ཞིང, རེད, ཡིན, འདུག, རྣམས,
  # numbers
  ས་ཡ, བྱེ་བ, དུང་ཕྱུར,
  # times
  ས་ག་ཟླ་བ, དེ་རིང, སང་ཉིན, ཁ་སང, ད་ལོ, ན་ནིང,
]
