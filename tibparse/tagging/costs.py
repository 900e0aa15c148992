"""Costs are whole tenths of a natural logarithm: they add exactly, and one fits in a byte."""

import math
from typing import Final

SCALE: Final = 10
DEAREST: Final = 255  # of one word after another; it stands for "ruled out"
NEVER: Final = 1_000_000_000


def cost(chance: float) -> int:
    return int(0.5 - SCALE * math.log(min(chance, 1.0)))


def odds(difference: int) -> float:
    """How many times likelier a reading is than one that costs so much more."""
    return math.exp(min(difference, 7000) / SCALE)
