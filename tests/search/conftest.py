import pytest

from tibparse.search.library import Library
from tibparse.search.update import update


@pytest.fixture
def library_of(tmp_path, monkeypatch):
    """Index some texts as the files 0.txt, 1.txt and so on, in the working folder."""
    monkeypatch.chdir(tmp_path)
    opened = []

    def make(*texts, **flags):
        (tmp_path / "texts").mkdir(exist_ok=True)
        for number, text in enumerate(texts):
            (tmp_path / f"texts/{number}.txt").write_bytes(text.encode())
        update("index", ["texts"], flags, lambda message: None)
        opened.append(Library("index"))
        return opened[-1]

    yield make
    for library in opened:
        library.close()
