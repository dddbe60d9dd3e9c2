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
        """Write t for these sides to `d.z`, where it waits until dz is computed from it."""


class PredictorRhs(ComplementarityRhs):
    """`t = -s z`, which asks every product to vanish."""

    def fill(self, d: Direction, begin: Index, end: Index) -> Vectorised:
        k: Index
        for k in range(begin, end):
            d.z[k] = -self.point.s[k] * self.point.z[k]


class CorrectorRhs(ComplementarityRhs):
    """`t = target - s z - ds dz`, with the ds and dz of the predictor `affine`.

    That term assumes a full step. Where this would take s or z below 0, by the *overshoot* times
    its own size, the term grows with the square of that and misleads. So it is divided by
    `1 + damping * overshoot`.
    """

    def __init__(self, point: Point, target: float, affine: Direction, damping: float) -> None:
        self.point, self.target, self.affine, self.damping = point, target, affine, damping

    def fill(self, d: Direction, begin: Index, end: Index) -> Vectorised:
        target: cython.double = self.target
        damping: cython.double = self.damping
        k: Index
        for k in range(begin, end):
            s: cython.double = self.point.s[k]
            z: cython.double = self.point.z[k]
            change: cython.double = self.affine.s[k] / s  # that of z is -1 minus this
            divisor: cython.double = 1 + damping * max(-1 - change, change, 0.0)
            d.z[k] = target - s * z - self.affine.s[k] * self.affine.z[k] / divisor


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
            t: cython.double = self.point.z[k] * self.last.s[k] + self.point.s[k] * self.last.z[k]
            d.z[k] = t + pull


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
            d.z[k] = self.point.z[k] * ds + self.point.s[k] * dz
