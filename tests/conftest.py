import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of corpora and scorers beside the checkout."""
    folder = ROOT.parent / "shared"
    if not (folder / "data").is_dir():
        pytest.skip("../shared is not here")
    return folder


@pytest.fixture(scope="session")
def cli():
    """Run the command line as a user would; gives the finished process, with text output."""

    def run(*args, stdin=b"", env=None, cwd=None):
        done = subprocess.run(
            [sys.executable, "-m", "tibparse", *map(str, args)],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            env={**os.environ, "PYTHONPATH": str(ROOT), **(env or {})},
            cwd=cwd,
            timeout=600,
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr, done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def cut():
    """A text's words, with | at the cuts and || between sentences; no signs and no final tshegs."""
    import tibparse

    def run(text, field="form", **options):
        return "||".join(
            "|".join(str(getattr(t, field)).rstrip("་") for t in sentence.tokens if t.pos != "PUNCT")
            for sentence in tibparse.tag(text, **options)
        )

    return run


@pytest.fixture
def lexicon_file(tmp_path):
    """Write a user's lexicon; gives its path."""

    def write(content, name="own.yaml"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write
