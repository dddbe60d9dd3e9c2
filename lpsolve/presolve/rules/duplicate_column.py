# cython: infer_types=True
"""Columns that are multiples of each other do the same work, each at its own price.

If the prices are equal they merge, and postsolve splits the sum within their bounds. If the better
one has no bound in its way, it takes over and the other is fixed.

The entries must agree to the last few bits. Two columns that differ only slightly can move far
against each other, and their difference then acts as a column of its own.

    minimise x + 2y with x + 2y >= 3   becomes   minimise w with w >= 3,  where w = x + 2y.
"""

import cython

if not cython.compiled:
    from lpsolve.presolve.parallel import Parallels
    from lpsolve.presolve.parameters import HUGE, INF, STRICT_ROUNDING, STRICT_TIE
    from lpsolve.presolve.rule import ColumnRule
    from lpsolve.runtime.arrays import Floats, Ints


@cython.final
@cython.cclass
class DuplicateColumn(ColumnRule):
    """A family is the multiples of one leading column. Prices are per unit of the leader."""

    NAME = "duplicate_column"
    PAPER = "section 3"
    parallels: Parallels
    leader: Ints
    ratio: Floats  # to the leader; zero for a column that only shares its hash
    riser: Ints  # by leader: the cheapest member that can rise for ever, or -1
    faller: Ints  # by leader: the dearest member that can fall for ever, or -1

    def prepare(self) -> None:
        count = self.columns.count
        self.parallels = Parallels(
            self.columns, self.rows, shortest=1, tie=STRICT_ROUNDING, pool=self.model.pool
        )
        self.leader = self.model.pool.ints(count)
        self.ratio = self.model.pool.floats(count)
        self.riser = self.model.pool.ints(count)
        self.faller = self.model.pool.ints(count)

    @cython.cfunc
    def sweep(self) -> cython.void:
        model, parallels = self.model, self.parallels
        count = parallels.find()
        for k in range(count):
            if model.must_stop(self.columns.size[parallels.members[k]]):
                return
            self.enrol(parallels.members[k])
        for k in range(count):
            if model.must_stop(1):
                return
            self.inspect(parallels.members[k])
        for k in range(parallels.group()):
            if model.must_stop(1):
                return
            self.merge(parallels.members[k], parallels.first[parallels.members[k]])
        parallels.read = self.columns.close_log()  # a merger changes no entry

    @cython.cfunc
    def enrol(self, j: cython.int) -> cython.void:
        leader = self.leader[j] = self.parallels.first[j]
        if j == leader:
            self.ratio[j], self.riser[j], self.faller[j] = 1.0, -1, -1
        elif self.columns.size[j] == self.columns.size[leader]:
            self.ratio[j] = self.parallels.ratio(j, leader)
        else:
            self.ratio[j] = 0.0
        if self.ratio[j] == 0:
            return
        riser, faller = self.riser[leader], self.faller[leader]
        if self.is_endless(j, 1) and (riser < 0 or self.price(j) < self.price(riser)):
            self.riser[leader] = j
        if self.is_endless(j, -1) and (faller < 0 or self.price(j) > self.price(faller)):
            self.faller[leader] = j

    @cython.cfunc
    def inspect(self, j: cython.int) -> cython.void:
        """Fix a dominated member. Enter any other with a hash of its family and its price."""
        leader = self.leader[j]
        if self.ratio[j] == 0:
            return
        if self.give_way(j, self.riser[leader], -1) or self.give_way(j, self.faller[leader], 1):
            return
        scaled = self.price(j) / (1 + abs(self.model.cost[leader]))
        key: float = 0.4 * leader / self.columns.count + 0.2718 * (1 + scaled / (1 + abs(scaled)))
        self.parallels.enter(j, key)

    @cython.cfunc
    def price(self, j: cython.int) -> float:
        price: float = self.model.cost[j] / self.ratio[j]
        return price

    @cython.cfunc
    def is_endless(self, j: cython.int, direction: float) -> cython.bint:
        return abs(self.columns.limit(j, direction * self.ratio[j])) == INF

    @cython.cfunc
    def has_equal_price(self, j: cython.int, k: cython.int) -> cython.bint:
        return abs(self.price(j) - self.price(k)) <= STRICT_TIE * abs(self.price(j))

    @cython.cfunc
    def give_way(self, j: cython.int, k: cython.int, direction: float) -> cython.bint:
        """Move j all the way in this direction, if it gains to let k make up for that."""
        if k < 0 or not self.columns.alive[k] or self.has_equal_price(j, k):
            return False
        if direction * (self.price(j) - self.price(k)) > 0:
            return False
        model = self.model
        reason = "in the rows {column} is {number} times {other_column}, whose cost is better"
        model.fire(reason, -1, j, self.ratio[j] / self.ratio[k], k)
        if self.is_endless(j, direction):
            model.prove_improving(j, direction / self.ratio[j])
            model.prove_improving(k, -direction / self.ratio[k])
        else:
            model.fix_column(j, self.columns.limit(j, direction * self.ratio[j]))
        return True

    @cython.cfunc
    def merge(self, j: cython.int, k: cython.int) -> cython.void:
        if j == k or self.leader[j] != self.leader[k] or not self.has_equal_price(j, k):
            return
        if self.has_huge_bound(j) or self.has_huge_bound(k):
            return
        ratio = self.ratio[j] / self.ratio[k]
        reason = "{column} is {number} times {other_column}, in the rows and in the objective"
        self.model.fire(reason, -1, j, ratio, k)
        self.model.merge_columns(j, k, ratio)

    @cython.cfunc
    def has_huge_bound(self, j: cython.int) -> cython.bint:
        """Such a bound, if the column has to be there, would wipe out its partner's digits."""
        huge: cython.bint = self.columns.lower[j] >= HUGE or self.columns.upper[j] <= -HUGE
        return huge
