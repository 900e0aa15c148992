"""A language profile: which lexicons, particles, rules and counts make up one `--lang`."""

import marshal
import os
from pathlib import Path
from typing import Any

from tibparse.errors import TibparseError
from tibparse.resources import LEXICONS, ROOT, compiled

DEFAULT = "classical"
FILE = "profile.yaml"
LISTS = ("syllables", "particles", "corrections", "constraints", "weights")
WEIGHTED = ("lexicons", "neighbours")
SINGLES = ("sanskrit", "word_classes", "verb_phrase", "sentences")


def profile_names() -> list[str]:
    return [DEFAULT, *sorted(path.parent.name for path in LEXICONS.glob(f"*/{FILE}"))]


class Profile:
    """`lang` is a built-in profile's name, or the path of a folder with a profile.yaml."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        if lang in profile_names():
            self.name = lang
            self.folder = LEXICONS if lang == DEFAULT else LEXICONS / lang
        elif os.path.isfile(os.path.join(lang, FILE)):
            self.folder = Path(lang).resolve()
            self.name = "own-" + "".join(filter(str.isalnum, self.folder.name))
        else:
            raise TibparseError(
                f"there is no language profile {lang!r}; choose from {', '.join(profile_names())}"
            )
        self.path = self.folder / FILE
        table = compiled(f"profile-{self.name}", [self.path, Path(__file__)], self._read)
        self.settings: dict[str, Any] = marshal.loads(table.read_bytes())

    def weighted(self, key: str) -> list[tuple[Path, float]]:
        """The files under a key, each with its weight."""
        return [(self.file(name), weight) for name, weight in self.settings[key].items()]

    def files(self, *keys: str) -> list[Path]:
        return [self.file(name) for key in keys for name in self.settings[key]]

    def sources(self) -> list[Path]:
        return [self.path, *self.files(*LISTS, *WEIGHTED, *SINGLES)]

    def file(self, name: str) -> Path:
        """A file beside the profile or, failing that, below the project's root."""
        for folder in (self.folder, ROOT):
            if (folder / name).is_file():
                return folder / name
        raise TibparseError(f"{self.path} names {name}, which is not there")

    def _read(self) -> bytes:
        from tibparse.lexicon import fields

        table = fields.load(self.path, ["method", *LISTS, *WEIGHTED, *SINGLES])
        settings: dict[str, Any] = {key: fields.texts(table, key) for key in (*LISTS, *SINGLES)}
        for key in WEIGHTED:
            files = fields.mapping(table, key)
            settings[key] = {name: fields.number(files, name) for name in files}
        settings["method"] = fields.text(table, "method") or "rules"
        return marshal.dumps(settings)
