# cython: infer_types=True
"""A sparse matrix that does not change, and its products with vectors."""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.linalg.lu.intrinsics import bit, fma
    from lpsolve.linalg.lu.parameters import SPARSE_PRODUCT_RATIO
    from lpsolve.linalg.lu.vector import Vector
    from lpsolve.runtime.arrays import Floats, Ints


class Columns:
    """Compressed columns, in the three arrays of a SciPy matrix."""

    def __init__(self, height: int, start: Ints, index: Ints, value: Floats) -> None:
        self.start, self.index, self.value = start, index, value
        self.height, self.width = height, len(start) - 1

    def transposed(self) -> "Columns":
        size = self.start[self.width]
        # start[i + 1] is row i's next free position, and ends as its end.
        start: Ints = np.zeros(self.height + 2, np.int32)
        index: Ints = np.empty(size, np.int32)
        value: Floats = np.empty(size)
        for entry in range(size):
            start[self.index[entry] + 2] += 1
        for i in range(self.height):
            start[i + 2] += start[i + 1]
        for j in range(self.width):
            for entry in range(self.start[j], self.start[j + 1]):
                position = start[self.index[entry] + 1]
                start[self.index[entry] + 1] = position + 1
                index[position] = j
                value[position] = self.value[entry]
        return Columns(self.width, start[: self.height + 1], index, value)

    def select(self, chosen: Ints) -> "Columns":
        start: Ints = np.zeros(len(chosen) + 1, np.int32)
        for k in range(len(chosen)):
            start[k + 1] = start[k] + self.start[chosen[k] + 1] - self.start[chosen[k]]
        index: Ints = np.empty(start[len(chosen)], np.int32)
        value: Floats = np.empty(len(index))
        for k in range(len(chosen)):
            shift = self.start[chosen[k]] - start[k]
            for entry in range(start[k], start[k + 1]):
                index[entry] = self.index[entry + shift]
                value[entry] = self.value[entry + shift]
        return Columns(self.height, start, index, value)

    def multiply(self, x: Vector, column_of: Ints, product: Vector) -> cython.Py_ssize_t:
        """Sum `x[p]` times column `column_of[p]` into `product`. Returns the work."""
        work: cython.Py_ssize_t = 0
        product.clear()
        for k in range(x.count):
            j, multiple = column_of[x.index[k]], x.value[x.index[k]]
            work += self.start[j + 1] - self.start[j]
            if SPARSE_PRODUCT_RATIO * work < self.height:
                for entry in range(self.start[j], self.start[j + 1]):
                    i = self.index[entry]
                    product.value[i] += multiple * self.value[entry]
                    product.marks[i >> 6] |= bit(i)
            else:
                for entry in range(self.start[j], self.start[j + 1]):
                    product.value[self.index[entry]] += multiple * self.value[entry]
        if SPARSE_PRODUCT_RATIO * work < self.height:
            product.gather()
        else:
            product.marks[:] = 0
            product.gather_unmarked()
        return work

    def dot(self, j: cython.Py_ssize_t, y: Floats) -> cython.double:
        total: cython.double = 0.0
        for entry in range(self.start[j], self.start[j + 1]):
            total += self.value[entry] * y[self.index[entry]]
        return total

    def residual(self, j: cython.Py_ssize_t, y: Floats, total: cython.double) -> cython.double:
        """`total - dot(j, y)`, as if in twice the precision.

        The rounding error of each product and of each sum is found exactly, and added at the end.
        """
        lost = 0.0
        for entry in range(self.start[j], self.start[j + 1]):
            a, multiple = self.value[entry], -y[self.index[entry]]
            if multiple != 0:
                term = a * multiple if abs(a) == 1 else fma(a, multiple, 0.0)  # never fused
                after = total + term
                added = after - total
                lost += (total - (after - added)) + (term - added)
                lost += 0.0 if abs(a) == 1 else fma(a, multiple, -term)
                total = after
        return total + lost
