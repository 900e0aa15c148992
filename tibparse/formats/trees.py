"""A phrase tree as text: an outline for the terminal, and labelled brackets."""

import re
from collections.abc import Sequence
from typing import Final

from tibparse.syntax import Clause, Phrase

# NLTK splits at brackets and white space, and reads a backslash as an escape.
UNSAFE_IN_BRACKETS: Final = re.compile(r"[()\\\s]")
ESCAPES: Final = {"(": "-LRB-", ")": "-RRB-", "\\": "-BSL-"}
CONTROLS: Final = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def brackets(tree: Phrase, words: Sequence[str], tags: Sequence[str]) -> str:
    """One line that NLTK's `Tree.fromstring` reads, with each word under its tag."""
    pieces: list[str] = []
    _bracket(tree, words, tags, pieces)
    return "".join(pieces)[1:]


def _bracket(phrase: Phrase, words: Sequence[str], tags: Sequence[str], pieces: list[str]) -> None:
    pieces.append(" (" + phrase.label)
    for part in phrase.parts():
        if isinstance(part, int):
            pieces.append(f" ({tags[part]} {UNSAFE_IN_BRACKETS.sub(_escape, words[part]) or '_'})")
        else:
            _bracket(part, words, tags, pieces)
    pieces.append(")")


def _escape(match: re.Match[str]) -> str:
    return ESCAPES.get(match.group(), "_")


def printable(text: str) -> str:
    """Text on one line, with nothing in it that a terminal would obey."""
    return CONTROLS.sub("\ufffd", " ".join(text.split()))


def outline(tree: Phrase, clauses: Sequence[Clause], leaves: Sequence[str]) -> list[str]:
    """A line for each phrase and word. `leaves` is what to print for each token."""
    lines: list[str] = []
    _outline(tree, {clause.verb: clause.voice for clause in clauses}, leaves, "", "", lines)
    return lines


def _outline(
    phrase: Phrase, voices: dict[int, str], leaves: Sequence[str], first: str, rest: str, lines: list[str]
) -> None:
    title = first + phrase.label
    if phrase.role:
        title += " " + phrase.role
    if phrase.verb_class:
        title += " class " + phrase.verb_class
        if voices.get(phrase.head):
            title += ", " + voices[phrase.head]
    parts = phrase.parts()
    if len(parts) == 1 and isinstance(parts[0], int):
        lines.append(f"{title} ─ {printable(leaves[phrase.start])}")
        return
    lines.append(title)
    for number, part in enumerate(parts, 1):
        last = number == len(parts)
        branch = rest + ("└─ " if last else "├─ ")
        if isinstance(part, int):
            lines.append(branch + printable(leaves[part]))
        else:
            _outline(part, voices, leaves, branch, rest + ("   " if last else "│  "), lines)
