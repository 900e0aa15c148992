# Dzongkha. Paths are below the project's root; docs/languages.md describes the fields.
format: 1
language: Dzongkha
method: maxmatch
syllables: [lexicons/syllables.yaml, lexicons/dzongkha/syllables.yaml]
spellings: [lexicons/dzongkha/spellings.yaml]
particles: [lexicons/dzongkha/particles.yaml]
# Letters that join a word's last syllable and leave it one word, so dictionaries do not list the
# result: the genitive (ཁོ་རའི) and the marks of the verbal noun (འབདཝ, ཨིནམ, ཡོདཔ).
# One that begins with a tsheg is a syllable of its own: "having", "very", "most".
endings: [འི, ཝ, མ, པ, ་ཅན, ་དྲགས, ་ཤོས]
lexicons:
  lexicons/dzongkha/words.yaml: 1
  lexicons/dzongkha/shared-words.yaml: 1
  lexicons/dzongkha/common-words.yaml: 1
  lexicons/dzongkha/closed-classes.yaml: 1
bigrams: [lexicons/dzongkha/bigrams.yaml]
# With no `verb_phrase` grammar, the profile does not parse.
word_classes: grammar/dzongkha/word-classes.yaml
constraints: [grammar/dzongkha/constraints.yaml]
sentences: grammar/dzongkha/sentences.yaml
weights: [grammar/weights.yaml, grammar/dzongkha/weights.yaml]
