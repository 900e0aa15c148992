format: 1
about: Liu's design with the wider templates, TMPT-10
extends: liu
more_templates:
  - syllable@-2
  - syllable@2
  - syllable@-2 syllable@-1
  - syllable@1 syllable@2
