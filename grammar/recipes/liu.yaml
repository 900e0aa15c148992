# Liu, Nuo, Ma, Wu and He (2011), Tibetan Word Segmentation as Syllable Tagging Using Conditional
# Random Field.
format: 1
about: Liu's eight tags and TMPT-6; also learns from the rule tagger's cut of raw text

# A word of five syllables is B B2 B3 M E. ES and SS are E and S with a fused particle.
tags: {single: S, first: [B, B2, B3], middle: M, last: E, fused_single: SS, fused_last: ES}

# TMPT-6
templates:
  - syllable@-1
  - syllable
  - syllable@1
  - syllable@-1 syllable
  - syllable syllable@1
  - syllable@-1 syllable@1

learns_from_raw: yes
