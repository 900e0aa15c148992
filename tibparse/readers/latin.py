"""Running Wylie or ACIP in Unicode, with the edits that lead back to each syllable."""

import re
from functools import lru_cache

from tibparse.readers import unicode
from tibparse.readers.detect import ENGLISH, SYLLABLES, is_english, kind_of
from tibparse.readers.markup import FILLERS, PAGE_FILLER, WYLIE_ASIDE
from tibparse.readers.options import ReadOptions
from tibparse.script.chunk import Edit
from tibparse.script.wylie import ACIP_SYLLABLE, WYLIE_SYLLABLE, read_sign, read_syllable

_HIDDEN = FILLERS + unicode.INVISIBLE
_GAP = rf"[\s{_HIDDEN}]+"
_UNITS = {
    script: re.compile(
        rf"(?P<word>{syllable}(?:[{_HIDDEN}]{{1,200}}+{syllable}){{0,3}})|(?P<gap>{_GAP})"
        rf"|(?P<aside>{WYLIE_ASIDE.pattern})|(?P<sign>{signs})|(?P<other>[\u0f00-\u0fff]+|.)"
    )
    for script, syllable, signs in (
        ("wylie", WYLIE_SYLLABLE, r"\\u[0-9a-fA-F]{4}|//|[/_;|!:=@#$%*<>()0-9]|-(?=[A-Za-z'])"),
        ("acip", ACIP_SYLLABLE, r"[,;`*#0-9]"),
    )
}
_ACIP_SIGNS = {",": "།", ";": "༑", "`": "༈", "*": "༄༅", "#": "༄༅༅"}
_PHRASES = {
    script: re.compile(rf"((?:{WYLIE_ASIDE.pattern}|[^\r\n{shads}])++)([{shads}]?)")
    for script, shads in (("wylie", "/|"), ("acip", ",;"))
}
_SHADS = {"wylie": "/|;", "acip": ",;"}
# Where a syllable may be cut into words: a Tibetan ending, and its spelling in either scheme.
_ENDINGS = [
    (ending, re.compile(f"(?i:{spelling})$"))
    for ending, spelling in (
        ("འི", "[^a-z]i"), ("འོ", "[^a-z]o"), ("འང", "[^a-z]ang"), ("འམ", "[^a-z]am"), ("ས", "s"), ("ར", "r"),
    )
]  # fmt: skip
_LAST_STACK = re.compile("(?<=.)[ཀ-ཬ][ྐ-ྼ]*[ིེོྀུ]$")


def convert(masked: str, script: str, options: ReadOptions) -> tuple[str, list[Edit]]:
    output = _Output(masked, script, options.segmented)
    done = 0
    for phrase in _PHRASES[script].finditer(masked):
        words = SYLLABLES[script].findall(WYLIE_ASIDE.sub(" ", phrase[1]))
        # A user who names the script vouches for whatever is not plainly English.
        if is_english(words, script, closed=bool(phrase[2]) or options.script != "auto"):
            end = phrase.start() + len(phrase[0].rstrip(unicode.SPACES + _HIDDEN))
            start = end - len(masked[phrase.start() : end].lstrip(unicode.SPACES + _HIDDEN))
            output.transliteration(done, start)
            output.foreign(start, end)
            done = end
    output.transliteration(done, len(masked))
    return "".join(output.parts), output.edits


class _Output:
    def __init__(self, masked: str, script: str, segmented: bool) -> None:
        self.masked = masked
        self.script = script
        self.segmented = segmented
        self.parts: list[str] = []
        self.edits: list[Edit] = []
        self.length = 0

    def put(self, text: str, start: int, end: int) -> None:
        length = self.length + len(text)
        self.edits.append((self.length, length, start, end))
        self.parts.append(text)
        self.length = length

    def foreign(self, start: int, end: int) -> None:
        text, edits = unicode.clean(self.masked[start:end], self.segmented)
        self.edits += [(a + self.length, b + self.length, c + start, d + start) for a, b, c, d in edits]
        self.parts.append(text)
        self.length += len(text)

    def transliteration(self, start: int, stop: int) -> None:
        syllable = ""  # the one just written, if the last unit was one
        for unit in _UNITS[self.script].finditer(self.masked, start, stop):
            start, end = unit.span()
            kind, before, syllable = unit.lastgroup, syllable, ""
            if kind == "word":
                for text, size in _parts(unit[0], self.script):
                    self.put(text, start, start + size)
                    start += size
                    syllable += text
                if not syllable:
                    self.foreign(start, end)
            elif kind == "gap":
                self._gap(before, start, end, stop)
            elif kind == "sign":
                self.put(self._sign(unit[0], before), start, end)
            elif kind == "aside" and self.script == "wylie":
                self.put("", start, start + 1)
                self.foreign(start + 1, end - 1)
                self.put("", end - 1, end)
            else:
                self.foreign(start, end)

    def _sign(self, sign: str, syllable: str) -> str:
        if sign == "-":
            return "་" if syllable else sign
        return _ACIP_SIGNS[sign] if self.script == "acip" and sign in _ACIP_SIGNS else read_sign(sign)

    def _gap(self, syllable: str, start: int, end: int, stop: int) -> None:
        """After a syllable, a space is a tsheg, and so is the end of a line within a paragraph."""
        gap = self.masked[start:end]
        kept = unicode.spacing(gap)
        if kept == "\n\n" and (self.script == "acip" or (syllable and PAGE_FILLER in gap)):
            kept = "\n"
        following = self.masked[end : min(end + 1, stop)]
        # Tibetan has a space, not a tsheg, between ཀ or ག and a shad.
        spaced = following and following in _SHADS[self.script] and syllable.rstrip("ིེོུ")[-1:] in "ཀག"
        if not syllable or not kept or spaced or syllable[-1] == "ཿ":
            self.put(kept, start, end)
            return
        soft = kept != "\n\n" and following and not (self.segmented and kept == "\n")
        if gap[0] == " ":
            self.put("་", start, start + 1)
            if end > start + 1:
                self.put("" if soft or "\n" not in kept else kept, start + 1, end)
        else:
            self.put("་" if soft else kept, start, end)


@lru_cache(maxsize=1 << 15)
def _parts(written: str, script: str) -> tuple[tuple[str, int], ...]:
    """A syllable's Unicode in the parts that may become words, each with its length as written.

    Empty if it is not Tibetan.
    """
    places = [at for at, letter in enumerate(written) if letter not in _HIDDEN]
    latin = "".join(written[at] for at in places)
    syllable = read_syllable(latin, script)
    if syllable is None or (not syllable.native and kind_of(latin, script) == ENGLISH and latin.isalpha()):
        return ()
    cuts = sorted(_cuts(latin, syllable.tibetan, script))
    starts = [(0, 0), *((at, places[written_at]) for at, written_at in cuts)]
    ends = [*starts[1:], (len(syllable.tibetan), len(written))]
    return tuple((syllable.tibetan[a:c], d - b) for (a, b), (c, d) in zip(starts, ends, strict=True))


def _cuts(latin: str, tibetan: str, script: str) -> list[tuple[int, int]]:
    """Pairs of matching offsets inside a syllable, in Unicode and as written."""
    visarga = latin.rfind("H" if script == "wylie" else ":", 0, -1)
    if visarga > 0 and "ཿ" in tibetan[:-1]:
        at, written_at = tibetan.rindex("ཿ", 0, -1) + 1, visarga + 1
        later = [(a + at, b + written_at) for a, b in _cuts(latin[written_at:], tibetan[at:], script)]
        return [*_cuts(latin[:written_at], tibetan[:at], script), (at, written_at), *later]
    for ending, spelling in _ENDINGS:
        match = spelling.search(latin) if tibetan.endswith(ending) else None
        if match and match.start() and len(tibetan) > len(ending):
            at = len(tibetan) - len(ending)
            return [*_cuts(latin[: match.start()], tibetan[:at], script), (at, match.start())]
    # A particle merged with its word, as in bkumo, is a last stack with a vowel of its own.
    if (stack := _LAST_STACK.search(tibetan)) and (
        vowel := re.match(".*[aeiou](?=[^aeiou]+.$)", latin, re.I)
    ):
        return [(stack.start(), vowel.end())]
    return []
