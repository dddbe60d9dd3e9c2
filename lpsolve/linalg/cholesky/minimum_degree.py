"""A fill-reducing order by approximate minimum degree, with ties to the fill that it causes.

The next pivot is the node with the least estimated fill: the pairs among its neighbours, less
those that its newest element has joined already (Rothberg and Eisenstat, 1998).
"""

from collections.abc import Callable
from enum import IntEnum
from typing import Any

import cython
import numpy as np

from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.cholesky.quotient import QuotientGraph
from lpsolve.linalg.parameters import DENSE_DEGREE_FACTOR, MIN_DENSE_DEGREE, ORDERING_CHECK_WORK
from lpsolve.runtime.clock import Clock

if not cython.compiled:
    from math import sqrt

    from lpsolve.runtime import allocate

NONE = cython.declare(cython.int, -1)


class Merit(IntEnum):
    """What the fill of a merged node is divided by. No choice is the best for all graphs."""

    TOTAL = 0  # nothing
    BETWEEN = 1  # the square root of its weight
    MEAN = 2  # its weight


def minimum_degree_order(
    graph: Graph,
    clock: Clock,
    merit: Merit = Merit.BETWEEN,
    too_costly: Callable[[float, float], bool] | None = None,
) -> Any:
    """The nodes in the order in which to eliminate them.

    `too_costly` is shown lower bounds on the factor's nonzeros and flops. If it says so, the
    result is None.
    """
    elimination: Elimination = Elimination(graph, merit)
    while True:
        with cython.nogil:
            elimination.advance()
        if not elimination.graph.remaining:
            return np.asarray(elimination.graph.order)
        clock.check()
        if too_costly and too_costly(elimination.nonzeros, elimination.flops):
            return None
        if not elimination.graph.has_room():
            elimination.graph.compact()


class Elimination:
    """`bucket` has the first node with each score, and `after` and `before` link the rest.

    A node that has gone stays in its bucket until it comes first.
    """

    def __init__(self, graph: Graph, merit: int) -> None:
        """Dense nodes go last at once."""
        self.graph, self.merit = QuotientGraph(graph), merit
        n: cython.Py_ssize_t = graph.size + 1
        self.score, self.bucket = allocate.full_ints(n, NONE), allocate.full_ints(n, NONE)
        self.after, self.before = allocate.full_ints(n, NONE), allocate.full_ints(n, NONE)
        self.lowest, self.nonzeros, self.flops = 0, 0.0, 0.0
        dense: cython.double = max(MIN_DENSE_DEGREE, DENSE_DEGREE_FACTOR * sqrt(self.graph.size))
        v: cython.Py_ssize_t
        for v in range(self.graph.size):
            if self.graph.length[v] > dense:
                self.graph.place_last(v)
            else:
                self._enqueue(v, self.graph.length[v])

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

    def _rescore(self, v: cython.Py_ssize_t, joined: cython.double) -> cython.void:
        """By the square root of its fill, which is on the scale of a degree."""
        degree: cython.double = self.graph.degree[v]
        weight: cython.double = self.graph.weight[v]
        fill: cython.double = degree * degree - joined * joined
        if weight > 1 and self.merit:
            fill /= sqrt(weight) if self.merit == 1 else weight
        self._enqueue(v, cython.cast(cython.Py_ssize_t, sqrt(fill)))

    def _enqueue(self, v: cython.Py_ssize_t, score: cython.Py_ssize_t) -> cython.void:
        first: cython.int = self.bucket[score]
        self.score[v], self.after[v], self.before[v] = score, first, NONE
        if first != NONE:
            self.before[first] = v
        self.bucket[score] = v
        self.lowest = min(self.lowest, score)

    def _dequeue(self, v: cython.Py_ssize_t) -> cython.void:
        if self.after[v] != NONE:
            self.before[self.after[v]] = self.before[v]
        if self.before[v] != NONE:
            self.after[self.before[v]] = self.after[v]
        else:
            self.bucket[self.score[v]] = self.after[v]
