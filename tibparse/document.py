"""The tagger's result for a run of whole sentences, as parallel arrays."""

from tibparse.reading import Reading
from tibparse.script.chunk import Chunk


class Document:
    """Token `i` is `chunk.text[starts[i]:ends[i]]`, with its tsheg, read as `readings[i]`.

    Sentence `n` holds the tokens from `sentence_ends[n - 1]` (or 0) up to `sentence_ends[n]`.
    """

    def __init__(self, chunk: Chunk) -> None:
        self.chunk = chunk
        self.starts: list[int] = []
        self.ends: list[int] = []
        self.readings: list[Reading] = []
        self.sentence_ends: list[int] = []
