"""Polish the multipliers that are to prove a point optimal."""

import numpy as np

from lpsolve.proof.checker import Checker, Gap
from lpsolve.proof.polish.correction import Correction
from lpsolve.proof.polish.inequalities import Inequalities, for_prices
from lpsolve.proof.polish.relaxation import Relaxation
from lpsolve.proof.sums import Product
from lpsolve.runtime.clock import Clock


def feasible_prices(system: Inequalities, prices: Product, clock: Clock) -> Product:
    """Multipliers near these that meet the system, if polishing finds any."""
    prices = Relaxation(system, prices).run()
    return Correction(system, prices, True, clock).run() or prices


def polished_prices(
    checker: Checker, point: Product, prices: Product, budget: float, at_vertex: bool, clock: Clock
) -> tuple[Product, Gap]:
    """Multipliers near these of which none adds over `budget` to the gap, and that gap.

    At a vertex, those that are zero stay so.
    """
    system = for_prices(checker.lp, point, budget)
    if at_vertex:
        basic = prices.vector == 0
        np.asarray(system.lower)[basic] = np.asarray(system.upper)[basic] = 0.0
    prices = Relaxation(system, prices, budget).run()
    gap = checker.gap(point, prices)
    is_small = gap.gap <= checker.tolerance * abs(gap.objective) + gap.allowed
    if gap.stray and is_small and (corrected := Correction(system, prices, True, clock).run()):
        return corrected, checker.gap(point, corrected)
    return prices, gap
