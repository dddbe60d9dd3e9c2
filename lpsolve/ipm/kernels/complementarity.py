"""The right-hand side t of `z ds + s dz = t`: the change that a direction asks of each `s z`.

Each kind of direction has its own formula for t. It is an object and not an array so that a fused
pass can compute t for one block of sides at a time, just before it needs it.
"""

import cython

from lpsolve.ipm.kernels.point import Direction, Point

if not cython.compiled:
    from lpsolve.ipm.kernels.sweep import Index
    from lpsolve.runtime.processor import Vectorised


class ComplementarityRhs:
    def __init__(self, point: Point) -> None:
        self.point = point

    def fill(self, d: Direction, begin: Index, end: Index) -> Vectorised:
        """Write t for these sides to `d.change`."""


class PredictorRhs(ComplementarityRhs):
    """`t = -s z`, which asks every product to vanish."""

    def fill(self, d: Direction, begin: Index, end: Index) -> Vectorised:
        k: Index
        for k in range(begin, end):
            d.change[k] = -self.point.s[k] * self.point.z[k]


class CorrectorRhs(ComplementarityRhs):
    """`t = target - s z - weight ds dz`, with the ds and dz of the predictor `affine`."""

    def __init__(self, point: Point, target: float, affine: Direction, weight: float) -> None:
        self.point, self.target, self.affine, self.weight = point, target, affine, weight

    def fill(self, d: Direction, begin: Index, end: Index) -> Vectorised:
        target: cython.double = self.target
        weight: cython.double = self.weight
        k: Index
        for k in range(begin, end):
            second_order: cython.double = weight * self.affine.s[k] * self.affine.z[k]
            d.change[k] = target - self.point.s[k] * self.point.z[k] - second_order


class CentralityRhs(ComplementarityRhs):
    """Gondzio's: the t of `last`, plus what would bring each product between `low` and `high`.

    The products are those after the steps `primal` and `dual` along `last`. None is asked to fall
    by more than `high`, since a few huge ones would otherwise dominate the direction.
    """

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


class WeightedRhs(ComplementarityRhs):
    """`t = z ds + s dz` for a mixture of `last` and the direction that is being filled.

    That direction has the weight `primal` in ds, and `dual` in dz.
    """

    def __init__(self, point: Point, last: Direction, primal: float, dual: float) -> None:
        self.point, self.last, self.primal, self.dual = point, last, primal, dual

    def fill(self, d: Direction, begin: Index, end: Index) -> Vectorised:
        primal: cython.double = self.primal
        dual: cython.double = self.dual
        k: Index
        for k in range(begin, end):
            ds: cython.double = self.last.s[k] + primal * (d.s[k] - self.last.s[k])
            dz: cython.double = self.last.z[k] + dual * (d.z[k] - self.last.z[k])
            d.change[k] = self.point.z[k] * ds + self.point.s[k] * dz
