"""The pattern of a sparse symmetric matrix, as a graph with an edge for each off-diagonal pair."""

import cython

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Ints


class Graph:
    """Made from the lower triangle by columns, each with its diagonal entry first.

    The neighbours of node v are `neighbour[start[v]:start[v + 1]]`. `slot` tells where each
    edge's value is among the triangle's entries, and `diagonal` tells that for each node.
    """

    def __init__(self, column_start: Ints, row: Ints) -> None:
        self.size, self.entries = len(column_start) - 1, len(row)
        self.edges = self.entries - self.size
        self.diagonal = column_start[: self.size]
        self.start = allocate.zero_ints(self.size + 1)
        self.neighbour = allocate.empty_ints(2 * self.edges)
        self.slot = allocate.empty_ints(2 * self.edges)
        free: Ints = allocate.empty_ints(self.size + 1)
        with cython.nogil:
            _count_neighbours(column_start, row, self.start)
            free[:] = self.start
            _list_neighbours(column_start, row, free, self.neighbour, self.slot)


def _count_neighbours(column_start: Ints, row: Ints, start: Ints) -> cython.void:
    v: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for v in range(len(start) - 1):
        for k in range(column_start[v] + 1, column_start[v + 1]):
            start[row[k] + 1] += 1
        start[v + 1] += start[v] + column_start[v + 1] - column_start[v] - 1


def _list_neighbours(
    column_start: Ints, row: Ints, free: Ints, neighbour: Ints, slot: Ints
) -> cython.void:
    v: cython.Py_ssize_t
    k: cython.Py_ssize_t
    for v in range(len(free) - 1):
        here: cython.Py_ssize_t = free[v]
        for k in range(column_start[v] + 1, column_start[v + 1]):
            there: cython.Py_ssize_t = free[row[k]]
            neighbour[here], slot[here] = row[k], k
            neighbour[there], slot[there] = v, k
            free[row[k]] += 1
            here += 1
