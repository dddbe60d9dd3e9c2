"""The policy: which candidate counts as a proof, and what to try when an attempt gives none.

1. Solve as asked. If the restored point fails its check, iterate further.
2. If that stalls, ask whether any point is feasible, and then whether a ray improves on it.
3. If the LP seems to have an optimum after all, solve it again in each of the `RETRIES`.
4. Settle for a point that passes its check although it missed the tolerance.
"""

from collections.abc import Iterator

import numpy as np

from lpsolve import certificates
from lpsolve.arrays import Floats
from lpsolve.ipm.settings import Settings, System
from lpsolve.pipeline import DualRay, PrimalRay, Solution, attempt
from lpsolve.problem import LinearProgram
from lpsolve.result import Result, Status
from lpsolve.run import Rules, Run
from lpsolve.verification import (
    check_infeasible,
    check_optimal,
    check_unbounded,
    objective_value,
    primal_error,
    primal_ray_error,
)

USUAL = Settings()
NORMAL = Settings(System.NORMAL, embedded_only=True)
AUGMENTED = Settings(System.AUGMENTED)
CAREFUL = Settings(System.NORMAL, True, 1e-9, relative_regularisation=1e-13, longest_step=0.9)
BARE = Settings(System.AUGMENTED, kept_regularisation=1e-11, longest_step=0.99)
RETRIES = (  # what the log says, whether to presolve, and the settings
    ("changing to the normal equations, with the embedded engine", True, NORMAL),
    ("changing to the augmented system", True, AUGMENTED),
    ("solving without presolve", False, USUAL),
    ("regularising more, with shorter steps", True, CAREFUL),
    ("solving the augmented system without presolve", False, AUGMENTED),
    ("regularising less, without presolve", False, BARE),
    ("regularising more, without presolve", False, CAREFUL),
)


class Recovery:
    """Collects evidence about one LP until it amounts to a proof."""

    def __init__(self, lp: LinearProgram, run: Run, rules: Rules) -> None:
        self.lp, self.run, self.rules = lp, run, rules
        self.best: Solution | None = None
        self.feasible: Floats | None = None
        self.ray: Floats | None = None
        self.farkas: Floats | None = None

    def settle(self) -> Result:
        with self.run.stoppable(), np.errstate(all="ignore"):
            for _ in self._steps():
                if self._is_proven() or self.run.stopped:
                    break
        return self._result()

    def _steps(self) -> Iterator[None]:
        """Pauses after each attempt."""
        self._optimise(self.rules, USUAL)
        yield
        nearly_optimal = self.best is not None and self.best.verification.worst < 1e-4
        if nearly_optimal and self.ray is None:
            yield from self._retries()
            yield from self._search_for_rays()
        else:
            yield from self._search_for_rays()
            yield from self._retries()

    def _retries(self) -> Iterator[None]:
        tried = {(self._presolves(), USUAL)}
        if not self.run.details.kept_columns and self.run.details.engine != "CHOLMOD":
            tried.add((self._presolves(), NORMAL))
        for description, presolves, settings in RETRIES:
            choice = presolves and self._presolves(), settings
            if choice not in tried:
                tried.add(choice)
                self.run.record_recovery(description)
                try:
                    self._optimise(presolves and self.rules, settings)
                except MemoryError:  # another system may be far bigger than the first
                    if self.run.in_callback:
                        raise
                yield

    def _search_for_rays(self) -> Iterator[None]:
        ways: list[tuple[Rules, Settings]] = [
            (self.rules, USUAL),
            (False, AUGMENTED),
            (False, USUAL),
        ]
        for rules, settings in ways:
            if self.feasible is None:
                self.run.record_recovery("minimising the rows' violation")
                self._find_feasible_point(rules, settings)
                yield
        for rules, settings in ways:
            if self.feasible is not None:
                self.run.record_recovery("searching for an improving ray")
                bounded = self._find_ray(rules, settings)
                yield
                if bounded:
                    return

    def _presolves(self) -> bool:
        return self.run.details.reduced_size != (*self.lp.A.shape, self.lp.A.nnz)

    def _optimise(self, rules: Rules, settings: Settings) -> None:
        warned = False
        for candidate in attempt(self.lp, self.run, rules, settings):
            match candidate:
                case DualRay(y):
                    self._offer_farkas(certificates.clean_dual_ray(self.lp, y))
                case PrimalRay(d):
                    self._offer_ray(certificates.clean_primal_ray(self.lp, d))
                case Solution():
                    self._offer_solution(candidate)
            if self._is_proven() or self.ray is not None:
                return
            if isinstance(candidate, Solution) and candidate.accurate and not warned:
                warned = True
                self.run.record_recovery("the restored point fails its check: iterating further")

    def _find_feasible_point(self, rules: Rules, settings: Settings) -> None:
        """A Farkas vector that does not survive cleaning counts only if no point is feasible."""
        lp, last = self.lp, None
        for candidate in attempt(certificates.least_violation_lp(lp), self.run, rules, settings):
            if isinstance(candidate, Solution):
                last = candidate
                x = candidate.x[: len(lp.c)].copy()
                self._offer_farkas(certificates.clean_dual_ray(lp, candidate.y))
                if self.farkas is None and primal_error(lp, x) <= 0.01 * self.run.tolerance:
                    self.feasible = x
                if self.farkas is not None or self.feasible is not None:
                    return
        if last is not None and last.verification.holds:
            self._offer_farkas(certificates.normalised(last.y))
        if last is not None and self.farkas is None:
            self.feasible = x if primal_error(lp, x) <= self.run.proof_tolerance else None

    def _find_ray(self, rules: Rules, settings: Settings) -> bool:
        """Returns whether there is surely none."""
        ray_lp, last = certificates.best_ray_lp(self.lp), None
        for candidate in attempt(ray_lp, self.run, rules, settings):
            if isinstance(candidate, Solution):
                last = candidate
                self._offer_ray(certificates.clean_primal_ray(self.lp, candidate.x))
                if self.ray is not None:
                    return False
        if last is None or not last.verification.holds:
            return False
        gain = abs(objective_value(ray_lp, last.x))
        if gain > self.run.proof_tolerance * np.abs(self.lp.c).max(initial=0.0):
            self._offer_ray(certificates.normalised(last.x))
            return False
        return True

    def _offer_solution(self, solution: Solution) -> None:
        def rank(each: Solution) -> tuple[bool, float]:
            return not (each.accurate and each.verification.holds), each.verification.worst

        if self.best is None or rank(solution) < rank(self.best):
            self.best = solution

    def _offer_farkas(self, y: Floats) -> None:
        if check_infeasible(self.lp, y, 0.5 * self.run.proof_tolerance):
            self.farkas = y

    def _offer_ray(self, d: Floats) -> None:
        if primal_ray_error(self.lp, d) <= 0.5 * self.run.proof_tolerance:
            self.ray = d

    def _is_proven(self) -> bool:
        optimal = self.best is not None and self.best.accurate and self.best.verification.holds
        unbounded = self.feasible is not None and self.ray is not None
        return optimal or unbounded or self.farkas is not None

    def _result(self) -> Result:
        lp, tolerance = self.lp, self.run.proof_tolerance
        if self.farkas is not None:
            proof = check_infeasible(lp, self.farkas, tolerance)
            return Result(Status.INFEASIBLE, dual_ray=self.farkas, verification=proof)
        if self.feasible is not None and self.ray is not None:
            proof = check_unbounded(lp, self.feasible, self.ray, tolerance)
            limit = np.inf if lp.maximize else -np.inf
            return Result(
                Status.UNBOUNDED, limit, self.feasible, primal_ray=self.ray, verification=proof
            )
        best = self.best or self._point_of_last_resort()
        status = self.run.stopped or Status.NUMERICAL_ERROR
        if best.verification.holds and (best.accurate or not self.run.stopped):
            status = Status.OPTIMAL
        result = Result(status, objective_value(lp, best.x), best.x, best.y, best.z)
        result.verification = best.verification
        if status != Status.OPTIMAL or not best.accurate:
            result.message = f"the best point has a relative error of {best.verification.worst:.1e}"
        return result

    def _point_of_last_resort(self) -> Solution:
        lp = self.lp
        x, y, z = np.clip(0.0, lp.col_lower, lp.col_upper), np.zeros(lp.A.shape[0]), lp.c.copy()
        return Solution(x, y, z, check_optimal(lp, x, y, z, self.run.proof_tolerance), False)
