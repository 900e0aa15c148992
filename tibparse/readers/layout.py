"""Laying out the text of a marked-up document: what TEI, HTML and Word have in common."""

import re
from collections.abc import Iterator

from tibparse.readers.markup import Mark
from tibparse.readers.unicode import LETTERS, SIGNS, TSHEGS, is_one_syllable

# Each kind of separator outranks those before it.
NOTHING, TURN, SPACE, LINE, JOINED, PARAGRAPH = range(6)
_WHITE = " \t\r\n"
_ACROSS_LINES = re.compile(r"[\r\n][ \t\r\n]*")


class Layout:
    """Collects text and marks. White space in the source never makes a blank line; only a paragraph does."""

    def __init__(self) -> None:
        self._pieces: list[str | Mark] = []
        self._mark: Mark = {}
        self._separator = NOTHING
        self._last = ""

    def text(self, text: str) -> None:
        words = text.strip(_WHITE)
        self._white(text[: len(text) - len(text.lstrip(_WHITE))])
        if not words:
            return
        if self._last:
            self._pieces.append(self._written_separator(words))
        if self._mark:
            self._pieces.append(self._mark)
            self._mark = {}
        self._pieces.append(_ACROSS_LINES.sub("\n", words))
        self._last = words[-12:]
        self._separator = NOTHING
        self._white(text[len(text.rstrip(_WHITE)) :])

    def separate(self, separator: int) -> None:
        if {separator, self._separator} == {TURN, SPACE}:
            separator = LINE
        self._separator = max(self._separator, separator)

    def mark(self, **place: str | None) -> None:
        self._mark.update(place)

    def drain(self) -> Iterator[str | Mark]:
        pieces, self._pieces = self._pieces, []
        return iter(pieces)

    def finish(self) -> Iterator[str | Mark]:
        if self._last:
            self._pieces.append("\n")
        return self.drain()

    def _white(self, white: str) -> None:
        if white:
            self.separate(LINE if white.strip(" \t") else SPACE)

    def _written_separator(self, words: str) -> str:
        if self._separator != TURN:
            return ("", "", " ", "\n", "", "\n\n")[self._separator]
        # The manuscript's line turned here, with no space in the source: perhaps inside a word.
        at = len(self._last)
        inside = self._last[-1] in TSHEGS or words[0] in SIGNS
        if inside or (words[0] in LETTERS and is_one_syllable(self._last + words[:12], at, at, True)):
            return ""
        return "\n"
