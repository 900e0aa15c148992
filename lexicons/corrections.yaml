# Corrections to the derived files, in the format of a user's lexicon. Model-labelled.
format: 1
words: {}
