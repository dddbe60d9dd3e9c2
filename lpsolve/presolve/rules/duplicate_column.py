# cython: infer_types=True
"""Columns that are multiples of each other do the same work, each at its own price.

If the prices are equal they merge, and postsolve splits the sum within their bounds. If the better
one has no bound in its way, it takes over and the other is fixed.

    minimise x + 2y with x + 2y >= 3   becomes   minimise w with w >= 3,  where w = x + 2y.
"""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.arrays import Floats, Ints
    from lpsolve.presolve.parallel import Parallels
    from lpsolve.presolve.rule import ColumnRule
    from lpsolve.presolve.tolerances import HUGE, INF, TIE


@cython.final
@cython.cclass
class DuplicateColumn(ColumnRule):
    """A family is the multiples of one leading column. Prices are per unit of the leader."""

    NAME = "duplicate_column"
    parallels: Parallels
    members: Ints  # of all families
    leader: Ints
    ratio: Floats  # to the leader
    riser: Ints  # by leader: the cheapest member that can rise for ever, or -1
    faller: Ints  # by leader: the dearest member that can fall for ever, or -1

    def prepare(self) -> None:
        count = self.columns.count
        self.parallels = Parallels(self.columns, self.rows, shortest=1)
        self.members = np.empty(count, np.int32)
        self.leader = np.empty(count, np.int32)
        self.ratio = np.empty(count)
        self.riser = np.empty(count, np.int32)
        self.faller = np.empty(count, np.int32)

    @cython.cfunc
    def sweep(self) -> cython.void:
        if not self.parallels.update():
            return
        count = self.find_families()
        if count:
            self.parallels.clear()
        for k in range(count):
            j = self.members[k]
            if self.model.must_stop(1 + self.columns.size[j]):
                return
            riser, faller = self.riser[self.leader[j]], self.faller[self.leader[j]]
            if not (self.give_way(j, riser, -1) or self.give_way(j, faller, 1)):
                self.merge_with_equal(j)

    @cython.cfunc
    def find_families(self) -> cython.int:
        """Fill the arrays, and give the number of members."""
        parallels = self.parallels
        parallels.clear()
        count: cython.int = 0
        for j in range(self.columns.count):
            if self.columns.size[j] == 0 or self.model.must_stop(1):
                continue
            self.leader[j] = -1
            leader = parallels.meet(j, parallels.keys[j])
            ratio = parallels.ratio(j, leader) if leader != j else 0.0
            if ratio == 0:
                continue
            if self.leader[leader] < 0:
                self.riser[leader] = self.faller[leader] = -1
                self.enrol(leader, leader, 1.0, count)
                count += 1
            self.enrol(j, leader, ratio, count)
            count += 1
        return count

    @cython.cfunc
    def enrol(
        self, j: cython.int, leader: cython.int, ratio: float, place: cython.int
    ) -> cython.void:
        self.members[place], self.leader[j], self.ratio[j] = j, leader, ratio
        riser, faller = self.riser[leader], self.faller[leader]
        if self.is_endless(j, 1) and (riser < 0 or self.price(j) < self.price(riser)):
            self.riser[leader] = j
        if self.is_endless(j, -1) and (faller < 0 or self.price(j) > self.price(faller)):
            self.faller[leader] = j

    @cython.cfunc
    def price(self, j: cython.int) -> float:
        price: float = self.model.cost[j] / self.ratio[j]
        return price

    @cython.cfunc
    def is_endless(self, j: cython.int, direction: float) -> cython.bint:
        return abs(self.columns.limit(j, direction * self.ratio[j])) == INF

    @cython.cfunc
    def has_equal_price(self, j: cython.int, k: cython.int) -> cython.bint:
        return abs(self.price(j) - self.price(k)) <= 0.01 * TIE * abs(self.price(j))

    @cython.cfunc
    def give_way(self, j: cython.int, k: cython.int, direction: float) -> cython.bint:
        """Move j all the way in this direction, if it gains to let k make up for that."""
        if k < 0 or not self.columns.alive[k] or self.has_equal_price(j, k):
            return False
        if direction * (self.price(j) - self.price(k)) > 0:
            return False
        model = self.model
        reason = "{column} is {number} times {other_column}, which does the same at a better price"
        model.fire(reason, -1, j, self.ratio[j] / self.ratio[k], k)
        if self.is_endless(j, direction):
            model.prove_improving(j, direction / self.ratio[j])
            model.prove_improving(k, -direction / self.ratio[k])
        else:
            model.fix_column(j, self.columns.limit(j, direction * self.ratio[j]))
        return True

    @cython.cfunc
    def merge_with_equal(self, j: cython.int) -> cython.void:
        leader, price = self.leader[j], self.price(j)
        key = (self.parallels.keys[leader] + 0.3 * (1 + price / (1 + abs(price)))) / 2
        k = self.parallels.meet(j, key)
        if k == j or self.leader[k] != leader or not self.has_equal_price(j, k):
            return
        if self.has_huge_bound(j) or self.has_huge_bound(k):
            return
        ratio = self.ratio[j] / self.ratio[k]
        reason = "{column} is {number} times {other_column}, in the objective too"
        self.model.fire(reason, -1, j, ratio, k)
        self.model.merge_columns(j, k, ratio)
        if self.riser[leader] == j:
            self.riser[leader] = k
        if self.faller[leader] == j:
            self.faller[leader] = k

    @cython.cfunc
    def has_huge_bound(self, j: cython.int) -> cython.bint:
        """Such a bound, if the column has to be there, would wipe out its partner's digits."""
        huge: cython.bint = self.columns.lower[j] >= HUGE or self.columns.upper[j] <= -HUGE
        return huge
