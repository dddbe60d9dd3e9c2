"""A basis that follows its LP through changes, so that the simplex method can go on from it.

A new row comes in basic and a new column nonbasic. After a change of costs, or with new columns,
the basis is still primal feasible, and the primal method goes on. After a change of limits, or with
new rows, it is still dual feasible, and the dual method goes on.
"""

from typing import NamedTuple

import numpy as np

from lpsolve.model.editor import Origins
from lpsolve.postsolve.undo import reduced_costs
from lpsolve.problem import LinearProgram
from lpsolve.result import Basis, Result
from lpsolve.runtime.arrays import Flags, Floats, Ints
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.basis import Kept
from lpsolve.simplex.crossover import push_to_basis
from lpsolve.simplex.effort import guessed_cold_work, measured_cold_work
from lpsolve.simplex.form import Form, all_values, largest_size
from lpsolve.simplex.matching import carried, matched, of_variables
from lpsolve.simplex.parameters import MODEST_VALUE
from lpsolve.simplex.statuses import (
    BASIC,
    UNKNOWN,
    ZERO,
    from_words,
    has_basis,
    mark_basic,
    move_limits,
    rest,
    rest_at,
    set_values,
    set_weights,
    statuses_of,
    values_of,
    weights_of,
)
from lpsolve.simplex.tableau import Tableau


class _Earlier(NamedTuple):
    """The variables of an earlier LP, of which the first are its `columns`."""

    columns: int
    status: Flags
    value: Floats  # in the user's units
    kept: Kept | None


class WarmStart:
    """It holds a checked LP that nothing changes, and from the first `load` on a `tableau` of it.

    With no `start`, that begins at the slack basis.
    """

    def __init__(self, lp: LinearProgram, start: Result | Basis | None) -> None:
        self.lp, self.start, self.is_cold = lp, start, start is None
        self.tableau: Tableau | None = None
        self._unused: Tableau | None = None  # of this LP, with a basis that is not wanted
        self._point: tuple[Floats, Floats, Floats] | None = None  # that is still to cross over
        self._cold_work = 0.0  # as a cold solve has shown it
        if isinstance(start, Result) and start.details.history:
            self._cold_work = measured_cold_work(lp, start.details)

    def restart(self, start: Result | Basis) -> None:
        """Go on from another start. What the tableau holds of the LP is used again."""
        self._unused = self.tableau or self._unused
        self.start, self.tableau, self._point = start, None, None

    def load(self, clock: Clock) -> Tableau:
        """The tableau, which may not be factorised. Raises NumericalError if the start is bad."""
        if self.tableau is None:
            self.tableau, self.start = self._first_tableau(clock), None
            self._unused = None
        return self.tableau

    def must_cross_over(self) -> bool:
        return self._point is not None

    def factorise(self) -> None:
        """Make the loaded tableau ready to pivot."""
        assert self.tableau is not None
        if self._point is not None:
            point, self._point = self._point, None
            push_to_basis(self.tableau, self.lp, *point)
        elif not self.tableau.is_factorised:
            self.tableau.refactorise()

    def cold_work(self) -> float:
        """What a cold solve is expected to take. The LP may have grown since the last one."""
        assert self.tableau is not None
        factor_work = self.tableau.factor.fresh_work if self.tableau.is_factorised else 0.0
        return max(self._cold_work, guessed_cold_work(self.lp, factor_work))

    def follow(self, lp: LinearProgram, origins: Origins | None) -> None:
        """Go over to a changed LP. It shares with the last what has not changed.

        `origins` is None if that includes the matrix.
        """
        tableau, old = self.tableau or self.load(Clock()), self.lp
        if self.must_cross_over():
            tableau.begin(Clock())
            self.factorise()
        if origins is not None:
            self.tableau = _rebuilt(tableau, lp, origins)
        else:
            if lp.c is not old.c or lp.maximize != old.maximize:
                tableau.form.scale_costs(lp)
            is_same = lp.col_lower is old.col_lower and lp.col_upper is old.col_upper
            if not (is_same and lp.row_lower is old.row_lower and lp.row_upper is old.row_upper):
                move_limits(tableau, lp)
        self.lp = lp

    def _first_tableau(self, clock: Clock) -> Tableau:
        lp, start = self.lp, self.start
        if start is None:
            return _at_slack_basis(lp, clock)
        if (earlier := _earlier_of(start)) is None:
            assert isinstance(start, Result)
            self._point = _point_of(lp, start)
            return Tableau(Form(lp, all_values(lp, self._point[0])), clock)
        if earlier.kept is not None and not self._cold_work and earlier.kept.cold_work < np.inf:
            self._cold_work = earlier.kept.cold_work
        origins = matched(lp, start, len(earlier.status) - earlier.columns, earlier.columns)
        if origins is not None:
            earlier = _carried_over(earlier, origins)[0]
        elif self._unused is not None:
            return _set_back(self._unused, earlier, lp)
        return _tableau_of(earlier, lp, clock)


def _earlier_of(start: Result | Basis) -> _Earlier | None:
    basis = start if isinstance(start, Basis) else start.basis or start._warm
    if basis is None:
        return None
    (status, columns), kept = basis._unread_statuses() or _read_statuses(basis), basis._warm
    fits = kept is not None and len(kept.unit) == len(status)
    return _Earlier(columns, status, np.zeros(len(status)), kept if fits else None)


def _read_statuses(basis: Basis) -> tuple[Flags, int]:
    columns, rows = from_words(basis.columns), from_words(basis.rows)
    status = np.concatenate([columns, rows])
    if UNKNOWN in status.tobytes():
        raise NumericalError("its basis has an unknown status")
    return status, len(columns)


def _at_slack_basis(lp: LinearProgram, clock: Clock) -> Tableau:
    m, n = lp.A.shape
    status, value = np.zeros(n + m, np.uint8), np.zeros(n + m)
    status[:n], status[n:] = ZERO, BASIC
    rest(status, value, lp)
    form = Form(lp, max(MODEST_VALUE, largest_size(value)))
    return _tableau(form, status, value, clock)


def _point_of(lp: LinearProgram, start: Result) -> tuple[Floats, Floats, Floats]:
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
        kept = earlier.kept
        fits = kept is not None and (kept.unit == tableau.form.unit).all()
        np.copyto(np.asarray(tableau.edge_weight), kept.edge_weight if kept and fits else 1.0)
    return tableau


def _rebuilt(old: Tableau, lp: LinearProgram, origins: Origins) -> Tableau:
    """A tableau for another matrix. It takes over the factors, if they are still those of its B."""
    form, status = old.form, statuses_of(old, leave_fixed=True)
    kept = Kept(form.unit, form.spread, weights_of(old), 0.0)
    earlier, variables = _carried_over(
        _Earlier(form.columns, status, values_of(old), kept), origins
    )
    tableau = _tableau_of(earlier, lp, old.clock)
    if not tableau.form.is_rescaled and BASIC not in status[origins.edited].tobytes():
        tableau.take_factors(old, variables)
    return tableau


def _carried_over(earlier: _Earlier, origins: Origins) -> tuple[_Earlier, Ints]:
    """The same in the present order, and the origins of the variables."""
    variables, kept, n = of_variables(origins, earlier.columns), earlier.kept, len(origins.columns)
    status, value = carried(earlier.status, variables, ZERO), carried(earlier.value, variables, 0.0)
    status[n:][origins.rows < 0] = BASIC
    if kept is not None:
        unit, weight = carried(kept.unit, variables, 0.0), carried(kept.edge_weight, variables, 1.0)
        kept = Kept(unit, kept.spread, weight, kept.cold_work)
    return _Earlier(n, status, value, kept), variables


def _tableau_of(earlier: _Earlier, lp: LinearProgram, clock: Clock) -> Tableau:
    """It keeps the scaling while that suits, and with it the pricing weights."""
    _, status, value, kept = earlier
    rest(status, value, lp)
    form = Form(lp, value, kept and (kept.unit, kept.spread))
    tableau = _tableau(form, status, value, clock)
    if kept is not None and not form.is_rescaled:
        set_weights(tableau, kept.edge_weight)
    return tableau


def _tableau(form: Form, status: Flags, value: Floats, clock: Clock) -> Tableau:
    tableau = Tableau(form, clock)
    set_values(tableau, value)
    mark_basic(tableau, status)
    return tableau
