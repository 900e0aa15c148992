"""The layout of the table of syllable costs, which `guess_costs` writes and the guesser reads."""

from typing import Final

GUESSED_TAGS: Final = ("NOUN", "PROPN")
LONGEST: Final = 4  # syllables in a guessed word
# A syllable has a cost for each place in a word, first for nouns and then for names.
PLACES: Final = ("alone", "first", "inside", "last")
ALONE: Final = 0
FIRST: Final = 1
INSIDE: Final = 2
LAST: Final = 3
NAME: Final = 4
# The keys for the syllables that the table does not list.
UNLISTED: Final = "unlisted"
FORBIDDEN: Final = "forbidden"
