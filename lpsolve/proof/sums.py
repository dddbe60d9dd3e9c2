"""Sums of products in twice the precision of a float, as by Ogita, Rump and Oishi (2005).

The rounding error of each product and of each addition is found exactly, and kept in a second
float. So a sum of n terms is off by at most about `(n * 2**-53)**2` times their total size.
"""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.linalg.lu.intrinsics import fma
    from lpsolve.proof.digits import ROUNDED_BITS
    from lpsolve.proof.typed import TypedMatrix
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints
    from lpsolve.runtime.processor import Vectorised, bits_of

# The most that a number loses, relative, when it is written with the 15 decimal digits that every
# float can hold.
LAST_WRITTEN_DIGIT = 5e-15
ROUNDING = cython.declare(cython.double, LAST_WRITTEN_DIGIT)  # the same, for compiled code


class Sums:
    """Sum k is `high[k] + low[k]`. `terms[k]` is the total size of its `count[k]` terms.

    Each term is one of the LP's numbers times a value. `bits[k]` is the `or` of those numbers.
    """

    def __init__(self, size: cython.Py_ssize_t) -> None:
        self.high, self.low = allocate.zero_floats(size), allocate.zero_floats(size)
        self.terms = allocate.zero_floats(size)
        self.bits, self.count = allocate.zero_longs(size), allocate.zero_ints(size)

    def add(
        self,
        k: cython.Py_ssize_t,
        number: cython.double,
        value: cython.double,
        correction: cython.double,
    ) -> cython.void:
        """Add `number * (value + correction)`."""
        term: cython.double = fma(number, value, 0.0)  # no compiler fuses this with an addition
        lost: cython.double = fma(number, value, -term) + number * correction
        self.low[k] += rounding_error(self.high[k], term) + lost
        self.high[k] += term
        self.terms[k] += abs(term)
        self.bits[k] |= bits_of(number)
        self.count[k] += 1

    def clear(self, k: cython.Py_ssize_t) -> cython.void:
        self.high[k] = self.low[k] = self.terms[k] = 0.0
        self.bits[k] = self.count[k] = 0

    def minus(self, k: cython.Py_ssize_t, limit: cython.double) -> cython.double:
        """The first subtraction is exact if it cancels."""
        difference: cython.double = (self.high[k] - limit) + self.low[k]
        return difference

    def allowance(self, k: cython.Py_ssize_t, limit: cython.double) -> cython.double:
        """How far from a finite `limit` the sum may be, and yet count as equal to it.

        Rounded numbers may each be off by ROUNDING. Others leave only the error of the arithmetic.
        """
        rounded: cython.double = self.terms[k] * (self.bits[k] & ROUNDED_BITS != 0)
        rounded += abs(limit) * (bits_of(limit) & ROUNDED_BITS != 0)
        return ROUNDING * rounded + self.arithmetic_error(k)

    def arithmetic_error(self, k: cython.Py_ssize_t) -> cython.double:
        """What the last digits of a correction, and of the sum itself, may leave of a zero."""
        terms: cython.double = self.count[k] * self.terms[k]
        return ROUNDING * ROUNDING * terms

    def distances(self, limits: Floats) -> Any:
        """`minus`, for all sums."""
        result = np.empty(len(self.high))
        out: Floats = result
        k: cython.Py_ssize_t
        for k in range(min(len(out), len(limits))):
            out[k] = self.minus(k, limits[k])
        return result

    def allowances(self, limits: Floats) -> Any:
        """`allowance`, for all sums."""
        result = np.empty(len(self.high))
        out: Floats = result
        k: cython.Py_ssize_t
        for k in range(min(len(out), len(limits))):
            out[k] = self.allowance(k, limits[k])
        return result


class Product:
    """The `sums` of `A (vector + correction)`, or of the same with A transposed.

    The correction holds digits that the vector has no room for. It `is_valid` if so, and if
    nothing is NaN or has overflowed.
    """

    def __init__(self, A: Any, vector: Any, correction: Any, transposed: cython.bint) -> None:
        matrix: TypedMatrix = A if isinstance(A, TypedMatrix) else TypedMatrix(A)
        self.vector, self.correction = vector, correction
        self.v = vector
        self.dv = allocate.zero_floats(len(self.v)) if correction is None else correction
        if not len(self.v) == len(self.dv) == (matrix.rows if transposed else matrix.columns):
            raise ValueError(f"a vector of {len(self.v)} entries does not fit the LP")
        self.sums = Sums(matrix.columns if transposed else matrix.rows)
        if transposed:
            self._gather(matrix.start, matrix.row, matrix.value)
        else:
            self._scatter(matrix.start, matrix.row, matrix.value)
        k: cython.Py_ssize_t
        self.is_valid = True
        for k in range(len(self.v)):
            self.is_valid &= abs(self.v[k]) < INFINITY and self.v[k] + self.dv[k] == self.v[k]
        for k in range(len(self.sums.terms)):
            self.is_valid &= self.sums.terms[k] < INFINITY

    def _scatter(self, start: Ints, index: Ints, value: Floats) -> Vectorised:
        sums: Sums = self.sums
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for j in range(len(self.v)):
            if self.v[j] != 0:
                for k in range(start[j], start[j + 1]):
                    sums.add(index[k], value[k], self.v[j], self.dv[j])

    def _gather(self, start: Ints, index: Ints, value: Floats) -> Vectorised:
        sums: Sums = self.sums
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for j in range(len(start) - 1):
            for k in range(start[j], start[j + 1]):
                if self.v[index[k]] != 0:
                    sums.add(j, value[k], self.v[index[k]], self.dv[index[k]])


def dot(c: Floats, x: Floats) -> cython.double:
    if len(x) != len(c):
        raise ValueError(f"x has {len(x)} entries, but the LP has {len(c)} columns")
    total: Sums = Sums(1)
    j: cython.Py_ssize_t
    for j in range(len(c)):
        if c[j] != 0 and x[j] != 0:
            total.add(0, c[j], x[j], 0.0)
    return total.minus(0, 0.0) if total.terms[0] < INFINITY else total.high[0]


def two_sum(a: Any, b: Any) -> tuple[Any, Any]:
    """The sum of two arrays, and its `rounding_error`."""
    total = a + b
    from_b = total - a
    return total, (a - (total - from_b)) + (b - from_b)


def rounding_error(a: cython.double, b: cython.double) -> cython.double:
    """Of `a + b`, exactly, by Knuth's two-sum."""
    total: cython.double = a + b
    from_b: cython.double = total - a
    return (a - (total - from_b)) + (b - from_b)
