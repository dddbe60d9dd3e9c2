# cython: infer_types=True
"""The least and greatest activity of each row, and the bounds that these imply for its columns.

A row's sums are taken afresh after it has changed, so no rounding error builds up.
A huge bound counts as no bound, which only weakens what is concluded.
"""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.arrays import Floats, Ints
    from lpsolve.presolve.model import Model
    from lpsolve.presolve.tolerances import HUGE, INF, ROUNDING, TIE

ENTRIES_PER_REQUEST = cython.declare(cython.int, 64)


@cython.cfunc
@cython.inline
@cython.exceptval(check=False)
def _slot(i: cython.Py_ssize_t, direction: float) -> cython.Py_ssize_t:
    return 2 * i + (1 if direction > 0 else 0)


class Activity:
    """Row i has slot 2i for its least activity and slot 2i + 1 for its greatest."""

    def __init__(self, model: Model) -> None:
        self.model = model
        slots = _slot(model.rows.count, -1)
        self.total: Floats = np.empty(slots)  # of the finite terms
        self.size: Floats = np.empty(slots)  # of their magnitudes
        self.unbounded: Ints = np.empty(slots, np.int32)  # how many terms are infinite
        self.requests: Ints = np.zeros(model.rows.count, np.int32)

    def refresh(self, i: cython.int) -> cython.void:
        """Bring row i up to date. The other methods rely on it."""
        if not self.model.rows.stale[i]:
            return
        rows, columns = self.model.rows, self.model.columns
        least = most = 0.0
        least_size: float = 0.0
        most_size: float = 0.0
        below: cython.int = 0
        above: cython.int = 0
        for p in range(rows.start[i], rows.end[i]):
            a, j = rows.value[p], rows.index[p]
            low = columns.lower[j] if a > 0 else columns.upper[j]
            high = columns.upper[j] if a > 0 else columns.lower[j]
            if abs(low) < HUGE:
                least += a * low
                least_size += abs(a * low)
            else:
                below += 1
            if abs(high) < HUGE:
                most += a * high
                most_size += abs(a * high)
            else:
                above += 1
        slot = _slot(i, -1)
        self.total[slot], self.total[slot + 1] = least, most
        self.size[slot], self.size[slot + 1] = least_size, most_size
        self.unbounded[slot], self.unbounded[slot + 1] = below, above
        self.requests[i] = 0
        rows.stale[i] = False

    def refresh_if_cheap(self, i: cython.int) -> cython.bint:
        """Like `refresh`, but a long row that keeps changing is summed only now and then."""
        self.requests[i] += 1
        if self.requests[i] < self.model.rows.size[i] // ENTRIES_PER_REQUEST:
            return False
        self.refresh(i)
        return True

    def extreme(self, i: cython.int, direction: float) -> float:
        """The greatest activity for direction 1, the least for -1."""
        slot = _slot(i, direction)
        return direction * INF if self.unbounded[slot] else self.total[slot]

    def terms(self, i: cython.int, direction: float) -> float:
        """The size of the terms behind `extreme`."""
        size: float = self.size[_slot(i, direction)]
        return size

    def implies_bounds(self, i: cython.int) -> cython.bint:
        """Whether row i gives any of its columns a finite bound."""
        slot = _slot(i, -1)
        if self.model.rows.upper[i] < INF and self.unbounded[slot] <= 1:
            return True
        implies: cython.bint = self.model.rows.lower[i] > -INF and self.unbounded[slot + 1] <= 1
        return implies

    def implied_bound(self, i: cython.int, j: cython.int, a: float, direction: float) -> float:
        """How far row i lets column j go in this direction. `a` is their entry."""
        rises: cython.bint = a * direction > 0
        limit = self.model.rows.upper[i] if rises else self.model.rows.lower[i]
        slot = _slot(i, -a * direction)
        if abs(limit) == INF or self.unbounded[slot] > 1:
            return direction * INF
        behind = self.model.columns.lower[j] if direction > 0 else self.model.columns.upper[j]
        bound: float = (limit - self.total[slot]) / a
        if abs(behind) >= HUGE:
            return bound
        return direction * INF if self.unbounded[slot] else bound + behind

    def keeps_within(self, i: cython.int, j: cython.int, a: float, direction: float) -> cython.bint:
        """Whether row i makes column j's bound in this direction needless."""
        bound = self.model.columns.upper[j] if direction > 0 else self.model.columns.lower[j]
        if abs(bound) == INF:
            return True
        excess = direction * (self.implied_bound(i, j, a, direction) - bound)
        if excess > TIE * (1 + abs(bound)):
            return False
        noise = ROUNDING * (self.size[_slot(i, -a * direction)] + self.model.rows.magnitude[i])
        within: cython.bint = excess <= TIE * abs(bound) + noise / abs(a)
        return within
