# cython: infer_types=True
"""The last stage of elimination: LAPACK factorises what has become dense."""

from typing import Any

import cython
import numpy as np
from scipy.linalg import lapack, qr

from lpsolve.linalg.lu.parameters import DENSE_SPEED_UP, WORK_PER_DENSE_ENTRY
from lpsolve.runtime.blas_buffers import reserve_buffer
from lpsolve.runtime.narrowing import BLAS

if not cython.compiled:
    from lpsolve.linalg.lu.lines import Lines
    from lpsolve.linalg.lu.pivots import Pivots
    from lpsolve.runtime.arrays import Floats, Ints


def eliminate_dense(pivots: Pivots, active: Lines, row_count: Ints) -> cython.double:
    """Take the pivots of the `active` columns. Returns the work."""
    lengths = np.subtract(active.end, active.start)[: pivots.columns]
    columns = np.flatnonzero(lengths).astype(np.int32)
    has_no_pivot = np.asarray(pivots.place_of_row)[: pivots.rows] < 0
    rows = np.flatnonzero(has_no_pivot & (np.asarray(row_count) > 0)).astype(np.int32)
    position = np.empty(pivots.rows, np.int32)
    position[rows] = np.arange(len(rows))
    matrix = _as_array(active, position, len(rows), columns)
    with BLAS.narrowed(matrix.size, uses_numpy=False):
        reserve_buffer("scipy")
        lu, swaps, _ = lapack.dgetrf(matrix)
        if len(columns) > len(rows) or not np.abs(lu.diagonal()).min() > pivots.smallest:
            independent = _independent(matrix, pivots.smallest)
            if not independent.size:
                return 0.0
            columns = columns[independent]
            lu, swaps, _ = lapack.dgetrf(matrix[:, independent])
    for k, other in enumerate(swaps):
        rows[k], rows[other] = rows[other], rows[k]
    _record(pivots, lu.ravel("F"), rows, columns)
    work: cython.double = lu.size * (WORK_PER_DENSE_ENTRY + len(columns) / (3 * DENSE_SPEED_UP))
    return work


def _independent(matrix: Any, smallest: float) -> Any:
    """The columns that QR with column pivoting takes while R's diagonal is not negligible."""
    R, order = qr(matrix, mode="r", pivoting=True, check_finite=False)
    return order[: np.count_nonzero(np.abs(R.diagonal()) > len(matrix) * smallest)]


def _as_array(active: Lines, position: Ints, height: cython.Py_ssize_t, columns: Ints) -> Any:
    array = np.zeros((height, len(columns)), order="F")
    dense: Floats = array.ravel("F")
    for k in range(len(columns)):
        for entry in range(active.start[columns[k]], active.end[columns[k]]):
            dense[k * height + position[active.index[entry]]] = active.value[entry]
    return array


def _record(pivots: Pivots, lu: Floats, rows: Ints, columns: Ints) -> None:
    above = len(columns) * (len(columns) - 1) // 2
    pivots.upper.make_room(above)
    pivots.lower.make_room(len(lu) - above)
    for k in range(len(columns)):
        column: Floats = lu[k * len(rows) : (k + 1) * len(rows)]
        pivots.take(rows[k], columns[k], column[k])
        for i in range(len(rows)):
            if i < k and column[i] != 0:
                pivots.upper.append(rows[i], columns[k], column[i])
            elif i > k and column[i] != 0:
                pivots.lower.append(rows[i], columns[k], column[i])
