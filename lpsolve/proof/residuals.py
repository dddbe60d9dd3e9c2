# cython: infer_types=True
"""The loops behind `verification`: how far a point is from feasible and from optimal.

Each error is relative to the terms of its own row or column, so that one huge limit or
cost cannot hide a violation elsewhere. A vector that is not finite has infinite errors.
"""

from typing import Self

import cython
import numpy as np

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.proof.sums import dot
    from lpsolve.proof.typed import TypedLP
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats


class Residuals:
    """For a checked LP, and vectors that fit it."""

    def __init__(self, lp: TypedLP) -> None:
        self.start, self.row, self.value, self.c = lp.A.start, lp.A.row, lp.A.value, lp.c
        self.row_lower, self.row_upper = lp.row_lower, lp.row_upper
        self.col_lower, self.col_upper = lp.col_lower, lp.col_upper
        self.sense, self.offset = lp.sense, lp.lp.offset
        self.has_rows = self.has_columns = False

    def primal(self, x: Floats) -> cython.double:
        """The worst violation of a row or a bound. It leaves Ax in `activity`."""
        self.x = x
        if not self.has_rows:
            self._sum_rows(x)
        rows = _worst_violation(self.Ax, self.row_terms, self.row_lower, self.row_upper)
        columns = _worst_violation(x, x, self.col_lower, self.col_upper)
        return max(rows, columns) if _is_finite(x) else INFINITY

    def _sum_rows(self, x: Floats) -> None:
        self.activity = np.zeros(len(self.row_lower))
        self.Ax, self.row_terms = self.activity, allocate.zero_floats(len(self.row_lower))
        for j in range(len(x)):
            if x[j] != 0:
                for k in range(self.start[j], self.start[j + 1]):
                    self.Ax[self.row[k]] += self.value[k] * x[j]
                    self.row_terms[self.row[k]] += abs(self.value[k] * x[j])

    def dual(self, y: Floats, z: Floats, stated: cython.double) -> tuple[float, float, float]:
        """The residual of `c = A'y + z`, the worst lack of complementarity, and the duality gap.

        They are those at the point of the last `primal`. A multiplier must belong to a limit that
        is active, or else be too small to matter. The gap covers the error of the `stated`
        objective, unless that is NaN.
        """
        if not (_is_finite(self.x) and _is_finite(y) and _is_finite(z)):
            return INFINITY, INFINITY, INFINITY
        if not self.has_columns:
            self._sum_columns(y, z)
        self.slackness = self.gap = 0.0
        objective: cython.double = dot(self.c, self.x) + self.offset
        scale: cython.double = 1 + abs(objective)
        self._add_slackness(self.Ax, y, self.row_weight, self.row_lower, self.row_upper, scale)
        self._add_slackness(self.x, z, self.col_weight, self.col_lower, self.col_upper, scale)
        misstated: cython.double = abs(stated - objective) / scale
        gap: cython.double = misstated if misstated > abs(self.gap) else abs(self.gap)
        return self.residual, self.slackness, gap

    def _sum_columns(self, y: Floats, z: Floats) -> None:
        row_weight = allocate.zero_floats(len(y))  # its largest relative share in any column
        col_weight = allocate.empty_floats(len(z))
        residual: cython.double = 0.0
        start, row, value = self.start, self.row, self.value
        for j in range(len(z)):
            priced: cython.double = z[j]
            terms: cython.double = 0.0
            for k in range(start[j], start[j + 1]):
                priced += value[k] * y[row[k]]
                terms += abs(value[k] * y[row[k]])
            weight: cython.double = 1 / (1 + abs(self.c[j]) + terms)
            col_weight[j] = weight
            if terms != 0:  # or else none of its rows has a multiplier to weigh
                for k in range(start[j], start[j + 1]):
                    row_weight[row[k]] = max(row_weight[row[k]], abs(value[k]) * weight)
            residual = _worse(residual, abs(self.c[j] - priced) * weight)
        self.row_weight, self.col_weight, self.residual = row_weight, col_weight, residual

    def _add_slackness(
        self,
        value: Floats,
        multiplier: Floats,
        weight: Floats,
        lower: Floats,
        upper: Floats,
        scale: cython.double,
    ) -> None:
        """Take in these multipliers' lack of complementarity, and their share of the gap."""
        for i in range(len(value)):
            if multiplier[i] == 0:
                continue
            limit = lower[i] if self.sense * multiplier[i] > 0 else upper[i]
            share = multiplier[i] * (value[i] - limit) / scale
            effect: cython.double = abs(multiplier[i]) * weight[i]
            self.slackness = _worse(self.slackness, min(abs(share), effect))
            # In the gap, a multiplier counts as zero if it is rounding, or its limit is remote.
            if effect > 1e-13 and abs(value[i] - limit) <= 1e6 * (1 + abs(value[i])):
                self.gap += share

    def take_over(self, earlier: Self, has_same_x: cython.bint, has_same_y: cython.bint) -> None:
        """Keep the `earlier` sums, for an LP with the same A. Those of y need the same c and z."""
        self.has_rows, self.has_columns = has_same_x, has_same_y
        if has_same_x:
            self.activity, self.Ax, self.row_terms = earlier.activity, earlier.Ax, earlier.row_terms
        if has_same_y:
            self.row_weight, self.col_weight = earlier.row_weight, earlier.col_weight
            self.residual = earlier.residual

    def farkas(self, y: Floats) -> cython.double:
        """The largest weight on an infinite limit, for each unit of the contradiction."""
        self.gain = self.stray = 0.0
        for i in range(len(y)):
            self._weigh(y[i], self.row_lower[i], self.row_upper[i])
        for j in range(len(self.c)):
            z = 0.0
            for k in range(self.start[j], self.start[j + 1]):
                z -= self.value[k] * y[self.row[k]]
            self._weigh(z, self.col_lower[j], self.col_upper[j])
        return _worse(0.0, self.stray / self.gain) if self.gain > 0 and _is_finite(y) else INFINITY

    def _weigh(self, weight: cython.double, lower: cython.double, upper: cython.double) -> None:
        limit = lower if weight > 0 else upper
        if abs(limit) < INFINITY:
            self.gain += weight * limit
        else:
            self.stray = _worse(self.stray, abs(weight))


def _is_finite(values: Floats) -> cython.bint:
    is_finite: cython.bint = True
    for k in range(len(values)):
        is_finite &= abs(values[k]) < INFINITY
    return is_finite


def _worst_violation(value: Floats, size: Floats, lower: Floats, upper: Floats) -> cython.double:
    worst = 0.0
    for i in range(len(value)):
        violation = max(lower[i] - value[i], value[i] - upper[i])
        if not violation <= 0:
            worst = _worse(worst, violation / (1 + abs(size[i])))
    return worst


def _worse(worst: cython.double, error: cython.double) -> cython.double:
    """An error that has overflowed into NaN is infinite."""
    return max(worst, error) if error == error else INFINITY
