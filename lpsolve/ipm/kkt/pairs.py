"""Dense columns that are equal but for their sign, as a 1-norm's `w+` and `w-` are.

With `a_k = sign a_j`, the rows see only `u = x_j + sign x_k`. So u takes column j's place in the
system, with the weight `theta_j + theta_k`. Column k keeps no entries, and its unknown w is how
the two move against each other. That halves a dense block's side, and so its work falls eightfold.
"""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import scipy.sparse as sp

from lpsolve.ipm.parameters import MIN_PAIRED_ENTRIES, MIN_PAIRED_SHARE
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.linalg.cholesky.engine import Engine
from lpsolve.runtime.arrays import Floats


@dataclass
class Pairs:
    """Column `k[p]` is `sign[p]` times column `j[p]`. A column's unknown is `shift` further on."""

    j: Any
    k: Any
    sign: Any
    shift: int
    _shares: tuple[Any, Any] = field(init=False)

    def combine(self, theta: Floats) -> Floats:
        """The weights of u and w in place of those of j and k."""
        theta = np.array(theta)
        total = theta[self.j] + theta[self.k]
        self._shares = theta[self.j] / total, theta[self.k] / total
        theta[self.j], theta[self.k] = total, theta[self.k] * self._shares[0]
        return theta

    def solve(self, engine: Engine, v: Floats) -> None:
        """Overwrite `v` with the solution of the system that has both columns."""
        v, j, k = np.asarray(v), self.j + self.shift, self.k + self.shift
        share_j, share_k = self._shares
        v[j], v[k] = share_j * v[j] + self.sign * share_k * v[k], self.sign * v[j] - v[k]
        engine.solve(v)
        u, w = v[j], v[k]
        v[j], v[k] = share_j * u + self.sign * w, self.sign * share_k * u - w


def find_pairs(form: StandardForm, split: int) -> Pairs | None:
    """Among the columns from `split` on, if enough of them pair off."""
    if split == form.n:
        return None
    first = form.start[split]
    entries = form.start[form.n] - first
    if entries < 2 * MIN_PAIRED_ENTRIES:
        return None
    start = np.asarray(form.start)[split:] - first
    kept = np.asarray(form.value)[first:], np.asarray(form.row)[first:], start
    columns = sp.csr_array(kept, shape=(form.n - split, form.m))
    checksum = columns @ np.random.default_rng(0).uniform(1, 2, form.m)
    order = np.abs(checksum).argsort()
    equal = np.diff(np.abs(checksum[order])) == 0
    equal[1:] &= ~equal[:-1]  # the first two of each run
    j, k = np.sort([order[:-1][equal], order[1:][equal]], axis=0)
    if np.diff(start)[k].sum() < max(MIN_PAIRED_ENTRIES, MIN_PAIRED_SHARE * entries):
        return None
    sign = np.copysign(1.0, checksum[j] * checksum[k])
    signed = columns[j]
    signed.data *= sign.repeat(np.diff(signed.indptr))
    same = np.diff((signed != columns[k]).indptr) == 0
    return Pairs(split + j[same], split + k[same], sign[same], form.m - split)
