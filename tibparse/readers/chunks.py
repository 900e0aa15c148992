"""From decoded text to chunks: the one path that every kind of input takes."""

import re
from collections.abc import Iterable, Iterator
from operator import itemgetter

from tibparse.readers import unicode
from tibparse.readers.markup import FILLERS, FOLIO, MAX_MARK, Mark, Masked
from tibparse.readers.options import ReadOptions, Warn
from tibparse.script.chunk import Chunk, Edit, Place

CHUNK = 1 << 16
LOOKAHEAD = 2 * MAX_MARK

_TIBETAN = re.compile("[\u0f00-\u0fff]")
# Where a chunk may end, best first. Neither side of such a cut depends on the other.
_ANY_CUT = rf"[^\r{FILLERS}](?![{FILLERS}])|\r(?=\r)"
_UNICODE_CUTS = [r"[་།](?=[ཀ-ཬ])", r"\w(?=\w)", _ANY_CUT]
_LATIN_CUTS = [r"[/,][ _]*+(?=[A-Za-z'])", r"\s(?=[A-Za-z'])", *_UNICODE_CUTS]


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
        if 20 * len(_TIBETAN.findall(sample)) > len(sample) or not re.search("[A-Za-z]", raw):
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
        self.kangyur = self.kangyur or (markup == "auto" and re.search(FOLIO, raw) is not None)
        if self.kangyur:
            masked.hide_kangyur(self.options.variant == "original", script != "unicode")
        if script == "acip" and markup != "none":
            masked.hide_acip()
        if script != "unicode":
            masked.keep_asides_whole()
        return masked

    def _places(self, marks: list[tuple[int, Mark]], edits: list[Edit]) -> list[tuple[int, Place]]:
        places = [(0, self.place)]
        folio, line, text_id = self.place
        passed, count = 0, len(edits)
        for at, mark in marks:
            while passed < count and edits[passed][2] <= at:
                passed += 1
            if passed:
                text_start, text_end, raw_start, raw_end = edits[passed - 1]
                at = text_start if at == raw_start else text_end if at < raw_end else text_end + at - raw_end
            folio = mark.get("folio", folio)
            line = mark.get("folio_line", line)
            text_id = mark.get("text_id", text_id)
            if places[-1][0] == at:
                places.pop()
            # Twice as fast as calling Place, and there is one for every line of the Kangyur.
            places.append((at, tuple.__new__(Place, (folio, line, text_id))))
        self.place = places[-1][1]
        return places


def _cut(masked: Masked, patterns: list[str]) -> int:
    """Where to end a chunk: outside all markup, and before any that may be incomplete."""
    limit = len(masked.text) - MAX_MARK
    first = limit - LOOKAHEAD
    spans = [(start, end) for start, end in masked.spans if end >= first and start <= limit]
    for pattern in patterns:
        for match in re.compile(pattern).finditer(masked.text, first, limit):
            at = match.end()
            if at < limit and not any(start <= at <= end for start, end in spans):
                return at
    # There is nothing but markup here, so cut between two marks.
    starts = [start for start, _ in masked.spans] or [start for start, _ in masked.marks]
    return max((start for start in starts if first < start <= limit), default=limit)
