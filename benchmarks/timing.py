"""How every solver is timed."""

import math
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from typing import Generic, NamedTuple, TypeVar

import lpsolve
from lpsolve.experiment.datasets import Case
from lpsolve.experiment.records import Reference
from lpsolve.runtime.text import printable

Value = TypeVar("Value")
PEER_TOLERANCE = 1e-6
PATIENCE = 3  # a slow peer is stopped at about this many times IPX's time
STEADY_SECONDS = 1.0  # a run this long is steady enough to stand alone
METHOD = "Best of three runs, or one run if it takes over a second; reading is excluded."


class Answer(NamedTuple):
    status: str
    objective: float = math.nan
    iterations: int = 0

    def agrees(self, reference: Reference) -> bool:
        if self.status != reference.status or reference.objective is None:
            return self.status == reference.status
        error = abs(self.objective - reference.objective)
        return error <= PEER_TOLERANCE * (1 + abs(reference.objective))


class Timed(NamedTuple, Generic[Value]):
    seconds: float
    value: Value


def timed(action: Callable[[], Value]) -> Timed[Value]:
    start = time.perf_counter()
    value = action()
    return Timed(time.perf_counter() - start, value)


def best_of_three(run: Callable[..., Timed[Value]], *arguments: object) -> Timed[Value]:
    best = run(*arguments)
    for _ in range(2 if best.seconds < STEADY_SECONDS else 0):
        best = min(best, run(*arguments), key=lambda attempt: attempt.seconds)
    return best


def announce(text: str) -> None:
    """A plain line: a progress bar's thread would compete with what is being timed."""
    print(printable(text), file=sys.stderr)


def each_lp(section: str, cases: Sequence[Case]) -> Iterator[tuple[Case, lpsolve.LinearProgram]]:
    for number, case in enumerate(cases, 1):
        announce(f"{section} {number}/{len(cases)} {case.name}")
        yield case, lpsolve.read(case.path)
