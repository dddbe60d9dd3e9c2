"""What `solve` asks of an answer beyond its proof, and the vectors as the user gets them."""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.proof.checker import Checker, Gap
    from lpsolve.proof.digits import is_exact
    from lpsolve.proof.sums import ROUNDING, Product
    from lpsolve.proof.typed import TypedMatrix
    from lpsolve.runtime.arrays import Floats
    from lpsolve.runtime.processor import bits_of

# These two are choices of how much work to spend. Neither bears on what the checker accepts.
ROW_SHARE = 0.01  # of the tolerance: rows that are met this well leave no doubt
LEAST_MISS = 1e-12  # nor do they if met to this, which is about what iterating can reach

HALF_BIT = 2.0**-53  # of a float's last, relative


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


def sure_miss(tolerance: cython.double) -> cython.double:
    """A relative miss of a row that leaves no doubt."""
    return max(ROW_SHARE * tolerance, LEAST_MISS)


def meets_rows(checker: Checker, point: Product, tolerance: cython.double) -> tuple[bool, str]:
    """Whether the point is feasible to the tolerance, and any doubt that is left."""
    misses: Misses = Misses(checker, point)
    if not (misses.relative <= tolerance and checker.is_feasible(point)):
        return False, ""
    if misses.relative > sure_miss(tolerance):
        return True, f"a row is missed by {misses.relative:.1e}, relative"
    if misses.absolute > checker.tolerance or misses.in_digits > tolerance:
        return True, f"a row is missed by {misses.absolute:.1e}"
    return True, ""


def is_closed(gap: Gap, tolerance: cython.double) -> cython.bint:
    return gap.holds and gap.gap <= tolerance * abs(gap.objective) + gap.allowed


def proves_optimum(
    checker: Checker, point: Product, prices: Product, gap: Gap, tolerance: cython.double
) -> tuple[bool, str]:
    """Whether their `gap` shows a feasible point to be optimal, and any doubt that is left."""
    size: cython.double = abs(gap.objective)
    if not (gap.holds and gap.gap <= tolerance * (1 + size)):
        return False, ""
    if not is_closed(gap, tolerance):
        return True, f"the objective's relative error may be {gap.gap / size:.1e}"
    is_zero: cython.bint = size <= gap.allowed
    size = 1.0 if is_zero else size
    error: cython.double = worth_of_rounding(gap) / size
    if error <= tolerance:
        return True, ""
    finer: cython.double = min(error, HALF_BIT * _rounded_terms(checker, point, prices) / size)
    if finer <= tolerance and error <= checker.tolerance:
        return True, ""
    has_six_digits: cython.bint = is_zero or finer <= checker.tolerance
    return has_six_digits, f"the rounding of the data may be worth {error:.1e} of the objective"


def worth_of_rounding(gap: Gap) -> float:
    """In the objective, if each rounded number is off by half its last bit, as a float may be."""
    return HALF_BIT * gap.rounding / ROUNDING


def _rounded_terms(checker: Checker, point: Product, prices: Product) -> cython.double:
    """Each number of the LP that is not exact, times the objective's rate of change in it.

    The checker's figure counts all the terms of a sum that has one rounded number, which may be
    hundreds of times more. But one rounded number in 256 looks exact. So this figure ends a doubt
    only where the other is within the checker's own tolerance.
    """
    A: TypedMatrix = checker.A
    total: cython.double = _if_rounded(checker.lp.offset)
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(A.columns):
        terms: cython.double = _if_rounded(checker.c[j])
        for k in range(A.start[j], A.start[j + 1]):
            terms += _if_rounded(A.value[k]) * abs(prices.v[A.row[k]])
        z: cython.double = -checker.sense * prices.sums.minus(j, checker.c[j])
        total += terms * abs(point.v[j])
        total += abs(z) * _if_rounded(checker.col_lower[j] if z > 0 else checker.col_upper[j])
    for k in range(A.rows):
        y: cython.double = checker.sense * prices.v[k]
        total += abs(y) * _if_rounded(checker.row_lower[k] if y > 0 else checker.row_upper[k])
    return total


def _if_rounded(number: cython.double) -> cython.double:
    """Its size, or 0 if it is exact or infinite."""
    return 0.0 if is_exact(bits_of(number)) else abs(number)


def cancellation(terms: cython.double, objective: cython.double, tolerance: cython.double) -> str:
    """A sentence, if the floats of x and y cannot give the objective to the tolerance."""
    error: cython.double = 2 * HALF_BIT * terms / (1 + abs(objective))
    if error > tolerance:
        return f"by cancellation, the last digits of x are worth {error:.1e} of the objective"
    return ""


def within_bounds(checker: Checker, x: Any, dx: Any) -> Product:
    """The point `x + dx`, moved inside its bounds. NaN stays NaN."""
    if len(x) != len(checker.c):
        raise ValueError(f"x has {len(x)} entries, but the LP has {len(checker.c)} columns")
    return clipped(checker, np.array(x, np.float64), _correction(dx, len(x)), False)


def with_right_signs(checker: Checker, y: Any, dy: Any) -> Product:
    """The multipliers `y + dy`, without those whose sign belongs to an infinite limit."""
    if len(y) != len(checker.row_lower):
        raise ValueError(f"y has {len(y)} entries, but the LP has {len(checker.row_lower)} rows")
    return clipped(checker, np.array(y, np.float64), _correction(dy, len(y)), True)


def _correction(given: Any, size: int) -> Any:
    return np.zeros(size) if given is None else np.array(given)


def clipped(checker: Checker, vector: Any, correction: Any, are_prices: cython.bint) -> Product:
    """Either of the two, made in the arrays that are given."""
    v: Floats = vector
    dv: Floats = correction
    lower: cython.double
    upper: cython.double
    k: cython.Py_ssize_t
    for k in range(len(v)):
        if are_prices:
            lower = -INFINITY if checker.row_upper[k] < INFINITY else 0.0
            upper = INFINITY if checker.row_lower[k] > -INFINITY else 0.0
            if checker.sense < 0:
                lower, upper = 0.0 - upper, 0.0 - lower
        else:
            lower, upper = checker.col_lower[k], checker.col_upper[k]
        if (v[k] - lower) + dv[k] < 0:
            v[k], dv[k] = lower, 0.0
        elif (v[k] - upper) + dv[k] > 0:
            v[k], dv[k] = upper, 0.0
    return Product(checker.A, vector, correction, are_prices)


def leans_on_rounding(checker: Checker, prices: Product) -> bool:
    """Whether a Farkas vector has weight on an infinite bound, which only an allowance excuses."""
    j: cython.Py_ssize_t
    for j in range(len(checker.c)):
        z: cython.double = -prices.sums.minus(j, 0.0)
        bound: cython.double = checker.col_lower[j] if z > 0 else checker.col_upper[j]
        if abs(z) > prices.sums.arithmetic_error(j) and not abs(bound) < INFINITY:
            return True
    return False


def reduced_costs(
    checker: Checker, prices: Product, of_vertex: Any, tolerance: cython.double
) -> Any:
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
