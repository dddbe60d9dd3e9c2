"""A basis that follows its LP through changes, so that the simplex method can go on from it.

A new row comes in basic and a new column nonbasic. After a change of costs, or with new columns,
the basis is still primal feasible, and the primal method goes on. After a change of limits, or with
new rows, it is still dual feasible, and the dual method goes on.
"""

from typing import Any, NamedTuple

import numpy as np

from lpsolve.model.editor import Origins
from lpsolve.postsolve.undo import reduced_costs
from lpsolve.problem import LinearProgram
from lpsolve.result import Basis, Result
from lpsolve.runtime.arrays import Flags, Floats
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.basis import Kept
from lpsolve.simplex.crossover import push_to_basis
from lpsolve.simplex.effort import guessed_cold_work, measured_cold_work
from lpsolve.simplex.form import Form, all_values
from lpsolve.simplex.matching import carried, matched, of_variables
from lpsolve.simplex.parameters import MODEST_VALUE
from lpsolve.simplex.statuses import (
    BASIC,
    UNKNOWN,
    ZERO,
    from_words,
    mark_basic,
    rest,
    set_values,
    statuses_of,
    values_of,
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
        self._point: tuple[Floats, Floats, Floats] | None = None  # that is still to cross over
        self._cold_work = 0.0  # as a cold solve has shown it
        if isinstance(start, Result) and start.details.history:
            self._cold_work = measured_cold_work(lp, start.details)

    def load(self, clock: Clock) -> Tableau:
        """The tableau, which may not be factorised. Raises NumericalError if the start is bad."""
        if self.tableau is None:
            self.tableau, self.start = self._first_tableau(clock), None
        return self.tableau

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
        factor = self.tableau and self.tableau.factor
        factor_work = factor.fresh_work if factor and not self._cold_work else 0.0
        return max(self._cold_work, guessed_cold_work(self.lp, factor_work))

    def follow(self, lp: LinearProgram, origins: Origins | None, clock: Clock) -> None:
        """Go over to a changed LP. It shares with the last what has not changed.

        `origins` is None if that includes the matrix.
        """
        tableau, old = self.load(clock), self.lp
        if self._point is not None:
            self.factorise()
        if origins is not None:
            self.tableau = _rebuilt(tableau, lp, origins)
        else:
            if lp.c is not old.c or lp.maximize != old.maximize:
                tableau.form.scale_costs(lp)
            is_same = lp.col_lower is old.col_lower and lp.col_upper is old.col_upper
            if not (is_same and lp.row_lower is old.row_lower and lp.row_upper is old.row_upper):
                _move_limits(tableau, lp)
        self.lp = lp

    def _first_tableau(self, clock: Clock) -> Tableau:
        lp, start = self.lp, self.start
        if start is None:
            return _at_slack_basis(lp, clock)
        basis = start if isinstance(start, Basis) else start.basis or start._warm
        if basis is None:
            assert isinstance(start, Result)
            self._point = _point_of(lp, start)
            return Tableau(Form(lp, all_values(lp, self._point[0])), clock)
        columns, rows = from_words(basis.columns), from_words(basis.rows)
        status, kept = np.concatenate([columns, rows]), basis._warm
        if status.max(initial=0) == UNKNOWN:
            raise NumericalError("its basis has an unknown status")
        if kept is not None and len(kept.unit) != len(status):
            kept = None
        if kept is not None and not self._cold_work and kept.most_work < np.inf:
            self._cold_work = kept.most_work
        earlier = _Earlier(len(columns), status, np.zeros(len(status)), kept)
        return _carried_over(earlier, lp, matched(lp, start, len(rows), len(columns)), clock)[0]


def _at_slack_basis(lp: LinearProgram, clock: Clock) -> Tableau:
    m, n = lp.A.shape
    status, value = np.zeros(n + m, np.uint8), np.zeros(n + m)
    status[:n], status[n:] = ZERO, BASIC
    rest(status, value, lp)
    form = Form(lp, max(MODEST_VALUE, float(np.abs(value).max(initial=0.0))))
    return _tableau(form, status, value, clock)


def _point_of(lp: LinearProgram, start: Result) -> tuple[Floats, Floats, Floats]:
    """A point with no multipliers, or with some that no longer fit, will do too."""
    if start.x is None:
        raise NumericalError("it has neither a basis nor a point")
    x = np.asarray(start.x, float).ravel()
    y = np.asarray(() if start.y is None else start.y, float).ravel()
    origins = matched(lp, start, len(y), len(x))
    x, y = carried(x, origins.columns, 0.0), carried(y, origins.rows, 0.0)
    if not (np.isfinite(x).all() and np.isfinite(y).all()):
        raise NumericalError("its point is not finite")
    return x, y, np.zeros_like(x) if start.y is None else reduced_costs(lp, y)


def _move_limits(tableau: Tableau, lp: LinearProgram) -> None:
    """A nonbasic variable goes with its bound."""
    value = values_of(tableau)
    rest(statuses_of(tableau, ZERO), value, lp)
    tableau.form.scale_limits(lp, value)
    set_values(tableau, value)


def _rebuilt(old: Tableau, lp: LinearProgram, origins: Origins) -> Tableau:
    """A tableau for another matrix. It takes over the factors, if they are still those of its B."""
    form, status = old.form, statuses_of(old, ZERO)
    kept = Kept(form.unit, form.spread, np.asarray(old.edge_weight), 0.0)
    earlier = _Earlier(form.columns, status, values_of(old), kept)
    tableau, variables = _carried_over(earlier, lp, origins, old.clock)
    if not tableau.form.is_rescaled and not (status[origins.edited] == BASIC).any():
        tableau.take_factors(old, variables)
    return tableau


def _carried_over(
    earlier: _Earlier, lp: LinearProgram, origins: Origins, clock: Clock
) -> tuple[Tableau, Any]:
    """The tableau, and the origins of its variables. It keeps the scaling while that suits."""
    variables, kept = of_variables(origins, earlier.columns), earlier.kept
    status, value = carried(earlier.status, variables, ZERO), carried(earlier.value, variables, 0.0)
    status[len(origins.columns) :][origins.rows < 0] = BASIC
    rest(status, value, lp)
    form = Form(lp, value, kept and (carried(kept.unit, variables, 0.0), kept.spread))
    tableau = _tableau(form, status, value, clock)
    if kept is not None and not form.is_rescaled:
        np.copyto(np.asarray(tableau.edge_weight), carried(kept.edge_weight, variables, 1.0))
    return tableau, variables


def _tableau(form: Form, status: Flags, value: Floats, clock: Clock) -> Tableau:
    tableau = Tableau(form, clock)
    set_values(tableau, value)
    mark_basic(tableau, status)
    return tableau
