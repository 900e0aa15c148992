"""Katz's back-off with Good and Turing's discounts. Every probability is a natural logarithm."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping

# Counts above this are trusted as they are (Katz's k).
TRUSTED_ABOVE = 5
# What comes off a count where Good and Turing's estimate fails.
FALLBACK = 0.5

# A first word's log back-off weight, and the log probability of each word seen after it.
Row = tuple[float, dict[str, float]]


def discounts(counts: Iterable[int]) -> dict[int, float]:
    """The share that each count up to TRUSTED_ABOVE keeps: always more than 0 and less than 1.

    The estimate fails where some count never occurs, or is commoner than the count below it,
    as in a small or repetitive text.
    """
    having = Counter(counts)
    common = (TRUSTED_ABOVE + 1) * having[TRUSTED_ABOVE + 1] / having[1] if having[1] else 1
    shares = {}
    for count in range(1, TRUSTED_ABOVE + 1):
        share = 0.0
        if having[count] and common < 1:
            share = ((count + 1) * having[count + 1] / (count * having[count]) - common) / (1 - common)
        shares[count] = share if 0 < share < 1 else 1 - FALLBACK / count
    return shares


def estimate(pairs: Mapping[str, Mapping[str, int]], unknown: str) -> tuple[dict[str, float], dict[str, Row]]:
    """Each word's own probability, and a row for each first word. `unknown` always has some."""
    uses = Counter({unknown: 1})
    for row in pairs.values():
        uses.update(row)
    total = uses.total()
    shares = discounts(count for row in pairs.values() for count in row.values())
    rows = {}
    for first, row in pairs.items():
        whole = sum(row.values())
        kept = {second: count * shares.get(count, 1.0) for second, count in row.items()}
        unseen = total - sum(uses[second] for second in row)
        spare = sum(row[second] - count for second, count in kept.items())
        if unseen == 0:
            # Every word was seen here, so there is none to leave anything to.
            kept, spare = dict(row), 0.0
        elif spare == 0:
            # Only trusted counts, which would leave nothing for a new word.
            kept, spare = {second: count - FALLBACK for second, count in row.items()}, FALLBACK * len(row)
        back_off = math.log(spare / whole) - math.log(unseen / total) if spare else 0.0
        rows[first] = back_off, {second: math.log(count / whole) for second, count in kept.items()}
    return {word: math.log(count / total) for word, count in uses.items()}, rows
