"""How far a point can move along a direction, and what mu would be there."""

import cython

from lpsolve.ipm.kernels.point import Direction, Point
from lpsolve.ipm.kernels.sweep import Sweep
from lpsolve.ipm.parameters import MIN_RELATIVE_FALL

if not cython.compiled:
    from lpsolve.ipm.kernels.sweep import Index
    from lpsolve.runtime.processor import (
        LANES,
        Lanes,
        Vectorised,
        any_negative,
        lanes_at,
        sum_of_lanes,
        zero_lanes,
    )

    PRIMAL_FALL, DUAL_FALL, PRIMAL_BLOCKER, DUAL_BLOCKER, DS_Z, S_DZ, DS_DZ = range(7)


class RatioTest(Sweep):
    """Makes no pass of its own. The pass that finds ds and dz calls `examine` on each block.

    It tallies the largest `-ds / s` and `-dz / z`, whose inverses are the longest steps, and the
    sides that have them, counted from 1. It also sums `ds z`, `s dz` and `ds dz`, which give mu
    after any steps.
    """

    def begin(self, point: Point, d: Direction) -> cython.void:
        self.point, self.d = point, d
        self.tallies[:] = 0.0

    def finish(self, mu: cython.double) -> cython.void:
        d: Direction = self.d
        d.primal_reach = 1 / max(self.largest(PRIMAL_FALL), MIN_RELATIVE_FALL)
        d.dual_reach = 1 / max(self.largest(DUAL_FALL), MIN_RELATIVE_FALL)
        d.primal_blocker = int(self.tally(self.leader(PRIMAL_FALL), PRIMAL_BLOCKER)) - 1
        d.dual_blocker = int(self.tally(self.leader(DUAL_FALL), DUAL_BLOCKER)) - 1
        d.primal_step, d.dual_step = min(d.primal_reach, 1.0), min(d.dual_reach, 1.0)
        change = d.primal_step * (self.total(DS_Z) + d.dual_step * self.total(DS_DZ))
        change += d.dual_step * self.total(S_DZ)
        d.mu_reached = max(mu + change / max(self.form.sides, 1), 0.0)

    def _add_up(self, begin: Index, end: Index, part: Index) -> cython.void:
        ds_z: Lanes = zero_lanes()
        s_dz: Lanes = zero_lanes()
        ds_dz: Lanes = zero_lanes()
        k: Index
        while begin + LANES <= end:
            ds_z += lanes_at(self.d.s, begin) * lanes_at(self.point.z, begin)
            s_dz += lanes_at(self.point.s, begin) * lanes_at(self.d.z, begin)
            ds_dz += lanes_at(self.d.s, begin) * lanes_at(self.d.z, begin)
            begin += LANES
        first, second, third = sum_of_lanes(ds_z), sum_of_lanes(s_dz), sum_of_lanes(ds_dz)
        for k in range(begin, end):
            first += self.d.s[k] * self.point.z[k]
            second += self.point.s[k] * self.d.z[k]
            third += self.d.s[k] * self.d.z[k]
        self.add(part, DS_Z, first)
        self.add(part, S_DZ, second)
        self.add(part, DS_DZ, third)

    def _find_falls(self, begin: Index, end: Index, part: Index) -> cython.void:
        primal: cython.double = self.tally(part, PRIMAL_FALL)
        dual: cython.double = self.tally(part, DUAL_FALL)
        primal_blocker: cython.double = self.tally(part, PRIMAL_BLOCKER)
        dual_blocker: cython.double = self.tally(part, DUAL_BLOCKER)
        k: Index
        while begin < end:
            if begin + LANES > end or self._falls_faster(begin, primal, dual):
                for k in range(begin, min(begin + LANES, end)):
                    if self.d.s[k] + primal * self.point.s[k] < 0:
                        primal, primal_blocker = -self.d.s[k] / self.point.s[k], k + 1
                    if self.d.z[k] + dual * self.point.z[k] < 0:
                        dual, dual_blocker = -self.d.z[k] / self.point.z[k], k + 1
            begin += LANES
        self.put(part, PRIMAL_FALL, primal)
        self.put(part, DUAL_FALL, dual)
        self.put(part, PRIMAL_BLOCKER, primal_blocker)
        self.put(part, DUAL_BLOCKER, dual_blocker)

    def _falls_faster(self, k: Index, primal: cython.double, dual: cython.double) -> cython.bint:
        """Whether any of the `LANES` sides from k on falls faster than these rates."""
        s: Lanes = lanes_at(self.d.s, k) + primal * lanes_at(self.point.s, k)
        z: Lanes = lanes_at(self.d.z, k) + dual * lanes_at(self.point.z, k)
        return any_negative(s, z)


def examine(test: RatioTest, begin: Index, end: Index, part: Index) -> Vectorised:
    test._add_up(begin, end, part)
    test._find_falls(begin, end, part)
