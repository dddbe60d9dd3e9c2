"""The policy: what to try, in which order, until the evidence amounts to a proof.

1. Solve as asked. While the restored point is no proof, iterate further.
2. If columns are nearly dependent, solve again in variables that move them apart.
3. Cross over from a point that is all but optimal, or else run the simplex method briefly.
4. Go on from its basis in rational arithmetic, briefly. After that, a check that holds is enough,
   and the message gives the error that rounding leaves.
5. Ask whether any point is feasible, and then whether a ray improves on it.
6. Solve again in each of the `RETRIES`. This comes before 5 if an optimum seems near.
7. Do 3 and 4 at length: last of all, or as soon as 5 and 6 have used up `PATIENCE`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from lpsolve.ipm.settings import Settings, System
from lpsolve.problem import LinearProgram
from lpsolve.proof import certificates
from lpsolve.proof.candidates import Candidate, DualRay, FeasiblePoint, PrimalRay, Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.proof.verification import PROOF_TOLERANCE, objective_value
from lpsolve.solver.attempt import attempt
from lpsolve.solver.checking import ProofCheck
from lpsolve.solver.recovery.conditioning import change_of_variables
from lpsolve.solver.run import Run
from lpsolve.solver.second_opinion import BRIEF, LONG, ask_crossover, ask_exactly, ask_simplex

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
DENSEST = 10  # the normal equations are passed over if one column makes them this much denser
PATIENCE = 250  # iterations
NEAR, VERY_NEAR = 1e-4, 1e-6  # the error of a point that suggests an optimum


class Recovery:
    def __init__(
        self, lp: LinearProgram, run: Run, rules: Sequence[str], evidence: Evidence
    ) -> None:
        self.lp, self.run, self.rules, self.evidence = lp, run, rules, evidence

    def settle(self) -> None:
        for _ in self._steps():
            if self.evidence.is_settled() or self.run.stopped:
                break

    def _steps(self) -> Iterator[None]:
        """Pauses after each attempt."""
        yield from self._change_variables()
        if point := self._near_optimum(VERY_NEAR):
            self.run.record_recovery("crossing over")
            ask_crossover(point, self.evidence, self.run)
            yield
        yield from self._pivot("asking the simplex method", BRIEF)
        self.evidence.is_last_word = True
        yield
        others = [self._search_for_rays(), self._retries(self._untried())]
        if self._near_optimum(NEAR) and not self.evidence.ray.holds:
            others.reverse()
        attempts = chain(*others)
        for _ in attempts:
            yield
            if self.run.iterations > PATIENCE:
                break
        yield from self._pivot("running the simplex method at length", LONG)
        yield from attempts

    def _change_variables(self) -> Iterator[None]:
        if not (change := change_of_variables(self.lp)):
            return
        self.run.record_recovery("moving nearly dependent columns apart")
        changed = Evidence(change.problem, self.run.tolerance)

        def check(candidate: Candidate) -> bool:
            changed.offer(candidate)
            self._offer(change.restored(candidate))
            return changed.up_to_rounding() is not None

        attempt(change.problem, self.run, self.rules, USUAL, check)
        yield
        if changed.best is not None and changed.error < NEAR:
            at_vertex = Evidence(change.problem, self.run.tolerance)
            ask_crossover(changed.best.solution, at_vertex, self.run)
            if at_vertex.pivoted:
                self._offer(change.restored(at_vertex.pivoted))
                yield
                self.run.record_recovery("pivoting in rational arithmetic")
                ask_exactly(self.evidence, self.run, BRIEF)
                yield

    def _near_optimum(self, error: float) -> Solution | None:
        best = self.evidence.best
        return best.solution if best and (best.holds or self.evidence.error < error) else None

    def _offer(self, candidate: Candidate) -> None:
        with self.run.stage("postsolve"):
            self.evidence.offer(candidate)

    def _pivot(self, description: str, effort: float) -> Iterator[None]:
        if not (self.evidence.pivoted and self.evidence.up_to_rounding()):
            self.run.record_recovery(description)
            ask_simplex(self._near_optimum(NEAR), self.evidence, self.run, effort)
            yield
        if self.evidence.pivoted or effort == LONG:
            self.run.record_recovery("pivoting in rational arithmetic")
            ask_exactly(self.evidence, self.run, effort)
            yield

    def _untried(self) -> list[tuple[str, Sequence[str], Settings]]:
        """The `RETRIES` that differ from the first attempt, and from each other."""
        details, lp = self.run.details, self.lp
        idle = details.engine != "none" and details.reduced_size == (*lp.A.shape, lp.A.nnz)
        tried, untried = {(not idle, USUAL)}, []
        if not details.kept_columns and details.engine != "CHOLMOD":
            tried.add((not idle, NORMAL))
        clique = int(np.diff(lp.A.indptr).max(initial=0)) ** 2
        is_too_dense = clique > DENSEST * (details.factor_nonzeros + lp.A.nnz + 10_000)
        for description, presolves, settings in RETRIES:
            if is_too_dense and settings == NORMAL:
                continue
            if is_too_dense and settings == CAREFUL:
                settings = replace(settings, system=System.CHEAPEST)
            if (choice := (presolves and not idle, settings)) not in tried:
                tried.add(choice)
                untried.append((description, self.rules if presolves else (), settings))
        return untried

    def _retries(self, ways: list[tuple[str, Sequence[str], Settings]]) -> Iterator[None]:
        for description, rules, settings in ways:
            self.run.record_recovery(description)
            with self.run.memory_permitting():
                attempt(self.lp, self.run, rules, settings, ProofCheck(self.evidence, self.run))
            yield

    def _search_for_rays(self) -> Iterator[None]:
        ways = dict.fromkeys([(self.rules, USUAL), ((), AUGMENTED), ((), USUAL)])
        for rules, settings in ways:
            if not self.evidence.feasible.holds:
                self.run.record_recovery("minimising the rows' violation")
                with self.run.memory_permitting():
                    self._find_feasible_point(rules, settings)
                yield
        bounded = False
        for rules, settings in ways:
            if self.evidence.feasible.holds and not bounded:
                self.run.record_recovery("searching for an improving ray")
                with self.run.memory_permitting():
                    bounded = self._find_ray(rules, settings)
                yield

    def _find_feasible_point(self, rules: Sequence[str], settings: Settings) -> None:
        def check(candidate: Candidate) -> bool:
            if isinstance(candidate, Solution):
                self._offer(DualRay(candidate.y))
                self._offer(FeasiblePoint(candidate.x[: len(self.lp.c)]))
            return self.evidence.feasible.holds or self.evidence.is_settled()

        attempt(certificates.least_violation_lp(self.lp), self.run, rules, settings, check)

    def _find_ray(self, rules: Sequence[str], settings: Settings) -> bool:
        """Returns whether there seems to be none."""
        ray_lp, gain = certificates.best_ray_lp(self.lp), np.inf

        def check(candidate: Candidate) -> bool:
            nonlocal gain
            if isinstance(candidate, Solution):
                self._offer(PrimalRay(candidate.x))
                gain = abs(objective_value(ray_lp, candidate.x)) + candidate.gap
            return self.evidence.is_settled()

        attempt(ray_lp, self.run, rules, settings, check)
        return bool(gain <= PROOF_TOLERANCE * np.abs(self.lp.c).max(initial=0.0))
