"""The simplex method in rational arithmetic, from a basis that is optimal or nearly so.

The equations are `Ax - r = 0`, where r holds the rows' activities. The dual method makes the
basis feasible, on costs that are shifted to suit it, and the primal method then makes it optimal.
Few pivots are expected, so each basis is factorised afresh. After a run of degenerate pivots
Bland's rule takes over, under which no basis comes twice.
"""

from collections.abc import Iterable

import numpy as np
from flint import fmpq

from lpsolve.linalg.rational.factor import RationalLU
from lpsolve.linalg.rational.vectors import ZERO, Sparse, product
from lpsolve.proof.exact import RationalAnswer, RationalLP, Vector
from lpsolve.result import Basis, Status
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.parameters import (
    LONG_FRACTION_POWER,
    PIVOT_OVERHEAD,
    SHORT_FRACTION_BITS,
    STALLS_BEFORE_BLAND,
)

ONE = fmpq(1)


class RationalSimplex:
    """Given no basis, it starts from the slack basis.

    Towards `most_pivots`, a pivot on long fractions counts as several.
    """

    def __init__(
        self,
        lp: RationalLP,
        basis: Basis | None,
        clock: Clock,
        most_pivots: float = np.inf,
        largest_nucleus: float = np.inf,
    ) -> None:
        self.lp, self.clock = lp, clock
        self.most_pivots, self.largest_nucleus = most_pivots, largest_nucleus
        self.pivots = self._degenerate = 0
        self._spent = 0.0
        status = ["lower"] * lp.n + ["basic"] * lp.m
        if basis is not None:
            status = [*basis.columns.tolist(), *basis.rows.tolist()]
        self.basic = [k for k, word in enumerate(status) if word == "basic"]
        self.value = [self._limit(k, upper=word == "upper") for k, word in enumerate(status)]
        self.cost = [lp.sense * cost for cost in lp.c] + [ZERO] * lp.m
        self._factorise()
        self._compute_values()
        self.reduced = self._reduced_costs()

    def solve(self, first_to_leave: int = -1) -> RationalAnswer:
        lp = self.lp
        if (y := self._dual_method(first_to_leave)) is not None:
            return RationalAnswer(Status.INFEASIBLE, dual_ray=y)
        if (d := self._primal_method()) is not None:
            return RationalAnswer(Status.UNBOUNDED, self.value[: lp.n], primal_ray=d)
        x, y = self.value[: lp.n], [lp.sense * price for price in self.reduced[lp.n :]]
        return RationalAnswer(Status.OPTIMAL, x, y, objective=lp.cost_of(x) + lp.offset)

    def basis(self) -> Basis:
        status = np.array([self._status(k) for k in range(len(self.value))], dtype="U5")
        status[self.basic] = "basic"
        return Basis(status[: self.lp.n], status[self.lp.n :])

    def _dual_method(self, first: int) -> Vector | None:
        """Make the basis feasible, or return a Farkas vector."""
        if not self._violations():
            return None
        shifted = self._improving()
        for k in shifted:
            self.reduced[k] = ZERO
        while violations := self._violations():
            leaving = first if first in violations and not self.pivots else self._choose(violations)
            excess = violations[leaving]
            row = self.tableau_row(leaving, ONE if excess < 0 else -ONE)
            ratios = [
                (abs(self.reduced[k] / rate), self._tie(k, rate), k)
                for k, rate in enumerate(row)
                if rate and k != leaving and self.can_move(k, up=rate > 0)
            ]
            if not ratios:
                return [-rate for rate in row[self.lp.n :]]
            step, _, entering = min(ratios)
            if step:
                self.reduced = [z - step * rate for z, rate in zip(self.reduced, row, strict=True)]
            self.value[leaving] -= excess
            self._exchange(leaving, entering, moved=bool(step))
            self._compute_values()
        if shifted:
            self.reduced = self._reduced_costs()
        return None

    def _primal_method(self) -> Vector | None:
        """Make a feasible basis optimal, or return an improving ray."""
        self._degenerate = 0
        while improving := self._improving():
            entering = self._choose(improving)
            edge = self.edge(entering, ONE if improving[entering] < 0 else -ONE)
            ratios = [
                ((limit - self.value[k]) / rate, self._tie(k, rate), k)
                for k, rate in edge.items()
                if (limit := (self.lp.upper if rate > 0 else self.lp.lower)[k]) is not None
            ]
            if not ratios:
                return [edge.get(j, ZERO) for j in range(self.lp.n)]
            step, _, leaving = min(ratios)
            for k, rate in edge.items():
                self.value[k] += step * rate
            if leaving != entering:
                self._exchange(leaving, entering, moved=bool(step))
                self.reduced = self._reduced_costs()
        return None

    def _violations(self) -> Sparse:
        return {k: excess for k in self.basic if (excess := self.lp.violation(k, self.value[k]))}

    def _improving(self) -> Sparse:
        return {k: z for k, z in enumerate(self.reduced) if z and self.can_move(k, up=z < 0)}

    def can_move(self, k: int, up: bool) -> bool:
        return bool(self.value[k] != (self.lp.upper if up else self.lp.lower)[k])

    def _choose(self, sizes: Sparse) -> int:
        if self._degenerate > STALLS_BEFORE_BLAND:
            return min(sizes)
        return max(sizes, key=lambda k: abs(sizes[k]))

    def _tie(self, k: int, rate: fmpq) -> fmpq | int:
        """Breaks a tie in the ratio test: the largest pivot, or by Bland's rule the least index."""
        return k if self._degenerate > STALLS_BEFORE_BLAND else -abs(rate)

    def tableau_row(self, basic: int, sign: fmpq) -> Vector:
        """How fast `sign` times this basic variable rises with each nonbasic one; itself, -sign."""
        y = self.lu.solve_transposed([sign if k == basic else ZERO for k in self.basic])
        return self.lp.multipliers([ZERO] * self.lp.n, y)

    def edge(self, entering: int, sign: fmpq) -> Sparse:
        """How fast each variable moves when this nonbasic one goes in the direction `sign`."""
        right = [ZERO] * self.lp.m
        for i, entry in self._column(entering).items():
            right[i] = -sign * entry
        rates = zip(self.basic, self.lu.solve(right), strict=True)
        return {entering: sign} | {k: rate for k, rate in rates if rate}

    def _reduced_costs(self) -> Vector:
        y = self.lu.solve_transposed([self.cost[k] for k in self.basic])
        return self.lp.multipliers(self.cost[: self.lp.n], y)

    def _compute_values(self) -> None:
        self._set_basic([ZERO] * self.lp.m)
        activity = product(self.lp.rows, self.value[: self.lp.n], self.clock)
        right = [r - ax for r, ax in zip(self.value[self.lp.n :], activity, strict=True)]
        self._set_basic(self.lu.solve(right))

    def _set_basic(self, values: Iterable[fmpq]) -> None:
        for k, value in zip(self.basic, values, strict=True):
            self.value[k] = value

    def _exchange(self, leaving: int, entering: int, moved: bool) -> None:
        self.pivots += 1
        self._spent += self._pivot_cost()
        if self._spent > self.most_pivots:
            raise NumericalError("the exact simplex method needs too many pivots")
        self._degenerate = 0 if moved else self._degenerate + 1
        self.basic[self.basic.index(leaving)] = entering
        self._factorise()

    def _pivot_cost(self) -> float:
        """In pivots on short fractions. Those of a large, dense basis have thousands of digits."""
        bits = np.array([number.height_bits() for number in self.value + self.reduced])
        extra = ((bits / SHORT_FRACTION_BITS) ** LONG_FRACTION_POWER).sum()
        return 1 + float(extra) / (len(self.value) + PIVOT_OVERHEAD)

    def _factorise(self) -> None:
        """If the basis is singular in exact arithmetic, slacks replace its dependent columns."""
        while True:
            columns = [self._column(k) for k in self.basic]
            self.lu = RationalLU(columns, self.clock, self.largest_nucleus)
            if not self.lu.dependent:
                return
            for place, i in zip(self.lu.dependent, self.lu.uncovered, strict=True):
                self.basic[place] = self.lp.n + i

    def _column(self, k: int) -> Sparse:
        return self.lp.columns[k] if k < self.lp.n else {k - self.lp.n: -ONE}

    def _limit(self, k: int, upper: bool) -> fmpq:
        """The limit that is asked for, or else the other, or else zero."""
        limits = self.lp.lower[k], self.lp.upper[k]
        return next(v for v in (limits[upper], limits[not upper], ZERO) if v is not None)

    def _status(self, k: int) -> str:
        at_lower, at_upper = self.value[k] == self.lp.lower[k], self.value[k] == self.lp.upper[k]
        if at_upper and (not at_lower or self.reduced[k] < 0):
            return "upper"
        return "lower" if at_lower else "zero"
