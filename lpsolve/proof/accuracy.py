"""What `solve` asks of an answer beyond its proof, and the vectors as the user gets them."""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.proof.checker import Checker
    from lpsolve.proof.sums import Product
    from lpsolve.runtime.arrays import Floats


class Misses:
    """The most by which a point misses a row, in three measures.

    relative   beside its terms and its limit, or beside 1 + its terms if it may be zero
    absolute   in the row's own unit
    in_digits  beside the last digit of its limit, if that is exact
    """

    def __init__(self, checker: Checker, point: Product) -> None:
        self.relative = self.absolute = self.in_digits = 0.0 if point.is_valid else INFINITY
        i: cython.Py_ssize_t
        for i in range(len(checker.row_lower)):
            lower: cython.double = checker.row_lower[i]
            upper: cython.double = checker.row_upper[i]
            miss: cython.double = max(-point.sums.minus(i, lower), point.sums.minus(i, upper))
            if miss > point.sums.arithmetic_error(i):
                size: cython.double = 1.0 if lower <= 0 <= upper else max(lower, -upper)
                self.relative = max(self.relative, miss / (size + point.sums.terms[i]))
                self.absolute = max(self.absolute, miss)
                self.in_digits = max(self.in_digits, miss / checker.digits().of_limit[i])


def within_bounds(checker: Checker, x: Any, dx: Any) -> Product:
    """The point `x + dx`, moved inside its bounds. NaN stays NaN."""
    if len(x) != len(checker.c):
        raise ValueError(f"x has {len(x)} entries, but the LP has {len(checker.c)} columns")
    vector, correction = np.array(x, np.float64), np.zeros(len(x)) if dx is None else np.array(dx)
    v: Floats = vector
    dv: Floats = correction
    j: cython.Py_ssize_t
    for j in range(len(v)):
        if (v[j] - checker.col_lower[j]) + dv[j] < 0:
            v[j], dv[j] = checker.col_lower[j], 0.0
        elif (v[j] - checker.col_upper[j]) + dv[j] > 0:
            v[j], dv[j] = checker.col_upper[j], 0.0
    return Product(checker.lp.A, vector, correction, False)


def with_right_signs(checker: Checker, y: Any, dy: Any) -> Product:
    """The multipliers `y + dy`, without those whose sign belongs to an infinite limit."""
    if len(y) != len(checker.row_lower):
        raise ValueError(f"y has {len(y)} entries, but the LP has {len(checker.row_lower)} rows")
    vector, correction = np.array(y, np.float64), np.zeros(len(y)) if dy is None else np.array(dy)
    v: Floats = vector
    dv: Floats = correction
    i: cython.Py_ssize_t
    for i in range(len(v)):
        is_lower: cython.bint = checker.sense * v[i] > 0
        if not abs(checker.row_lower[i] if is_lower else checker.row_upper[i]) < INFINITY:
            v[i] = dv[i] = 0.0
    return Product(checker.lp.A, vector, correction, True)


def leans_on_rounding(checker: Checker, prices: Product) -> bool:
    """Whether a Farkas vector has weight on an infinite bound, which only an allowance excuses."""
    j: cython.Py_ssize_t
    for j in range(len(checker.c)):
        z: cython.double = -prices.sums.minus(j, 0.0)
        bound: cython.double = checker.col_lower[j] if z > 0 else checker.col_upper[j]
        if abs(z) > prices.sums.arithmetic_error(j) and not abs(bound) < INFINITY:
            return True
    return False


def reduced_costs(checker: Checker, prices: Product, of_vertex: Any, tolerance: float) -> Any:
    """`c - A'y`. Where those `of_vertex` are zero, so are these, if within the tolerance."""
    result = np.empty(len(checker.c))
    z: Floats = result
    j: cython.Py_ssize_t
    for j in range(len(z)):
        z[j] = 0.0 - prices.sums.minus(j, checker.c[j])
    if of_vertex is not None:
        own: Floats = of_vertex
        for j in range(min(len(z), len(own))):
            if own[j] == 0 and abs(z[j]) <= tolerance * prices.sums.terms[j]:
                z[j] = 0.0
    return result
