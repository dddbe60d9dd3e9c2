"""The errors that decide whether a point is feasible, and whether multipliers prove it optimal.

Small residuals only show that an answer is right for some nearby LP. What bounds the error on this
LP is duality: if no multiplier leans on an infinite limit, the multipliers times their slacks add
up to the most that any feasible point can gain on x.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.sums import activities, reduced_costs
from lpsolve.proof.units import Units

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.runtime.arrays import Floats

EPSILON = cython.declare(cython.double, 2.0**-52)
ROUNDING = cython.declare(cython.double, 1e-14)  # of a sum's terms


class RowErrors:
    """For an x within its bounds. Each figure is that of the worst row.

    miss        its violation, beside its terms
    plain_miss  its violation, beside 1 + its limit: large terms excuse only their rounding
    excess      its violation beyond that rounding, in its own unit
    rounding    the last digit of its terms, beside 1 + its activity
    """

    def __init__(self, lp: LinearProgram, units: Units, x: Floats) -> None:
        self.activity, self.terms = activities(lp, x)
        lower: Floats = lp.row_lower
        upper: Floats = lp.row_upper
        self.miss = self.plain_miss = self.excess = self.rounding = 0.0
        i: cython.Py_ssize_t
        for i in range(len(lower)):
            value: cython.double = self.activity[i]
            terms: cython.double = self.terms[i]
            if not terms < INFINITY:
                self.miss = INFINITY
            limit: cython.double = lower[i] if value - lower[i] < upper[i] - value else upper[i]
            excess: cython.double = max(lower[i] - value, value - upper[i]) - ROUNDING * units.limit
            if excess > 0:
                self.miss = max(self.miss, excess / (units.rows[i] + terms))
                unexplained: cython.double = excess - ROUNDING * terms
                self.excess = max(self.excess, unexplained)
                self.plain_miss = max(self.plain_miss, unexplained / (1 + abs(limit)))
            if excess > -ROUNDING * terms:
                self.rounding = max(self.rounding, EPSILON * terms / (1 + abs(value)))


class MultiplierErrors:
    """For y, and the reduced costs `z = c - A'y`. All but `stray` are in the objective's units.

    stray          the most that a reduced cost leans on an infinite limit, beside its terms
    gap            the sum of each multiplier times its limit's slack, all taken as positive
    rounding       what the last digits of all the terms are worth
    cost_rounding  the largest last digit of a reduced cost that counts as zero
    """

    def __init__(self, lp: LinearProgram, x: Floats, rows: RowErrors, y: Floats) -> None:
        self.sense = -1.0 if lp.maximize else 1.0
        self.stray = self.gap = self.rounding = self.cost_rounding = 0.0
        self.z, self.terms = reduced_costs(lp, lp.c, y)
        self._add_columns(x, self.z, self.terms, lp.col_lower, lp.col_upper)
        self._add_rows(rows.activity, y, lp.row_lower, lp.row_upper)
        if not self.gap + self.rounding < INFINITY:
            self.gap, self.rounding = INFINITY, 0.0

    def _add_columns(
        self, x: Floats, z: Floats, terms: Floats, lower: Floats, upper: Floats
    ) -> cython.void:
        j: cython.Py_ssize_t
        for j in range(len(x)):
            self.rounding += EPSILON * terms[j] * abs(x[j])
            slack: cython.double = x[j] - lower[j] if self.sense * z[j] > 0 else upper[j] - x[j]
            if abs(z[j]) <= ROUNDING * terms[j]:
                self.gap += abs(z[j]) * min(slack, abs(x[j]))
                reach: cython.double = min(upper[j] - lower[j], 1.0)
                self.cost_rounding = max(self.cost_rounding, EPSILON * terms[j] * reach)
            elif slack < INFINITY:
                self.gap += abs(z[j]) * slack
            else:
                self.stray = max(self.stray, abs(z[j]) / terms[j])

    def _add_rows(self, activity: Floats, y: Floats, lower: Floats, upper: Floats) -> cython.void:
        i: cython.Py_ssize_t
        for i in range(len(y)):
            if y[i] != 0:
                limit: cython.double = lower[i] if self.sense * y[i] > 0 else upper[i]
                self.gap += abs(y[i] * (activity[i] - limit))


def signed_multipliers(lp: LinearProgram, y: Floats) -> Any:
    """y, without the entries whose sign points to an infinite limit."""
    lower: Floats = lp.row_lower
    upper: Floats = lp.row_upper
    sense: cython.double = -1.0 if lp.maximize else 1.0
    result = np.empty(len(lower))
    signed: Floats = result
    i: cython.Py_ssize_t
    for i in range(len(lower)):
        signed[i] = y[i] if abs(lower[i] if sense * y[i] > 0 else upper[i]) < INFINITY else 0.0
    return result
