"""The elimination tree of an order, and from it the size and the cost of the factor.

Column j's parent is the row of its first entry below the diagonal in L. Row i of L is then
a subtree: the paths that lead up to i from the entries in row i of the matrix.
"""

from __future__ import annotations

import cython

from lpsolve.linalg.cholesky.graph import Graph

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Ints


class EliminationTree:
    """`order[k]` is the k-th node to eliminate, and `position` is the inverse of that.

    The given order is rearranged, with the same fill, so that each subtree is contiguous.
    `parent` and `count` (entries in each column of L) are by position.
    """

    def __init__(self, graph: Graph, order: Ints) -> None:
        self.graph, self.order, self.position = graph, order, _inverse(order)
        self.parent = _parents(graph.start, graph.neighbour, order, self.position)
        self._take_from(self, _postorder(self.parent))
        self.count = _counts(graph.start, graph.neighbour, self.order, self.position, self.parent)
        self.nonzeros, self.flops = 0, 0.0
        j: cython.Py_ssize_t
        for j in range(graph.size):
            count: cython.longlong = self.count[j]
            self.nonzeros += count
            self.flops += count * count

    def rearranged(self, moved: Ints) -> EliminationTree:
        """With column j at `moved[j]`, where it must still come before its parent."""
        tree: EliminationTree = EliminationTree.__new__(EliminationTree)
        tree.graph, tree.nonzeros, tree.flops = self.graph, self.nonzeros, self.flops
        tree._take_from(self, moved)
        tree.count = scattered(self.count, moved)
        return tree

    def _take_from(self, tree: EliminationTree, moved: Ints) -> cython.void:
        self.order, self.parent = scattered(tree.order, moved), renumbered(tree.parent, moved)
        self.position = _inverse(self.order)


def scattered(values: Ints, moved: Ints) -> Ints:
    """With entry j at `moved[j]`."""
    result: Ints = allocate.empty_ints(len(moved))
    j: cython.Py_ssize_t
    for j in range(len(moved)):
        result[moved[j]] = values[j]
    return result


def renumbered(links: Ints, moved: Ints) -> Ints:
    """Each column's link to another, or -1, after both have moved."""
    result: Ints = allocate.empty_ints(len(moved))
    j: cython.Py_ssize_t
    for j in range(len(moved)):
        result[moved[j]] = moved[links[j]] if links[j] >= 0 else -1
    return result


def _inverse(order: Ints) -> Ints:
    return scattered(allocate.range_ints(len(order)), order)


def _parents(start: Ints, neighbour: Ints, order: Ints, position: Ints) -> Ints:
    """Liu's algorithm: column i adopts the roots of the subtrees that its row touches."""
    parent: Ints = allocate.full_ints(len(order), -1)
    shortcut: Ints = allocate.full_ints(len(order), len(order))  # to some ancestor
    i: cython.Py_ssize_t
    k: cython.Py_ssize_t
    with cython.nogil:
        for i in range(len(order)):
            for k in range(start[order[i]], start[order[i] + 1]):
                j: cython.Py_ssize_t = position[neighbour[k]]
                while j < i:
                    above: cython.Py_ssize_t = shortcut[j]
                    shortcut[j] = i
                    if above > i:
                        parent[j] = i
                    j = above
    return parent


def _postorder(parent: Ints) -> Ints:
    """Each node's new position. Children keep their order, so the last one touches its parent."""
    n: cython.Py_ssize_t = len(parent)
    size: Ints = allocate.full_ints(n, 1)
    moved: Ints = allocate.empty_ints(n)
    free: Ints = allocate.empty_ints(n + 1)  # the last unused position under each node, or none
    j: cython.Py_ssize_t
    for j in range(n):
        if parent[j] >= 0:
            size[parent[j]] += size[j]
    free[n] = n - 1
    for j in range(n - 1, -1, -1):
        above: cython.Py_ssize_t = parent[j] if parent[j] >= 0 else n
        moved[j] = free[above]
        free[above] -= size[j]
        free[j] = moved[j] - 1
    return moved


def _counts(start: Ints, neighbour: Ints, order: Ints, position: Ints, parent: Ints) -> Ints:
    """How many row subtrees hold each column, without walking them (Gilbert, Ng and Peyton).

    A subtree puts +1 on each of its entries, -1 where the paths from two successive entries
    meet, and -1 above its root. The sum over a column's descendants is then its count.
    """
    n: cython.Py_ssize_t = len(order)
    count: Ints = allocate.zero_ints(n)
    last_entry: Ints = allocate.full_ints(n, -1)  # in each row, so far
    finished: Ints = allocate.range_ints(n)  # leads to the lowest unfinished ancestor
    j: cython.Py_ssize_t
    k: cython.Py_ssize_t
    with cython.nogil:
        for j in range(n):
            count[j] += last_entry[j] < 0
            for k in range(start[order[j]], start[order[j] + 1]):
                i: cython.Py_ssize_t = position[neighbour[k]]
                if i < j:
                    continue
                count[j] += 1
                meeting: cython.Py_ssize_t = last_entry[i]
                last_entry[i] = j
                if meeting >= 0:
                    while finished[meeting] != meeting:
                        finished[meeting] = finished[finished[meeting]]
                        meeting = finished[meeting]
                    count[meeting] -= 1
            if parent[j] >= 0:
                finished[j] = parent[j]
                count[parent[j]] += count[j] - 1
    return count
