"""From decoded text to chunks: the one path that every kind of input takes."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from operator import itemgetter

from tibparse.readers import unicode
from tibparse.readers.markup import FOLIO, MAX_MARK, WYLIE_ASIDE, Mark, Masked
from tibparse.readers.options import ReadOptions, Warn
from tibparse.script.chunk import Chunk, Edit, Place

CHUNK = 1 << 16
LOOKAHEAD = 2 * MAX_MARK

_TIBETAN = re.compile("[\u0f00-\u0fff]")
_LATIN = re.compile("[A-Za-z]")
# Where a chunk may end, best first. Neither side of such a cut depends on the other.
_UNICODE_CUTS = [
    re.compile(r"[་།](?=[ཀ-ཬ])"),
    re.compile(r"[^\W\d](?=[^\W\d])|[^\r]"),
    re.compile(r"\r(?!\n)"),
]
_LATIN_CUTS = [re.compile(r"[/,][ _]*(?=[A-Za-z'])"), re.compile(r"\s(?=[A-Za-z'])"), *_UNICODE_CUTS]


def chunks(pieces: Iterable[str | Mark], file: str, options: ReadOptions, warn: Warn) -> Iterator[Chunk]:
    """`pieces` are the input in order, and between them any marks that its container gave."""
    chunker = _Chunker(file, options, warn)
    waiting: list[str] = []
    size = 0
    for piece in pieces:
        if not isinstance(piece, str):
            chunker.mark(size, piece)
            continue
        waiting.append(piece)
        size += len(piece)
        if size >= CHUNK + LOOKAHEAD:
            rest = "".join(waiting)
            while len(rest) >= CHUNK + LOOKAHEAD:
                chunk = chunker.take(rest, last=False)
                rest = rest[len(chunk.raw) :]
                yield chunk
            waiting, size = [rest], len(rest)
    if size:
        yield chunker.take("".join(waiting), last=True)
    chunker.warn_of_no_tibetan()


class _Chunker:
    def __init__(self, file: str, options: ReadOptions, warn: Warn) -> None:
        self.file = file
        self.options = options
        self.warn = warn
        self.script = options.script
        self.kangyur = options.markup == "kangyur"
        self.marks: list[tuple[int, Mark]] = []
        self.place = Place()
        self.start = 0
        self.line = self.column = 1
        self.has_text = self.has_tibetan = self.warned = False

    def mark(self, at: int, mark: Mark) -> None:
        if self.marks and self.marks[-1][0] == at:
            mark = self.marks.pop()[1] | mark
        self.marks.append((at, mark))

    def take(self, raw: str, last: bool) -> Chunk:
        """The chunk at the start of `raw`; if it is the `last`, all of it."""
        if self.script == "auto" and not raw.isspace():
            self.script = self._detect(raw)
        script = "unicode" if self.script == "auto" else self.script
        masked = self._mask(raw, script)
        cut = len(raw) if last else _cut(masked, _UNICODE_CUTS if script == "unicode" else _LATIN_CUTS)
        if script == "unicode":
            text, edits = unicode.clean(masked.text[:cut], self.options.segmented)
        else:
            from tibparse.readers import latin

            text, edits = latin.convert(masked.text[:cut], script, self.options)
        marks = sorted(
            [mark for mark in masked.marks + self.marks if last or mark[0] < cut], key=itemgetter(0)
        )
        self.marks = [(at - cut, mark) for at, mark in self.marks if at >= cut]
        places = self._places(marks, edits)
        chunk = Chunk(self.file, self.start, raw[:cut], text, edits, places, self.line, self.column, script)
        self.start += cut
        self.line, self.column = chunk.line_and_column(cut)
        self.has_text = self.has_text or bool(text.strip())
        self.has_tibetan = self.has_tibetan or bool(_TIBETAN.search(text))
        return chunk

    def warn_of_no_tibetan(self) -> None:
        if self.has_text and not self.has_tibetan and not self.warned:
            self.warn(
                f"{self.file}: no Tibetan found. If it was typed in a legacy font (TibetanMachine, Sambhota "
                "and the like), convert it to Unicode first; if it is transliterated, "
                "give --script wylie or --script acip"
            )

    def _detect(self, raw: str) -> str:
        sample = raw[:4000]
        if 20 * len(_TIBETAN.findall(sample)) > len(sample) or not _LATIN.search(raw):
            return "unicode"
        from tibparse.readers import detect

        script, sure = detect.script_of(raw)
        if sure:
            return script
        self.warned = True
        name = "ACIP" if script == "acip" else "Wylie"
        self.warn(
            f"{self.file}: unsure whether this is {name}, so it is left as it stands; "
            f"give --script {script} to read it as Tibetan"
        )
        return "unicode"

    def _mask(self, raw: str, script: str) -> Masked:
        masked = Masked(raw)
        markup = self.options.markup
        self.kangyur = self.kangyur or (markup == "auto" and FOLIO.search(raw) is not None)
        if self.kangyur:
            masked.hide_kangyur(self.options.variant == "original", script != "unicode")
        if script == "acip" and markup != "none":
            masked.hide_acip()
        if script != "unicode":
            masked.keep_whole(WYLIE_ASIDE)
        return masked

    def _places(self, marks: list[tuple[int, Mark]], edits: list[Edit]) -> list[tuple[int, Place]]:
        places = {0: self.place}
        folio, line, text_id = self.place
        for at, mark in marks:
            if index := bisect_right(edits, at, key=itemgetter(2)):
                text_start, text_end, raw_start, raw_end = edits[index - 1]
                at = text_start if at == raw_start else text_end + max(at - raw_end, 0)
            folio = mark.get("folio", folio)
            line = mark.get("folio_line", line)
            text_id = mark.get("text_id", text_id)
            places[at] = self.place = Place(folio, line, text_id)
        return list(places.items())


def _cut(masked: Masked, patterns: list[re.Pattern[str]]) -> int:
    """Where to end a chunk: outside all markup, and before any that may be incomplete."""
    limit = len(masked.text) - MAX_MARK
    first = limit - LOOKAHEAD
    taken = bytearray(LOOKAHEAD + 1)
    for start, end in masked.spans:
        if end >= first and start <= limit:
            start, end = max(start - first, 0), min(end - first, LOOKAHEAD) + 1
            taken[start:end] = b"\1" * (end - start)
    for pattern in patterns:
        for match in pattern.finditer(masked.text, first, limit):
            if not taken[match.end() - first]:
                return match.end()
    return max([start for start, _ in masked.spans if 0 < start <= limit], default=limit)
