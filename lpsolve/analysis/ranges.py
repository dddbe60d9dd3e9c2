"""How far each cost and each row's limit may move before the optimal basis changes."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lpsolve.analysis.room import Room, room_at
from lpsolve.analysis.verify import verify
from lpsolve.model.frames import cells, data_frame, html_table, text_table
from lpsolve.problem import LinearProgram, checked
from lpsolve.proof.verification import measured
from lpsolve.result import MOST_SHOWN, Result, Status
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock, OutOfTime
from lpsolve.runtime.errors import NumericalError
from lpsolve.solver import solve
from lpsolve.solver.run import Run

_SHOWN = "value", "reduced_cost", "activity", "dual"

Mask = NDArray[np.bool_]


@dataclass(frozen=True, eq=False, repr=False)
class Ranges:
    """The basis of `vertex` stays optimal while any one number stays within its range.

    `limit[i]` is the limit of row i that is ranged: the active one, or else the nearer one, or
    NaN if the row has none. An equation's two limits move together. A range is one-sided where
    degeneracy leaves no room in at least one direction.
    """

    cost_lower: Floats
    cost_upper: Floats
    cost_one_sided: Mask
    limit: Floats
    limit_lower: Floats
    limit_upper: Floats
    limit_one_sided: Mask
    vertex: Result
    cost: Floats | None = None

    def column_table(self) -> Any:
        """The vertex's `column_table`, with each cost and its range."""
        return self._table("column")

    def row_table(self) -> Any:
        """The vertex's `row_table`, with each limit and its range."""
        return self._table("row")

    def _ranges(self, kind: str) -> dict[str, Any]:
        number = "limit" if kind == "row" else "cost"
        keys = number, f"{number}_lower", f"{number}_upper", f"{number}_one_sided"
        return {key: vector for key in keys if (vector := getattr(self, key)) is not None}

    def _table(self, kind: str) -> Any:
        figures = self.vertex._figures(kind) | self._ranges(kind)
        return data_frame(kind, self.vertex._names(kind), figures)

    def _cells(self, kind: str) -> list[list[str]]:
        figures = self.vertex._figures(kind, clean=True)
        shown = {key: figures[key] for key in _SHOWN if key in figures} | self._ranges(kind)
        return cells(kind, self.vertex._names(kind), shown, MOST_SHOWN)

    def __repr__(self) -> str:
        return "\n\n".join(text_table(self._cells(kind)) for kind in ("column", "row"))

    def _repr_html_(self) -> str:
        return "".join(html_table(self._cells(kind)) for kind in ("column", "row"))


def sensitivity(lp: LinearProgram, result: Result, time_limit: float | None = None) -> Ranges:
    """The range of each cost, and of each row's limit, over which the basis stays optimal.

    An optimum that has no basis is first crossed over to a vertex, which is `Ranges.vertex`.
    Raises TimeoutError if all this takes more than `time_limit` seconds.
    """
    clock = Run(time_limit=time_limit).clock  # which refuses a bad limit as `solve` does
    try:
        return _ranges_of(checked(lp), result, clock)
    except OutOfTime:
        raise TimeoutError("the time limit came before all ranges were found") from None


def _ranges_of(lp: LinearProgram, result: Result, clock: Clock) -> Ranges:
    result = _with_basis(lp, result, clock)
    assert result.basis is not None
    room = room_at(lp, result.basis, clock)
    vertex = replace(result, objective=room.objective, x=room.x, y=room.y, z=room.z)
    vertex.verification = measured(lp, vertex, holds=True)  # or `room_at` would have raised
    vertex._attach(lp)
    with np.errstate(invalid="ignore"):
        cost_lower, cost_upper, cost_one_sided = _cost_ranges(lp, room)
        limits = _limit_ranges(lp, room)
    return Ranges(cost_lower, cost_upper, cost_one_sided, *limits, vertex, lp.c)


def _with_basis(lp: LinearProgram, result: Result, clock: Clock) -> Result:
    if not isinstance(result, Result):
        raise TypeError(f"expected the Result of a solve, not {type(result).__name__}")
    if result.status != Status.OPTIMAL:
        raise ValueError(f"only an optimum has ranges, and this result is {result.status}")
    if result.basis is not None:
        return result
    if not verify(lp, result):
        raise ValueError("the result is not an optimum of this LP: solve it again")
    vertex = solve(lp, start=result, vertex=True, time_limit=clock.remaining())
    if vertex.basis is None:
        clock.check()
        raise NumericalError(vertex.message)
    return replace(result, basis=vertex.basis)


def _cost_ranges(lp: LinearProgram, room: Room) -> tuple[Floats, Floats, Mask]:
    fall, rise = room.cost_fall, room.cost_rise
    if lp.maximize:
        fall, rise = rise, fall
    return lp.c - fall, lp.c + rise, (fall == 0) | (rise == 0)


def _limit_ranges(lp: LinearProgram, room: Room) -> tuple[Floats, Floats, Floats, Mask]:
    lower, upper, is_lower = lp.row_lower, lp.row_upper, room.is_lower
    equation, free = lower == upper, np.isinf(lower) & np.isinf(upper)
    limit = np.where(free, 0.0, np.where(is_lower, lower, upper))
    fall, rise = np.where(free, np.inf, room.limit_fall), np.where(free, np.inf, room.limit_rise)
    # Nor may a limit pass its row's other limit.
    least = np.maximum(limit - fall, np.where(equation | is_lower, -np.inf, lower))
    most = np.minimum(limit + rise, np.where(equation | ~is_lower, np.inf, upper))
    return np.where(free, np.nan, limit), least, most, (fall == 0) | (rise == 0)
