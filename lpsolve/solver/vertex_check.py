"""The short way from an optimal basis to a `Result`, for a vertex that needs no polishing.

It asks the checker and `accuracy.py` all that `Judge.optimum` asks. An answer that fails, or that
leaves any doubt, takes the long way through `Evidence`.
"""

from typing import Any

import cython

from lpsolve.proof.accuracy import cancellation, clipped, meets_rows, proves_optimum, reduced_costs
from lpsolve.proof.residuals import Residuals
from lpsolve.proof.verification import PROOF_TOLERANCE
from lpsolve.result import Result, Status, Verification
from lpsolve.simplex.basis import basis_of
from lpsolve.simplex.last_digits import precise_multipliers, precise_point
from lpsolve.simplex.parameters import SNAP_DISTANCE
from lpsolve.simplex.statuses import multipliers_of, snap

if not cython.compiled:
    from lpsolve.proof.checker import Checker, Gap
    from lpsolve.proof.sums import Product

OPTIMAL, BEYOND_DOUBT = Status.OPTIMAL, (True, "")


class VertexCheck:
    """It keeps its checker from solve to solve. So an LP's arrays may be replaced, not changed."""

    def __init__(self) -> None:
        self.checker: Checker | None = None

    def result(self, tableau: Any, lp: Any, run: Any) -> Result | None:
        """None unless the computed solution of the tableau's basis is proven optimal for `lp`."""
        tolerance = run.tolerance
        checker: Checker = self._checker_of(lp, max(tolerance, PROOF_TOLERANCE))
        x, dx = precise_point(tableau, SNAP_DISTANCE)
        point: Product = clipped(checker, x, dx, False)
        if meets_rows(checker, point, tolerance) != BEYOND_DOUBT:
            return None
        y, dy = precise_multipliers(tableau, SNAP_DISTANCE)
        prices: Product = clipped(checker, y, dy, True)
        gap: Gap = checker.gap(point, prices)
        if proves_optimum(checker, point, prices, gap, tolerance) != BEYOND_DOUBT:
            return None
        snap(tableau, SNAP_DISTANCE)
        z = reduced_costs(checker, prices, multipliers_of(tableau), tolerance)
        residuals = Residuals(checker)
        errors = residuals.primal(x), *residuals.dual(y, z, gap.objective)
        result = Result(OPTIMAL, gap.objective, x, y, z, timings=run.timings, details=run.details)
        result.basis, result.verification = basis_of(tableau), Verification(True, *errors)
        result.message = cancellation(gap.terms, gap.objective, tolerance)
        result._activity = x, residuals.activity
        return result

    def _checker_of(self, lp: Any, tolerance: cython.double) -> Checker:
        if self.checker is None or self.checker.tolerance != tolerance:
            self.checker = Checker(lp, tolerance)
        else:
            self.checker.follow(lp)
        return self.checker
