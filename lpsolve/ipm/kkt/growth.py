"""Raise the diagonal of a quasi-definite matrix above the rounding errors of its factorisation.

In the normal equations no pivot exceeds its diagonal entry, so a small share of that entry covers
the pivot's rounding. Here, eliminating a dense column with the pivot -d *adds* a²/d to the diagonal
of each later row in which it has an entry a, and a row does the like to later dense columns. Other
eliminations may take all that away again, and leave only its rounding errors. So a small share of
that growth is added too. It is estimated by following the entries of K alone, without the fill.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints


class Growth:
    """For the matrix of `normal_matrix.py`, whose node k has `diagonal[k]` among its values and is
    eliminated at `position[k]`. The dense columns that `empty` lists have no entries there.
    """

    def __init__(
        self, form: StandardForm, split: int, diagonal: Ints, position: Ints, empty: Any
    ) -> None:
        self.form, self.split, self.diagonal, self.position = form, split, diagonal, position
        columns = split + np.argsort(np.asarray(position)[form.m :])
        self.columns = columns[~np.isin(columns, empty)].astype(np.int32)
        self.pivot = allocate.empty_floats(form.m)

    def cover(self, values: Floats, share: cython.double) -> cython.void:
        i: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for i in range(self.form.m):
            self.pivot[i] = values[self.diagonal[i]]
        for k in range(len(self.columns)):
            at: cython.Py_ssize_t = self.diagonal[self.form.m + self.columns[k] - self.split]
            values[at] -= share * self._eliminate(self.columns[k], -values[at])
        for i in range(self.form.m):
            values[self.diagonal[i]] += share * (self.pivot[i] - values[self.diagonal[i]])

    def _eliminate(self, j: cython.Py_ssize_t, own: cython.double) -> cython.double:
        """Let the later rows' pivots grow by column j. Returns its own growth from earlier ones."""
        form: StandardForm = self.form
        place: cython.Py_ssize_t = self.position[form.m + j - self.split]
        growth: cython.double = 0.0
        k: cython.Py_ssize_t
        for k in range(form.start[j], form.start[j + 1]):
            if self.position[form.row[k]] < place:
                growth += form.value[k] * form.value[k] / self.pivot[form.row[k]]
        inverse: cython.double = 1 / (own + growth)
        for k in range(form.start[j], form.start[j + 1]):
            if self.position[form.row[k]] > place:
                self.pivot[form.row[k]] += form.value[k] * form.value[k] * inverse
        return growth
