"""The time limit that every stage of a solve shares."""

import math
import time
from collections.abc import Iterable
from typing import TypeVar

Item = TypeVar("Item")


class OutOfTime(Exception):
    """Unwinds work that has nothing to hand back when it is cut short."""


class Clock:
    """Starts when it is made. Loops ask `expired()` between steps of their work."""

    def __init__(self, limit: float | None = None) -> None:
        self.limit = math.inf if limit is None else limit
        self.pivots, self.simplex_work = 0, 0.0  # all the stages count theirs here
        self._start = time.perf_counter()

    def elapsed(self) -> float:
        return time.perf_counter() - self._start

    def remaining(self) -> float:
        return max(self.limit - self.elapsed(), 0.0)

    def expired(self) -> bool:
        return self.elapsed() >= self.limit

    def check(self) -> None:
        """Raise if the time is up. Called from a compiled loop, it also lets Ctrl-C through."""
        if self.expired():
            raise OutOfTime

    def checking(self, items: Iterable[Item]) -> Iterable[Item]:
        """The items, with a `check` before each one."""
        return items if self.limit == math.inf else map(self._checked, items)

    def _checked(self, item: Item) -> Item:
        self.check()
        return item


NO_LIMIT = Clock()
