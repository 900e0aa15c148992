"""The weights of `grammar/attachment.yaml`, which answer what the frames leave open."""

from typing import Final

# Weights are tenths of a natural logarithm of odds.
SCALE: Final = 10

# By a question, then by a cue of the phrase (a row), then by a cue of its surroundings (a column).
Weights = dict[str, dict[str, dict[str, int]]]


class Question:
    """One question's weights, laid out so that each cue is looked up once."""

    def __init__(self, table: dict[str, dict[str, int]]) -> None:
        self.rows = {cue: number for number, cue in enumerate(table)}
        self.columns: dict[str, list[int]] = {}
        for cue, row in table.items():
            for column, weight in row.items():
                self.columns.setdefault(column, [0] * len(table))[self.rows[cue]] = weight

    def score(self, rows: list[str], columns: list[str]) -> int:
        numbers = [self.rows[cue] for cue in rows if cue in self.rows]
        score = 0
        for cue in columns:
            column = self.columns.get(cue)
            if column is not None:
                for number in numbers:
                    score += column[number]
        return score


def questions(weights: Weights) -> dict[str, Question]:
    return {name: Question(table) for name, table in weights.items()}
