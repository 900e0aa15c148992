"""Not every bare or agentive noun phrase before a verb is its argument: usage sorts them."""

from typing import Final

from tibparse.parsing.frames import Fit, Verb
from tibparse.parsing.items import BARE, Item
from tibparse.parsing.nominals import adjoins, join
from tibparse.parsing.verbs import Predicate
from tibparse.parsing.weights import weigh
from tibparse.parsing.workspace import Workspace

# A role that a frame gives is withdrawn only on clear evidence.
BENEFIT_OF_DOUBT: Final = 3
# Up to this many tokens, a sentence with one verb is read by its frame alone.
SHORT_SENTENCE: Final = 14


def screen(work: Workspace, predicate: Predicate, verb: Verb, phrases: list[Item], fit: Fit) -> bool:
    """Mark the phrases that are no arguments, and join them to their neighbours; true if any changed."""
    alone = predicate.following is None and not work.clauses and len(work.words) <= SHORT_SENTENCE
    changed = False
    for at in range(len(phrases)):
        item = phrases[at]
        slot = fit.slots[at]
        if item.light or (item.case != BARE and item.case != "Agn"):
            continue
        if fit.frame.head or (alone and slot is not None and slot.points > 1 and not item.paused):
            item.spare = slot is None
            continue
        word = work.words[item.phrase.head]
        after = work.words[item.phrase.end]
        rows = ["any", "no slot" if slot is None else slot.cue, item.nature]
        columns = [
            "any",
            verb.cue,
            verb.class_cue,
            word.lemma_cue,
            word.kind_cue,
            after.cue,
            predicate.ending.cue,
            item.distance,
            "last verb" if predicate.next_verb is None else "not last",
            "focused"
            if item.focused
            else "one word"
            if item.phrase.end - item.phrase.start == 1
            else "longer",
            phrases[at - 1].case if at else "nearest",
            phrases[at - 1].nature if at else "nearest too",
            phrases[at + 1].case + " before" if at + 1 < len(phrases) else "furthest",
        ]
        score = weigh(
            work,
            "argument if bare" if item.case == BARE else "argument if Agn",
            item,
            predicate,
            rows,
            columns,
        )
        if score + BENEFIT_OF_DOUBT < 0:
            item.spare = True
            changed = changed or slot is not None
            if work.trace is not None and item.case == BARE:
                decision = f"no argument of {work.quoted(predicate.head)}"
                work.trace.note(
                    item.phrase.start, item.phrase.end, decision, f"attachment.yaml scores {score:+}"
                )
        elif item.case == BARE:
            subject = weigh(work, "subject if bare", item, predicate, rows, columns) >= 0
            item.relation = "nsubj" if subject else "obj"
            changed = changed or (subject and fit.frame.has_voice)
        else:
            item.relation = "nsubj"
    return _join_neighbours(work, phrases) or changed


def _join_neighbours(work: Workspace, phrases: list[Item]) -> bool:
    changed = False
    at = 1
    while at < len(phrases):
        left, right = phrases[at], phrases[at - 1]
        beings = left.nature == "sentient" and right.nature == "sentient"
        if not (left.spare or right.spare) or not adjoins(work, left, right):
            at += 1
            continue
        if left.spare and (beings or left.nature != "sentient"):
            join(work, left, right, beings and right.case != BARE and right.case != "Agn")
        elif not left.spare and (right.case == BARE or beings) and right.phrase.head == right.phrase.start:
            join(work, left, right, True)
            right.spare = False
            right.relation = left.relation if right.case == BARE else "nsubj"
            right.nature = left.nature
        else:
            at += 1
            continue
        stack = work.stack
        place = len(stack) - 1
        while stack[place] is not left:
            place -= 1
        del stack[place]
        del phrases[at]
        changed = True
    return changed
