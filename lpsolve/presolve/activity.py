# cython: infer_types=True
"""The least and greatest activity of each row, and the bounds that these imply for its columns.

A row's sums are taken afresh after it has changed, so no rounding error builds up.
A huge bound counts as no bound, which only weakens what is concluded.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.model import Model
    from lpsolve.presolve.parameters import (
        ENTRIES_PER_REQUEST,
        HUGE,
        IMPLIED_BOUND_MARGIN,
        INF,
        ROUNDING,
        TIE,
    )
    from lpsolve.runtime.arrays import Floats, Ints


@cython.cfunc
@cython.inline
@cython.exceptval(check=False)
def _slot(i: cython.Py_ssize_t, direction: float) -> cython.Py_ssize_t:
    return 2 * i + (1 if direction > 0 else 0)


@cython.cfunc
@cython.inline
@cython.exceptval(check=False)
def _room(distance: float, unbounded: cython.int, widest: float) -> float:
    """The `distance` from a row's extreme activity to its limit, or INF if it implies no bound.

    It implies none if several terms are infinite, or if even the widest term's range fits into it.
    """
    is_wide: cython.bint = distance > IMPLIED_BOUND_MARGIN * widest
    is_useless: cython.bint = unbounded > 1 or (unbounded == 0 and is_wide)
    return INF if is_useless else distance


class Activity:
    """Row i has slot 2i for its least activity and slot 2i + 1 for its greatest."""

    def __init__(self, model: Model) -> None:
        self.model = model
        slots = _slot(model.rows.count, -1)
        self.total: Floats = model.pool.floats(slots)  # of the finite terms
        self.size: Floats = model.pool.floats(slots)  # of their magnitudes
        self.unbounded: Ints = model.pool.ints(slots)  # how many terms are infinite
        self.rooms: Floats = model.pool.floats(slots)  # at the lower limit, and at the upper
        self.requests: Ints = model.pool.ints(model.rows.count)
        self.requests[:] = 0

    def refresh(self, i: cython.int) -> cython.void:
        """Bring row i up to date. The other methods rely on it."""
        if not self.model.rows.stale[i]:
            return
        rows, columns = self.model.rows, self.model.columns
        least = most = 0.0
        least_size: float = 0.0
        most_size: float = 0.0
        widest: float = 0.0
        below: cython.int = 0
        above: cython.int = 0
        for p in range(rows.start[i], rows.end[i]):
            a, j = rows.value[p], rows.index[p]
            low = columns.lower[j] if a > 0 else columns.upper[j]
            high = columns.upper[j] if a > 0 else columns.lower[j]
            widest = max(widest, a * (high - low))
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
            if below > 1 and above > 1:  # the row implies nothing, whatever its other terms
                break
        slot = _slot(i, -1)
        self.total[slot], self.total[slot + 1] = least, most
        self.size[slot], self.size[slot + 1] = least_size, most_size
        self.unbounded[slot], self.unbounded[slot + 1] = below, above
        self.rooms[slot] = _room(most - rows.lower[i], above, widest)
        self.rooms[slot + 1] = _room(rows.upper[i] - least, below, widest)
        self.requests[i] = 0
        rows.stale[i] = False

    def _refresh_if_cheap(self, i: cython.int) -> cython.bint:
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

    def room(self, i: cython.int, side: float) -> float:
        """From the finite terms of the opposite extreme to row i's limit on this side.

        It is infinite if that limit bounds no column as tightly as the column's own bounds do.
        """
        room: float = self.rooms[_slot(i, side)]
        return room

    def implies_bounds(self, i: cython.int) -> cython.bint:
        """Whether row i may make a bound redundant, or give a column one that it lacks."""
        return self.room(i, 1) < INF or self.room(i, -1) < INF

    def implied_bound(self, i: cython.int, j: cython.int, a: float, direction: float) -> float:
        """How far row i lets column j go in this direction. `a` is their entry."""
        side = 1.0 if a * direction > 0 else -1.0
        behind = self.model.columns.lower[j] if direction > 0 else self.model.columns.upper[j]
        reach: float = direction * self.room(i, side) / abs(a)
        if abs(behind) >= HUGE:
            return reach
        return direction * INF if self.unbounded[_slot(i, -side)] else behind + reach

    def keeps_within(self, i: cython.int, j: cython.int, a: float, direction: float) -> cython.bint:
        """Whether row i makes column j's bound in this direction redundant."""
        bound = self.model.columns.upper[j] if direction > 0 else self.model.columns.lower[j]
        if abs(bound) == INF:
            return True
        excess = direction * (self.implied_bound(i, j, a, direction) - bound)
        if excess > TIE * (1 + abs(bound)):
            return False
        noise = ROUNDING * (self.size[_slot(i, -a * direction)] + self.model.rows.magnitude[i])
        within: cython.bint = excess <= TIE * abs(bound) + noise / abs(a)
        return within

    def forget_bound(self, j: cython.int, direction: float) -> cython.void:
        """Column j has lost a bound. Until they are refreshed, its rows imply nothing from it."""
        columns = self.model.columns
        for p in range(columns.start[j], columns.end[j]):
            self.rooms[_slot(columns.index[p], -direction * columns.value[p])] = INF

    def is_kept_within(self, j: cython.int, direction: float) -> cython.bint:
        """Whether any of its rows makes column j's bound in this direction redundant."""
        rows, columns = self.model.rows, self.model.columns
        if abs(columns.upper[j] if direction > 0 else columns.lower[j]) == INF:
            return True
        for p in range(columns.start[j], columns.end[j]):
            i, a = columns.index[p], columns.value[p]
            if rows.stale[i] and not self._refresh_if_cheap(i):
                continue
            if self.rooms[_slot(i, a * direction)] < INF and self.keeps_within(i, j, a, direction):
                return True
        return False
