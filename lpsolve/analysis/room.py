"""The room that each cost and each limit has at a basis, in floats or, where they fail, exactly.

The ratio tests in floats pass over entries below 1e-10, and have the errors of the basis's inverse.
If the basis makes either matter, the LP is halved block-wise, and each block that still does is
ranged in rational arithmetic.
"""

from typing import Any, NamedTuple

import numpy as np

from lpsolve.analysis.ranging import inverse_norm, range_active_limits, range_basic_costs
from lpsolve.problem import LinearProgram
from lpsolve.result import Basis, Result, Status
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.simplex.basis import SingularBasis, tableau_of, vertex_of
from lpsolve.simplex.statuses import snap
from lpsolve.simplex.tableau import Tableau
from lpsolve.solver.recovery.blocks import halves

DEGENERATE = 1e-10  # a scaled distance or reduced cost this small is a zero
MAX_INVERSE_NORM = 1e10  # beyond it, the rounding errors of a solve reach the sixth digit
# The inverse's norm over the least scaled entry. Beyond it, two such factors make an entry of the
# tableau that is passed over. That is only a risk, so it is worth only so many operations on
# fractions for each block, which take a few tenths of a second.
MAX_SPAN, AFFORDABLE = 1e5, 2e5


class Room(NamedTuple):
    """The vertex, and how far each number may fall and rise. Costs are taken as if minimised."""

    objective: float
    x: Floats
    z: Floats
    cost_fall: Floats
    cost_rise: Floats
    y: Floats
    is_lower: Any  # which of a row's limits is active, or else nearer
    limit_fall: Floats
    limit_rise: Floats


def room_at(lp: LinearProgram, basis: Basis, clock: Clock) -> Room:
    """Raises ValueError if the basis does not fit, is singular, or is not optimal."""
    try:
        tableau = tableau_of(lp, basis, clock)
        vertex = vertex_of(lp, tableau, Result(Status.OPTIMAL))
        norm = inverse_norm(tableau) if vertex.verification else np.inf
    except (SingularBasis, ArithmeticError):
        norm = np.inf
    if norm <= MAX_INVERSE_NORM and norm <= MAX_SPAN * np.abs(tableau.form.entries).min(initial=1):
        return _in_floats(tableau, vertex)
    if parts := halves(lp):
        return _of_parts(lp, parts, basis, clock)
    if norm <= MAX_INVERSE_NORM and lp.A.shape[0] * (sum(lp.A.shape) + lp.A.nnz) > AFFORDABLE:
        return _in_floats(tableau, vertex)
    from lpsolve.analysis.rational_ranging import exact_room

    return Room(*exact_room(lp, basis, clock))


def _of_parts(lp: LinearProgram, parts: Any, basis: Basis, clock: Clock) -> Room:
    (m, n), objective = lp.A.shape, lp.offset
    by_column, by_row = np.empty((4, n)), np.empty((4, m))
    for part, rows, columns in parts:
        own = Basis(np.asarray(basis.columns)[columns], np.asarray(basis.rows)[rows])
        if (own.columns == "basic").sum() != (own.rows != "basic").sum():
            raise SingularBasis
        room = room_at(part, own, clock)
        objective += room.objective
        by_column[:, columns], by_row[:, rows] = room[1:5], room[5:]
    return Room._make([objective, *by_column, by_row[0], by_row[1] != 0, *by_row[2:]])


def _in_floats(tableau: Tableau, vertex: Result) -> Room:
    assert vertex.x is not None and vertex.y is not None and vertex.z is not None
    snap(tableau, DEGENERATE)
    columns, rows = _of_costs(tableau), _of_limits(tableau)
    return Room(vertex.objective, vertex.x, vertex.z, *columns, vertex.y, *rows)


def _of_costs(tableau: Tableau) -> tuple[Floats, Floats]:
    form, n = tableau.form, tableau.form.columns
    value, reduced = np.asarray(tableau.value)[:n], np.asarray(tableau.reduced)[:n]
    # A nonbasic column's cost moves no reduced cost but its own.
    fall = np.where(value < form.upper[:n], np.maximum(reduced, 0), np.inf)
    rise = np.where(value > form.lower[:n], np.maximum(-reduced, 0), np.inf)
    range_basic_costs(tableau, fall, rise)
    unit = np.abs(form.cost_unit[:n])
    return fall * unit, rise * unit


def _of_limits(tableau: Tableau) -> tuple[Any, Floats, Floats]:
    form, n = tableau.form, tableau.form.columns
    value, lower, upper = np.asarray(tableau.value)[n:], form.lower[n:], form.upper[n:]
    equation, is_lower = lower == upper, value - lower <= upper - value
    # A basic slack's limit may move until it touches the row's activity.
    fall = np.where(equation, 0.0, np.where(is_lower, np.inf, np.maximum(upper - value, 0)))
    rise = np.where(equation, 0.0, np.where(is_lower, np.maximum(value - lower, 0), np.inf))
    range_active_limits(tableau, fall, rise)
    return is_lower, fall * form.value_unit[n:], rise * form.value_unit[n:]
