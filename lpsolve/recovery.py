"""The policy: what to try, in which order, until the evidence amounts to a proof.

1. Solve as asked. While the restored point is not sure, iterate further.
2. Get a second opinion from a brief run of the simplex method. From here on, sound is enough.
3. Ask whether any point is feasible, and then whether a ray improves on it.
4. Solve again in each of the `RETRIES`. This comes before 3 if an optimum seems near.
5. Run the simplex method at length: last of all, or as soon as 3 and 4 have used up `PATIENCE`.
"""

from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np

from lpsolve import certificates
from lpsolve.evidence import Candidate, DualRay, Evidence, FeasiblePoint, Grade, PrimalRay, Solution
from lpsolve.ipm.settings import Settings, System
from lpsolve.pipeline import attempt
from lpsolve.problem import LinearProgram
from lpsolve.result import Result, Status
from lpsolve.run import Run
from lpsolve.verification import check_optimal, objective_value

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
PATIENCE = 250  # iterations
NEAR = 1e-4  # the error of a point that suggests an optimum
BRIEF, LONG = 1e8, 1e10  # the simplex method's effort: its pivots times the LP's size


class Recovery:
    def __init__(self, lp: LinearProgram, run: Run, rules: Sequence[str]) -> None:
        self.lp, self.run, self.rules = lp, run, rules
        self.evidence = Evidence(lp, run.tolerance)
        self.enough = Grade.SURE

    def settle(self) -> Result:
        with np.errstate(all="ignore"):
            with self.run.stoppable():
                for _ in self._steps():
                    if self._is_settled() or self.run.stopped:
                        break
            return self.evidence.result(otherwise=self.run.stopped or Status.NUMERICAL_ERROR)

    def _steps(self) -> Iterator[None]:
        """Pauses after each attempt."""
        self._optimise(self.rules, USUAL)
        yield
        self._pivot("asking the simplex method", BRIEF)
        self.enough = Grade.SOUND
        yield
        others = [self._search_for_rays(), self._retries(self._untried())]
        if self._near_optimum() and not self.evidence.ray.grade:
            others.reverse()
        attempts = chain(*others)
        for _ in attempts:
            yield
            if self.run.iterations > PATIENCE:
                break
        self._pivot("running the simplex method at length", LONG)
        yield
        yield from attempts

    def _is_settled(self) -> bool:
        return self.evidence.grade() >= self.enough

    def _near_optimum(self) -> Solution | None:
        best = self.evidence.best
        return best.solution if best is not None and best.verification.worst < NEAR else None

    def _offer(self, candidate: Candidate, clean: bool = True) -> None:
        with self.run.stage("postsolve"):
            self.evidence.offer(candidate, clean)

    def _optimise(self, rules: Sequence[str], settings: Settings) -> None:
        told = False
        for candidate in attempt(self.lp, self.run, rules, settings):
            self._offer(candidate)
            if isinstance(candidate, Solution) and not self.evidence.grade():
                self._offer_without_prices(candidate)
            if self._is_settled() or self.evidence.ray.grade >= self.enough:
                return
            converged = isinstance(candidate, Solution) and candidate.gap <= self.run.tolerance
            if converged and not (told or self.evidence.grade() or self.run.stopped):
                told = True
                self.run.record_recovery("the restored point fails its check: iterating further")

    def _offer_without_prices(self, point: Solution) -> None:
        """y = 0 proves a feasible x optimal if every cost has its column at a bound.

        An LP that minimises a violation to zero is of this kind. Its optimal y are often
        unbounded, and the interior one is then so large that its rounding fails the check.
        """
        if point.gap <= self.run.tolerance and self.evidence.feasibility(point.x) == Grade.SURE:
            self._offer(Solution(point.x, np.zeros_like(point.y), self.lp.c.copy(), point.gap))

    def _pivot(self, description: str, effort: float) -> None:
        from lpsolve.vertex.rescue import candidates

        self.run.record_recovery(description)
        pivots = int(effort / (1000 + sum(self.lp.A.shape) + self.lp.A.nnz))
        found = candidates(self.lp, self._near_optimum(), pivots, self.run.clock)
        with self.run.stage("crossover"):
            for candidate in found:
                self.evidence.offer(candidate)
                if self._is_settled():
                    return

    def _untried(self) -> list[tuple[str, Sequence[str], Settings]]:
        """The `RETRIES` that differ from the first attempt, and from each other."""
        details, lp = self.run.details, self.lp
        idle = details.engine != "none" and details.reduced_size == (*lp.A.shape, lp.A.nnz)
        tried, untried = {(not idle, USUAL)}, []
        if not details.kept_columns and details.engine != "CHOLMOD":
            tried.add((not idle, NORMAL))
        for description, presolves, settings in RETRIES:
            if (choice := (presolves and not idle, settings)) not in tried:
                tried.add(choice)
                untried.append((description, self.rules if presolves else (), settings))
        return untried

    def _retries(self, ways: list[tuple[str, Sequence[str], Settings]]) -> Iterator[None]:
        for description, rules, settings in ways:
            self.run.record_recovery(description)
            with self.run.memory_permitting():
                self._optimise(rules, settings)
            yield

    def _search_for_rays(self) -> Iterator[None]:
        ways = dict.fromkeys([(self.rules, USUAL), ((), AUGMENTED), ((), USUAL)])
        for rules, settings in ways:
            if not self.evidence.feasible.grade:
                self.run.record_recovery("minimising the rows' violation")
                with self.run.memory_permitting():
                    self._find_feasible_point(rules, settings)
                yield
        bounded = False
        for rules, settings in ways:
            if self.evidence.feasible.grade and not bounded:
                self.run.record_recovery("searching for an improving ray")
                with self.run.memory_permitting():
                    bounded = self._find_ray(rules, settings)
                yield

    def _find_feasible_point(self, rules: Sequence[str], settings: Settings) -> None:
        """A Farkas vector that does not survive cleaning counts only if no point is feasible."""
        elastic, last = certificates.least_violation_lp(self.lp), None
        evidence, columns = self.evidence, len(self.lp.c)
        for candidate in attempt(elastic, self.run, rules, settings):
            if isinstance(candidate, Solution):
                last = candidate
                self._offer(DualRay(last.y))
                if evidence.feasibility(last.x[:columns]) == Grade.SURE or self._is_settled():
                    break
        if last is None or self._is_settled():
            return
        x = last.x[:columns].copy()
        if evidence.feasibility(x) < Grade.SURE and self._is_optimum(elastic, last):
            self._offer(DualRay(last.y), clean=False)
        if not self._is_settled():
            self._offer(FeasiblePoint(x))

    def _find_ray(self, rules: Sequence[str], settings: Settings) -> bool:
        """Returns whether there is surely none."""
        ray_lp, last = certificates.best_ray_lp(self.lp), None
        for candidate in attempt(ray_lp, self.run, rules, settings):
            if isinstance(candidate, Solution):
                last = candidate
                self._offer(PrimalRay(last.x))
                if self._is_settled():
                    return False
        if last is None or not self._is_optimum(ray_lp, last):
            return False
        gain = abs(objective_value(ray_lp, last.x))
        if gain > self.evidence.proof_tolerance * np.abs(self.lp.c).max(initial=0.0):
            self._offer(PrimalRay(last.x), clean=False)
            return False
        return True

    def _is_optimum(self, lp: LinearProgram, point: Solution) -> bool:
        return check_optimal(lp, point.x, point.y, point.z, self.evidence.proof_tolerance).holds
