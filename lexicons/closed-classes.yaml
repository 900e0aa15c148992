# Members of the closed classes that the corpus lacks or seldom has. Model-labelled.
# The counted ones are in function-words.yaml, the particles in particles.yaml, and the
# Sanskritic adverbs and auxiliaries in grammar/word-classes.yaml.
format: 1
words:
  ང་ཚོ: {pos: PRON, feats: PronType=Prs}
  ངེད་ཅག: {pos: PRON, feats: PronType=Prs, count: 2}
  ཁྱེད་ཅག: {pos: PRON, feats: PronType=Prs, count: 2}
  ཁྱོད་ཅག: {pos: PRON, feats: PronType=Prs, count: 2}
  ཁོ་བོ་ཅག: {pos: PRON, feats: PronType=Prs, count: 2}
  ཁོ་མོ་ཅག: {pos: PRON, feats: PronType=Prs, count: 2}
  འུ་ཅག: {pos: PRON, feats: PronType=Prs, count: 2}
  འོ་ཅག: {pos: PRON, feats: PronType=Prs, count: 2}
  འུ་བུ་ཅག: {pos: PRON, feats: PronType=Prs, count: 2}
  ངོས: {pos: PRON, feats: PronType=Prs}
  ཉི་ཁྲི: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ས་ཡ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  དོན: {pos: NUM, feats: NumForm=Word|NumType=Card}
  གྱ: {pos: NUM, feats: NumForm=Word|NumType=Card, count: 1}
  ང: {pos: NUM, feats: NumForm=Word|NumType=Card}
  ཀྱེ་ཧོ: {pos: INTJ, count: 1}
  ཀྭ་ཡེ: {pos: INTJ, count: 1}
  ཀྱེ་ཧུད: {pos: INTJ, count: 1}
