# cython: infer_types=True
"""Carry a vertex of the reduced LP back, and with it the choice of basic rows and columns.

A row comes back basic, and a column nonbasic. Where undoing a record gives the row a multiplier
or moves the column off its bound, the two change places. That keeps the count right. Degeneracy
can still leave a basis that is singular or not optimal: the simplex method mends it.

A class of folded rows or columns comes back all basic or all nonbasic. Unless all classes have one
size, that gives too many or too few, and crossover chooses a basis from them.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.postsolve import trail

if not cython.compiled:
    from lpsolve.postsolve.undo import Answer
    from lpsolve.runtime.arrays import Floats


def restore_vertex(presolved: Any, x: Any, y: Any, z: Any, is_basic: Any) -> tuple[Any, Any, Any]:
    """The original LP's x and y, and which of its columns and then its rows are basic."""
    (rows, columns), n = presolved.original.A.shape, len(presolved.columns)
    basic = np.arange(columns + rows) >= columns
    basic[presolved.columns], basic[columns + presolved.rows] = is_basic[:n], is_basic[n:]
    sense = -1.0 if presolved.original.maximize else 1.0
    answer = BasicAnswer(presolved, x, y, basic.view(np.uint8))
    np.asarray(answer.z)[presolved.columns] = sense * z  # whose zeros are exact
    answer.undo(0, len(presolved.trail.kind))
    return np.asarray(answer.x), sense * np.asarray(answer.y), basic


def is_folded(presolved: Any) -> bool:
    kind = np.asarray(presolved.trail.kind)
    return bool(((kind == trail.FOLD_COLUMNS) | (kind == trail.FOLD_ROWS)).any())


class BasicAnswer(Answer):
    def __init__(self, presolved: Any, x: Floats, y: Floats, is_basic: Any) -> None:
        super().__init__(presolved, x, y, False)
        self.column_is_basic = is_basic[: len(self.x)]
        self.row_is_basic = is_basic[len(self.x) :]

    def _exchange(self, i: cython.int, j: cython.int) -> cython.void:
        if self.row_is_basic[i] and not self.column_is_basic[j]:
            self.row_is_basic[i], self.column_is_basic[j] = 0, 1

    def _has_moved(self, j: cython.int, own: cython.Py_ssize_t) -> cython.bint:
        """Whether column j has left the point of its own bounds that is nearest to zero."""
        has_moved: cython.bint = self.x[j] != min(max(0.0, self.value[own]), self.value[own + 1])
        return has_moved

    def _unloosen(self, j: cython.int, p: cython.Py_ssize_t, end: cython.Py_ssize_t) -> cython.void:
        """Of the rows that the column has moved for, the one with no room left is nonbasic."""
        Answer._unloosen(self, j, p, end)
        tightest, least = -1, abs(self.x[j] - self.value[p + 1])
        for q in range(p + 2, end, 2):
            room = abs((self.value[q + 1] - self.activity[self.line[q]]) / self.value[q])
            if room < least:
                tightest, least = self.line[q], room
        if tightest >= 0:
            self._exchange(tightest, j)

    def _restore_slack(self, j: cython.int, i: cython.int, p: cython.Py_ssize_t) -> cython.void:
        Answer._restore_slack(self, j, i, p)
        if self._has_moved(j, p + 1) or self.value[p + 3] == self.value[p + 4]:
            self._exchange(i, j)

    def _split_columns(self, j: cython.int, k: cython.int, p: cython.Py_ssize_t) -> cython.void:
        Answer._split_columns(self, j, k, p)
        if self.column_is_basic[k] and self._has_moved(j, p + 1):
            self.column_is_basic[j], self.column_is_basic[k] = 1, 0

    def _restore_row(
        self, i: cython.int, p: cython.Py_ssize_t, end: cython.Py_ssize_t
    ) -> cython.void:
        """The column whose reduced cost has gone to the row is basic."""
        Answer._restore_row(self, i, p, end)
        if self.y[i] == 0:
            return
        chosen, least = -1, abs(self.y[i])
        for q in range(p + 2, end):
            price = abs(self.z[self.line[q]] / self.value[q])
            if price < least:
                chosen, least = self.line[q], price
        if chosen >= 0:
            self.z[chosen] = 0.0
            self._exchange(i, chosen)

    def _split_rows(self, i: cython.int, k: cython.int, p: cython.Py_ssize_t) -> cython.void:
        Answer._split_rows(self, i, k, p)
        if self.y[i] != 0 and self.row_is_basic[i] and not self.row_is_basic[k]:
            self.row_is_basic[i], self.row_is_basic[k] = 0, 1

    def _unfold_columns(
        self, j: cython.int, p: cython.Py_ssize_t, end: cython.Py_ssize_t
    ) -> cython.void:
        Answer._unfold_columns(self, j, p, end)
        for q in range(p, end):
            self.column_is_basic[self.line[q]] = self.column_is_basic[j]

    def _unfold_rows(
        self, i: cython.int, p: cython.Py_ssize_t, end: cython.Py_ssize_t
    ) -> cython.void:
        Answer._unfold_rows(self, i, p, end)
        for q in range(p, end):
            self.row_is_basic[self.line[q]] = self.row_is_basic[i]
