"""The short way from an optimal basis to a `Result`, for a vertex that needs no polishing.

It asks the checker and `accuracy.py` all that `Judge.optimum` asks. An answer that fails, or that
leaves any doubt, takes the long way through `Evidence`.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.proof.accuracy import cancellation, clipped, meets_rows, proves_optimum, reduced_costs
from lpsolve.proof.verification import PROOF_TOLERANCE
from lpsolve.result import Result, Status, Verification
from lpsolve.simplex.basis import basis_of
from lpsolve.simplex.parameters import SNAP_DISTANCE
from lpsolve.simplex.statuses import snap

if not cython.compiled:
    from lpsolve.proof.checker import Checker, Gap
    from lpsolve.proof.residuals import Residuals
    from lpsolve.proof.sums import Product
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats
    from lpsolve.simplex.last_digits import precise_multipliers, precise_point
    from lpsolve.simplex.tableau import Tableau

OPTIMAL, BEYOND_DOUBT = Status.OPTIMAL, (True, "")
_HOLDING = vars(Verification(True))


class VertexCheck:
    """It keeps its checker from solve to solve. So an LP's arrays may be replaced, not changed.

    It also keeps the last `point` and `prices` with their products by A, for as long as the tableau
    says that they stand. They are checked against each new LP like any others.
    """

    def __init__(self) -> None:
        self.checker: Checker = None  # type: ignore[assignment]
        self.point: Product = None  # type: ignore[assignment]
        self.prices: Product = None  # type: ignore[assignment]

    def result(self, tableau: Tableau, lp: Any, tolerance: float) -> Any:
        """The `Result`, if the computed solution of the tableau's basis is optimal for `lp`."""
        self._follow(tableau, lp, max(tolerance, PROOF_TOLERANCE))
        checker, point, prices = self.checker, self.point, self.prices
        if meets_rows(checker, point, tolerance) != BEYOND_DOUBT:
            return None
        gap: Gap = checker.gap(point, prices)
        if proves_optimum(checker, point, prices, gap, tolerance) != BEYOND_DOUBT:
            return None
        snap(tableau, SNAP_DISTANCE)
        tableau.values_stand = tableau.prices_stand = True
        z = reduced_costs(checker, prices, tableau.reduced, tolerance)
        result = Result(OPTIMAL, gap.objective, _own_copy(point.v), _own_copy(prices.v), z)
        result.basis = basis_of(tableau)
        result.message = cancellation(gap.terms, gap.objective, tolerance)
        self._measure(result)
        return result

    def _follow(self, tableau: Tableau, lp: Any, tolerance: cython.double) -> cython.void:
        """Take the LP, and the tableau's solution."""
        has_point, has_prices = tableau.values_stand, tableau.prices_stand
        tableau.values_stand = tableau.prices_stand = False
        if self.checker is None or self.checker.tolerance != tolerance:
            self.checker, has_point, has_prices = Checker(lp, tolerance), False, False
        elif self.checker.lp is None or lp.A is not self.checker.lp.A:
            has_point = has_prices = False
        self.checker.follow(lp)
        if not has_point:
            x: Floats = allocate.empty_floats(tableau.form.columns)
            dx: Floats = allocate.empty_floats(tableau.form.columns)
            precise_point(tableau, SNAP_DISTANCE, x, dx)
            self.point = clipped(self.checker, x, dx, False)
        if not has_prices:
            y: Floats = allocate.empty_floats(tableau.form.rows)
            dy: Floats = allocate.empty_floats(tableau.form.rows)
            precise_multipliers(tableau, SNAP_DISTANCE, y, dy)
            self.prices = clipped(self.checker, y, dy, True)

    def _measure(self, result: Any) -> cython.void:
        """Add the residuals. A frozen class is slow to build, so its fields are set directly."""
        residuals: Residuals = Residuals(self.checker)
        errors = _HOLDING.copy()
        errors["primal"] = residuals.primal(self.point.v)
        of_prices = residuals.dual(self.prices.vector, result.z, result.objective)
        errors["dual"], errors["complementarity"], errors["gap"] = of_prices
        result.verification = object.__new__(Verification)
        result.verification.__dict__.update(errors)
        result._activity = result.x, residuals.activity


def _own_copy(vector: Floats) -> Any:
    copy = np.empty(len(vector))
    entries: Floats = copy
    entries[:] = vector
    return copy
