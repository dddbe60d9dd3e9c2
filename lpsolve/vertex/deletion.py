"""Shrink a set of clashing limits until every one of them is needed.

A row of the tableau ties one basic variable to some nonbasic ones. When the dual simplex method
ends on a row that cannot be made feasible, the limits in that row clash. They are irreducible
too (Gleeson and Ryan): nonbasic variables move independently, so freeing any one of them lets
it carry the basic variable to its bound. The deletion filter is therefore left with the members
whose entries are so small that they may be rounding. It drops each in turn, solves again from
the same basis, and keeps it only if the rest turn out feasible.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lpsolve.arrays import Floats
from lpsolve.clock import Clock
from lpsolve.problem import LinearProgram, altered
from lpsolve.verification import PROOF_TOLERANCE, check_infeasible
from lpsolve.vertex.form import Form, all_limits
from lpsolve.vertex.simplex import DualSimplex
from lpsolve.vertex.tableau import Tableau

TOLERANCES = (1e-7, 1e-9, 1e-12)  # a wide clash is preferred to a narrow one
SUPPORTS = (1e-2, 1e-4, 1e-7, 0.0)  # the least weights that count, beside the largest
DOUBTFUL = 1e-7
NOISE = 1e-11


class Clash(NamedTuple):
    """Limits that `dual_ray` proves infeasible.

    A variable's weight is positive if its lower limit is a member, and negative if its upper is.
    """

    weights: Floats
    dual_ray: Floats
    irreducible: bool = False


def support(lp: LinearProgram, dual_ray: Floats) -> Clash:
    """The finite limits that a Farkas vector uses."""
    weights = np.concatenate([-(lp.A.T @ dual_ray), dual_ray])
    weights[np.isinf(np.where(weights > 0, *all_limits(lp)))] = 0.0
    return Clash(weights, dual_ray)


def keep_limits(lp: LinearProgram, weights: Floats) -> LinearProgram:
    """`lp` with the members' limits and no others."""
    lower, upper = _member_limits(*all_limits(lp), weights)
    n = lp.A.shape[1]
    return altered(
        lp, col_lower=lower[:n], col_upper=upper[:n], row_lower=lower[n:], row_upper=upper[n:]
    )


def _member_limits(lower: Floats, upper: Floats, weights: Floats) -> tuple[Floats, Floats]:
    return np.where(weights > 0, lower, -np.inf), np.where(weights < 0, upper, np.inf)


class Filter:
    """Searches an LP that has no costs. One basis serves for all of the trials."""

    def __init__(self, lp: LinearProgram, clock: Clock) -> None:
        self.lp = lp
        self.form = Form(lp)
        self.tableau = Tableau(self.form, clock)
        self.tableau.crash([])
        self.tolerance = TOLERANCES[0]

    def clashes(self, start: Clash | None) -> Iterator[Clash]:
        """Ever smaller clashes. Unless rounding prevents it, the last is irreducible."""
        clash = self._first_clash(start)
        if clash is None:
            return
        yield clash
        needed = np.zeros(len(clash.weights), bool)
        certain = True
        while (doubtful := np.flatnonzero(self._doubtful(clash) & ~needed)).size:
            j = doubtful[self._sizes(clash.weights)[doubtful].argmin()]
            rest = clash.weights.copy()
            rest[j] = 0.0
            blocked = self._solve(*_member_limits(self.form.lower, self.form.upper, rest))
            if blocked >= 0 and (smaller := self._clash_in_row(blocked)):
                clash = smaller
                yield clash
            else:
                needed[j] = True
                certain &= blocked < 0
        yield clash._replace(irreducible=certain)

    def _first_clash(self, start: Clash | None) -> Clash | None:
        for self.tolerance in TOLERANCES:
            for lower, upper in self._growing_sets(start):
                blocked = self._solve(lower, upper)
                if blocked >= 0 and (clash := self._clash_in_row(blocked)):
                    return clash
        return None

    def _growing_sets(self, start: Clash | None) -> Iterator[tuple[Floats, Floats]]:
        """The limits that weigh most in the Farkas vector, then more of them, then all."""
        if start is not None:
            sizes = self._sizes(start.weights)
            for least in SUPPORTS:
                weights = start.weights * (sizes >= least)
                yield _member_limits(self.form.lower, self.form.upper, weights)
        yield self.form.lower, self.form.upper

    def _sizes(self, weights: Floats) -> Floats:
        sizes: Floats = np.abs(weights) * self.form.value_unit
        return sizes / (sizes.max(initial=0.0) or 1.0)

    def _doubtful(self, clash: Clash) -> NDArray[np.bool_]:
        return np.logical_and(clash.weights, self._sizes(clash.weights) < DOUBTFUL)

    def _solve(self, lower: Floats, upper: Floats) -> int:
        """-1 if these limits can all be met, or else the variable whose row says not."""
        tableau = self.tableau
        tableau.check_clock()
        tableau.set_bounds(lower, upper)
        np.asarray(tableau.cost).fill(0.0)
        simplex = DualSimplex(tableau, self.tolerance)
        simplex.perturb(1.0)  # any costs will do, and random ones leave no ties
        return simplex.run()

    def _clash_in_row(self, j: int) -> Clash | None:
        """The limits in the row of the basic variable j, if they pass the proof of a clash."""
        tableau, n = self.tableau, self.form.columns
        tableau.load_row(j)
        row = np.array(tableau.row.value)[: len(self.form.cost)]
        row[np.asarray(tableau.basic)] = 0.0
        row[j] = 1.0
        row *= 1 if tableau.value[j] < tableau.lower[j] else -1
        row[np.isinf(np.where(row > 0, tableau.lower, tableau.upper))] = 0.0
        for noise in NOISE, 0.0:
            weights = np.where(np.abs(row) > noise, row, 0.0) / self.form.value_unit
            if check_infeasible(keep_limits(self.lp, weights), weights[n:], PROOF_TOLERANCE):
                return Clash(weights, weights[n:])
        return None
