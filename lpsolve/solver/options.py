"""The options of a `Solver` and of its solves. They are checked when they are given."""

import functools
import math
import numbers
from typing import Any, Self

from lpsolve.presolve.rules import rule_names
from lpsolve.solver.run import Run, check_options
from lpsolve.solver.watch import Stops

_OF_A_RUN = "tolerance", "time_limit", "max_iterations", "threads", "callback", "method", "engine"
_OTHERS = "presolve", "vertex", "exact", "feasibility_tolerance"


class Options:
    """The keywords of `solve`, as they were `given`. A `method` of None lets each solve choose.

    `run` is never used itself: each solve renews it.
    """

    def __init__(self, given: dict[str, Any]) -> None:
        if unknown := sorted(given.keys() - {*_OF_A_RUN, *_OTHERS}):
            known = ", ".join(_OF_A_RUN + _OTHERS)
            raise TypeError(f"{unknown[0]!r} is no option of a Solver. These are: {known}")
        self.given = given
        self.method = given.get("method")
        self.is_always_cold = self.method in ("ipm", "textbook")
        self.presolve = rule_names(given.get("presolve", "all"))
        self.vertex, self.exact = given.get("vertex", True), given.get("exact", False)
        self.feasibility_tolerance = given.get("feasibility_tolerance")
        check_options(None, self.exact, self.feasibility_tolerance)
        of_a_run: dict[str, Any] = {key: given[key] for key in _OF_A_RUN if key in given}
        of_a_run["method"] = "ipm" if self.method is None else self.method
        self.run = Run(**of_a_run)
        self.may_go_directly = self.run.callback is None and not self.exact

    @classmethod
    def of(cls, given: dict[str, Any]) -> "Options":
        return cls(given) if given else _defaults()

    def replaced(self, given: dict[str, Any]) -> Self:
        return type(self)(self.given | given)


@functools.cache
def _defaults() -> Options:
    return Options({})


def as_stops(max_pivots: Any, cutoff: Any) -> Stops:
    is_count = isinstance(max_pivots, numbers.Integral) and int(max_pivots) >= 0
    if not (max_pivots is None or is_count):
        must = "it must be a whole number, at least 0, or None"
        raise ValueError(f"max_pivots is {max_pivots!r}: {must}")
    if not (cutoff is None or (isinstance(cutoff, numbers.Real) and not math.isnan(cutoff))):
        raise ValueError(f"cutoff is {cutoff!r}: it must be a number, or None")
    most = math.inf if max_pivots is None else int(max_pivots)
    return Stops(most, None if cutoff is None else float(cutoff))
