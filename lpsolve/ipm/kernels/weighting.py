"""Weighted correctors (Colombo and Gondzio, 2008): a part of a corrector may go further than all.

The weight is 0 for the `last` direction and 1 for the `trial` that has the corrector in it. The
primal and the dual halves meet their own linear equations, so each gets its own weight.
"""

from __future__ import annotations

import cython

from lpsolve.ipm.kernels.point import Direction, Point
from lpsolve.ipm.kernels.sweep import Sweep

if not cython.compiled:
    from lpsolve.ipm.kernels.sweep import Index
    from lpsolve.runtime.arrays import Floats
    from lpsolve.runtime.processor import LANES, Lanes, Vectorised, any_negative, lanes_at

    GRID = 4  # the weights are k / GRID
    PRIMAL, DUAL = 0, GRID  # the tally for weight k is this plus k


class LineSearch(Sweep):
    """Tries a few weights in one pass.

    For each weight it tallies the largest `-ds / s`, and the largest `-dz / z`. The longest step is
    1 over that fall.
    """

    def __init__(self, point: Point) -> None:
        Sweep.__init__(self, point.form, point.blocks)
        self.point = point

    def weights(self, last: Direction, trial: Direction) -> tuple[float, float]:
        """Those that allow the longest primal step, and the longest dual step."""
        self.last, self.trial = last, trial
        self.sweep()
        return (
            self._best(PRIMAL, last.primal_step, trial.primal_step),
            self._best(DUAL, last.dual_step, trial.dual_step),
        )

    def _best(
        self, half: cython.int, last_step: cython.double, trial_step: cython.double
    ) -> cython.double:
        """The weight with the longest step. In a tie, the greatest, since it centres most."""
        longest: cython.double = last_step
        best: cython.double = 0.0
        k: cython.int
        for k in range(1, GRID + 1):
            step: cython.double = trial_step if k == GRID else 1 / max(self.largest(half + k), 1.0)
            if step >= longest:
                longest, best = step, k
        return best / GRID

    def visit(self, block: Index, part: Index) -> cython.void:
        self._search(self.blocks.lower[block], self.blocks.lower[block + 1], part)
        self._search(self.blocks.upper[block], self.blocks.upper[block + 1], part)

    def _search(self, begin: Index, end: Index, part: Index) -> Vectorised:
        """Most sides block at neither weight 0 nor 1, and so at none between. They are skipped."""
        primal: cython.double = self._least(PRIMAL, part)
        dual: cython.double = self._least(DUAL, part)
        k: Index
        while begin < end:
            if begin + LANES > end or _may_block(self, begin, primal, dual):
                for k in range(begin, min(begin + LANES, end)):
                    s: cython.double = self.point.s[k]
                    z: cython.double = self.point.z[k]
                    if min(self.last.s[k], self.trial.s[k]) + primal * s < 0:
                        primal = self._note(PRIMAL, part, -self.last.s[k] / s, -self.trial.s[k] / s)
                    if min(self.last.z[k], self.trial.z[k]) + dual * z < 0:
                        dual = self._note(DUAL, part, -self.last.z[k] / z, -self.trial.z[k] / z)
            begin += LANES

    def _note(
        self, half: cython.int, part: Index, last: cython.double, trial: cython.double
    ) -> cython.double:
        k: cython.int
        for k in range(1, GRID):
            self.raise_to(part, half + k, last + (trial - last) * k / GRID)
        return self._least(half, part)

    def _least(self, half: cython.int, part: Index) -> cython.double:
        """A fall slower than this changes no tally, or still allows a full step."""
        least: cython.double = self.tally(part, half + 1)
        k: cython.int
        for k in range(2, GRID):
            least = min(least, self.tally(part, half + k))
        return max(least, 1.0)


def _may_block(
    search: LineSearch, k: Index, primal: cython.double, dual: cython.double
) -> cython.bint:
    """Whether any of the `LANES` sides from k on falls faster than these rates."""
    s: Lanes = primal * lanes_at(search.point.s, k)
    z: Lanes = dual * lanes_at(search.point.z, k)
    last: cython.bint = any_negative(lanes_at(search.last.s, k) + s, lanes_at(search.last.z, k) + z)
    return last | any_negative(lanes_at(search.trial.s, k) + s, lanes_at(search.trial.z, k) + z)


def interpolate(last: Floats, trial: Floats, weight: cython.double) -> cython.void:
    """Overwrite `trial` with `last + weight (trial - last)`."""
    k: Index
    if weight < 1:
        for k in range(len(trial)):
            trial[k] = last[k] + weight * (trial[k] - last[k])
