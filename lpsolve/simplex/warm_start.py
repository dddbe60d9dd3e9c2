# cython: infer_types=True
"""A basis that follows its LP through changes, so that the simplex method can go on from it.

A new row comes in basic and a new column nonbasic. After a change of costs, or with new columns,
the basis is still primal feasible, and the primal method goes on. After a change of limits, or with
new rows, it is still dual feasible, and the dual method goes on.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.postsolve.undo import reduced_costs
from lpsolve.problem import LinearProgram
from lpsolve.proof.verification import crossed_limit
from lpsolve.result import Basis, Result
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.crossover import push_to_basis
from lpsolve.simplex.effort import guessed_cold_work, measured_cold_work, size_of
from lpsolve.simplex.form import all_values
from lpsolve.simplex.matching import carried, matched
from lpsolve.simplex.parameters import MAX_WARM_WORK_SHARE, MODEST_VALUE
from lpsolve.simplex.statuses import (
    WEIGHT,
    from_words,
    has_basis,
    mark_basic,
    move_limits,
    set_weights,
    statuses_of,
    values_of,
)

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Flags, Floats, Ints
    from lpsolve.simplex.form import Form, largest_size
    from lpsolve.simplex.kept import Kept, kept_of
    from lpsolve.simplex.statuses import BASIC, UNKNOWN, ZERO, rest, rest_at, set_values
    from lpsolve.simplex.tableau import Tableau


class _Earlier:
    """The variables of an earlier LP, of which the first are its `columns`.

    The values are in the user's units.
    """

    def __init__(self, columns: cython.Py_ssize_t, status: Flags, value: Floats, kept: Any) -> None:
        self.columns, self.status, self.value = columns, status, value
        self.kept: Kept | None = kept


class WarmStart:
    """It holds a checked LP that nothing changes, and from the first `load` on a `tableau` of it.

    With no `start`, that begins at the slack basis.
    """

    def __init__(self, lp: LinearProgram, start: Result | Basis | None) -> None:
        self.lp, self.start, self.is_cold = lp, start, start is None
        self.tableau: Tableau | None = None
        self._unused: Tableau | None = None  # of this LP, with a basis that is not wanted
        self._point: tuple[Any, Any, Any] | None = None  # that is still to cross over
        self._size = size_of(lp)
        self._cold_work = 0.0  # as a cold solve has shown it
        if isinstance(start, Result) and start.details.history:
            self._cold_work = measured_cold_work(lp, start.details)

    def restart(self, start: Result | Basis) -> None:
        """Go on from another start. What the tableau holds of the LP is used again."""
        self._unused = self._unused if self.tableau is None else self.tableau
        self.start, self.tableau, self._point = start, None, None

    def load(self, clock: Clock) -> Tableau:
        """The tableau, which may not be factorised. Raises NumericalError if the start is bad."""
        if self.tableau is None:
            self.tableau, self.start = self._first_tableau(clock), None
            self._unused = None
        return self.tableau

    def has_basis(self) -> cython.bint:
        """Whether it can begin with no crossover."""
        start = self.start
        if isinstance(start, Result):
            return (start.basis or start._warm) is not None
        return self._point is None

    def has_crossed_limits(self) -> cython.bint:
        tableau: Tableau | None = self._unused if self.tableau is None else self.tableau
        return bool(crossed_limit(self.lp)) if tableau is None else tableau.form.has_crossed_limits

    def prepare(self, may_give_up: cython.bint) -> None:
        """Make the loaded tableau ready to pivot, perhaps only until a cold solve seems quicker."""
        assert self.tableau is not None
        if self._point is not None:
            point, self._point = self._point, None
            if may_give_up:
                self.tableau.most_work = self.cold_work()
            push_to_basis(self.tableau, self.lp, *point)
        elif not self.tableau.is_factorised:
            self.tableau.refactorise()
        if may_give_up:
            self.tableau.cold_work = self.cold_work()
            self.tableau.most_work = MAX_WARM_WORK_SHARE * self.tableau.cold_work

    def cold_work(self) -> cython.double:
        """What a cold solve is expected to take. The LP may have grown since the last one."""
        assert self.tableau is not None
        factor_work = self.tableau.factor.fresh_work if self.tableau.is_factorised else 0.0
        guess: cython.double = guessed_cold_work(self._size, factor_work)
        return max(self._cold_work, guess)

    def follow(self, lp: Any, origins: Any) -> None:
        """Go over to a changed LP. It shares with the last what has not changed.

        `origins` is None if that includes the matrix, and otherwise the editor's `Origins`.
        """
        tableau: Tableau = self.load(Clock()) if self.tableau is None else self.tableau
        old = self.lp
        if self._point is not None:
            tableau.begin(Clock())
            self.prepare(False)
        if origins is not None:
            self.tableau, self._size = _rebuilt(tableau, lp, origins), size_of(lp)
        else:
            if lp.c is not old.c or lp.maximize != old.maximize:
                tableau.prices_stand = False
                tableau.form.scale_costs(lp)
            is_same = lp.col_lower is old.col_lower and lp.col_upper is old.col_upper
            if not (is_same and lp.row_lower is old.row_lower and lp.row_upper is old.row_upper):
                move_limits(tableau, lp)
        self.lp = lp

    def _first_tableau(self, clock: Clock) -> Tableau:
        lp, start = self.lp, self.start
        if start is None:
            return _at_slack_basis(lp, clock)
        earlier: _Earlier | None = _earlier_of(start)
        if earlier is None:
            assert isinstance(start, Result)
            self._point = _point_of(lp, start)
            return Tableau(Form(lp, all_values(lp, self._point[0])), clock)
        if earlier.kept is not None and not self._cold_work and earlier.kept.cold_work < np.inf:
            self._cold_work = earlier.kept.cold_work
        origins = matched(lp, start, len(earlier.status) - earlier.columns, earlier.columns)
        if origins is not None:
            earlier = _carried_over(earlier, _variables(origins, earlier.columns), len(lp.c))
        elif self._unused is not None:
            return _set_back(self._unused, earlier, lp)
        return _tableau_of(earlier, lp, clock)


def _earlier_of(start: Result | Basis) -> _Earlier | None:
    basis = start if isinstance(start, Basis) else start.basis or start._warm
    if basis is None:
        return None
    (status, columns), kept = basis._unread_statuses() or _read_statuses(basis), basis._warm
    fits = kept is not None and len(kept.unit) == len(status)
    return _Earlier(columns, status, allocate.zero_floats(len(status)), kept if fits else None)


def _read_statuses(basis: Basis) -> tuple[Any, int]:
    columns, rows = from_words(basis.columns), from_words(basis.rows)
    status = np.concatenate([columns, rows])
    if (status == UNKNOWN).any():
        raise NumericalError("its basis has an unknown status")
    return status, len(columns)


def _at_slack_basis(lp: LinearProgram, clock: Clock) -> Tableau:
    n: cython.Py_ssize_t = len(lp.c)
    size: cython.Py_ssize_t = n + len(lp.row_lower)
    status, value = allocate.zero_flags(size), allocate.zero_floats(size)
    status[:n] = ZERO
    status[n:] = BASIC
    rest(status, value, lp)
    form = Form(lp, max(MODEST_VALUE, largest_size(value)))
    return _tableau(form, status, value, clock)


def _point_of(lp: LinearProgram, start: Result) -> tuple[Any, Any, Any]:
    """A point with no multipliers, or with some that no longer fit, will do too."""
    if start.x is None:
        raise NumericalError("it has neither a basis nor a point")
    x = np.array(start.x, float).ravel()
    y = np.array(() if start.y is None else start.y, float).ravel()
    if origins := matched(lp, start, len(y), len(x)):
        x, y = carried(x, origins.columns, 0.0), carried(y, origins.rows, 0.0)
    if not (np.isfinite(x).all() and np.isfinite(y).all()):
        raise NumericalError("its point is not finite")
    return x, y, np.zeros_like(x) if start.y is None else reduced_costs(lp, y)


def _set_back(tableau: Tableau, earlier: _Earlier, lp: LinearProgram) -> Tableau:
    """Give a tableau of `lp` another basis of it."""
    rest_at(tableau, earlier.status, earlier.value, lp)
    if not has_basis(tableau, earlier.status):
        mark_basic(tableau, earlier.status)
        kept, unit = earlier.kept, tableau.form.unit
        if kept is not None and (kept.unit is unit or (kept.unit == unit).all()):
            set_weights(tableau, kept.edge_weight)
        else:
            tableau.edge_weight[:] = 1.0
    return tableau


def _rebuilt(old: Tableau, lp: LinearProgram, origins: Any) -> Tableau:
    """A tableau for another matrix. It takes over the factors, if they are still those of its B."""
    variables = _variables(origins, old.form.columns)
    earlier = _Earlier(old.form.columns, statuses_of(old, True), values_of(old), kept_of(old))
    tableau = _tableau_of(_carried_over(earlier, variables, len(lp.c)), lp, old.clock)
    has_same_basis: cython.bint = not tableau.form.is_rescaled
    j: cython.Py_ssize_t
    for j in origins.edited:
        has_same_basis &= old.place[j] < 0
    if has_same_basis:
        tableau.take_factors(old, variables)
    return tableau


def _variables(origins: Any, earlier_columns: cython.Py_ssize_t) -> Ints:
    """The origins of the columns and then of the rows, as the simplex method numbers them."""
    columns: Ints = origins.columns
    rows: Ints = origins.rows
    variables = allocate.empty_ints(len(columns) + len(rows))
    for j in range(len(columns)):
        variables[j] = columns[j]
    for i in range(len(rows)):
        variables[len(columns) + i] = earlier_columns + rows[i] if rows[i] >= 0 else -1
    return variables


def _carried_over(earlier: _Earlier, origin: Ints, columns: cython.Py_ssize_t) -> _Earlier:
    """The same in the present order, in which variable j was `origin[j]`."""
    status, value = allocate.zero_flags(len(origin)), allocate.zero_floats(len(origin))
    for j in range(len(origin)):
        if origin[j] >= 0:
            status[j], value[j] = earlier.status[origin[j]], earlier.value[origin[j]]
        else:
            status[j] = ZERO if j < columns else BASIC
    kept = None if earlier.kept is None else _kept_over(earlier.kept, origin)
    return _Earlier(columns, status, value, kept)


def _kept_over(kept: Kept, origin: Ints) -> Kept:
    new = Kept(np.empty(len(origin)), kept.spread, np.empty(len(origin), WEIGHT), kept.cold_work)
    old_unit: Floats = kept.unit
    unit: Floats = new.unit
    old_weight: cython.float[::1] = kept.edge_weight  # type: ignore[name-defined]
    weight: cython.float[::1] = new.edge_weight  # type: ignore[name-defined]
    for j in range(len(origin)):
        unit[j] = old_unit[origin[j]] if origin[j] >= 0 else 0.0
        weight[j] = old_weight[origin[j]] if origin[j] >= 0 else 1.0
    return new


def _tableau_of(earlier: _Earlier, lp: LinearProgram, clock: Clock) -> Tableau:
    """It keeps the scaling while that suits, and with it the pricing weights."""
    kept = earlier.kept
    rest(earlier.status, earlier.value, lp)
    form = Form(lp, largest_size(earlier.value), None if kept is None else (kept.unit, kept.spread))
    tableau = _tableau(form, earlier.status, earlier.value, clock)
    if kept is not None and not form.is_rescaled:
        set_weights(tableau, kept.edge_weight)
    return tableau


def _tableau(form: Form, status: Flags, value: Floats, clock: Clock) -> Tableau:
    tableau = Tableau(form, clock)
    set_values(tableau, value)
    mark_basic(tableau, status)
    return tableau
