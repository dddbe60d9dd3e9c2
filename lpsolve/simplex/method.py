# cython: infer_types=True
"""What the two simplex methods share: the loop, pricing, and the escape from degeneracy.

Each method makes its start feasible by shifting the tableau's working bounds (primal) or costs
(dual). Each escapes from a run of degenerate steps by shifting them further, at random: that
breaks the ties which a cycle needs. The caller removes the shifts, and the other method then
removes any infeasibility that this leaves.
"""

import cython

from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.parameters import (
    FORECAST_STEPS,
    HARRIS_SHARE,
    LATEST_FORECAST_SHARE,
    MIN_SIMPLEX_PIVOT,
    MIN_STEP_LIMIT,
    STEP_LIMIT_PER_VARIABLE,
)
from lpsolve.simplex.work import TooMuchWork

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.simplex.parameters import (
        FORECAST_SHARE,
        MIN_PRICING_SECTION,
        PERTURBATION_IN_TOLERANCES,
        STALLS_BEFORE_PERTURBATION,
        STEP_WORK_PER_PRICED_VARIABLE,
        WORK_PER_PRICED_VARIABLE,
    )
    from lpsolve.simplex.ratios import RatioTest
    from lpsolve.simplex.tableau import Tableau

    FINISHED, LOOK_DUE, BLOCKED, STALE, STALLED = range(5)  # why a run of steps has ended


class Method:
    """Pricing takes the variable whose squared `infeasibility` is largest beside its `weight`.

    It looks only at the `count` variables that are `listed`, which include all infeasible ones.
    The steps run without the GIL, so they are handed the tableau and hold no reference to it.
    """

    def __init__(self, tableau: Tableau, tolerance: float, most_steps: int | None = None) -> None:
        size = len(tableau.value)
        self.tableau, self.tolerance = tableau, tolerance
        self.test = RatioTest(tableau, HARRIS_SHARE * tolerance, MIN_SIMPLEX_PIVOT)
        self.weight = tableau.edge_weight
        self.infeasibility = allocate.zero_floats(size)
        self.listed, self.is_listed = allocate.empty_ints(size), allocate.zero_flags(size)
        self.count = self.cursor = self.stalled = 0
        self.steps_left = most_steps or MIN_STEP_LIMIT + STEP_LIMIT_PER_VARIABLE * size
        self.chosen, self.ends_at_stall, self.has_stalled = -1, False, False
        self.work_before = tableau.work()
        self.seed = tableau.pivots % 1000 + 1

    def run(self, may_find_ray: bool = True) -> int:
        """Returns -1 once no variable is infeasible, or else one that nothing can make feasible.

        Its row then proves the LP infeasible (dual), or its edge is an improving ray (primal). In
        an LP that is known to have an optimum that can only be rounding, so it is shifted away.
        The tableau's values and reduced costs must have been computed.

        If it `ends_at_stall`, it does not perturb. It bears a stall twice as long as usual, and
        then also returns -1, and `has_stalled`.
        """
        tableau = self.tableau
        self.restart_pricing(tableau)
        first_count, first_work, steps = self.count, tableau.work(), self.steps_left
        while True:
            with cython.nogil:
                outcome = self._take_steps(tableau)
            tableau.report_pivots()
            if outcome == STALLED:
                self.ends_at_stall, self.has_stalled = False, True
            if outcome in (FINISHED, STALLED):
                return -1
            if outcome == LOOK_DUE:
                if self.steps_left < 0:
                    raise NumericalError("the simplex method does not converge")
                tableau.look()
                spent, taken = tableau.work() - first_work, steps - self.steps_left
                share = FORECAST_SHARE if taken >= FORECAST_STEPS else LATEST_FORECAST_SHARE
                if spent > share * tableau.cold_work:
                    self._check_forecast(first_count, spent / taken)
                continue
            blocked, self.chosen = self.chosen, -1
            if outcome == STALE or not tableau.is_fresh():
                tableau.refactorise()
                tableau.compute_values()
                tableau.compute_reduced_costs()
                self.restart_pricing(tableau)
            elif may_find_ray:
                return blocked
            else:
                self.shift_away(tableau, blocked)

    def _check_forecast(self, first_count: cython.Py_ssize_t, work_per_step: cython.double) -> None:
        """The steps follow the infeasible variables. Any more than at first soon go again."""
        count: cython.Py_ssize_t = 0
        for k in range(self.count):
            count += self.infeasibility[self.listed[k]] > 0
        if self.expected_steps(min(count, first_count)) * work_per_step > self.tableau.cold_work:
            raise TooMuchWork("it needs too many pivots")

    def expected_steps(self, infeasible: int) -> float:
        return infeasible

    def perturb(self, size: float) -> None:
        """Break ties before the `run`."""
        self.break_ties(size)

    def end_stall(self) -> None:
        self.break_ties(PERTURBATION_IN_TOLERANCES * self.tolerance)

    def _take_steps(self, tableau: Tableau) -> cython.int:
        """Until there is something else to do. A variable that is `chosen` awaits its step."""
        while True:
            if self.chosen < 0:
                self.chosen = self.select(tableau)
                if self.chosen < 0:
                    return FINISHED
                self.steps_left -= 1
                if tableau.is_look_due() or self.steps_left < 0:
                    return LOOK_DUE
            if not self.step(tableau, self.chosen):
                return BLOCKED
            self.chosen = -1
            self.stalled = self.stalled + 1 if self.test.step <= self.tolerance else 0
            is_stale: cython.bint = tableau.factor.is_stale()
            if self.ends_at_stall:
                if self.stalled >= 2 * STALLS_BEFORE_PERTURBATION and not is_stale:
                    return STALLED
            elif self.stalled > 0 and self.stalled % STALLS_BEFORE_PERTURBATION == 0:
                self.end_stall()
            if is_stale:
                return STALE

    def restart_pricing(self, tableau: Tableau) -> None:
        """Shift what makes the start infeasible for this method, and `note` every variable."""

    def select(self, tableau: Tableau) -> cython.int:
        """The variable for the next step, or -1."""
        return self.choose()

    def step(self, tableau: Tableau, j: cython.int) -> cython.bint:
        """Pivot or flip. False if that cannot be done with these factors."""
        return False

    def shift_away(self, tableau: Tableau, j: cython.int) -> None:
        """Make variable j feasible by a shift."""

    def break_ties(self, size: cython.double) -> None:
        """Make random shifts, of about this `size`."""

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

    def random_factor(self) -> cython.double:
        """A number between 1 and 2, from Lehmer's generator."""
        self.seed = self.seed * 48271 % 2147483647
        return 1 + self.seed / 2147483647.0
