format: 1
about: the four tags that Zhao and Kit compare, with Xue's templates
extends: zhao-kit
tags: {single: S, first: B, middle: M, last: E}
more_templates:
  - syllable@-2
  - syllable@2
  - syllable@-2 syllable@-1
  - syllable@1 syllable@2
