# cython: infer_types=True
"""The count of pivots and of work, and the limits on them."""

from typing import Any

import cython
import numpy as np

from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.linalg.lu.factor import Factor
    from lpsolve.simplex.parameters import (
        MAX_WORK_BETWEEN_LOOKS,
        MIN_WORK_BETWEEN_LOOKS,
        WORK_PER_STEP,
    )


class TooMuchWork(NumericalError):
    """The pivots have cost more than the caller allowed."""


class WorkCount:
    """The work is that which the `factor` has counted, and `own_work`.

    Now and then between pivots, it looks at the `clock` and calls `watch`, if there is one. That
    may raise to stop the method, and returns the count of `pivots` at which it must be called next.
    A method gives up once it expects to need more than `cold_work`, which a cold solve would take.
    """

    def __init__(self, clock: Clock, most_pivots: cython.double) -> None:
        self.factor: Factor = None  # type: ignore[assignment]
        self.begin(clock, most_pivots)

    def begin(self, clock: Clock, most_pivots: cython.double = np.inf) -> None:
        """Count pivots and work from zero, for another solve."""
        self.clock = clock
        self.watch: Any = None
        self.most_pivots, self.most_work, self.cold_work = most_pivots, INFINITY, INFINITY
        self.pivots = self.reported_pivots = self.repairs = 0
        self.own_work = 0.0 if self.factor is None else -self.factor.work()
        self.next_look = self.next_look_pivots = self.reported_work = 0.0

    def report_pivots(self) -> None:
        self.clock.pivots += self.pivots - self.reported_pivots
        self.clock.simplex_work += self.work() - self.reported_work
        self.reported_pivots, self.reported_work = self.pivots, self.work()

    def work(self) -> cython.double:
        """All the work so far, in multiplications of a sparse solve."""
        return self.own_work + (0.0 if self.factor is None else self.factor.work())

    @property
    def work_done(self) -> float:
        """The same, for code that is not compiled."""
        return self.work()

    def check_limits(self) -> None:
        """Call it before each step."""
        if self.is_look_due():
            self.look()

    def is_look_due(self) -> cython.bint:
        self.own_work += WORK_PER_STEP
        return self.work() >= self.next_look or self.pivots >= self.next_look_pivots

    def look(self) -> None:
        """Raise if a limit is reached. Asking the clock also lets Ctrl-C through."""
        self.clock.check()
        wanted = INFINITY if self.watch is None else self.watch()
        if self.pivots >= self.most_pivots or self.work() > self.most_work:
            raise TooMuchWork("it needs too many pivots")
        interval = min(max(self.work() / 4, MIN_WORK_BETWEEN_LOOKS), MAX_WORK_BETWEEN_LOOKS)
        self.next_look = min(self.work() + interval, self.most_work)
        self.next_look_pivots = min(wanted, self.most_pivots)
