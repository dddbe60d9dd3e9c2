"""Products with a run of the standard form's columns.

Most columns are short, so that a loop over one is mostly overhead. They are sorted by length, and
four of one length share a loop. The number that belongs to column j is at `j + shift`.
"""

import cython

from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
    from lpsolve.ipm.kernels.sweep import Index
    from lpsolve.runtime.arrays import Floats
    from lpsolve.runtime.processor import Vectorised


def add_columns(
    form: StandardForm, begin: Index, end: Index, x: Floats, shift: Index, sums: Floats, at: Index
) -> Vectorised:
    """Add `A x` to the rows' `sums`, which start `at`."""
    j: Index = begin
    k: Index
    while j < end:
        step: Index = form.start[j + 1] - form.start[j]
        p: cython.double = x[j + shift]
        if _are_alike(form, j, end):
            q: cython.double = x[j + shift + 1]
            r: cython.double = x[j + shift + 2]
            s: cython.double = x[j + shift + 3]
            for k in range(form.start[j], form.start[j + 1]):
                sums[at + form.row[k]] += form.value[k] * p
                sums[at + form.row[k + step]] += form.value[k + step] * q
                sums[at + form.row[k + 2 * step]] += form.value[k + 2 * step] * r
                sums[at + form.row[k + 3 * step]] += form.value[k + 3 * step] * s
            j += 4
        else:
            for k in range(form.start[j], form.start[j + 1]):
                sums[at + form.row[k]] += form.value[k] * p
            j += 1


def dot_columns(
    form: StandardForm, begin: Index, end: Index, y: Floats, out: Floats, shift: Index
) -> Vectorised:
    """Write `A'y` to `out`."""
    j: Index = begin
    k: Index
    while j < end:
        step: Index = form.start[j + 1] - form.start[j]
        p: cython.double = 0.0
        if _are_alike(form, j, end):
            q = r = s = p
            for k in range(form.start[j], form.start[j + 1]):
                p += form.value[k] * y[form.row[k]]
                q += form.value[k + step] * y[form.row[k + step]]
                r += form.value[k + 2 * step] * y[form.row[k + 2 * step]]
                s += form.value[k + 3 * step] * y[form.row[k + 3 * step]]
            out[j + shift], out[j + shift + 1], out[j + shift + 2], out[j + shift + 3] = p, q, r, s
            j += 4
        else:
            for k in range(form.start[j], form.start[j + 1]):
                p += form.value[k] * y[form.row[k]]
            out[j + shift] = p
            j += 1


def _are_alike(form: StandardForm, j: Index, end: Index) -> cython.bint:
    """Whether four columns from j on have one length."""
    length: Index = form.start[j + 1] - form.start[j]
    return j + 4 <= end and form.start[j + 4] - form.start[j] == 4 * length
