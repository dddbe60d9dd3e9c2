# cython: infer_types=True
"""What the primal and the dual simplex method share: pricing, and the escape from degeneracy.

Each method makes its start feasible by shifting the tableau's working bounds (primal) or costs
(dual). Each escapes from a run of degenerate steps by shifting them further, at random: that
breaks the ties which a cycle needs. The caller removes the shifts, and the other method then
removes any infeasibility that this leaves.
"""

import cython
import numpy as np

from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.parameters import (
    HARRIS_SHARE,
    MIN_SIMPLEX_PIVOT,
    MIN_STEP_LIMIT,
    STEP_LIMIT_PER_VARIABLE,
)

if not cython.compiled:
    from lpsolve.simplex.parameters import (
        MIN_PRICING_SECTION,
        STALLS_BEFORE_PERTURBATION,
        STEP_WORK_PER_PRICED_VARIABLE,
        WORK_PER_PRICED_VARIABLE,
    )
    from lpsolve.simplex.ratios import RatioTest
    from lpsolve.simplex.tableau import Tableau


class Method:
    """Pricing takes the variable whose squared `infeasibility` is largest beside its `weight`.

    It looks only at the `count` variables that are `listed`, which include all infeasible ones.
    """

    def __init__(self, tableau: Tableau, tolerance: float, most_steps: int | None = None) -> None:
        size = len(tableau.value)
        self.tableau, self.tolerance = tableau, tolerance
        self.test = RatioTest(tableau, HARRIS_SHARE * tolerance, MIN_SIMPLEX_PIVOT)
        self.weight = tableau.edge_weight
        self.infeasibility = np.zeros(size)
        self.listed, self.is_listed = np.empty(size, np.int32), np.zeros(size, np.uint8)
        self.count = self.cursor = self.stalled = 0
        self.steps_left = most_steps or MIN_STEP_LIMIT + STEP_LIMIT_PER_VARIABLE * size
        self.factorisations = tableau.factorisations
        self.work_before = tableau.work()
        self.seed = tableau.pivots % 1000 + 1

    def note(self, j: cython.Py_ssize_t, infeasibility: cython.double) -> None:
        """Record how infeasible variable j is, and list it for pricing if that counts."""
        is_infeasible: cython.bint = infeasibility > self.tolerance
        self.infeasibility[j] = is_infeasible * min(infeasibility * infeasibility, 1e300)
        if is_infeasible > self.is_listed[j]:
            self.is_listed[j] = 1
            self.listed[self.count] = j
            self.count += 1

    def choose(self) -> cython.int:
        """Partial pricing: the best variable in the next section of the list, or -1 if none is."""
        last_step = self.tableau.work() - self.work_before
        section = MIN_PRICING_SECTION + last_step / STEP_WORK_PER_PRICED_VARIABLE
        chosen, best, k = -1, 0.0, self.cursor
        for seen in range(self.count):
            if seen > section and chosen >= 0:
                break
            k = k - 1 if 0 < k <= self.count else self.count - 1
            j = self.listed[k]
            if self.infeasibility[j] == 0:
                self.count -= 1
                self.listed[k], self.is_listed[j] = self.listed[self.count], 0
            elif self.infeasibility[j] > best * self.weight[j] or chosen < 0:
                chosen, best = j, self.infeasibility[j] / self.weight[j]
            self.tableau.own_work += WORK_PER_PRICED_VARIABLE
        self.cursor, self.work_before = k, self.tableau.work()
        return chosen if chosen >= 0 or self.count == 0 else self.choose()

    def has_stalled(self) -> cython.bint:
        """Whether it is time to perturb. It also enforces the limits on time and steps."""
        self.tableau.check_limits()
        self.steps_left -= 1
        if self.steps_left < 0:
            raise NumericalError("the simplex method does not converge")
        self.stalled = self.stalled + 1 if self.test.step <= self.tolerance else 0
        return self.stalled > 0 and self.stalled % STALLS_BEFORE_PERTURBATION == 0

    def has_new_factors(self) -> cython.bint:
        """Whether the basis has been refactorised since the last call."""
        before, self.factorisations = self.factorisations, self.tableau.factorisations
        return before != self.factorisations

    def random_factor(self) -> cython.double:
        """A number between 1 and 2, from Lehmer's generator."""
        self.seed = self.seed * 48271 % 2147483647
        return 1 + self.seed / 2147483647.0
