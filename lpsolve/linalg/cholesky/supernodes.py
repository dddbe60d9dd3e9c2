"""The layout of L in supernodes: runs of columns that share their rows, each one dense block."""

import cython
import numpy as np

from lpsolve.linalg.cholesky.subtrees import grouped
from lpsolve.linalg.cholesky.tree import EliminationTree

if not cython.compiled:
    from lpsolve.linalg.cholesky.amalgamation import amalgamated
    from lpsolve.linalg.cholesky.graph import Graph
    from lpsolve.linalg.cholesky.subtrees import is_worth_sharing
    from lpsolve.linalg.cholesky.tree import renumbered, scattered
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Ints, Longs


class Supernodes:
    """Supernode s has columns `first[s]:first[s + 1]`, and `owner` maps columns back to it.

    Its rows, its own columns first, are `rows[row_start[s]:row_start[s + 1]]`. Its block starts
    at `block[s]` and is stored by columns.

    It starts from the matrix's entries `entry_start[s]:entry_start[s + 1]`, each with its `slot`
    in the matrix and its `target` in the block. It then receives the updates
    `update_start[s]:update_start[s + 1]`, each from an earlier supernode, its `source`, whose
    rows come into s after `skipped` others.

    `groups` has the first supernode of each group of subtrees, and lastly that of the top.
    """

    def __init__(self, tree: EliminationTree, threads: int) -> None:
        graph: Graph = tree.graph
        head: Ints = allocate.empty_ints(graph.size)
        starts: Ints = allocate.zero_ints(2)
        k: cython.Py_ssize_t
        tree, starts[1] = amalgamated(tree, head), graph.size
        if threads > 1 and is_worth_sharing(tree):
            moved, starts = grouped(tree, np.asarray(head), threads)
            tree, head = tree.rearranged(moved), renumbered(head, moved)
        self.order, self.size = tree.order, graph.size
        self.diagonal = scattered(graph.diagonal, tree.position)
        self._find_firsts(head)
        self._measure(tree.count)
        self.groups = allocate.empty_ints(len(starts))
        for k in range(len(starts)):
            self.groups[k] = self.owner[starts[k]]
        self._list(tree)

    def _find_firsts(self, head: Ints) -> cython.void:
        j: cython.Py_ssize_t
        self.first, self.count = allocate.zero_ints(self.size + 1), 0
        for j in range(self.size):
            self.first[self.count + 1] = j + 1
            self.count += head[j] == j
        self.first = self.first[: self.count + 1]

    def _list(self, tree: EliminationTree) -> cython.void:
        graph: Graph = tree.graph
        free: Longs = allocate.empty_longs(self.count + 1)
        spare: Ints = allocate.full_ints(self.size, -1)
        free[:] = self.row_start
        self.rows = allocate.empty_ints(self.row_start[self.count])
        self.entry_start = allocate.zero_ints(self.count + 1)
        self.slot = allocate.empty_ints(graph.entries + 1)
        self.target = allocate.empty_ints(graph.entries + 1)
        self.update_start = allocate.zero_longs(self.count + 2)
        with cython.nogil:
            self._list_rows(graph.start, graph.neighbour, tree.position, tree.parent, free, spare)
            self._list_entries(graph.start, graph.neighbour, graph.slot, tree.position, spare)
            self._list_updates(True)
        self.source = allocate.empty_ints(self.update_start[self.count + 1])
        self.skipped = allocate.empty_ints(len(self.source))
        with cython.nogil:
            self._list_updates(False)

    def _measure(self, count: Ints) -> cython.void:
        s: cython.Py_ssize_t
        j: cython.Py_ssize_t
        self.owner = allocate.empty_ints(self.size + 1)
        self.row_start = allocate.zero_longs(self.count + 1)
        self.block = allocate.zero_longs(self.count + 1)
        self.owner[self.size], self.widest, self.tallest = self.count, 0, 0
        for s in range(self.count):
            width: cython.Py_ssize_t = self.first[s + 1] - self.first[s]
            height: cython.Py_ssize_t = width + count[self.first[s + 1] - 1] - 1
            self.row_start[s + 1] = self.row_start[s] + height
            self.block[s + 1] = self.block[s] + height * width
            self.widest, self.tallest = max(self.widest, width), max(self.tallest, height)
            for j in range(self.first[s], self.first[s + 1]):
                self.owner[j] = s

    def _list_rows(
        self, start: Ints, neighbour: Ints, position: Ints, parent: Ints, free: Longs, seen: Ints
    ) -> cython.void:
        """Row i joins each supernode on the paths from its entries up to the diagonal."""
        i: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for i in range(self.size):
            s: cython.Py_ssize_t = self.owner[i]
            seen[s] = i
            self.rows[free[s]] = i
            free[s] += 1
            for k in range(start[self.order[i]], start[self.order[i] + 1]):
                j: cython.Py_ssize_t = position[neighbour[k]]
                while j < i and seen[self.owner[j]] != i:
                    s = self.owner[j]
                    seen[s] = i
                    self.rows[free[s]] = i
                    free[s] += 1
                    j = parent[self.first[s + 1] - 1]

    def _list_entries(
        self, start: Ints, neighbour: Ints, slot: Ints, position: Ints, place: Ints
    ) -> cython.void:
        used: cython.Py_ssize_t = 0
        s: cython.Py_ssize_t
        j: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for s in range(self.count):
            height: cython.Py_ssize_t = self.row_start[s + 1] - self.row_start[s]
            for k in range(height):
                place[self.rows[self.row_start[s] + k]] = k
            for j in range(self.first[s], self.first[s + 1]):
                column: cython.Py_ssize_t = (j - self.first[s]) * height
                self.slot[used], self.target[used] = self.diagonal[j], column + place[j]
                used += 1
                for k in range(start[self.order[j]], start[self.order[j] + 1]):
                    i: cython.Py_ssize_t = position[neighbour[k]]
                    self.slot[used], self.target[used] = slot[k], column + place[i]
                    used += i > j
            self.entry_start[s + 1] = used

    def _list_updates(self, counting: cython.bint) -> cython.void:
        """A counting sort by the supernode that is updated: first count, then place."""
        s: cython.Py_ssize_t
        for s in range(self.count):
            k: cython.Py_ssize_t = self.row_start[s] + self.first[s + 1] - self.first[s]
            while k < self.row_start[s + 1]:
                updated: cython.Py_ssize_t = self.owner[self.rows[k]]
                if counting:
                    self.update_start[updated + 2] += 1
                else:
                    self.source[self.update_start[updated + 1]] = s
                    self.skipped[self.update_start[updated + 1]] = k - self.row_start[s]
                    self.update_start[updated + 1] += 1
                while k < self.row_start[s + 1] and self.rows[k] < self.first[updated + 1]:
                    k += 1
        if counting:
            for s in range(self.count):
                self.update_start[s + 2] += self.update_start[s + 1]
