"""Shrink a set of clashing limits until every one of them is needed.

A row of the tableau ties one basic variable to some nonbasic ones. If they cannot bring it within
its bounds, the limits in that row clash. They are irreducible too: nonbasic variables move
independently, so freeing any one of them lets it carry the basic variable to its bound.

So the search is for such a row. The deletion filter is then left with the members whose entries
are so small that they may be rounding. It drops each in turn, solves again from the same basis,
and keeps the member only if the rest turn out feasible.
"""

import contextlib
from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from lpsolve.arrays import Floats
from lpsolve.clock import Clock
from lpsolve.problem import LinearProgram
from lpsolve.vertex.clashes import Clash, member_limits, on_finite_limits, proven
from lpsolve.vertex.form import Form
from lpsolve.vertex.pushes import push_farkas
from lpsolve.vertex.simplex import DualSimplex
from lpsolve.vertex.tableau import Tableau

Limits = tuple[Floats, Floats]

TOLERANCES = (1e-7, 1e-9, 1e-12)  # a wide clash is preferred to a narrow one
BRIEF = 1000  # simplex steps, for a search that only hopes for a smaller clash
# These are weights, beside the largest.
HEAVY = (1e-2, 1e-4, 1e-7)
DOUBTFUL = 1e-7
NOISE = 1e-11


def shrink(lp: LinearProgram, start: Clash | None, clock: Clock) -> Iterator[Clash]:
    """Clashes of an LP that has no costs. Unless rounding prevents it, the last is irreducible.

    An LP has many irreducible sets, and a short one is the easiest to act on. Thinning out the
    Farkas vector finds one fast at any scale. Two brief simplex searches may find a shorter one.
    """
    form = Form(lp)
    searches = [Search(lp, form, clock)]
    everything = [(form.lower, form.upper)]
    if start is not None:
        yield from searches[0].thin_out(start)
        sizes = _sizes(form, start.weights)
        heavy = (_limits(form, start.weights * (sizes >= least)) for least in HEAVY)
        for sets in heavy, everything:
            searches.append(Search(lp, form, clock))
            with contextlib.suppress(ArithmeticError):
                yield from searches[-1].try_sets(sets, TOLERANCES[0], BRIEF)
    for tolerance in TOLERANCES:
        if not any(search.clash for search in searches):
            yield from searches[0].try_sets(everything, tolerance, None)
    if found := [search for search in searches if search.clash]:
        yield from min(found, key=Search.demerit).filter()


def _sizes(form: Form, weights: Floats) -> Floats:
    sizes: Floats = np.abs(weights) * form.value_unit
    return sizes / (sizes.max(initial=0.0) or 1.0)


def _limits(form: Form, weights: Floats) -> Limits:
    return member_limits(weights, form.lower, form.upper)


class Search:
    """One basis, and the `clash` in one of its rows. The methods yield each clash they reach."""

    def __init__(self, lp: LinearProgram, form: Form, clock: Clock) -> None:
        self.lp, self.form = lp, form
        self.tableau = Tableau(form, clock)
        self.tableau.crash(np.flatnonzero(np.isinf(form.lower) & np.isinf(form.upper)))
        self.tolerance = TOLERANCES[0]
        self.clash: Clash | None = None

    def thin_out(self, start: Clash) -> Iterator[Clash]:
        """Push the Farkas vector's weights to zero, the lightest first."""
        tableau, sizes = self.tableau, _sizes(self.form, start.weights)
        lower, upper = _limits(self.form, start.weights)
        limit = np.where(start.weights > 0, lower, np.where(start.weights < 0, upper, 0.0))
        np.copyto(np.asarray(tableau.value), limit)
        np.copyto(np.asarray(tableau.reduced), np.copysign(sizes, start.weights))
        tableau.set_bounds(lower, upper)
        order = np.argsort(sizes, kind="stable").astype(np.int32)
        tableau.crash(order[sizes[order] < DOUBTFUL])
        tableau.compute_values()
        members = order[(np.asarray(tableau.place)[order] >= 0) & (sizes[order] > 0)]
        for some in np.array_split(members, min(len(members) // 500 + 1, 10)):
            if (blocked := push_farkas(tableau, some, self.tolerance)) >= 0:
                yield from self._read_row(blocked)
                return
            if thinner := self._proven(np.asarray(tableau.reduced)):
                yield thinner

    def try_sets(
        self, sets: Iterable[Limits], tolerance: float, steps: int | None
    ) -> Iterator[Clash]:
        """Solve with each set of limits in turn, until one is infeasible."""
        self.tolerance = tolerance
        for limits in sets:
            if self.clash is None and (blocked := self._solve(limits, tolerance, steps)) >= 0:
                yield from self._read_row(blocked)

    def demerit(self) -> tuple[bool, int, float]:
        """Best is a clash that leaves no doubt, then a short one, then a wide one."""
        assert self.clash is not None
        weights = self.clash.weights * self.form.value_unit
        members = np.flatnonzero(weights)
        limits = np.where(weights > 0, self.form.lower, self.form.upper)
        width = weights[members] @ limits[members] / np.abs(weights).sum()
        return bool(self._doubtful().any() or width < TOLERANCES[0]), len(members), -width

    def filter(self) -> Iterator[Clash]:
        """The deletion filter. The last clash says whether each of its members is needed."""
        assert self.clash is not None
        needed = np.zeros(len(self.form.cost), bool)
        certain = True
        while (doubtful := np.flatnonzero(self._doubtful() & ~needed)).size:
            rest = self.clash.weights.copy()
            j = doubtful[_sizes(self.form, rest)[doubtful].argmin()]
            rest[j] = 0.0
            limits = _limits(self.form, rest)
            if (blocked := self._solve(limits, self.tolerance)) >= 0:
                yield from self._read_row(blocked)
            needed[j] = self.clash.weights[j] != 0
            if needed[j] and blocked >= 0:  # with no proof either way, ask for less accuracy
                certain &= self._solve(limits, TOLERANCES[0]) < 0
        yield self.clash._replace(irreducible=certain)

    def _doubtful(self) -> NDArray[np.bool_]:
        assert self.clash is not None
        sizes = _sizes(self.form, self.clash.weights)
        return np.logical_and(sizes > 0, sizes < DOUBTFUL)

    def _solve(self, limits: Limits, tolerance: float, steps: int | None = None) -> int:
        """-1 if these limits can all be met, or else the variable whose row says not."""
        tableau = self.tableau
        tableau.check_clock()
        tableau.set_bounds(*limits)
        np.asarray(tableau.cost).fill(0.0)
        simplex = DualSimplex(tableau, tolerance, steps)
        simplex.perturb(1.0)  # any costs will do, and random ones leave no ties
        return simplex.run()

    def _read_row(self, j: int) -> Iterator[Clash]:
        """The limits in the row of the basic variable j, if they pass the proof of a clash."""
        tableau = self.tableau
        sign = 1 if tableau.value[j] < tableau.lower[j] else -1
        if not tableau.is_fresh():
            tableau.refactorise()
        if tableau.place[j] < 0:
            return
        tableau.load_row(j)
        row = np.array(tableau.row.value)[: len(self.form.cost)]
        row[np.asarray(tableau.basic)] = 0.0
        row[j] = 1.0
        if clash := self._proven(sign * row):
            self.clash = clash
            yield clash

    def _proven(self, weights: Floats) -> Clash | None:
        """The clash with these scaled weights: without the tiniest, if it holds so."""
        lower, upper = np.asarray(self.tableau.lower), np.asarray(self.tableau.upper)
        weights = on_finite_limits(weights, lower, upper) / self.form.value_unit
        clean = np.where(_sizes(self.form, weights) > NOISE, weights, 0.0)
        return proven(self.lp, clean) or proven(self.lp, weights)
