# Zhao and Kit (2008), Unsupervised Segmentation Helps Supervised Learning of Character Tagging for
# Word Segmentation and Named Entity Recognition. A syllable stands for their character.
format: 1
about: Zhao and Kit's six tags, n-grams and accessor variety

# Chinese fuses no particles, so no tag marks one. A word's last syllable is taken to hold one if it
# did more often than fused_ratio in training.
tags: {single: S, first: [B, B2, B3], middle: M, last: E}
fused_ratio: 0.5

templates:
  - syllable@-1
  - syllable
  - syllable@1
  - syllable@-1 syllable
  - syllable syllable@1
  - syllable@-1 syllable@1
  - variety1
  - variety2
  - variety3
  - variety4
  - variety5
