"""Polish the multipliers that are to prove a point optimal.

Three tools remove reduced costs that lean on infinite bounds. Implied bounds do so surely and in
one pass, but not every column has them. For the other columns, the relaxation method removes the
large errors, and a correction removes the last digits.
"""

import numpy as np

from lpsolve.proof.checker import Checker, Gap
from lpsolve.proof.polish.correction import Correction
from lpsolve.proof.polish.implied_bounds import ImpliedBounds
from lpsolve.proof.polish.inequalities import Inequalities, for_prices
from lpsolve.proof.polish.parameters import IMPLIED_PASSES, MAX_CORRECTED, TRIES
from lpsolve.proof.polish.relaxation import Relaxation
from lpsolve.proof.sums import Product
from lpsolve.runtime.clock import Clock


def feasible_prices(system: Inequalities, prices: Product, clock: Clock) -> Product:
    """Multipliers near these that meet the system, if polishing finds any."""
    prices = Relaxation(system, prices).run()
    return Correction(system, prices, True, clock).run() or prices


class Polishing:
    """Finds multipliers near given ones, of which none adds over `budget` to the gap at `point`.

    Each method returns them with their gap.
    """

    def __init__(self, checker: Checker, point: Product, budget: float, clock: Clock) -> None:
        self.checker, self.point, self.budget, self.clock = checker, point, budget, clock

    def at_vertex(self, prices: Product, is_refined: bool) -> tuple[Product, Gap]:
        """Those that are zero stay so.

        If a refined vertex needs more than the first try of a correction, it needs a pivot.
        """
        system, basic = self._system(), prices.vector == 0
        np.asarray(system.lower)[basic] = np.asarray(system.upper)[basic] = 0.0
        return self._meeting(system, prices, 1 if is_refined else len(TRIES))

    def inside(self, prices: Product, gap: Gap) -> tuple[Product, Gap]:
        """An implied bound may be so far off that the gap opens. Then they are all passed over."""
        if not gap.stray:
            return self._meeting(self._system(), prices)
        first = self._by_implied_bounds(prices)
        if first[1].stray or first[1].gap <= max(self.budget + first[1].allowed, 2 * gap.gap):
            return first
        second = self._meeting(self._system(), prices)
        return second if not second[1].stray and second[1].gap < first[1].gap else first

    def _system(self) -> Inequalities:
        return for_prices(self.checker.lp, self.point, self.budget)

    def _by_implied_bounds(self, prices: Product) -> tuple[Product, Gap]:
        system = self._system()
        implied = ImpliedBounds(self.checker.lp, system)
        prices, gap = self._meeting(system, prices)
        for _ in range(IMPLIED_PASSES):
            if not gap.stray:
                break
            prices, before = implied.mended(prices), gap.stray
            gap = self.checker.gap(self.point, prices)
            if gap.stray > 0.5 * before:
                break
        return prices, gap

    def _meeting(
        self, system: Inequalities, prices: Product, tries: int = len(TRIES)
    ) -> tuple[Product, Gap]:
        checker, point = self.checker, self.point
        relaxed = Relaxation(system, prices, self.budget).run()
        worst = system.worst(relaxed)
        if worst > MAX_CORRECTED and (before := system.worst(prices)) < worst:
            relaxed, worst = prices, before  # it took true terms for noise
        gap = checker.gap(point, relaxed)
        is_small = gap.gap <= checker.tolerance * abs(gap.objective) + gap.allowed
        is_near = is_small and gap.stray and 0 < worst <= MAX_CORRECTED
        if is_near and (corrected := Correction(system, relaxed, True, self.clock).run(tries)):
            return corrected, checker.gap(point, corrected)
        return relaxed, gap
