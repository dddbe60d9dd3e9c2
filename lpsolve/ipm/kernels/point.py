"""An iterate, a direction, and the aims that a direction can have for the products `s * z`."""

from __future__ import annotations

import cython

from lpsolve.ipm.kernels.sweep import Blocks, Sweep
from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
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
        """The s that stops the primal step times its z after the longest dual step; and the like
        for the z that stops the dual step."""
        p: Index = d.primal_blocker
        q: Index = d.dual_blocker
        return (
            self.s[p] * (self.z[p] + d.dual_step * d.z[p]) if p >= 0 else 1e300,
            self.z[q] * (self.s[q] + d.primal_step * d.s[q]) if q >= 0 else 1e300,
        )


class Direction:
    """A Newton direction that aims to change each `s * z` by `change`.

    The reaches are the longest steps along it that keep s, and z, nonnegative, and the blockers
    are the sides that end them, or -1. The steps are the reaches, but at most 1.
    `f` is the right-hand side of the reduced equations that gave it.
    """

    def __init__(self, m: int, n: int, sides: int) -> None:
        self.x = allocate.zero_floats(n)
        self.f = allocate.zero_floats(n)
        self.y = allocate.zero_floats(m)
        self.s = allocate.zero_floats(sides)
        self.z = allocate.zero_floats(sides)
        self.change = allocate.zero_floats(sides)
        self.primal_reach = self.dual_reach = self.primal_step = self.dual_step = 0.0
        self.primal_blocker = self.dual_blocker = -1
        self.mu_reached = 0.0  # the mean of s * z after both steps


class Aim:
    """The predictor's aim: `-s z`."""

    def __init__(self, point: Point) -> None:
        self.point = point

    def fill(self, d: Direction, begin: Index, end: Index) -> Vectorised:
        k: Index
        for k in range(begin, end):
            d.change[k] = -self.point.s[k] * self.point.z[k]


class AimAtPath(Aim):
    """The corrector's aim: `target - s z`, less the second-order term of the predictor."""

    def __init__(self, point: Point, target: float, affine: Direction, weight: float) -> None:
        self.point, self.target, self.affine, self.weight = point, target, affine, weight

    def fill(self, d: Direction, begin: Index, end: Index) -> Vectorised:
        target: cython.double = self.target
        weight: cython.double = self.weight
        k: Index
        for k in range(begin, end):
            curvature: cython.double = weight * self.affine.s[k] * self.affine.z[k]
            d.change[k] = target - self.point.s[k] * self.point.z[k] - curvature


class AimAtBox(Aim):
    """Gondzio's aim: that of `last`, and to bring the products after these steps into a range."""

    def __init__(
        self, point: Point, last: Direction, primal: float, dual: float, low: float, high: float
    ) -> None:
        self.point, self.last = point, last
        self.primal, self.dual, self.low, self.high = primal, dual, low, high

    def fill(self, d: Direction, begin: Index, end: Index) -> Vectorised:
        primal: cython.double = self.primal
        dual: cython.double = self.dual
        low: cython.double = self.low
        high: cython.double = self.high
        k: Index
        for k in range(begin, end):
            s: cython.double = self.point.s[k] + primal * self.last.s[k]
            product: cython.double = s * (self.point.z[k] + dual * self.last.z[k])
            pull: cython.double = max(min(max(product, low), high) - product, -high)
            d.change[k] = self.last.change[k] + pull
