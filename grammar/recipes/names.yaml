# Zhao and Kit's open-track recogniser of names.
format: 1
about: Zhao and Kit's 19 tags for persons, places and organisations
extends: zhao-kit

# Each of the six tags with each type of name, and O for the rest.
classes: entity

# Smaller models whose labels are columns here. The words around the names are the segmenter's.
assistants: [assistant-segmenter, assistant-recogniser]
words_from: assistant-segmenter

# Character types. Digits, foreign letters and signs are told by Unicode; * marks a single letter.
types:
  number: [གཅིག, གཉིས, གསུམ, བཞི, ལྔ, དྲུག, བདུན, བརྒྱད, དགུ, བཅུ, བཅོ, ཅུ, ཤུ, བརྒྱ, སྟོང, ཁྲི, འབུམ]
  date: [ལོ, ཟླ, ཚེས, ཉིན, ཞག]
  # Letters that only transliterated Sanskrit has
  foreign: ["*ཱ", "*ཊ", "*ཋ", "*ཌ", "*ཎ", "*ཥ", "*ྚ", "*ྛ", "*ྜ", "*ྞ", "*ྵ", "*ཻ", "*ཽ", "*ཾ", "*ཿ", "*ྀ"]

more_templates:
  - type@-1 type type@1
  # Assistant segmenters: maximal matching, and a CRF
  - longest
  - longest@-1 longest longest@1
  - assistant-segmenter
  - assistant-segmenter@-1 assistant-segmenter assistant-segmenter@1
  # Assistant recognisers: a CRF, and the rule tagger
  - assistant-recogniser
  - rule_name
  - assistant-recogniser rule_name
  # Name lists: whole names, and the syllables that begin and end many
  - name_list
  - name_first
  - name_last
  - name_last@1

variety_entries: 20000
passes: 10
