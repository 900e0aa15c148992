"""The proofreading page: the whole text, with each flag marked in it and explained in the margin.

The page is written as the text is read, holds no script, and loads nothing.
"""

import re
from collections import Counter
from collections.abc import Iterator
from html import escape
from pathlib import Path

from tibparse.formats.head import page_head
from tibparse.formats.typeface import font_faces
from tibparse.script.chunk import Chunk
from tibparse.spelling.flag import KINDS, Flag

# A row is a line of the file; a long line is cut at a pause, to keep its notes beside their marks.
_ROW = re.compile(
    r"[^\r\n]{0,400}(?:\r\n|\r|\n|\Z)|[^\r\n]{100,400}[།/,] +|[^\r\n]{100,400}[་ ]|[^\r\n]{1,400}"
)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")


def _text(text: str) -> str:
    return escape(_UNPRINTABLE.sub("\ufffd", text))


class Page:
    def __init__(self, title: str) -> None:
        self._title = title
        self._file: str | None = None
        self._found: Counter[str] = Counter()

    def head(self) -> str:
        style = (Path(__file__).parent / "page.css").read_text("utf-8")
        for kind in KINDS:
            hidden = f"body:has(#show-{kind}:not(:checked))"
            style += f"{hidden} li.{kind} {{ display: none }} {hidden} mark.{kind} {{ all: unset }}\n"
        return (
            page_head("Spelling: " + _UNPRINTABLE.sub("\ufffd", self._title))
            + f"<style>\n{font_faces()}{style}</style>\n</head>\n<body>\n<main>\n"
        )

    def passage(self, chunk: Chunk, flags: list[Flag]) -> Iterator[str]:
        if chunk.file != self._file:
            self._file = chunk.file
            yield f"<h2>{_text(chunk.file)}</h2>\n" if chunk.file != "-" else ""
        raw, start, taken = chunk.raw, 0, 0
        line, opens_line = chunk.line, chunk.column == 1
        while match := start < len(raw) and _ROW.match(raw, start):
            end, first = match.end(), taken
            while taken < len(flags) and flags[taken].start - chunk.start < end:
                while flags[taken].end - chunk.start > end and (match := _ROW.match(raw, end)):
                    end = match.end()
                taken += 1
            if raw[start:end].strip():
                yield self._row(chunk, start, end, str(line) if opens_line else "", flags[first:taken])
            line += len(re.findall("\r\n|\r|\n", raw[start:end]))
            start, opens_line = end, raw[end - 1] in "\r\n"

    def _row(self, chunk: Chunk, start: int, end: int, line: str, flags: list[Flag]) -> str:
        text, notes = [], []
        language = "bo" if chunk.script == "unicode" else "bo-Latn"
        for flag in flags:
            self._found[flag.kind] += 1
            number = self._found.total()
            text.append(_text(chunk.raw[start : flag.start - chunk.start]))
            text.append(
                f'<mark class="{flag.kind}" id="flag-{number}" data-number="{number}" '
                f'title="{_text(flag.message)}">{_text(flag.text)}</mark>'
            )
            notes.append(_note(flag, number, language))
            start = flag.end - chunk.start
        text.append(_text(chunk.raw[start:end].rstrip("\r\n")))
        return (
            f'<div class="row{" flagged" if flags else ""}"><span class="line">{line}</span>'
            f'<p lang="{language}">{"".join(text)}</p><ul>{"".join(notes)}</ul></div>\n'
        )

    def foot(self) -> str:
        """The totals are known only now, so the heading comes last and the style moves it up."""
        total = self._found.total()
        boxes = "".join(
            f'<label class="{kind}"><input type="checkbox" id="show-{kind}" checked> {kind} {count:,}</label>'
            for kind in KINDS
            if (count := self._found[kind])
        )
        if total:
            boxes += '<label><input type="checkbox" id="only-flagged"> only lines with flags</label>'
        heading = f"{total:,} spelling flag{'s' * (total != 1)}" if total else "No spelling flags"
        return f"</main>\n<header><h1>{heading}</h1>{boxes}</header>\n</body>\n</html>\n"


def _note(flag: Flag, number: int, language: str) -> str:
    place = f"line {flag.line}:{flag.column}" + (f", folio {flag.folio}" if flag.folio else "")
    suggestions = ", ".join(f"<ins>{_text(suggestion)}</ins>" for suggestion in flag.suggestions)
    return (
        f'<li class="{flag.kind}"><a href="#flag-{number}">{number}</a> <span lang="{language}">'
        f"<b>{_text(flag.text)}</b>{' → ' if suggestions else ''}{suggestions}</span>"
        f"<div>{_text(flag.message)}</div>"
        f"<small>{flag.kind} · {flag.confidence:.0%}{' · sure' * flag.sure} · {_text(place)}</small></li>"
    )
