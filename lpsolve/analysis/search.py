"""Shrink a set of infeasible limits until every one of them is needed.

A row of the tableau ties one basic variable to some nonbasic ones. If they cannot bring it within
its bounds, the limits in that row are infeasible. They are irreducible too: nonbasic variables move
independently, so freeing any one of them lets it carry the basic variable to its bound.

So the search is for such a row. The deletion filter is then left with the members whose entries
are so small that they may be rounding. It drops each in turn, solves again from the same basis,
and keeps the member only if the rest turn out feasible.
"""

import contextlib
from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from lpsolve.analysis.subsystems import Subsystem, member_limits, on_finite_limits, proven
from lpsolve.problem import LinearProgram
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.crash import crash
from lpsolve.simplex.driver import refined_row
from lpsolve.simplex.dual import DualSimplex
from lpsolve.simplex.form import Form, all_limits
from lpsolve.simplex.pushes import push_farkas
from lpsolve.simplex.tableau import Tableau

Limits = tuple[Floats, Floats]

TOLERANCES = (1e-7, 1e-9, 1e-12)  # a wide subsystem is preferred to a narrow one
BRIEF = 1000  # simplex steps, for a search that only hopes for a smaller subsystem
RETRIES = 8
# These are weights, beside the largest.
HEAVY = (1e-2, 1e-4, 1e-7)
DOUBTFUL = 1e-7
NOISES = (1e-11, 1e-15, 0.0)
EXACT = 1e-13


def shrink(lp: LinearProgram, start: Subsystem | None, clock: Clock) -> Iterator[Subsystem]:
    """Infeasible subsystems of an LP with no costs. Rounding allowing, the last is irreducible.

    An LP has many irreducible sets, and a short one is the easiest to act on. Thinning out the
    Farkas vector finds one fast at any scale. Two brief simplex searches may find a shorter one.
    """
    if start is None:
        form = Form(lp)
    else:
        heavy = np.abs(start.weights) > DOUBTFUL * np.abs(start.weights).max()
        form = Form(lp, np.where(start.weights > 0, *all_limits(lp))[heavy])
    searches = [Search(lp, form, clock)]
    everything = form.lower, form.upper

    def search_briefly(sets: Iterable[Limits]) -> Iterator[Subsystem]:
        searches.append(Search(lp, form, clock))
        # Such a search only hopes to improve on another, and often runs out of steps.
        with contextlib.suppress(NumericalError):
            yield from searches[-1].try_sets(sets, TOLERANCES[0], BRIEF)

    if start is not None:
        yield from searches[0].thin_out(start)
        sizes = _sizes(form, start.weights)
        yield from search_briefly(_limits(form, start.weights * (sizes >= at)) for at in HEAVY)
        yield from search_briefly([everything])
    for tolerance in TOLERANCES:
        if not any(search.subsystem for search in searches):
            yield from searches[0].try_sets([everything], tolerance, None)

    # Where weights fade into rounding, look for a subsystem that does without those limits.
    faint = np.zeros(len(form.cost), bool)
    for _ in range(RETRIES):
        found = [search for search in searches if search.subsystem]
        if not found or any(search.is_exact() for search in found):
            break
        faint |= found[-1].doubtful()
        rest = np.where(faint, -np.inf, form.lower), np.where(faint, np.inf, form.upper)
        yield from search_briefly([rest])
        if searches[-1].subsystem is None:
            break
    if found := [search for search in searches if search.subsystem]:
        yield from min(found, key=Search.demerit).filter()


def _sizes(form: Form, weights: Floats) -> Floats:
    sizes: Floats = np.abs(weights) * form.value_unit
    return sizes / (sizes.max(initial=0.0) or 1.0)


def _limits(form: Form, weights: Floats) -> Limits:
    return member_limits(weights, form.lower, form.upper)


class Search:
    """One basis, and the `subsystem` in one of its rows. A search yields each on its way."""

    def __init__(self, lp: LinearProgram, form: Form, clock: Clock) -> None:
        self.lp, self.form = lp, form
        self.tableau = Tableau(form, clock)
        crash(self.tableau, np.flatnonzero(np.isinf(form.lower) & np.isinf(form.upper)))
        self.tolerance = TOLERANCES[0]
        self.subsystem: Subsystem | None = None

    def thin_out(self, start: Subsystem) -> Iterator[Subsystem]:
        """Push the Farkas vector's weights to zero, the lightest first."""
        tableau, sizes = self.tableau, _sizes(self.form, start.weights)
        lower, upper = _limits(self.form, start.weights)
        limit = np.where(start.weights > 0, lower, np.where(start.weights < 0, upper, 0.0))
        np.copyto(np.asarray(tableau.value), limit)
        np.copyto(np.asarray(tableau.reduced), np.copysign(sizes, start.weights))
        order = np.argsort(sizes, kind="stable").astype(np.int32)
        crash(tableau, order[sizes[order] < DOUBTFUL])
        tableau.set_bounds(lower, upper)
        tableau.compute_values()
        members = order[(np.asarray(tableau.place)[order] >= 0) & (sizes[order] > 0)]
        for some in np.array_split(members, min(len(members) // 500 + 1, 10)):
            if (blocked := push_farkas(tableau, some, self.tolerance)) >= 0:
                if subsystem := self._read_row(blocked):
                    yield subsystem
                return
            if thinner := self._proven(np.asarray(tableau.reduced)):
                yield thinner

    def try_sets(
        self, sets: Iterable[Limits], tolerance: float, steps: int | None
    ) -> Iterator[Subsystem]:
        """Solve with each set of limits in turn, until one is infeasible."""
        self.tolerance = tolerance
        for limits in sets:
            blocked = self._solve(limits, tolerance, steps)
            if blocked >= 0 and (subsystem := self._read_row(blocked)):
                yield subsystem
                return

    def demerit(self) -> tuple[bool, bool, int, float]:
        """Best is an exact subsystem, then one that leaves no doubt, then short, then wide."""
        assert self.subsystem is not None
        weights = self.subsystem.weights * self.form.value_unit
        limits = np.where(weights > 0, self.form.lower, self.form.upper)[weights != 0]
        width = (weights[weights != 0] * limits).sum() / np.abs(weights).sum()
        in_doubt = bool(self.doubtful().any() or width < TOLERANCES[0])
        return not self.is_exact(), in_doubt, self.subsystem.size, -width

    def filter(self) -> Iterator[Subsystem]:
        """The deletion filter. A member goes if the rest have a proof, and as exact a one."""
        assert self.subsystem is not None
        needed = np.zeros(len(self.form.cost), bool)
        while (doubtful := np.flatnonzero(self.doubtful() & ~needed)).size:
            before, was_exact = self.subsystem, self.is_exact()
            rest = before.weights.copy()
            j = doubtful[_sizes(self.form, rest)[doubtful].argmin()]
            rest[j] = 0.0
            blocked = self._solve(_limits(self.form, rest), self.tolerance)
            if blocked >= 0 and self._read_row(blocked) and (self.is_exact() or not was_exact):
                yield self.subsystem
            else:
                self.subsystem, needed[j] = before, True
        yield self.subsystem._replace(irreducible=True)

    def is_exact(self) -> bool:
        """Whether its weights balance to the last digits, and not just to a tolerance."""
        assert self.subsystem is not None
        return self._balances(self.subsystem)

    def _balances(self, subsystem: Subsystem) -> bool:
        n, (weights, dual_ray, _) = self.form.columns, subsystem
        residual = np.abs(weights[:n] + self.lp.A.T @ dual_ray) * self.form.value_unit[:n]
        largest = np.abs(weights * self.form.value_unit).max()
        return bool(residual.max(initial=0.0) <= EXACT * largest)

    def doubtful(self) -> NDArray[np.bool_]:
        assert self.subsystem is not None
        sizes = _sizes(self.form, self.subsystem.weights)
        return np.logical_and(sizes > 0, sizes < DOUBTFUL)

    def _solve(self, limits: Limits, tolerance: float, steps: int | None = None) -> int:
        """-1 if these limits can all be met, or else the variable whose row says not."""
        tableau = self.tableau
        tableau.clock.check()
        tableau.set_bounds(*limits)
        for vector in tableau.cost, tableau.reduced, tableau.y:
            np.asarray(vector).fill(0.0)
        tableau.compute_values()
        simplex = DualSimplex(tableau, tolerance, steps)
        simplex.perturb(1.0)  # any costs will do, and random ones leave no ties
        return simplex.run()

    def _read_row(self, j: int) -> Subsystem | None:
        """The limits in the row of the basic variable j, if they pass the proof of a subsystem."""
        tableau = self.tableau
        sign = 1 if tableau.value[j] < tableau.lower[j] else -1
        if not tableau.is_fresh():
            tableau.refactorise()
        if tableau.place[j] < 0:
            return None
        row = refined_row(tableau, j)
        self.subsystem = self._proven(sign * row)
        return self.subsystem

    def _proven(self, weights: Floats) -> Subsystem | None:
        """The subsystem with these scaled weights: without the tiniest, if it is exact so."""
        lower, upper = np.asarray(self.tableau.lower), np.asarray(self.tableau.upper)
        weights = on_finite_limits(weights, lower, upper) / self.form.value_unit
        sizes, first = _sizes(self.form, weights), None
        for noise in NOISES:
            found = proven(self.lp, np.where(sizes > noise, weights, 0.0))
            if found and self._balances(found):
                return found
            first = first or found
        return first
