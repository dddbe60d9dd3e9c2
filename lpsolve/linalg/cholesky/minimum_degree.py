"""A fill-reducing order by approximate minimum degree, with ties to the fill that it causes.

The next pivot is the node with the least estimated fill: the pairs among its neighbours, less
those that its newest element has joined already (Rothberg and Eisenstat, 1998).
"""

from collections.abc import Callable
from typing import Any

import cython
import numpy as np

from lpsolve.linalg.cholesky.dense_nodes import surely_dense_degree
from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.cholesky.quotient import QuotientGraph
from lpsolve.linalg.parameters import ORDERING_CHECK_WORK
from lpsolve.runtime.clock import Clock

if not cython.compiled:
    from math import sqrt

    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Flags

NONE = cython.declare(cython.int, -1)


def minimum_degree_order(
    graph: Graph,
    clock: Clock,
    dense_degree: int | None = None,
    too_costly: Callable[[float, float], bool] | None = None,
    late: Any = None,
) -> Any:
    """The nodes in the order in which to eliminate them. Those of over `dense_degree` come last.

    Those flagged as `late` come before these, and after the rest, in whose degrees they count.
    `too_costly` is shown lower bounds on the factor's nonzeros and flops. If it says so, the
    result is None.
    """
    dense = surely_dense_degree(graph) if dense_degree is None else dense_degree
    flags: Flags = allocate.zero_flags(graph.size) if late is None else late.view(np.uint8)
    elimination: Elimination = Elimination(graph, dense, flags)
    while True:
        with cython.nogil:
            elimination.advance()
        if not elimination.graph.remaining:
            return np.asarray(elimination.graph.order)
        clock.check()
        clique = elimination.clique  # its nodes are still to come, as a full block
        nonzeros, flops = elimination.nonzeros + clique**2 / 2, elimination.flops + clique**3 / 3
        if too_costly and too_costly(nonzeros, flops):
            return None
        if not elimination.graph.has_room():
            elimination.graph.compact()


class Elimination:
    """`bucket` has the first node with each score, and `after` and `before` link the rest.

    A node that has gone stays in its bucket until it comes first. Late nodes have buckets of their
    own, after all the others.
    """

    def __init__(self, graph: Graph, dense: cython.Py_ssize_t, late: Flags) -> None:
        self.graph, self.late = QuotientGraph(graph, dense), late
        n: cython.Py_ssize_t = graph.size + 1
        self.score, self.bucket = allocate.empty_ints(n), allocate.full_ints(2 * n, NONE)
        self.after, self.before = allocate.empty_ints(n), allocate.empty_ints(n)
        self.lowest, self.nonzeros, self.flops, self.clique = 0, 0.0, 0.0, 0.0
        v: cython.Py_ssize_t
        for v in self.graph.order[: self.graph.placed]:
            self.nonzeros += self.graph.degree[v] + 1
        for v in range(self.graph.size):
            if self.graph.weight[v]:
                self._enqueue(v, self.graph.degree[v])

    def advance(self) -> cython.void:
        """Eliminate for a few milliseconds, or until the pool is full."""
        self.graph.work = 0
        while (
            self.graph.remaining and self.graph.work < ORDERING_CHECK_WORK and self.graph.has_room()
        ):
            while self.bucket[self.lowest] == NONE:
                self.lowest += 1
            v: cython.Py_ssize_t = self.bucket[self.lowest]
            self._dequeue(v)
            if self.graph.weight[v] and self.graph.missed[v]:
                self._rescore(v, self.graph.recount(v))
            elif self.graph.weight[v]:
                self._eliminate(v)

    def _eliminate(self, pivot: cython.Py_ssize_t) -> cython.void:
        """A stale node's score falls as far as it might, so that it is recounted in time."""
        weight: cython.int = self.graph.weight[pivot]
        placed: cython.Py_ssize_t = self.graph.placed
        k: cython.Py_ssize_t
        self.graph.eliminate(pivot)
        below: cython.double = self.graph.degree[pivot]
        self.clique = below
        for k in range(self.graph.placed - placed):
            self.nonzeros += below + k + 1
            self.flops += (below + k + 1) * (below + k + 1)
        for k in range(self.graph.start[pivot], self.graph.used):
            v: cython.Py_ssize_t = self.graph.pool[k]
            self._dequeue(v)
            if self.graph.missed[v]:
                self._enqueue(v, max(self.score[v] - weight, 0))
            else:
                self._rescore(v, below - self.graph.weight[v])
        for k in range(self.graph.start[pivot], self.graph.used):
            v = self.graph.pool[k]
            if self.graph.weight[v] > 1 and not self.graph.missed[v]:
                self._favour_neighbours(v)

    def _favour_neighbours(self, v: cython.Py_ssize_t) -> cython.void:
        """The nodes merged in v are joined to each other, which lowers the fill of a neighbour.

        Otherwise the short side of a complete bipartite graph, once merged, would go first.
        """
        first: cython.Py_ssize_t = self.graph.start[v]
        k: cython.Py_ssize_t
        for k in range(first + self.graph.elements[v], first + self.graph.length[v]):
            u: cython.Py_ssize_t = self.graph.pool[k]
            is_most: cython.bint = 2 * self.graph.weight[v] > self.graph.degree[u]
            if is_most and not (self.graph.elements[u] or self.graph.missed[u]):
                self._dequeue(u)
                self._rescore(u, min(self.graph.weight[v], self.graph.degree[u]))

    def _rescore(self, v: cython.Py_ssize_t, joined: cython.double) -> cython.void:
        """By the square root of its fill, which is on the scale of a degree.

        The fill of merged nodes is divided by the square root of their number: a compromise
        between their total fill and their mean.
        """
        degree: cython.double = self.graph.degree[v]
        weight: cython.double = self.graph.weight[v]
        fill: cython.double = degree * degree - joined * joined
        if weight > 1:
            fill /= sqrt(weight)
        self._enqueue(v, cython.cast(cython.Py_ssize_t, sqrt(fill)))

    def _enqueue(self, v: cython.Py_ssize_t, score: cython.Py_ssize_t) -> cython.void:
        bucket: cython.Py_ssize_t = self._bucket_of(v, score)
        first: cython.int = self.bucket[bucket]
        self.score[v], self.after[v], self.before[v] = score, first, NONE
        if first != NONE:
            self.before[first] = v
        self.bucket[bucket] = v
        self.lowest = min(self.lowest, bucket)

    def _bucket_of(self, v: cython.Py_ssize_t, score: cython.Py_ssize_t) -> cython.Py_ssize_t:
        return score + (len(self.score) if self.late[v] else 0)

    def _dequeue(self, v: cython.Py_ssize_t) -> cython.void:
        if self.after[v] != NONE:
            self.before[self.after[v]] = self.before[v]
        if self.before[v] != NONE:
            self.after[self.before[v]] = self.after[v]
        else:
            self.bucket[self._bucket_of(v, self.score[v])] = self.after[v]
