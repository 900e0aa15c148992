format: 1
words:
  རི་ཁྲོད: {pos: PROPN, entity: place, gloss: Ritrö}
  རྟ: {gloss: steed}
