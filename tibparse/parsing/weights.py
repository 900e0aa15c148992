"""The weights of `grammar/attachment.yaml`, which answer what the frames leave open."""

from typing import Final

from tibparse.parsing.items import Item
from tibparse.parsing.verbs import Predicate
from tibparse.parsing.workspace import Workspace

# Weights are tenths of a natural logarithm of odds.
SCALE: Final = 10

# By a question, then by a cue of the phrase, then by a cue of its surroundings.
Weights = dict[str, dict[str, dict[str, int]]]


def weigh(
    work: Workspace, question: str, item: Item, predicate: Predicate, rows: list[str], columns: list[str]
) -> int:
    """Zero or more means yes."""
    score = 0
    table = work.weights.get(question)
    if table is not None:
        for cue in rows:
            row = table.get(cue)
            if row is not None:
                for column in columns:
                    score += row.get(column, 0)
    trace = work.trace
    if trace is None:
        return score
    if trace.teacher is not None:
        answer = trace.teacher(question, item.phrase, predicate.start, predicate.end, rows, columns)
        return score if answer is None else 0 if answer else -1
    if trace.reverses(f"{question} {item.phrase.head} {predicate.head}", abs(score) / SCALE):
        return -1 - score
    return score
