"""What the checker reports."""

from typing import Final, NamedTuple

SYLLABLE: Final = "syllable"
PARTICLE: Final = "particle"
WORD: Final = "word"
CONTEXT: Final = "context"
DOUBLED: Final = "doubled"
VERB_STEM: Final = "verb-stem"
ARCHAIC: Final = "archaic"
KINDS: Final = (SYLLABLE, PARTICLE, WORD, CONTEXT, DOUBLED, VERB_STEM, ARCHAIC)

LEVELS: Final = ("low", "medium", "high")
DEFAULT_LEVEL: Final = "medium"


class Flag(NamedTuple):
    """`text` is the input from `start` to `end`, and each suggestion can stand in its place."""

    file: str
    start: int
    end: int
    line: int
    column: int
    folio: str | None
    text: str
    kind: str
    message: str
    suggestions: tuple[str, ...]
    confidence: float
    sure: bool  # whether the first suggestion is safe to apply unseen
