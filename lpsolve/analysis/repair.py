"""The least change of limits that makes an LP feasible, and the best plan under that change."""

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from lpsolve.analysis.elastic import all_limits, elastic, optimal_face, with_limits
from lpsolve.model import labels
from lpsolve.model.frames import cells, data_frame, html_table, text_table
from lpsolve.model.inputs import as_numbers
from lpsolve.model.names import or_default
from lpsolve.problem import LinearProgram, Vector, checked, places
from lpsolve.result import MOST_SHOWN, Result, Status
from lpsolve.runtime import ctrl_c
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.runtime.text import count_text, number_text
from lpsolve.solver.loaded import Solver

FEASIBLE = Status.OPTIMAL, Status.UNBOUNDED
# What is taken for rounding error, and the room that a new limit leaves, both relative to the
# row's terms. The pairs are tried in turn while the LP is still infeasible.
MARGINS = (1e-13, 1e-15), (0.0, 1e-14), (0.0, 1e-11), (0.0, 1e-8)
PLAIN_DIGITS = 9
OVERSHOOT = 1e-11  # the share by which a change may grow, to make its limit a shorter decimal


class NoRepair(ValueError):
    """The limits that may not move are infeasible by themselves."""


class Change(NamedTuple):
    """One limit that moves. `kind` is "row" or "column", and `side` is "lower" or "upper"."""

    kind: str
    name: str
    side: str
    old: float
    new: float
    amount: float


@dataclass(frozen=True, eq=False, repr=False)
class Repair:
    """`problem` is the LP after the `changes`, and `result` is its answer.

    `total` is the sum of the changes' amounts, each times its weight.
    """

    total: float
    changes: list[Change]
    problem: LinearProgram
    result: Result

    def table(self) -> Any:
        """The changes as a DataFrame by name: `kind`, `side`, `old`, `new` and `amount`."""
        return data_frame("name", *self._figures())

    def _figures(self) -> tuple[list[str], dict[str, list[Any]]]:
        columns = {key: [getattr(each, key) for each in self.changes] for key in Change._fields}
        return columns.pop("name"), columns

    def _summary(self) -> str:
        if not self.changes:
            return "The LP is feasible, so it needs no repair."
        limits = count_text(len(self.changes), "limit")
        moved = number_text(math.fsum(change.amount for change in self.changes))
        total = number_text(self.total)
        weighted = "" if total == moved else f", or {total} with the weights"
        return f"The least repair moves {limits}, by {moved} in all{weighted}."

    def __repr__(self) -> str:
        table = text_table(cells("name", *self._figures(), MOST_SHOWN))
        return f"{self._summary()}\n{table}" if self.changes else self._summary()

    def _repr_html_(self) -> str:
        table = html_table(cells("name", *self._figures(), MOST_SHOWN))
        return f"<p>{self._summary()}</p>{table if self.changes else ''}"


def repair(
    lp: LinearProgram,
    weights: Vector = 1.0,
    fixed: Iterable[Hashable] = (),
    bound_weights: Vector = math.inf,
    time_limit: float | None = None,
) -> Repair:
    """The least total change of limits that makes `lp` feasible. `lp` itself stays as it is.

    weights:        the price of moving each row's limits by 1. Rows that a dict leaves out have 1.
    fixed:          the names of rows whose limits may not move.
    bound_weights:  the same price for each column's bounds. By default these do not move.

    Of several least repairs, it gives the one that allows the best objective. Raises ValueError
    if there is none, and TimeoutError if none is found in time.
    """
    lp, clock = checked(lp), Clock(time_limit)
    prices = _prices(lp, weights, fixed, bound_weights)
    solver = Solver(lp)
    result = _solved(solver, time_limit, method="ipm")
    if result.status in FEASIBLE:
        return Repair(0.0, [], lp.copy(), result)
    x = _best_of_least(lp, prices, clock)
    for noise, room in MARGINS:
        problem = _widened(lp, x, np.isfinite(prices), noise, room)
        _take_limits(solver, problem)
        result = _solved(solver, clock.remaining(), start=Result(Status.OPTIMAL, x=x))
        if result.status not in (Status.INFEASIBLE, Status.NUMERICAL_ERROR):
            break
    changes = _changes(lp, problem)
    total = math.fsum(prices[k] * change.amount for k, change in changes)
    return Repair(total, [change for _, change in changes], problem.copy(), result)


def _solved(solver: Solver, time_limit: float | None, **options: Any) -> Result:
    with ctrl_c.handled_by_caller():
        result = solver.solve(time_limit=time_limit, **options)
    if result.status == Status.INTERRUPTED:
        raise KeyboardInterrupt
    return result


def _take_limits(solver: Solver, lp: LinearProgram) -> None:
    rows, columns = map(np.arange, lp.A.shape)
    solver.set_limits(rows, lp.row_lower, lp.row_upper)
    solver.set_bounds(columns, lp.col_lower, lp.col_upper)


def _best_of_least(lp: LinearProgram, prices: Floats, clock: Clock) -> Floats:
    """Of the points that miss the limits by least, the one with the best objective."""
    n, stretched = lp.A.shape[1], elastic(lp, prices)
    solver = Solver(stretched)
    least = _solved(solver, clock.remaining(), method="ipm")
    if least.status == Status.INFEASIBLE:
        raise NoRepair(f"the limits that may not move cannot all hold: {least.message}")
    if least.status == Status.TIME_LIMIT:
        raise TimeoutError("the time limit came before the least repair was found")
    if least.status != Status.OPTIMAL or least.x is None:
        raise NumericalError(f"the search for the least repair ended with {least.status}")
    _take_limits(solver, optimal_face(stretched, least))
    solver.set_cost(np.arange(len(least.x)), np.append(lp.c, np.zeros(len(least.x) - n)))
    solver.maximize = lp.maximize
    best = _solved(solver, clock.remaining())
    if best.status != Status.OPTIMAL or best.x is None:
        return least.x[:n]
    is_least = stretched.c @ best.x <= (1 + 1e-8) * least.objective
    return (best.x if is_least else least.x)[:n]


def _widened(
    lp: LinearProgram, x: Floats, movable: Any, noise: float, room: float
) -> LinearProgram:
    """`lp`, with each limit that `x` misses moved far enough to admit it."""
    values = np.append(lp.A @ x, x)
    terms = np.append(abs(lp.A) @ np.abs(x), np.abs(x))
    terms += min(1.0, terms.max(initial=0.0)) or 1.0
    lower, upper = all_limits(lp)
    for limits, sign in (lower, -1.0), (upper, 1.0):
        misses = sign * (values - limits)
        for k in np.flatnonzero(movable & (misses > noise * terms)):
            value, size = float(sign * values[k]), float(terms[k])
            least = value + room * size
            most = least + 2 * room * size + OVERSHOOT * misses[k]
            plain = round(value, -math.floor(math.log10(size)) + PLAIN_DIGITS)
            is_plain = abs(plain - value) <= noise * size  # as 249.99999999999997 is 250
            limits[k] = sign * (plain if is_plain else _shortest_decimal(least, most)) + 0.0
    return with_limits(lp, lower, upper)


def _shortest_decimal(least: float, most: float) -> float:
    roundings = (float(f"{(least + most) / 2:.{digits}e}") for digits in range(17))
    return next(value for value in (0.0, *roundings) if least <= value <= most)


def _changes(lp: LinearProgram, repaired: LinearProgram) -> list[tuple[int, Change]]:
    """Each with its place in `all_limits`."""
    before, after = np.array(all_limits(lp)).T, np.array(all_limits(repaired)).T
    m, changes = lp.A.shape[0], []
    for k, side in np.argwhere(before != after).tolist():
        kind, name = ("row", lp.row_name(k)) if k < m else ("column", lp.col_name(k - m))
        old, new = float(before[k, side]), float(after[k, side])
        amount = float(abs(Decimal(repr(new)) - Decimal(repr(old))))  # 0.3 - 0.1 is 0.2
        changes.append((k, Change(kind, name, ("lower", "upper")[side], old, new, amount)))
    return changes


def _prices(lp: LinearProgram, weights: Vector, fixed: Any, bound_weights: Vector) -> Floats:
    """The weights in the order of `all_limits`."""
    rows = _weights(lp, "row", "weights", weights, 1.0)
    held = [fixed] if isinstance(fixed, str) or not np.iterable(fixed) else fixed
    rows[list(map(places(lp, "row").of, held))] = math.inf
    return np.append(rows, _weights(lp, "column", "bound_weights", bound_weights, math.inf))


def _weights(lp: LinearProgram, kind: str, label: str, given: Vector, default: float) -> Floats:
    weights = np.full(lp.A.shape[kind == "column"], default)
    arguments = {label: labels.split(default if given is None else given)}
    values, axes, is_dict = arguments[label]
    chosen = axes[0] if len(axes) == 1 else None
    if chosen is not None and not is_dict and len(chosen) == len(weights):  # a whole vector
        names = lp.row_names if kind == "row" else lp.col_names
        labels.aligned_with_names(arguments, kind, or_default(names, kind, len(weights)))
        values, chosen = arguments[label].values, None
    numbers = as_numbers(label, values)
    if chosen is not None:
        weights[places(lp, kind).of_each(label, chosen)] = numbers
    elif numbers.shape in ((), weights.shape):
        weights[:] = numbers
    else:
        raise ValueError(
            f"{label} has shape {numbers.shape}, but the LP has {len(weights)} {kind}s"
        )
    if (bad := np.flatnonzero(~(weights > 0))).size:
        name = (lp.row_name if kind == "row" else lp.col_name)(int(bad[0]))
        raise ValueError(f"the weight of {kind} {name!r} is {weights[bad[0]]}: it must be above 0")
    return weights
