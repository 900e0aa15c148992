# Every shad ends a sentence. A space ends only a phrase.
format: 1
ends:
  any shad: {word: {}}
