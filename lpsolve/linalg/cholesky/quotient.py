"""The quotient graph: what is left of a graph while its nodes are eliminated.

Eliminating a node joins its neighbours in a clique. That clique is stored as one *element* in the
node's place, so the graph never grows. Nodes that come to have the same neighbours merge. Degrees
are the upper bounds of Amestoy, Davis and Duff (1996).

To update a long list for each small element would take quadratic time. Such a node is left
*stale*: its list still names nodes that have become elements, and elements that others absorbed.
"""

import cython

from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.parameters import (
    ELEMENT_NODE_WORK,
    FAR_DEGREE_RATIO,
    LONG_LIST,
    MAX_THIN_DEGREE,
    MIN_SEARCH,
    SEARCH_RATIO,
)

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Ints

NONE = cython.declare(cython.int, -1)


class QuotientGraph:
    """`quotient.pxd` says what each array holds."""

    def __init__(self, graph: Graph, dense: cython.Py_ssize_t) -> None:
        """Nodes with over `dense` neighbours are placed last, and play no further part."""
        n: cython.Py_ssize_t = graph.size
        self.size, self.remaining, self.used = n, n, 0
        self.pool = allocate.empty_ints(3 * graph.edges + 4 * n)
        self.start, self.stamp = allocate.empty_longs(n), allocate.empty_longs(n)
        self.length, self.degree = allocate.zero_ints(n), allocate.empty_ints(n)
        self.elements, self.order = allocate.zero_ints(n), allocate.empty_ints(n)
        self.missed, self.checksum = allocate.zero_ints(n), allocate.empty_ints(n)
        self.absorber, self.next_twin = allocate.full_ints(n, NONE), allocate.empty_ints(n)
        self.weight, self.member = allocate.full_ints(n, 1), allocate.range_ints(n)
        self.seen, self.waiting = allocate.zero_longs(n), allocate.zero_ints(n)
        self.now, self.placed, self.visits, self.work = 2, 0, 0, 0
        with cython.nogil:
            self._place_dense_last(graph.start, graph.neighbour, dense)
            self._place_trees_first(graph.start, graph.neighbour)
            self._place_thin_first(graph.start, graph.neighbour)
            self._list_neighbours(graph.start, graph.neighbour)
        self.first_twin = allocate.full_ints(1 << int(self.remaining).bit_length(), NONE)

    def _place_dense_last(
        self, start: Ints, neighbour: Ints, dense: cython.Py_ssize_t
    ) -> cython.void:
        v: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for v in range(self.size):
            self.degree[v] = start[v + 1] - start[v]
        for v in range(self.size):
            if start[v + 1] - start[v] > dense:
                for k in range(start[v], start[v + 1]):
                    self.degree[neighbour[k]] -= 1
                self.remaining -= 1
                self.order[self.remaining], self.weight[v] = v, 0

    def _place_trees_first(self, start: Ints, neighbour: Ints) -> cython.void:
        """A node with one neighbour adds no fill, and may leave that neighbour with one."""
        v: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for v in range(self.size):
            done: cython.Py_ssize_t = self.placed
            if self.weight[v] and self.degree[v] <= 1:
                self._place(v)
            while done < self.placed:
                for k in range(start[self.order[done]], start[self.order[done] + 1]):
                    u: cython.Py_ssize_t = neighbour[k]
                    self.degree[u] -= self.weight[u]
                    if self.weight[u] and self.degree[u] <= 1:
                        self._place(u)
                done += 1

    def _place_thin_first(self, start: Ints, neighbour: Ints) -> cython.void:
        """A *thin* node has very few neighbours, and each of these has more. So no two are joined.

        They would be the next pivots in any case, and in a tall LP they are most of the nodes.
        Their weight is -1 until `_list_neighbours` has put edges in their place.
        """
        v: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for v in range(self.size):
            if self.weight[v] and self.degree[v] <= MAX_THIN_DEGREE:
                is_thin: cython.bint = True
                for k in range(start[v], start[v + 1]):
                    u: cython.Py_ssize_t = neighbour[k]
                    is_thin &= (self.weight[u] == 0) | (self.degree[u] > MAX_THIN_DEGREE)
                if is_thin:
                    self.order[self.placed], self.weight[v] = v, -1
                    self.placed, self.remaining = self.placed + 1, self.remaining - 1

    def _list_neighbours(self, start: Ints, neighbour: Ints) -> cython.void:
        v: cython.Py_ssize_t
        k: cython.Py_ssize_t
        e: cython.Py_ssize_t
        for v in range(self.size):
            self.start[v], self.stamp[v] = self.used, 1
            if self.weight[v] > 0:
                self.visits += 1
                self.seen[v] = self.visits
                for k in range(start[v], start[v + 1]):
                    u: cython.Py_ssize_t = neighbour[k]
                    if self.weight[u] >= 0:
                        self._list_once(u)
                    else:
                        for e in range(start[u], start[u + 1]):
                            self._list_once(neighbour[e])
                self.length[v] = self.degree[v] = self.used - self.start[v]
        for k in range(self.placed):
            self.weight[self.order[k]] = 0

    def _list_once(self, u: cython.Py_ssize_t) -> cython.void:
        self.pool[self.used] = u  # overwritten if not wanted: faster than a branch
        self.used += (self.weight[u] > 0) & (self.seen[u] != self.visits)
        self.seen[u] = self.visits

    def has_room(self) -> cython.bint:
        return self.used + self.remaining <= len(self.pool)

    def compact(self) -> cython.void:
        """Move the live lists to the front of a new pool."""
        old: Ints = self.pool
        self.pool, self.used = allocate.empty_ints(len(old)), 0
        v: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for v in range(self.size):
            for k in range(self.length[v]):
                self.pool[self.used + k] = old[self.start[v] + k]
            self.start[v] = self.used
            self.used += self.length[v]

    def eliminate(self, pivot: cython.Py_ssize_t) -> cython.void:
        """The pivot, which must not be stale, becomes an element. That ends the pool."""
        weight: cython.int = self.weight[pivot]
        self._place(pivot)
        self._form_element(pivot)
        first: cython.Py_ssize_t = self.start[pivot]
        reach: cython.Py_ssize_t = 0
        k: cython.Py_ssize_t
        v: cython.Py_ssize_t
        for k in range(first, self.used):
            v = self.pool[k]
            if self._can_wait(v, pivot):
                self.missed[v] += weight
                self.waiting[v] = -self.weight[v]
                reach = MIN_SEARCH + SEARCH_RATIO * (self.used - first)
            elif self.missed[v]:
                self._refresh(v, pivot)
        for k in range(first, self.used):
            v = self.pool[k]
            if not self.missed[v] and self.length[v] <= LONG_LIST:
                self._discount_elements(v, reach)
        for k in range(first, self.used):
            v = self.pool[k]
            if not self.missed[v] and self.length[v] > LONG_LIST:
                self._discount_elements(v, 0)
        for k in range(first, self.used):
            if not self.missed[self.pool[k]]:
                self._update_node(self.pool[k], pivot)
        self.now += self.size + 1
        for k in range(first, self.used):
            if self.weight[self.pool[k]] and not self.missed[self.pool[k]]:
                self._merge_twins(self.pool[k])
        self._finish_element(pivot)

    def _can_wait(self, v: cython.Py_ssize_t, pivot: cython.Py_ssize_t) -> cython.bint:
        """Whether v's list is long and mostly true, and v is far from being a pivot."""
        far: cython.bint = self.degree[v] - self.missed[v] > FAR_DEGREE_RATIO * self.degree[pivot]
        return far and self.length[v] - 2 * self.missed[v] > LONG_LIST

    def recount(self, v: cython.Py_ssize_t) -> cython.int:
        """Give a stale node its exact degree. Returns its neighbours' weight in one element."""
        joined: cython.int = 0
        k: cython.Py_ssize_t
        self._refresh(v, NONE)
        self.visits += 1
        self.seen[v], self.degree[v] = self.visits, 0
        neighbours: cython.Py_ssize_t = self.start[v] + self.elements[v]
        for k in range(self.start[v], neighbours):
            e: cython.Py_ssize_t = self.pool[k]
            joined = max(joined, self.degree[e] - self.weight[v])
            self._count_unseen(v, self.start[e], self.start[e] + self.length[e])
        self._count_unseen(v, neighbours, self.start[v] + self.length[v])
        return min(joined, self.degree[v])

    def _count_unseen(
        self, v: cython.Py_ssize_t, begin: cython.Py_ssize_t, end: cython.Py_ssize_t
    ) -> cython.void:
        k: cython.Py_ssize_t
        self.work += end - begin
        for k in range(begin, end):
            u: cython.Py_ssize_t = self.pool[k]
            self.degree[v] += self.weight[u] * (self.seen[u] != self.visits)
            self.seen[u] = self.visits

    def _refresh(self, v: cython.Py_ssize_t, pivot: cython.Py_ssize_t) -> cython.void:
        """List each live element that a stale node is in, once, and leave out the pivot."""
        first: cython.Py_ssize_t = self.start[v]
        neighbours: cython.Py_ssize_t = first
        end: cython.Py_ssize_t = first
        k: cython.Py_ssize_t
        self.visits += 1
        for k in range(first, first + self.length[v]):
            u: cython.Py_ssize_t = self.pool[k]
            if self.weight[u]:
                self.pool[end] = u
                end += 1
            elif self.absorber[u] != NONE:
                while self.absorber[u] != u:
                    self.absorber[u] = self.absorber[self.absorber[u]]
                    u = self.absorber[u]
                if u != pivot and self.seen[u] != self.visits:
                    self.seen[u] = self.visits
                    self.pool[end] = self.pool[neighbours]
                    self.pool[neighbours] = u
                    neighbours, end = neighbours + 1, end + 1
        self.elements[v], self.length[v] = neighbours - first, end - first
        self.missed[v], self.degree[v] = 0, self.remaining

    def _place(self, v: cython.Py_ssize_t) -> cython.void:
        """Append v, and all that is merged in it, to the order."""
        weight: cython.Py_ssize_t = max(self.weight[v], -self.weight[v])
        k: cython.Py_ssize_t
        self.weight[v] = 0
        for k in range(self.placed, self.placed + weight):
            self.order[k], v = v, self.member[v]
        self.placed, self.remaining = self.placed + weight, self.remaining - weight

    def _form_element(self, pivot: cython.Py_ssize_t) -> cython.void:
        """The pivot becomes the element of all its neighbours, and absorbs its old elements."""
        first: cython.Py_ssize_t = self.used
        neighbours: cython.Py_ssize_t = self.start[pivot] + self.elements[pivot]
        k: cython.Py_ssize_t
        self.degree[pivot], self.absorber[pivot] = 0, pivot
        for k in range(self.start[pivot], neighbours):
            e: cython.Py_ssize_t = self.pool[k]
            self._gather(pivot, self.start[e], self.start[e] + self.length[e])
            self.stamp[e], self.length[e], self.absorber[e] = 0, 0, pivot
        self._gather(pivot, neighbours, self.start[pivot] + self.length[pivot])
        self.start[pivot] = first

    def _gather(
        self, pivot: cython.Py_ssize_t, begin: cython.Py_ssize_t, end: cython.Py_ssize_t
    ) -> cython.void:
        k: cython.Py_ssize_t
        for k in range(begin, end):
            v: cython.Py_ssize_t = self.pool[k]
            if self.weight[v] > 0:
                self.degree[pivot] += self.weight[v]
                self.weight[v] = -self.weight[v]
                self.pool[self.used] = v
                self.used += 1

    def _discount_elements(self, v: cython.Py_ssize_t, reach: cython.Py_ssize_t) -> cython.void:
        """Take v, which is in the newest element, off the outside weight of its other elements.

        Stale nodes cannot do this, so an element of up to `reach` nodes is searched for them.
        """
        weight: cython.int = self.weight[v]
        now: cython.longlong = self.now
        k: cython.Py_ssize_t
        for k in range(self.start[v], self.start[v] + self.elements[v]):
            e: cython.Py_ssize_t = self.pool[k]
            stamp: cython.longlong = self.stamp[e]
            if reach and 0 < stamp < now and self.length[e] <= reach:
                stamp = now + self.degree[e] - self._stale_weight(e)
            first: cython.longlong = now + self.degree[e]
            stamp = stamp if stamp >= now else first
            self.stamp[e] = (stamp + weight) * (self.stamp[e] != 0)

    def _stale_weight(self, e: cython.Py_ssize_t) -> cython.int:
        """Of the stale nodes that e shares with the newest element."""
        total: cython.int = 0
        k: cython.Py_ssize_t
        for k in range(self.start[e], self.start[e] + self.length[e]):
            total += self.waiting[self.pool[k]]
        return total

    def _update_node(self, v: cython.Py_ssize_t, pivot: cython.Py_ssize_t) -> cython.void:
        """Drop from v's list what the new element covers, and bound its degree outside that."""
        first: cython.Py_ssize_t = self.start[v]
        end: cython.Py_ssize_t = first
        now: cython.longlong = self.now
        outside: cython.longlong = 0
        checksum: cython.longlong = 0
        k: cython.Py_ssize_t
        u: cython.Py_ssize_t
        self.work += self.length[v]
        for k in range(first, first + self.elements[v]):
            u = self.pool[k]
            if self.stamp[u] > now:
                outside += self.stamp[u] - now
                checksum += u
                self.pool[end] = u
                end += 1
            else:
                self.stamp[u], self.length[u], self.absorber[u] = 0, 0, pivot
        neighbours: cython.Py_ssize_t = end
        for k in range(first + self.elements[v], first + self.length[v]):
            u = self.pool[k]
            weight: cython.int = self.weight[u]
            outside += max(weight, 0)
            checksum += u * (weight > 0)
            self.pool[end] = u
            end += weight > 0
        if outside == 0:  # nothing but the new element: eliminating v now adds no fill
            self.degree[pivot] += self.weight[v]
            self.length[v] = 0
            self._place(v)
            return
        self.pool[end] = self.pool[neighbours]
        self.pool[neighbours] = pivot
        self.elements[v], self.length[v] = neighbours - first + 1, end - first + 1
        self.degree[v] = min(self.degree[v], outside)
        self.checksum[v] = checksum & (len(self.first_twin) - 1)
        self.next_twin[v] = self.first_twin[self.checksum[v]]
        self.first_twin[self.checksum[v]] = v

    def _merge_twins(self, node: cython.Py_ssize_t) -> cython.void:
        """Among the nodes that share this one's checksum, merge those with equal lists."""
        v: cython.Py_ssize_t = self.first_twin[self.checksum[node]]
        self.first_twin[self.checksum[node]] = NONE
        while v != NONE:
            u: cython.Py_ssize_t = self.next_twin[v]
            while u != NONE and self.weight[v] != 0:
                if self.weight[u] != 0 and self._same_list(v, u):
                    self.weight[v] += self.weight[u]
                    self.weight[u] = self.length[u] = 0
                    self.member[v], self.member[u] = self.member[u], self.member[v]
                u = self.next_twin[u]
            v = self.next_twin[v]

    def _same_list(self, v: cython.Py_ssize_t, u: cython.Py_ssize_t) -> cython.bint:
        if self.length[v] != self.length[u] or self.elements[v] != self.elements[u]:
            return False
        k: cython.Py_ssize_t
        self.visits += 1
        for k in range(self.start[v], self.start[v] + self.length[v]):
            self.seen[self.pool[k]] = self.visits
        for k in range(self.start[u], self.start[u] + self.length[u]):
            if self.seen[self.pool[k]] != self.visits:
                return False
        return True

    def _finish_element(self, pivot: cython.Py_ssize_t) -> cython.void:
        """Drop the nodes that have gone from the new element, and add it to the others' degrees."""
        end: cython.Py_ssize_t = self.start[pivot]
        k: cython.Py_ssize_t
        for k in range(self.start[pivot], self.used):
            v: cython.Py_ssize_t = self.pool[k]
            if self.weight[v]:
                self.weight[v], self.waiting[v] = -self.weight[v], 0
                if not self.missed[v]:
                    bound: cython.int = min(self.degree[v] + self.degree[pivot], self.remaining)
                    self.degree[v] = bound - self.weight[v]
                self.pool[end] = v
                end += 1
        self.length[pivot], self.used, self.stamp[pivot] = end - self.start[pivot], end, 1
        self.work += ELEMENT_NODE_WORK * self.length[pivot]
