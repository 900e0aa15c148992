"""The font that pages and drawings carry with them, and how much room a text takes in it."""

import base64
import json
import re
import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache
from pathlib import Path

from tibparse.script.letters import SUBJOINED

ASSETS = Path(__file__).parent / "assets"
# A program that ignores embedded fonts looks for these among the installed ones.
FAMILY = "'Noto Serif Tibetan','Noto Serif',serif"
SUBSETS = {"tibetan": "U+0F00-0FFF,U+200C-200D,U+25CC", "latin": "U+0020-00FF,U+2010-203A"}

# In ems: the highest vowel sign, the deepest native stack, and each letter of a deeper Sanskrit one.
ASCENT = 1.17
DESCENT = 0.72
_STOREY = 0.31
_DEEP_STACK = re.compile(f"[{SUBJOINED}\u0f71\u0f73-\u0f79]{{3,16}}")


def _embedded(file: str) -> str:
    return "data:font/woff2;base64," + base64.b64encode((ASSETS / file).read_bytes()).decode()


def font_faces(address: Callable[[str], str] = _embedded) -> str:
    """The CSS that loads the font. `address` gives the URL of one of its files."""
    return (
        "/* Noto Serif Tibetan, (c) 2022 The Noto Project Authors, SIL Open Font License 1.1 */\n"
        + "".join(
            f"@font-face{{font-family:'Noto Serif Tibetan';unicode-range:{characters};"
            f"src:url({address(subset + '.woff2')}) format('woff2')}}\n"
            for subset, characters in SUBSETS.items()
        )
    )


@cache
def _advances() -> dict[str, float]:
    table = json.loads((ASSETS / "advances.json").read_bytes())
    return {
        character: int(advance) / 1000 for advance, characters in table.items() for character in characters
    }


@lru_cache(maxsize=1 << 14)
def width(text: str) -> float:
    """In ems. A stack is taken to be as wide as its top letter, which is right to a tenth of an em."""
    advances = _advances()
    return sum(advances[c] if c in advances else _guessed_advance(c) for c in text)


def _guessed_advance(character: str) -> float:
    if unicodedata.combining(character):
        return 0
    return 1.25 if unicodedata.east_asian_width(character) in "WF" else 0.75


def descent(text: str) -> float:
    """How far the text may reach below its baseline, in ems."""
    return max([DESCENT, *(_STOREY * len(stack) for stack in _DEEP_STACK.findall(text))])
