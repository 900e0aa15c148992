"""Unicode text without its markup, invisible characters and soft line breaks."""

import re
from collections import Counter
from functools import lru_cache

from tibparse.readers.markup import FILLERS, PAGE_FILLER
from tibparse.script.chunk import Edit
from tibparse.script.shape import is_well_formed

_JOINERS = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060"
INVISIBLE = _JOINERS + "\ufeff"
SPACES = " \t\f\u00a0"
_SPACE_SET = frozenset(SPACES)
TSHEGS = frozenset("་༌")
SIGNS = frozenset(map(chr, [0xF35, 0xF37, 0xF39, *range(0xF71, 0xF85), *range(0xF8D, 0xFBD)]))
LETTERS = frozenset(map(chr, [0xF00, *range(0xF40, 0xF6D)]))
_IN_SYLLABLE = "".join(LETTERS | SIGNS)
# Shorter lines of one length are a list or verse.
MIN_WRAP_WIDTH = 20

_GAP = re.compile(f"[\n\r{FILLERS}{INVISIBLE}][\n\r{FILLERS}{INVISIBLE}{SPACES}]*")
_UNSEEN = dict.fromkeys(map(ord, FILLERS + INVISIBLE))
_LINE_END = re.compile("\r{0,2}\n|\r")
_BLANK_LINE = re.compile(f"\n[{SPACES}{INVISIBLE}]*\n")


def spacing(gap: str) -> str:
    """What a run of white space and fillers comes to: a blank line, a line break, or its spaces."""
    if len(gap) < 100:
        return _spacing(gap)
    # Later steps cut the input by the length of its text, so megabytes of gap must not shrink to nothing.
    return _spacing.__wrapped__(gap).ljust(len(gap) if len(gap) > 20_000 else 0)


@lru_cache(maxsize=2048)
def _spacing(gap: str) -> str:
    lines = _LINE_END.sub("\n", gap)
    if "\n" in lines:
        return "\n\n" if _BLANK_LINE.search(lines) else "\n"
    return lines.translate(_UNSEEN)


def clean(masked: str, segmented: bool) -> tuple[str, list[Edit]]:
    parts: list[str] = []
    edits: list[Edit] = []
    done = length = 0
    wrapped: bool | None = None
    for match in _GAP.finditer(masked):
        start, end = match.span()
        while (before := masked[start - 1 : start]) in _SPACE_SET and start > done:
            start -= 1
        gap, after = masked[start:end], masked[end : end + 1]
        kept = spacing(gap)
        if kept == "\n" or PAGE_FILLER in gap:
            if segmented:
                pass
            elif after in LETTERS:
                if before in TSHEGS:
                    kept = ""
                elif (before in LETTERS or before in SIGNS) and kept == "\n" and gap.strip(SPACES) == gap:
                    wrapped = _is_wrapped_by_count(masked) if wrapped is None else wrapped
                    kept = "" if is_one_syllable(masked, start, end, wrapped) else kept
            elif (after in SIGNS or after in TSHEGS) and _is_tibetan(before):
                kept = ""
        elif not (_is_tibetan(before) or _is_tibetan(after) or gap.strip(_JOINERS + SPACES)):
            continue  # other scripts need their joiners
        if kept != gap:
            parts.append(masked[done:start] + kept)
            length += start - done
            edits.append((length, length := length + len(kept), start, end))
            done = end
    parts.append(masked[done:])
    return "".join(parts), edits


def is_one_syllable(text: str, start: int, end: int, likely: bool) -> bool:
    """Whether a break with letters on both sides falls inside a syllable.

    Lines of verse and of lists end in a bare letter too, so if each half could stand alone
    the break is inside a syllable only where that is `likely`.
    """
    before, after = text[max(start - 12, 0) : start], text[end : end + 12]
    head = before[len(before.rstrip(_IN_SYLLABLE)) :]
    tail = after[: len(after) - len(after.lstrip(_IN_SYLLABLE))]
    return is_well_formed(head + tail) and (likely or not (is_well_formed(head) and is_well_formed(tail)))


def _is_wrapped_by_count(text: str) -> bool:
    """Whether a program ended the lines after a fixed number of characters."""
    widths = Counter(map(len, text.splitlines()))
    width, lines = widths.most_common(1)[0]
    return width >= MIN_WRAP_WIDTH and lines >= 2 and 2 * lines > widths.total()


def _is_tibetan(char: str) -> bool:
    return "\u0f00" <= char <= "\u0fff"
