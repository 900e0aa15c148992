"""One sentence while it is being parsed."""

from tibparse.parsing.items import Item
from tibparse.parsing.trace import Trace
from tibparse.parsing.words import Word
from tibparse.syntax import NONE, Clause


class Workspace:
    def __init__(
        self, words: list[Word], weights: dict[str, dict[str, dict[str, int]]], trace: Trace | None
    ) -> None:
        self.words = words
        self.terminals = [word.terminal for word in words]
        self.heads = [NONE] * len(words)
        self.deprels = ["dep"] * len(words)
        self.stack: list[Item] = []
        self.clauses: list[Clause] = []
        self.weights = weights
        self.trace = trace

    def attach(self, dependent: int, head: int, relation: str) -> None:
        self.heads[dependent] = head
        self.deprels[dependent] = relation

    def quoted(self, token: int) -> str:
        return self.words[token].norm
