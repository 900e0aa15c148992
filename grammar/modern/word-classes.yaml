# The further terminals of the modern verb-phrase.lark. They are tried before those of
# grammar/word-classes.yaml, and replace any of the same name.
format: 1
terminals:
  IMPERFECTIVE: {pos: SCONJ, lemmas: [གྱི, གྱིན, བཞིན]}
  # Where the word is not cut as one with its verb.
  NOMINALISER: {forms: [རྒྱུ, མཁན, ཡག, ཡས], pos: [NOUN, PART]}
  REQUEST: {forms: རོགས}
  EXISTENTIAL: {pos: VERB, forms: [ཡོད, ཡོག, མེད, འདུག, གདའ], without: VerbForm=Vnoun}
  EXISTENTIAL_NOUN: {pos: VERB, forms: [ཡོད་པ, མེད་པ, འདུག་པ]}
  # What the speaker saw, underwent or infers.
  EVIDENTIAL: {pos: [VERB, AUX], forms: [སོང, བྱུང, ཤག, བཞག, ཡོང, འོང, ཐལ]}
  # Light verbs, which carry the tense for a noun or a stem before them: ཁ་པར་གཏོང, གསུངས་གནང.
  SUPPORT: {pos: VERB, lemmas: [གནང, ཞུ, གཏོང, རྒྱག], without: VerbForm=Vnoun}
  SUPPORT_NOUN: {pos: VERB, lemmas: [གནང, ཞུ, གཏོང, རྒྱག]}
  MODAL:
    pos: VERB
    lemmas: [དགོས, ནུས, ཐུབ, ཕོད, སྲིད, རན, མོད, ཆོག, མྱོང, ཚར, ཟིན, འདོད]
    without: VerbForm=Vnoun
  MODAL_NOUN: {pos: VERB, lemmas: [དགོས, ནུས, ཐུབ, ཕོད, སྲིད, རན, ཆོག, མྱོང, ཚར, ཟིན, འདོད]}
