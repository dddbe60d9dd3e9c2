"""The short way from an optimal basis to a `Result`, for a vertex that needs no polishing.

It asks the checker and `accuracy.py` all that `Judge.optimum` asks. An answer that fails, or that
leaves any doubt, takes the long way through `Evidence`.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.proof.accuracy import cancellation, clipped, meets_rows, proves_optimum, reduced_costs
from lpsolve.proof.verification import PROOF_TOLERANCE
from lpsolve.result import Details, Result, Status, Timings, Verification
from lpsolve.simplex.kept import basis_of
from lpsolve.simplex.parameters import SNAP_DISTANCE
from lpsolve.simplex.statuses import snap_reduced_costs

if not cython.compiled:
    from lpsolve.proof.checker import Checker, Gap
    from lpsolve.proof.residuals import Residuals
    from lpsolve.proof.sums import Product
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats
    from lpsolve.simplex.last_digits import precise_multipliers, precise_point
    from lpsolve.simplex.tableau import Tableau

BEYOND_DOUBT = True, ""
_HOLDING, _OPTIMAL = vars(Verification(True)), vars(Result(Status.OPTIMAL))
_TIMINGS, _DETAILS = vars(Timings()), vars(Details())
del _OPTIMAL["row_names"], _OPTIMAL["col_names"]


class VertexCheck:
    """It keeps its checker from solve to solve. So an LP's arrays may be replaced, not changed.

    It also keeps the last `point` and `prices` with their products by A, for as long as the tableau
    says that they stand. They are checked against each new LP like any others.
    """

    def __init__(self) -> None:
        self.lp: Any = None  # for which the last check passed, if it did
        self.tolerance = 0.0
        self.checker: Checker = None  # type: ignore[assignment]
        self.point: Product = None  # type: ignore[assignment]
        self.prices: Product = None  # type: ignore[assignment]
        self.residuals: Residuals = None  # type: ignore[assignment]

    def result(self, tableau: Tableau, lp: Any, tolerance: float) -> Any:
        """The `Result`, if the computed solution of the tableau's basis is optimal for `lp`."""
        self._follow(tableau, lp, tolerance)
        checker, point, prices = self.checker, self.point, self.prices
        if meets_rows(checker, point, tolerance) != BEYOND_DOUBT:
            return None
        gap: Gap = checker.gap(point, prices)
        if proves_optimum(checker, point, prices, gap, tolerance) != BEYOND_DOUBT:
            return None
        snap_reduced_costs(tableau, SNAP_DISTANCE)
        result = self._optimum(tableau, lp, gap)
        self.lp = lp
        tableau.values_stand = tableau.prices_stand = True
        return result

    def _follow(self, tableau: Tableau, lp: Any, tolerance: cython.double) -> cython.void:
        """Take the LP, and the tableau's solution."""
        has_point, has_prices = tableau.values_stand, tableau.prices_stand
        tableau.values_stand = tableau.prices_stand = False
        last, self.lp = self.lp, None
        is_known: cython.bint = last is not None and lp.A is last.A and tolerance == self.tolerance
        if tolerance != self.tolerance:
            self.checker, self.tolerance = Checker(lp, max(tolerance, PROOF_TOLERANCE)), tolerance
        self.checker.follow(lp)
        has_point, has_prices = has_point and is_known, has_prices and is_known
        if not has_point:
            x: Floats = allocate.empty_floats(tableau.form.columns)
            dx: Floats = allocate.empty_floats(tableau.form.columns)
            precise_point(tableau, SNAP_DISTANCE, x, dx)
            has_point = is_known and _are_equal(x, self.point.v)  # as after degenerate pivots
            if not has_point:
                self.point = clipped(self.checker, x, dx, False)
        if not has_prices:
            y: Floats = allocate.empty_floats(tableau.form.rows)
            dy: Floats = allocate.empty_floats(tableau.form.rows)
            precise_multipliers(tableau, SNAP_DISTANCE, y, dy)
            self.prices = clipped(self.checker, y, dy, True)
        residuals: Residuals = Residuals(self.checker)
        residuals.take_over(self.residuals, has_point, has_prices)
        self.residuals = residuals

    def _optimum(self, tableau: Tableau, lp: Any, gap: Gap) -> Any:
        fields = _OPTIMAL.copy()
        fields["objective"], fields["basis"] = gap.objective, basis_of(tableau)
        fields["x"], fields["y"] = _own_copy(self.point.v), _own_copy(self.prices.v)
        fields["z"] = reduced_costs(self.checker, self.prices, tableau.reduced, self.tolerance)
        fields["message"] = cancellation(gap.terms, gap.objective, self.tolerance)
        fields["verification"] = self._verification(fields["z"], gap.objective)
        details = _DETAILS.copy()
        details["rules"], details["recovery"], details["history"] = {}, [], []
        fields["details"] = _made(Details, details)
        fields["timings"] = _made(Timings, _TIMINGS.copy())
        result = _made(Result, fields)
        result._lean_on(lp, self.residuals.activity)
        return result

    def _verification(self, z: Any, objective: cython.double) -> Any:
        fields = _HOLDING.copy()
        fields["primal"] = self.residuals.primal(self.point.v)
        of_prices = self.residuals.dual(self.prices.vector, z, objective)
        fields["dual"], fields["complementarity"], fields["gap"] = of_prices
        return _made(Verification, fields)


def _made(kind: Any, fields: dict[str, Any]) -> Any:
    """A dataclass with these fields. Its own `__init__` would take as long as a pivot."""
    made = object.__new__(kind)
    object.__setattr__(made, "__dict__", fields)
    return made


def _are_equal(first: Floats, second: Floats) -> cython.bint:
    differences: cython.Py_ssize_t = 0
    k: cython.Py_ssize_t
    for k in range(len(first)):
        differences += first[k] != second[k]
    return differences == 0


def _own_copy(vector: Floats) -> Any:
    copy = np.empty(len(vector))
    entries: Floats = copy
    entries[:] = vector
    return copy
