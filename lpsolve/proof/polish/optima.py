"""Polish the multipliers that are to prove a point optimal."""

import numpy as np

from lpsolve.proof.checker import Checker, Gap
from lpsolve.proof.polish.correction import Correction
from lpsolve.proof.polish.inequalities import Inequalities, for_prices
from lpsolve.proof.polish.relaxation import Relaxation
from lpsolve.proof.sums import Product
from lpsolve.runtime.clock import Clock

# A reduced cost that is wrong by more of its terms is mended only by changing signs, which a linear
# correction cannot do. Measured: on neos1, such attempts took three times as long as the solve.
MAX_CORRECTED = 1e-6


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
    relaxed = Relaxation(system, prices, budget).run()
    gap = checker.gap(point, relaxed)
    if gap.stray > MAX_CORRECTED and (before := checker.gap(point, prices)).stray < gap.stray:
        relaxed, gap = prices, before  # it took true terms for noise
    is_small = gap.gap <= checker.tolerance * abs(gap.objective) + gap.allowed
    is_near = is_small and 0 < gap.stray <= MAX_CORRECTED
    if is_near and (corrected := Correction(system, relaxed, True, clock).run()):
        return corrected, checker.gap(point, corrected)
    return relaxed, gap
