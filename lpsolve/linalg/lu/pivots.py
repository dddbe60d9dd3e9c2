# cython: infer_types=True
"""What Gaussian elimination has found so far. Its three stages all add to it."""

import cython

from lpsolve.linalg.lu.parameters import MIN_PIVOT

if not cython.compiled:
    from lpsolve.linalg.lu.lines import Entries
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Ints


class Pivots:
    """The pivot at *place* k is in row `row_at[k]` and column `column_at[k]`, for k below `count`.

    A row or column that has no pivot has the place -1. `lower` and `upper` are the entries of L
    and U, still by row and column. A column with no entry above `smallest` left is dependent.
    """

    def __init__(self, rows: int, places: int, most_columns: int, capacity: int) -> None:
        self.row_at, self.column_at = allocate.empty_ints(places), allocate.empty_ints(rows)
        self.place_of_row = allocate.empty_ints(places)
        self.place_of_column = allocate.empty_ints(most_columns)
        self.diagonal = allocate.empty_floats(rows)
        self.lower, self.upper = Entries(capacity), Entries(capacity)
        self.rows = rows
        self.count = self.columns = 0
        self.smallest = MIN_PIVOT

    def reset(self, columns: cython.Py_ssize_t) -> None:
        self.place_of_row[:] = -1
        self.place_of_column[:] = -1
        self.columns = columns
        self.count = self.lower.count = self.upper.count = 0

    def take(self, i: cython.int, j: cython.int, pivot: cython.double) -> None:
        self.row_at[self.count] = i
        self.column_at[self.count] = j
        self.diagonal[self.count] = pivot
        self.place_of_row[i] = self.place_of_column[j] = self.count
        self.count += 1

    def complete(self, chosen: Ints, first_unit: cython.Py_ssize_t) -> None:
        """Number L and U by places, and give each row without a pivot its column of `-I`.

        Such a row comes after all others, so elimination would have left that column as it is.
        """
        for k in range(self.count):
            self.column_at[k] = chosen[self.column_at[k]]
        for i in range(self.rows):
            if self.place_of_row[i] < 0:
                self.row_at[self.count], self.column_at[self.count] = i, first_unit + i
                self.diagonal[self.count] = -1.0
                self.place_of_row[i] = self.count
                self.count += 1
        self.lower.renumber(self.place_of_row, self.place_of_column)
        self.upper.renumber(self.place_of_row, self.place_of_column)
