"""Polish one candidate, put it to the checker, and say whether `solve` should look further.

A candidate *holds* if the checker accepts it, and if it is as accurate as the user asked. One that
holds may leave a *doubt*, which is a sentence. It is then worth some more work, which could show
that the LP is infeasible by less than the tolerance.
"""

import contextlib
import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.accuracy import (
    is_closed,
    leans_on_rounding,
    meets_rows,
    proves_optimum,
    reduced_costs,
    sure_miss,
    with_right_signs,
    within_bounds,
)
from lpsolve.proof.candidates import FeasiblePoint, Solution
from lpsolve.proof.checker import Checker, Gap
from lpsolve.proof.digits import is_exact
from lpsolve.proof.polish.inequalities import (
    Inequalities,
    for_bound,
    for_direction,
    for_farkas_vector,
)
from lpsolve.proof.polish.optima import Polishing, feasible_prices
from lpsolve.proof.polish.points import polished_point
from lpsolve.proof.polish.rays import multiples, polished_rays
from lpsolve.proof.sums import LAST_WRITTEN_DIGIT as ROUNDING
from lpsolve.proof.sums import Product
from lpsolve.proof.verification import PROOF_TOLERANCE, farkas_error, primal_ray_error
from lpsolve.result import Result
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock, OutOfTime

# Each of these is a choice of how much work to spend. None bears on what the checker accepts.
LEAST_RAY_ENTRY = 1e-24  # beside its largest: near the 1e-29 that the checker takes for zero
WORTH_POLISHING = 1e-3  # the gap, as the method estimates it

WRITTEN_DIGITS = 15  # a number with more was computed, so it stands for its float and no decimal


class Checked(NamedTuple):
    """A point or a ray as it was checked, which is after polishing."""

    vector: Floats
    holds: bool = False
    doubt: str = ""


class CheckedOptimum(NamedTuple):
    solution: Solution
    gap: Gap
    is_feasible: bool
    holds: bool
    doubt: str

    @property
    def lacks_only_prices(self) -> bool:
        """Whether it would hold, but for reduced costs that lean on infinite limits."""
        return bool(self.is_feasible and self.gap.stray and _is_small(self.gap))


class Judge:
    """For a checked LP with no crossed limits. Callers silence NumPy's warnings."""

    def __init__(self, lp: LinearProgram, tolerance: float, clock: Clock | None = None) -> None:
        self.lp, self.tolerance, self.clock = lp, tolerance, clock or Clock()
        self.checker = Checker(lp, max(tolerance, PROOF_TOLERANCE))

    def feasible(self, candidate: FeasiblePoint) -> Checked:
        point = within_bounds(self.checker, candidate.x, candidate.dx)
        return Checked(point.vector, *meets_rows(self.checker, point, self.tolerance))

    def optimum(self, candidate: Solution) -> CheckedOptimum:
        checker, at_vertex = self.checker, candidate.basis is not None
        point = within_bounds(checker, candidate.x, candidate.dx)
        prices = with_right_signs(checker, candidate.y, candidate.dy)
        is_feasible, doubt = meets_rows(checker, point, self.tolerance)
        if (doubt or not is_feasible) and not at_vertex and candidate.gap <= WORTH_POLISHING:
            allowed = sure_miss(self.tolerance)
            nearer = polished_point(checker, point, allowed, self.tolerance, not is_feasible)
            if meets_rows(checker, nearer, self.tolerance) == (True, ""):
                point, is_feasible, doubt = nearer, True, ""
        gap = checker.gap(point, prices)
        if is_feasible and not is_closed(gap, self.tolerance) and candidate.gap <= WORTH_POLISHING:
            polishing = Polishing(checker, point, self.tolerance * abs(gap.objective), self.clock)
            with contextlib.suppress(OutOfTime):
                if at_vertex:
                    polished = polishing.at_vertex(prices, candidate.dy is not None)
                else:
                    polished = polishing.inside(prices, gap)
                if polished[1].holds or not (gap.holds or _is_small(gap) > _is_small(polished[1])):
                    prices, gap = polished
        holds = False
        if is_feasible:
            holds, of_objective = proves_optimum(checker, point, prices, gap, self.tolerance)
            doubt = of_objective or doubt
        z = reduced_costs(checker, prices, candidate.z if at_vertex else None, self.tolerance)
        known = candidate.gap, candidate.basis, candidate.reduced
        solution = Solution(point.vector, prices.vector, z, *known)
        solution.dx, solution.dy = point.correction, prices.correction
        return CheckedOptimum(solution, gap, is_feasible, holds, doubt)

    def bound(self, y: Floats) -> tuple[float, Floats, Floats]:
        """The objective that no feasible point can beat, and the polished y and z that prove it."""
        checker = self.checker
        prices = with_right_signs(checker, y, None)
        if math.isinf(bound := checker.bound(prices)):
            with contextlib.suppress(OutOfTime):
                prices = feasible_prices(for_bound(self.lp), prices, self.clock)
                bound = checker.bound(prices)
        return bound, prices.vector, reduced_costs(checker, prices, None, 0.0)

    def infeasible(self, y: Floats, dy: Floats | None = None) -> Checked:
        """A vector that comes with its correction seldom needs polishing."""
        if dy is not None:
            prices = with_right_signs(self.checker, y, dy)
            is_clean = self.checker.is_farkas(prices) and not leans_on_rounding(
                self.checker, prices
            )
            if is_clean and farkas_error(self.lp, prices.vector) <= 0.1 * PROOF_TOLERANCE:
                return Checked(prices.vector, True)
        return self._ray(for_farkas_vector(self.lp), y, self.checker.is_farkas, farkas_error)

    def improving(self, d: Floats) -> Checked:
        return self._ray(for_direction(self.lp), d, self.checker.is_improving, primal_ray_error)

    def _ray(
        self,
        system: Inequalities,
        ray: Floats,
        holds: Callable[[Product], bool],
        residual: Callable[[LinearProgram, Floats], float],
    ) -> Checked:
        with contextlib.suppress(OutOfTime):
            for polished, needs_rounding in polished_rays(
                system, np.array(ray, np.float64), self.clock
            ):
                if holds(polished) and not _is_too_wide(polished):
                    is_in_doubt = needs_rounding and _is_written(system, polished.vector)
                    doubt = "its proof allows for the rounding of the data" * is_in_doubt
                    return Checked(self._plainest(system, polished, holds, residual), True, doubt)
        return Checked(ray)

    def _plainest(
        self,
        system: Inequalities,
        ray: Product,
        holds: Callable[[Product], bool],
        residual: Callable[[LinearProgram, Floats], float],
    ) -> Any:
        """The ray, or a multiple whose floats come nearer to a proof by themselves."""
        if residual(self.lp, ray.vector) <= 0.1 * PROOF_TOLERANCE:
            return ray.vector
        best = min(multiples(ray), key=lambda multiple: residual(self.lp, multiple[0]))
        return best[0] if holds(Product(self.lp.A, *best, system.has_prices)) else ray.vector


def _is_small(gap: Gap) -> bool:
    return bool(gap.gap <= PROOF_TOLERANCE * abs(gap.objective))


def _is_too_wide(ray: Product) -> bool:
    """Along a long chain, a ray can cancel beyond twice the precision of a float, and be none."""
    if ray.correction is None or not ray.correction.any():
        return False
    sizes = np.abs(ray.vector[ray.vector != 0])
    return bool(sizes.min() < LEAST_RAY_ENTRY * sizes.max())


def _is_written(system: Inequalities, ray: Floats) -> bool:
    """Whether the ray's entries of A are short decimals, for which exact arithmetic knows better.

    Of a number that was computed, the last digits are no truer than the ray is.
    """
    A = system.A
    in_use = ray[A.indices] != 0 if system.has_prices else np.repeat(ray != 0, np.diff(A.indptr))
    return not _any_computed(A.data[in_use])


def is_narrow(checker: Checker, result: Result, x: Floats) -> bool:
    """Whether the last digits of computed data could explain the gain of the result's ray.

    `x` is a point that holds as feasible, or is empty.
    """
    lp, y, d = checker.lp, result.dual_ray, result.primal_ray
    if d is not None:
        terms, entries, more = lp.c * d, lp.A[:, d != 0].data, 0.0
        numbers = lp.c[d != 0]
    elif y is not None:
        priced = checker.prices(y).sums
        z = np.where(np.abs(priced.high) > ROUNDING * np.asarray(priced.terms), priced.high, 0.0)
        weights = np.concatenate([-z, y])
        lower, upper = np.r_[lp.col_lower, lp.row_lower], np.r_[lp.col_upper, lp.row_upper]
        numbers = np.where(weights > 0, lower, upper)[weights != 0]
        terms, entries = weights[weights != 0] * numbers, lp.A.data[y[lp.A.indices] != 0]
        more = float(np.abs(x) @ priced.terms) if len(x) and _any_computed(entries) else 0.0
    else:
        return False
    is_small = abs(terms.sum()) <= ROUNDING * (np.abs(terms).sum() + more)
    return bool(is_small and _any_computed(np.concatenate([numbers, entries])))


def _any_computed(numbers: Floats) -> bool:
    """Whether one of them is neither exact nor a short decimal."""
    long = [each for each in np.unique(numbers) if not is_exact(int(each.view(np.int64)))]
    return any(float(f"{each:.{WRITTEN_DIGITS}g}") != each for each in long)
