# cython: infer_types=True
"""A sparse matrix that does not change, and its products with vectors."""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.linalg.lu.intrinsics import bit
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
        """Sum `x[p]` times column `column_of[p]` into `product`. Returns the work.

        The indices of each column must rise, as they do after `transposed`.
        """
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
                    product.summary[i >> 12] |= bit(i >> 6)
            else:
                self._add_unmarked(j, multiple, product)
        if SPARSE_PRODUCT_RATIO * work < self.height:
            product.gather()
        else:
            product.drop_marks()
            product.gather_unmarked()
        return work

    def _add_unmarked(self, j: cython.Py_ssize_t, multiple: cython.double, product: Vector) -> None:
        """A dense row of W has no gap before its slack, and so needs no indices until then."""
        first: cython.Py_ssize_t = self.start[j]
        last: cython.Py_ssize_t = self.start[j + 1] - 1
        if last > first and self.index[last - 1] - self.index[first] == last - 1 - first:
            shift: cython.Py_ssize_t = self.index[first] - first
            for entry in range(first, last):
                product.value[entry + shift] += multiple * self.value[entry]
            first = last
        for entry in range(first, last + 1):
            product.value[self.index[entry]] += multiple * self.value[entry]

    def dot(self, j: cython.Py_ssize_t, y: Floats) -> cython.double:
        total: cython.double = 0.0
        for entry in range(self.start[j], self.start[j + 1]):
            total += self.value[entry] * y[self.index[entry]]
        return total
