"""The running text of a TEI document, with its pages and lines."""

from collections.abc import Iterable, Iterator

from tibparse.readers.layout import JOINED, LINE, PARAGRAPH, SPACE, TURN
from tibparse.readers.markup import Mark
from tibparse.readers.xmlstream import Extractor

_ASIDES = {"teiHeader", "facsimile", "standOff", "note", "fw", "del", "figDesc", "desc", "rdg", "rdgGrp"}
_BLOCKS = {
    "p", "ab", "head", "div", "div1", "div2", "div3", "div4", "lg", "item", "cell", "trailer", "text",
    "titlePart", "byline", "opener", "closer", "sp", "speaker", "u", "s", "entry",
}  # fmt: skip
_ORIGINAL = {"sic", "orig", "abbr"}
_CORRECTED = {"corr", "reg", "expan"}
# White space between these elements' children is only indentation.
_ALTERNATIVES = {"choice", "app", "subst"}


def extract(texts: Iterable[str], file: str, original: bool) -> Iterator[str | Mark]:
    return _Tei(file, original).run(_from_first_tag(texts))


def _from_first_tag(texts: Iterable[str]) -> Iterator[str]:
    source = iter(texts)
    yield next(source).lstrip()
    yield from source


class _Tei(Extractor):
    def __init__(self, file: str, original: bool) -> None:
        super().__init__(file)
        self._unwanted = _CORRECTED if original else _ORIGINAL
        # For each open <choice> or <app>, whether one of its readings has been taken.
        self._chosen: list[bool] = []
        self._line = 0

    def start(self, name: str, attributes: dict[str, str]) -> bool:
        parent = self.open[-1] if self.open else ""
        if parent in ("choice", "app") and name != "note":
            if self._chosen[-1] or name in self._unwanted:
                return False
            self._chosen[-1] = True
        elif name in _ASIDES and not (name == "rdg" and parent == "rdgGrp"):
            return False
        if name in _ALTERNATIVES:
            self._chosen.append(False)
        elif name in ("pb", "lb", "cb"):
            self.layout.separate(JOINED if attributes.get("break") == "no" else TURN)
            self._turn(name, attributes.get("n"))
        elif name == "milestone":
            unit = attributes.get("unit", "")
            if kind := {"page": "pb", "folio": "pb", "line": "lb"}.get(unit):
                self.layout.separate(TURN)
                self._turn(kind, attributes.get("n"))
        elif name in ("gap", "space"):
            self.layout.separate(SPACE)
        if "n" in attributes and "text" in (name, attributes.get("unit"), attributes.get("type")):
            self.layout.mark(text_id=_label(attributes["n"]))
        self._edge(name)
        return True

    def end(self, name: str) -> None:
        if name in _ALTERNATIVES:
            self._chosen.pop()
        self._edge(name)

    def characters(self, text: str) -> None:
        if self.open[-1] not in _ALTERNATIVES or not text.isspace():
            self.layout.text(text)

    def _edge(self, name: str) -> None:
        if name in _BLOCKS:
            self.layout.separate(PARAGRAPH)
        elif name == "l":
            self.layout.separate(LINE)

    def _turn(self, kind: str, number: str | None) -> None:
        label = _label(number or "")
        if kind == "pb":
            self._line = 0
            self.layout.mark(folio=label, folio_line=None)
        elif kind == "lb":
            self._line = int(label) if label and label.isdecimal() else self._line + 1
            self.layout.mark(folio_line=label or str(self._line))


def _label(value: str) -> str | None:
    """A label that fits on one line of metadata."""
    return " ".join(value.split())[:100] or None
