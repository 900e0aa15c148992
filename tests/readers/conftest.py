import pytest

from tibparse.readers import ReadOptions, read_bytes, read_text


class Read:
    """Everything that a reader gave for one input."""

    def __init__(self, source, name="in.txt", **options):
        self.warnings = []
        options = ReadOptions(**options)
        if isinstance(source, bytes):
            self.chunks = list(read_bytes(source, name, options, self.warnings.append))
        else:
            self.chunks = list(read_text(source, options, self.warnings.append))
        self.raw = "".join(chunk.raw for chunk in self.chunks)
        self.text = "".join(chunk.text for chunk in self.chunks)

    def find(self, part):
        return next((chunk, chunk.text.index(part)) for chunk in self.chunks if part in chunk.text)

    def written(self, part):
        chunk, at = self.find(part)
        return chunk.raw[chunk.raw_start(at) : chunk.raw_end(at + len(part))]

    def place(self, part):
        chunk, at = self.find(part)
        return tuple(chunk.place(at))


@pytest.fixture(scope="session")
def read():
    return Read
