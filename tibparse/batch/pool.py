"""An ordered map over worker processes.

The standard library's pools share one result pipe between workers, and wait for ever on a worker that is
killed while it writes there. Here each worker has its own pipe, whose closing is the news of its death.
"""

import os
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

Task = TypeVar("Task")
Result = TypeVar("Result")

# How many tasks for each worker may be read before the first of them is answered.
AHEAD = 4
# More workers than this, or than the cores if they are more, would only use up memory.
MOST_JOBS = 32


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


@contextmanager
def ordered_map(
    function: Callable[[Task], Result], tasks: Iterable[Task], jobs: int
) -> Iterator[Iterator[Result]]:
    """Yield what `map(function, tasks)` would, exceptions included, from `jobs` processes (0: one a core).

    Each worker gets `function` once: on Linux it inherits it, with all that is already set up, and
    elsewhere it unpickles it. Tasks and results are pickled. Leaving the block ends the workers.
    """
    jobs = min(jobs or usable_cores(), max(MOST_JOBS, usable_cores()))
    if jobs == 1:
        yield map(function, tasks)
        return
    from tibparse.batch.processes import Processes

    with Processes(function, jobs) as processes:
        yield in_order(processes.submit, tasks, lambda: AHEAD * jobs)


def in_order(
    submit: Callable[[Task], Callable[[], Result]], tasks: Iterable[Task], ahead: Callable[[], int]
) -> Iterator[Result]:
    """`submit` starts a task, and gives the function that waits for its result."""
    pending: deque[Callable[[], Result]] = deque()
    remaining = iter(tasks)
    fault = None
    while True:
        try:
            task = next(remaining)
        except StopIteration:
            break
        except Exception as error:
            fault = error
            break
        pending.append(submit(task))
        while len(pending) >= ahead():
            yield pending.popleft()()
    while pending:
        yield pending.popleft()()
    if fault:
        raise fault
