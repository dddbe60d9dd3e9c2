"""The relaxation method for inequalities, of Agmon, Motzkin and Schoenberg: one sum at a time.

A sum that is outside its limits is mended by moving the entries in it. Those move most that the
other sums can best spare. Any sum that suffers is mended in its turn. An interior point leaves
noise where the answer has zeros, so a sum that keeps going wrong has its entries set to zero.
"""

import cython
import numpy as np

from lpsolve.proof.polish.parameters import (
    ALLOWANCE_SHARE,
    AMPLE_ROOM,
    CANCELLATION,
    LEAST_NOISE,
    LEAST_SHARE,
    LEAST_SHARE_WITH_ROOM,
    LEAST_WORK,
    MAX_ROOM,
    NOISE,
    PASSES,
    VISIT_WORK,
    VISITS,
)

if not cython.compiled:
    from lpsolve.proof.polish.inequalities import Inequalities
    from lpsolve.proof.sums import ROUNDING, Product, Sums, rounding_error
    from lpsolve.runtime import allocate
    from lpsolve.runtime.processor import Vectorised


class Relaxation:
    """A sum may be off by the checker's allowance.

    An equation whose terms add up to less than `negligible` is soon taken for noise.
    """

    def __init__(self, system: Inequalities, start: Product, negligible: float = 0.0) -> None:
        size: cython.Py_ssize_t = len(system.origin)
        self.system, self.start, self.negligible = system, start, negligible
        self.value, self.terms = allocate.empty_floats(size), allocate.empty_floats(size)
        self.allowed = allocate.empty_floats(size)
        self.queue, self.waiting = allocate.empty_ints(size), allocate.zero_ints(size)
        self.first = self.last = 0
        self.least_allowed = 0.0
        j: cython.Py_ssize_t
        for j in range(size):
            self._read(j, start.sums, j)
            if self._is_wrong(j, self.value[j]):
                self._enqueue(j)

    def run(self, passes: float = PASSES) -> Product:
        """The mended vector. It is `start` itself if there was nothing to mend."""
        system: Inequalities = self.system
        i: cython.Py_ssize_t
        is_outside: cython.bint = False
        for i in range(len(system.lower)):
            is_outside |= not system.lower[i] <= self.start.v[i] <= system.upper[i]
        if self.first == self.last and not is_outside:
            return self.start
        vector, correction = np.array(self.start.vector), np.zeros(len(system.lower))
        self.v, self.dv = vector, correction
        self.dv[:] = self.start.dv
        self.by_sums, self.by_entries = system.by_sums(), system.by_entries()
        self.most_work = LEAST_WORK + passes * len(self.by_sums.index)
        self.scratch, self.visits = Sums(1), allocate.zero_ints(len(self.value))
        self.share = allocate.empty_floats(len(self.v))
        self.is_frozen = allocate.zero_ints(len(self.v))
        for i in range(len(self.v)):
            if not system.lower[i] <= self.v[i] <= system.upper[i]:
                self._move(i, 0.0)
        self._work_off_queue(ALLOWANCE_SHARE * ROUNDING)  # the large errors go first
        for i in range(len(self.value)):
            if abs(self.system.excess(i, self.value[i])) > self.allowed[i] * self.terms[i]:
                self._enqueue(i)
        self._work_off_queue(0.0)
        return Product(system.A, vector, correction, system.has_prices)

    def _work_off_queue(self, least_allowed: cython.double) -> cython.void:
        """Each sum may be off by at least this share of its terms."""
        self.least_allowed, self.work = least_allowed, 0.0
        while self.first < self.last and self.work < self.most_work:
            j: cython.Py_ssize_t = self.queue[self.first % len(self.queue)]
            self.first += 1
            self._add_up(j)
            if self._is_wrong(j, self.value[j]):
                self._mend(j)
                self._add_up(j)
            self.waiting[j] = 0
            if self._is_wrong(j, self.value[j]):
                self._enqueue(j)

    def _mend(self, j: cython.Py_ssize_t) -> cython.void:
        first: cython.Py_ssize_t = self.by_sums.start[j]
        end: cython.Py_ssize_t = self.by_sums.start[j + 1]
        i: cython.Py_ssize_t
        k: cython.Py_ssize_t
        self.visits[j] += 1
        self.work += VISIT_WORK + end - first
        if self._may_be_noise(j):
            for k in range(first, end):
                i = self.by_sums.index[k]
                self._move(i, -self.v[i])
                self.is_frozen[i] = True
            return
        wanted: cython.double = -self.system.excess(j, self.value[j])
        total: cython.double = 0.0
        for k in range(first, end):
            i = self.by_sums.index[k]
            ratio: cython.double = self._room(i, wanted / self.by_sums.value[k], j)
            self.share[i] = ratio * ratio
            total += ratio * ratio
        least: cython.double = LEAST_SHARE_WITH_ROOM if total > AMPLE_ROOM else LEAST_SHARE
        least *= total / (end - first)
        total = 0.0
        for k in range(first, end):
            i = self.by_sums.index[k]
            self.share[i] *= self.share[i] > least
            total += self.share[i]
        if total > AMPLE_ROOM and self.system.excess(j, self.value[j] + 2 * wanted) == 0:
            wanted *= 2  # there is room to go past the limit, which ends the matter
        for k in range(first, end):
            i = self.by_sums.index[k]
            if self.share[i] > 0:
                self._move(i, self.share[i] / total * wanted / self.by_sums.value[k])

    def _may_be_noise(self, j: cython.Py_ssize_t) -> cython.bint:
        """Only if zeros would meet it. The more often a sum goes wrong, the less it takes."""
        system: Inequalities = self.system
        if system.origin[j] != 0 or system.excess(j, 0.0) != 0:
            return False
        error: cython.double = abs(system.excess(j, self.value[j])) / self.terms[j]
        is_equation: cython.bint = system.sum_lower[j] == system.sum_upper[j]
        if is_equation and self.terms[j] < self.negligible and error > CANCELLATION:
            return True
        share: cython.double = max(NOISE ** (self.visits[j] // VISITS), LEAST_NOISE)
        return self.visits[j] > VISITS and error > share

    def _room(
        self, i: cython.Py_ssize_t, step: cython.double, j: cython.Py_ssize_t
    ) -> cython.double:
        """How many such steps entry i can take before it, or a sum other than j, goes wrong."""
        system: Inequalities = self.system
        limit: cython.double = system.upper[i] if step > 0 else system.lower[i]
        room: cython.double = min(MAX_ROOM, ((limit - self.v[i]) - self.dv[i]) / step)
        k: cython.Py_ssize_t
        if self.is_frozen[i] or not room > 0:
            return 0.0
        for k in range(self.by_entries.start[i], self.by_entries.start[i + 1]):
            other: cython.Py_ssize_t = self.by_entries.index[k]
            change: cython.double = self.by_entries.value[k] * step
            if other != j:
                spare: cython.double = self.value[other] - system.sum_lower[other]
                if change > 0:
                    spare = system.sum_upper[other] - self.value[other]
                allowed: cython.double = max(self.allowed[other], self.least_allowed)
                spare = max(spare, 0.0) + allowed * self.terms[other]
                if spare < room * abs(change):
                    room = spare / abs(change) + 1e-30  # never quite 0, so that some entry moves
        self.work += self.by_entries.start[i + 1] - self.by_entries.start[i]
        return room

    def _move(self, i: cython.Py_ssize_t, step: cython.double) -> cython.void:
        """As far as the entry's limits allow. What a step all but cancels is zero."""
        old: cython.double = self.v[i]
        old_low: cython.double = self.dv[i]
        new: cython.double = old + (step + old_low)
        low: cython.double = rounding_error(old, step + old_low)
        k: cython.Py_ssize_t
        if abs(new) < CANCELLATION * abs(old):
            new = low = 0.0
        if (new - self.system.lower[i]) + low < 0:
            new, low = self.system.lower[i], 0.0
        elif (new - self.system.upper[i]) + low > 0:
            new, low = self.system.upper[i], 0.0
        self.v[i], self.dv[i] = new, low
        step = (new - old) + (low - old_low)
        for k in range(self.by_entries.start[i], self.by_entries.start[i + 1]):
            j: cython.Py_ssize_t = self.by_entries.index[k]
            entry: cython.double = self.by_entries.value[k]
            self.value[j] += entry * step
            self.terms[j] += abs(entry) * (abs(new) - abs(old))
            if abs(new) < 0.5 * abs(old) and self.terms[j] < abs(entry * old):
                self._add_up(j)  # the terms have cancelled, and lost their digits
            error: cython.double = 1e-15 * entry * step  # a few roundings of the update above
            if self._is_wrong(j, self.value[j] + error) or self._is_wrong(j, self.value[j] - error):
                self._enqueue(j)

    def _add_up(self, j: cython.Py_ssize_t) -> Vectorised:
        k: cython.Py_ssize_t
        self.scratch.clear(0)
        for k in range(self.by_sums.start[j], self.by_sums.start[j + 1]):
            i: cython.Py_ssize_t = self.by_sums.index[k]
            if self.v[i] != 0:
                self.scratch.add(0, self.by_sums.value[k], self.v[i], self.dv[i])
        self._read(j, self.scratch, 0)

    def _read(self, j: cython.Py_ssize_t, sums: Sums, k: cython.Py_ssize_t) -> cython.void:
        """Sum j is sum k of these. It gets a little less than the checker would allow."""
        origin: cython.double = self.system.origin[j]
        self.value[j], self.terms[j] = sums.minus(k, origin), sums.terms[k] + abs(origin)
        self.allowed[j] = 0.0  # which is as good as right, for a sum that is far from zero
        if abs(self.value[j]) < CANCELLATION * self.terms[j]:
            self.allowed[j] = ALLOWANCE_SHARE * sums.allowance(k, origin) / self.terms[j]

    def _is_wrong(self, j: cython.Py_ssize_t, value: cython.double) -> cython.bint:
        allowed: cython.double = max(self.allowed[j], self.least_allowed) * self.terms[j]
        lower: cython.double = self.system.sum_lower[j]
        upper: cython.double = self.system.sum_upper[j]
        return lower - value > allowed or value - upper > allowed

    def _enqueue(self, j: cython.Py_ssize_t) -> cython.void:
        if not self.waiting[j]:
            self.queue[self.last % len(self.queue)], self.waiting[j] = j, 1
            self.last += 1
