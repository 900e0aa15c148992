# Over grammar/weights.yaml. The values were chosen on sentences held out of the train split.
format: 1
weights:
  guess_tags: 0
  counted_words: 70000
  misspelt_particle: 0
  discount: 0
  unseen_word: 0.5
