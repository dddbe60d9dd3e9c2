"""Solve with the embedded engine's factor: forward through L, divide by D, back through L'.

Threads take a group of subtrees each. Going forward, a group subtracts from its own copy of the
top's rows. In the top, they share the rows or columns of each big block.
"""

import cython

from lpsolve.linalg.cholesky.blocks import PADDING, Blocks
from lpsolve.linalg.cholesky.supernodes import Supernodes
from lpsolve.linalg.cholesky.sweeps import Sweeps
from lpsolve.linalg.parameters import MIN_BLOCK_PART_ENTRIES, MIN_SHARED_SOLVE_ENTRIES, NODE_ENTRIES
from lpsolve.runtime.team import Task, Team

if not cython.compiled:
    from lpsolve.linalg.cholesky.sweeps import backward, forward, rectangle, triangle
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints

GROUPS = cython.declare(cython.Py_ssize_t, -1)  # in place of the supernode that is being shared


class Substitution(Task):
    """`x` has the unknowns in pivot order, the copies of the top, and each thread's room."""

    def __init__(self, layout: Supernodes, factor: Blocks, team: Team) -> None:
        self.layout, self.inverse, self.team = layout, factor.inverse, team
        self.by_size = _largest_first(layout)
        self.top = layout.first[layout.groups[len(self.by_size)]]
        work = layout.block[layout.count] + NODE_ENTRIES * layout.size
        self.shared = team.threads > 1 and work > MIN_SHARED_SOLVE_ENTRIES
        self.big = _big_blocks(layout) if self.shared else allocate.empty_ints(0)
        self.local = layout.size + len(self.by_size) * (layout.size - self.top)
        self.tallest = layout.tallest + 2 * PADDING
        self.x = allocate.zero_floats(self.local + team.threads * self.tallest)
        self.sweeps = Sweeps(layout, factor.L, self.x, self.top)

    def solve(self, v: Floats) -> None:
        """Overwrite `v` with the solution of `L D L' x = v`."""
        self.v = v
        self.team.begin(self, self.shared)
        with cython.nogil:
            self._share(GROUPS, True)
            self._gather_top()
            self._solve_top()
            self._share(GROUPS, False)
        self.team.end()

    def _share(self, s: cython.Py_ssize_t, forwards: cython.bint) -> cython.void:
        part: cython.Py_ssize_t
        self.s, self.forwards, self.parts = s, forwards, len(self.by_size)
        if s != GROUPS:
            entries: cython.Py_ssize_t = self.layout.block[s + 1] - self.layout.block[s]
            width: cython.Py_ssize_t = self.layout.first[s + 1] - self.layout.first[s]
            self.parts = min(entries // MIN_BLOCK_PART_ENTRIES, width // 4, self.team.threads)
        if self.shared:
            self.team.run(self.parts)
        else:
            for part in range(self.parts):
                self.run(part, 0)

    def run(self, part: cython.Py_ssize_t, thread: cython.Py_ssize_t) -> cython.void:
        local: cython.Py_ssize_t = self.local + thread * self.tallest
        if self.s != GROUPS:
            rectangle(self.sweeps, self.s, self.forwards, part, self.parts, local)
        elif self.forwards:
            self._forward_group(self.by_size[part], local)
        else:
            self._backward_group(self.by_size[part], local)

    def _solve_top(self) -> cython.void:
        first: cython.Py_ssize_t = self.layout.groups[len(self.by_size)]
        s: cython.Py_ssize_t = first
        k: cython.Py_ssize_t
        for k in range(len(self.big)):
            forward(self.sweeps, s, self.big[k], 0, self.local)
            triangle(self.sweeps, self.big[k], True, self.local)
            self._share(self.big[k], True)
            s = self.big[k] + 1
        forward(self.sweeps, s, self.layout.count, 0, self.local)
        for k in range(self.top, self.layout.size):
            self.x[k] *= self.inverse[k]
        s = self.layout.count
        for k in range(len(self.big) - 1, -1, -1):
            backward(self.sweeps, self.big[k] + 1, s, self.local)
            s = self.big[k]
            self._share(s, False)
            triangle(self.sweeps, s, False, self.local)
        backward(self.sweeps, first, s, self.local)
        for k in range(self.top, self.layout.size):
            self.v[self.layout.order[k]] = self.x[k]

    def _forward_group(self, group: cython.Py_ssize_t, local: cython.Py_ssize_t) -> cython.void:
        first: cython.Py_ssize_t = self.layout.groups[group]
        last: cython.Py_ssize_t = self.layout.groups[group + 1]
        shift: cython.Py_ssize_t = (group + 1) * (self.layout.size - self.top)
        k: cython.Py_ssize_t
        for k in range(self.top + shift, self.layout.size + shift):
            self.x[k] = 0.0
        for k in range(self.layout.first[first], self.layout.first[last]):
            self.x[k] = self.v[self.layout.order[k]]
        forward(self.sweeps, first, last, shift, local)

    def _gather_top(self) -> cython.void:
        group: cython.Py_ssize_t
        k: cython.Py_ssize_t
        for k in range(self.top, self.layout.size):
            self.x[k] = self.v[self.layout.order[k]]
        for group in range(len(self.by_size)):
            shift: cython.Py_ssize_t = (group + 1) * (self.layout.size - self.top)
            for k in range(self.top, self.layout.size):
                self.x[k] += self.x[k + shift]

    def _backward_group(self, group: cython.Py_ssize_t, local: cython.Py_ssize_t) -> cython.void:
        first: cython.Py_ssize_t = self.layout.groups[group]
        last: cython.Py_ssize_t = self.layout.groups[group + 1]
        k: cython.Py_ssize_t
        for k in range(self.layout.first[first], self.layout.first[last]):
            self.x[k] *= self.inverse[k]
        backward(self.sweeps, first, last, local)
        for k in range(self.layout.first[first], self.layout.first[last]):
            self.v[self.layout.order[k]] = self.x[k]


def _largest_first(layout: Supernodes) -> Ints:
    """The groups, by their entries."""
    groups: Ints = allocate.empty_ints(len(layout.groups) - 1)
    k: cython.Py_ssize_t
    sizes = [
        (layout.block[layout.groups[k]] - layout.block[layout.groups[k + 1]], k)
        for k in range(len(groups))
    ]
    for k, (_, group) in enumerate(sorted(sizes)):
        groups[k] = group
    return groups


def _big_blocks(layout: Supernodes) -> Ints:
    """The supernodes of the top that are worth sharing."""
    top: cython.Py_ssize_t = layout.groups[len(layout.groups) - 1]
    big: Ints = allocate.empty_ints(layout.count - top)
    count: cython.Py_ssize_t = 0
    s: cython.Py_ssize_t
    for s in range(top, layout.count):
        width: cython.Py_ssize_t = layout.first[s + 1] - layout.first[s]
        below: cython.Py_ssize_t = layout.block[s + 1] - layout.block[s] - width * width
        if width >= 8 and below >= 2 * MIN_BLOCK_PART_ENTRIES:  # two parts, of four columns each
            big[count] = s
            count += 1
    return big[:count]
