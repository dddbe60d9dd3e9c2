"""What a point, multipliers and the two kinds of ray must satisfy, all in one form."""

from typing import Any

import cython
import numpy as np

from lpsolve.problem import LinearProgram

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.linalg.lu.sparse import Columns
    from lpsolve.proof.sums import Product, Sums
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats

# A limit this many times further off than the value's own size gets no multiplier at all, since
# each of many could otherwise use up the gap. A choice: a smaller one only adds work.
REMOTE = cython.declare(cython.double, 1e3)


class Inequalities:
    """`sum_lower <= M'v - origin <= sum_upper` and `lower <= v <= upper`, for a vector v.

    M is A if v `has_prices`, one for each row. Otherwise it is A transposed.
    """

    def __init__(self, A: Any, has_prices: bool, origin: Floats, sums: Any, entries: Any) -> None:
        self.A, self.has_prices, self.origin = A, has_prices, origin
        self.columns = Columns(A.shape[0], A.indptr, A.indices, A.data)
        self._rows: Columns | None = None
        self.sum_lower, self.sum_upper = sums
        self.lower, self.upper = entries

    def by_sums(self) -> Columns:
        return self.columns if self.has_prices else self.rows()

    def by_entries(self) -> Columns:
        return self.rows() if self.has_prices else self.columns

    def rows(self) -> Columns:
        if self._rows is None:
            self._rows = self.columns.transposed()
        return self._rows

    def excess(self, j: cython.Py_ssize_t, value: cython.double) -> cython.double:
        """How far this value of sum j is above its limits or, if negative, below them."""
        return value - min(max(value, self.sum_lower[j]), self.sum_upper[j])

    def worst(self, product: Product) -> float:
        """The most that a sum is beyond a limit of zero and its allowance, beside its terms."""
        sums: Sums = product.sums
        worst: cython.double = 0.0
        j: cython.Py_ssize_t
        for j in range(len(self.origin)):
            value: cython.double = sums.minus(j, self.origin[j])
            limit: cython.double = self.sum_upper[j] if value > 0 else self.sum_lower[j]
            if limit == 0 and abs(value) > sums.allowance(j, self.origin[j]):
                worst = max(worst, abs(value) / (sums.terms[j] + abs(self.origin[j])))
        return worst


def for_prices(lp: LinearProgram, point: Product, budget: cython.double) -> Inequalities:
    """No multiplier times the slack of its limit at `point` exceeds the `budget`."""
    x: Floats = point.v
    lower: Floats = lp.col_lower
    upper: Floats = lp.col_upper
    sum_lower: Floats = allocate.empty_floats(len(x))
    sum_upper: Floats = allocate.empty_floats(len(x))
    maximize: cython.bint = lp.maximize
    k: cython.Py_ssize_t
    for k in range(len(x)):
        of_lower: cython.double = _most(x[k] - lower[k], abs(x[k]), budget)
        of_upper: cython.double = _most(upper[k] - x[k], abs(x[k]), budget)
        sum_lower[k] = -of_upper if maximize else -of_lower  # the sum is -z
        sum_upper[k] = of_lower if maximize else of_upper
    lower, upper = lp.row_lower, lp.row_upper
    least: Floats = allocate.empty_floats(len(lower))
    most: Floats = allocate.empty_floats(len(lower))
    for k in range(len(lower)):
        of_lower = _most(point.sums.minus(k, lower[k]), point.sums.terms[k], budget)
        of_upper = _most(-point.sums.minus(k, upper[k]), point.sums.terms[k], budget)
        if lower[k] == upper[k]:
            of_lower = of_upper = INFINITY
        least[k] = -of_lower if maximize else -of_upper
        most[k] = of_upper if maximize else of_lower
    return Inequalities(lp.A, True, lp.c, (sum_lower, sum_upper), (least, most))


def _most(slack: cython.double, size: cython.double, budget: cython.double) -> cython.double:
    if slack > REMOTE * size:
        return 0.0
    return budget / slack if slack > 0 else INFINITY


def for_bound(lp: LinearProgram) -> Inequalities:
    """Neither y nor `c - A'y` leans on an infinite limit."""
    columns = np.isinf(lp.col_lower), np.isinf(lp.col_upper)
    rows = np.isinf(lp.row_upper), np.isinf(lp.row_lower)
    if lp.maximize:
        columns, rows = columns[::-1], rows[::-1]
    sums, entries = _cone(*columns), _cone(*rows)
    return Inequalities(lp.A, True, lp.c, sums, entries)


def for_farkas_vector(lp: LinearProgram) -> Inequalities:
    """Neither y nor `-A'y` leans on an infinite limit."""
    sums = _cone(np.isinf(lp.col_lower), np.isinf(lp.col_upper))
    entries = _cone(np.isinf(lp.row_upper), np.isinf(lp.row_lower))
    return Inequalities(lp.A, True, np.zeros(len(lp.c)), sums, entries)


def for_direction(lp: LinearProgram) -> Inequalities:
    """Neither d nor `A d` runs into a finite limit."""
    sums = _cone(np.isfinite(lp.row_lower), np.isfinite(lp.row_upper))
    entries = _cone(np.isfinite(lp.col_lower), np.isfinite(lp.col_upper))
    return Inequalities(lp.A, False, np.zeros(len(lp.row_lower)), sums, entries)


def _cone(never_negative: Any, never_positive: Any) -> tuple[Any, Any]:
    return np.where(never_negative, 0.0, -np.inf), np.where(never_positive, 0.0, np.inf)
