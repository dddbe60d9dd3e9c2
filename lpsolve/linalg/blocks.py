"""The independent blocks of a sparse matrix, by union-find."""

import cython

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Ints


def row_blocks(start: Ints, row: Ints, rows: cython.Py_ssize_t) -> Ints:
    """For each row of a matrix in compressed columns, the first row of its block."""
    parent: Ints = allocate.range_ints(rows)
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for j in range(len(start) - 1):
        for k in range(start[j] + 1, start[j + 1]):
            if parent[row[k]] != parent[row[k - 1]]:
                one: cython.int = _root(parent, row[k])
                other: cython.int = _root(parent, row[k - 1])
                parent[max(one, other)] = min(one, other)
    for k in range(rows):
        parent[k] = parent[parent[k]]
    return parent


def _root(parent: Ints, i: cython.int) -> cython.int:
    """It halves the path on the way. No row has a later one as its parent."""
    while parent[i] != i:
        parent[i] = parent[parent[i]]
        i = parent[i]
    return i
