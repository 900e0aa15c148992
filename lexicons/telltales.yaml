# What shows a text to be classical, for the hint to change --lang. Model-labelled.
# A group holds if three different `signs` occur, and all together make up `share` of the syllables.
# A sign is one syllable, two, or a syllable and a shad, as written. With `told_from`, a group
# counts only under those profiles.
format: 1
telltales:
  final particles and the formulas of scripture:
    share: 0.025
    signs: >
      སོ། ཏོ། ནོ། ངོ། རོ། པའོ བའོ བྱའོ འདིའོ ལྡན་འདས བཞིན་གཤེགས ཆུབ་སེམས སྩལ་པ སྨྲས་པ ཞེས་བྱ སྐད་ཅེས
      དང་ལྡན ཕྱིར་ཞེ ཡོངས་སུ
  particles that Dzongkha lacks:
    told_from: [dzongkha]
    share: 0.04
    signs: ནས རྣམས ཀྱང ཞིག ཞིང ཅིང ཞེས ཅེས ཡིན ཏུ དུ པ་ལ པ་དང པ་ནི དེ་ལ དེ་ནི སོ། ཏོ། པའོ
