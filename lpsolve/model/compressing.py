# cython: infer_types=True
"""The loops that make compressed columns: from a dense matrix, or from others and their changes.

Each returns SciPy's `data`, `indices` and `indptr`, with sorted indices and no zero entry.
"""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats, Ints, Longs


def from_dense(matrix: Any, nonzeros: int) -> Any:
    """`matrix` is an array of floats, stored by rows."""
    height: cython.Py_ssize_t = matrix.shape[0]
    dense: Floats = matrix.ravel()
    arrays = _empty(matrix.shape[1], nonzeros)
    value: Floats = arrays[0]
    row: Ints = arrays[1]
    start: Ints = arrays[2]
    width, count = len(start) - 1, 0
    for j in range(width):
        start[j] = count
        for i in range(height):
            if dense[i * width + j] != 0:
                row[count], value[count] = i, dense[i * width + j]
                count += 1
    start[width] = count
    return arrays


def merged(A: Any, keys: Longs, changes: Floats, kept_columns: Ints, new_row: Ints) -> Any:
    """The `kept_columns` of A after some `changes` of its entries. They may lie beyond A.

    A change's key is `column * len(new_row) + row`. The keys rise, and of equal ones the last
    counts. Row i becomes row `new_row[i]`, or is dropped if that is -1.
    """
    old_value: Floats = A.data
    old_row: Ints = A.indices
    old_start: Ints = A.indptr
    data, indices, indptr = _empty(len(kept_columns), len(old_value) + len(keys))
    value: Floats = data
    row: Ints = indices
    start: Ints = indptr
    count = k = 0
    height: cython.longlong = len(new_row)
    for j in range(len(kept_columns)):
        start[j] = count
        column = kept_columns[j]
        entry = end = 0
        if column + 1 < len(old_start):
            entry, end = old_start[column], old_start[column + 1]
        while k < len(keys) and keys[k] < column * height:
            k += 1
        while True:
            changed = min(keys[k] - column * height, height) if k < len(keys) else height
            while entry < end and old_row[entry] <= changed:
                if old_row[entry] < changed and new_row[old_row[entry]] >= 0:
                    row[count], value[count] = new_row[old_row[entry]], old_value[entry]
                    count += 1
                entry += 1
            if changed == height:
                break
            is_last: cython.bint = k + 1 == len(keys) or keys[k + 1] != keys[k]
            if is_last and changes[k] != 0 and new_row[changed] >= 0:
                row[count], value[count] = new_row[changed], changes[k]
                count += 1
            k += 1
    start[len(kept_columns)] = count
    return data[:count], indices[:count], indptr


def _empty(columns: int, nonzeros: int) -> Any:
    return np.empty(nonzeros), np.empty(nonzeros, np.int32), np.empty(columns + 1, np.int32)
