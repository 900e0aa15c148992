"""The other readings of a parsed sentence that come close to the chosen one."""

from typing import NamedTuple

from tibparse.document import Document
from tibparse.parsing.trace import Trace
from tibparse.parsing.weights import SCALE
from tibparse.pipeline import Pipeline
from tibparse.syntax import Parse, Phrase
from tibparse.tagging import record
from tibparse.tagging.terms import join_terms

# A decision of the parser is close if it won by no more than this, in natural logarithms of odds.
CLOSE = 1.2
# Some reversals change nothing, so more are tried than are wanted.
TRIES_EACH = 3


class Rival(NamedTuple):
    """`document` holds the one sentence, parsed. `margin` is how far it lost, as a logarithm of odds."""

    margin: float
    differs_in: str  # words, or roles
    document: Document


class Alternatives:
    def __init__(self, pipeline: Pipeline, document: Document) -> None:
        self._pipeline = pipeline
        self._document = document
        self._record = record.Record(pipeline.tagger, document)

    def of(self, sentence: int, most: int) -> list[Rival]:
        """Best first. Each differs from the chosen reading by one decision and what follows from it."""
        chosen = self._alone(sentence, self._document.parses[sentence])
        seen = {_outline(chosen)}
        rivals = []
        found = self._other_words(sentence, most) + self._other_roles(sentence, chosen, most)
        for rival in sorted(found, key=_distance):
            if (outline := _outline(rival.document)) not in seen:
                seen.add(outline)
                rivals.append(rival)
        return rivals[:most]

    def _other_words(self, sentence: int, most: int) -> list[Rival]:
        rivals = []
        for extra, document in self._record.next_best(sentence, most):
            if self._pipeline.options.units == "terms":
                document = join_terms(document, self._pipeline.steps)
            document.parses = [self._pipeline.parser.parse(document.readings, 0, len(document.readings))]
            rivals.append(Rival(extra / SCALE, "words", document))
        return rivals

    def _other_roles(self, sentence: int, chosen: Document, most: int) -> list[Rival]:
        def parse(trace: Trace) -> Parse:
            return self._pipeline.parser.traced(chosen.readings, 0, len(chosen.readings), trace)

        trace = Trace()
        parse(trace)
        doubts = sorted((d for d in trace.doubts if d.margin <= CLOSE), key=lambda doubt: doubt.margin)
        return [
            Rival(round(doubt.margin, 1), "roles", self._alone(sentence, parse(Trace(reverse=doubt.key))))
            for doubt in doubts[: TRIES_EACH * most]
        ]

    def _alone(self, sentence: int, parse: Parse) -> Document:
        whole = self._document
        tokens = slice(whole.sentence_start(sentence), whole.sentence_ends[sentence])
        document = Document(whole.chunk)
        document.starts, document.ends = whole.starts[tokens], whole.ends[tokens]
        document.readings = whole.readings[tokens]
        document.sentence_ends = [len(document.readings)]
        document.parses = [parse]
        return document


def _distance(rival: Rival) -> float:
    """The tagger is far surer of itself than the parser, so each margin counts against its own limit."""
    return rival.margin / (CLOSE if rival.differs_in == "roles" else record.CLOSE / SCALE)


def _outline(document: Document) -> tuple[object, ...]:
    """What a reader would see as one reading. A change of DEPREL alone makes no new one."""
    return (*document.ends, *(reading.pos for reading in document.readings), _shape(document.parses[0].tree))


def _shape(phrase: Phrase) -> tuple[object, ...]:
    return (
        phrase.label,
        phrase.start,
        phrase.end,
        phrase.role,
        phrase.verb_class,
        *map(_shape, phrase.children),
    )
