"""An iterate, and a direction in which it can move."""

from __future__ import annotations

import cython

from lpsolve.ipm.kernels.sweep import Blocks, Sweep
from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.ipm.kernels.sweep import Index
    from lpsolve.runtime import allocate
    from lpsolve.runtime.processor import Vectorised


class Point(Sweep):
    """x and y, and for each side its slack s > 0 and its multiplier z > 0."""

    def __init__(self, form: StandardForm, blocks: Blocks) -> None:
        Sweep.__init__(self, form, blocks)
        self.x, self.y = allocate.empty_floats(form.n), allocate.empty_floats(form.m)
        self.s, self.z = allocate.empty_floats(form.sides), allocate.empty_floats(form.sides)

    def move(self, d: Direction, primal: cython.double, dual: cython.double) -> None:
        i: Index
        self.d, self.primal_step, self.dual_step = d, primal, dual
        self.sweep()
        for i in range(len(self.y)):
            self.y[i] += dual * d.y[i]

    def visit(self, block: Index, part: Index) -> cython.void:
        step: cython.double = self.primal_step
        j: Index
        for j in range(self.blocks.column[block], self.blocks.column[block + 1]):
            self.x[j] += step * self.d.x[j]
        self._move_sides(self.blocks.lower[block], self.blocks.lower[block + 1])
        self._move_sides(self.blocks.upper[block], self.blocks.upper[block + 1])

    def _move_sides(self, begin: Index, end: Index) -> Vectorised:
        primal: cython.double = self.primal_step
        dual: cython.double = self.dual_step
        k: Index
        for k in range(begin, end):
            self.s[k] += primal * self.d.s[k]
            self.z[k] += dual * self.d.z[k]

    def blocking_products(self, d: Direction) -> tuple[float, float]:
        """The products that Mehrotra's rule for the step lengths needs.

        The first is the s that blocks the primal step, times its z after the longest dual step.
        The second is the z that blocks the dual step, times its s after the longest primal step.
        Where nothing blocks, the product is infinite.
        """
        p: Index = d.primal_blocker
        q: Index = d.dual_blocker
        return (
            self.s[p] * (self.z[p] + d.dual_step * d.z[p]) if p >= 0 else INFINITY,
            self.z[q] * (self.s[q] + d.primal_step * d.s[q]) if q >= 0 else INFINITY,
        )


class Direction:
    """A Newton direction: `x`, `y`, `s` and `z` hold dx, dy, ds and dz.

    The reaches are the longest steps along it that keep s, and z, nonnegative, and the blockers
    are the sides that end them, or -1. The steps are the reaches, but at most 1.
    `f` is the `dense` columns' part of the right-hand side f that gave it (see `kkt/newton.py`).
    """

    def __init__(self, m: int, n: int, sides: int, dense: int = 0) -> None:
        self.x = allocate.zero_floats(n)
        self.f = allocate.zero_floats(dense)
        self.y = allocate.zero_floats(m)
        self.s = allocate.zero_floats(sides)
        self.z = allocate.zero_floats(sides)
        self.primal_reach = self.dual_reach = self.primal_step = self.dual_step = 0.0
        self.primal_blocker = self.dual_blocker = -1
        self.mu_reached = 0.0  # the mean of s * z after both steps

    def release(self) -> None:
        """Give back its memory, though the passes that used it still refer to it."""
        self.x = self.y = self.s = self.z = self.f = allocate.empty_floats(0)
