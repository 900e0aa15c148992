"""Fit lexicons/spelling/weights.yaml on synthetic slips in held-out texts. Needs numpy.

    python benchmarks/spelling_fit.py DATA WORK

WORK is a folder for the held-out texts and for counts made without them.
"""

import math
import random
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from spelling_texts import FITTING_VOLUMES, PROSE, held_out, scribe, seed

from tibparse.lexicon.store import Lexicon
from tibparse.script.normalise import Normaliser
from tibparse.spelling.evidence import FEATURES
from tibparse.spelling.knowledge import FOLDER, Knowledge, Review

RATE = 1 / 35
SAMPLE = 500_000
# Chosen by the noise on the held-out prose, not fitted.
FAMILIAR, WARINESS = 0.5, 1.5

HEADER = """\
# How much each piece of evidence adds to the log odds that a proposed spelling is what was meant.
# tibparse/spelling/evidence.py defines them. The odds are lowered by `wariness` for each nat by
# which the surrounding syllables cost more than `familiar` above the usual.
# Fitted on synthetic slips by benchmarks/spelling_fit.py, which overwrites this file.
format: 1
"""
Group = tuple[list[list[float]], list[bool]]


def examples(known: Knowledge, text: str, rng: random.Random) -> Iterator[Group]:
    """For each suspect syllable, the features of its proposals and which of them is right, if any."""
    slipper, at = scribe(known), 0
    while at < len(text):
        size = round(math.exp(rng.uniform(math.log(300), math.log(60_000))))  # from a paragraph to a chapter
        written, slips = seed(text[at : at + size], slipper, RATE, rng)
        at += size
        review = Review(known, written)
        passage, meant = review.passage, {start: (end, right) for start, end, right in slips}
        near = {place for start, end, _ in slips for place in range(start - 8, end + 3)}
        for place in review.evidence.suspects():
            start = passage.starts[place]
            if start not in meant and (start in near or known.foreign.in_stretch(passage, place)):
                continue
            proposals = review.evidence.proposals(place)
            end, right = meant.get(start, (start, None))
            mends = [
                "་".join(one.forms) + written[passage.ends[place + one.width - 1] : end] == right
                for one in proposals
            ]
            if proposals and (right is None or any(mends)):
                yield [review.evidence.features(place, one) for one in proposals], mends


def fit(groups: list[Group]) -> np.ndarray:
    """A multinomial logit in which the text as written scores 0, by Newton's method."""
    rows = np.array([[*features, 1.0] for group, _ in groups for features in group])
    right = np.array([mend / max(sum(mends), 1) for _, mends in groups for mend in mends])
    sizes = np.array([len(mends) for _, mends in groups])
    starts, weights = np.cumsum(sizes) - sizes, np.zeros(rows.shape[1])
    ridge = np.diag([20.0] * len(FEATURES) + [0.01])
    for step in range(40):
        odds = np.exp(rows @ weights)
        chances = odds / np.repeat(1 + np.add.reduceat(odds, starts), sizes)
        means = np.add.reduceat(rows * chances[:, None], starts)
        curvature = (rows * chances[:, None]).T @ rows - means.T @ means + ridge
        weights -= min(0.2 + step / 10, 1) * np.linalg.solve(
            curvature, rows.T @ (chances - right) + ridge @ weights
        )
    return weights


def main(data: Path, work: Path) -> None:
    texts, rng = held_out(data, work), random.Random(1)
    known = Knowledge(Lexicon(), Normaliser(), folder=work)
    samples = [texts[name][-SAMPLE:] for name in FITTING_VOLUMES] + [
        texts[name][: SAMPLE // 4] for name in PROSE
    ]
    *weights, bias = fit([group for sample in samples for group in examples(known, sample, rng)])
    lines = [f"bias: {bias:.3f}", f"familiar: {FAMILIAR}", f"wariness: {WARINESS}", "weights:"]
    lines += [f"  {name}: {weight:.3f}" for name, weight in zip(FEATURES, weights, strict=True)]
    (FOLDER / "weights.yaml").write_text(HEADER + "\n".join(lines) + "\n", "utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
