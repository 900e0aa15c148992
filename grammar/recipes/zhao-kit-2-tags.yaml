format: 1
about: the two tags that Zhao and Kit compare, with Tsai's templates
extends: zhao-kit
tags: {single: B, first: B, middle: E, last: E}
templates:
  - syllable@-2
  - syllable@-1
  - syllable
  - syllable@1
  - syllable@-3 syllable@-1
  - syllable@-2 syllable
  - syllable@-2 syllable@-1
  - syllable@-1 syllable
  - syllable@-1 syllable@1
  - syllable syllable@1
  - variety1
  - variety2
  - variety3
  - variety4
  - variety5
