"""The policy: what to try, in which order, once the first attempt has left no proof or a doubt.

1. If a ray is proven, solve without the objective, for a feasible point.
2. If columns or equations are nearly dependent, move them apart and solve again.
3. Pivot, with an effort that grows with the LP: cross over or run the simplex method, refine the
   basis, and at last go on in rational arithmetic, block by block.
4. Solve again without presolve.
5. Do 3 at length.

An answer that holds, and only leaves a doubt, is given after step 3, with the doubt as its message.
"""

import math
from collections.abc import Iterator, Sequence

from lpsolve.ipm.settings import Settings
from lpsolve.problem import LinearProgram, altered
from lpsolve.proof.candidates import Candidate, FeasiblePoint, Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.solver.attempt import attempt
from lpsolve.solver.checking import ProofCheck
from lpsolve.solver.parameters import CROSSOVER_RESIDUAL, WARM_START_RESIDUAL
from lpsolve.solver.pivoting import ask_crossover, ask_simplex, cross_over_changed, refine
from lpsolve.solver.recovery.blocks import settle_exactly
from lpsolve.solver.recovery.conditioning import Change, change_of
from lpsolve.solver.run import Run


class Recovery:
    def __init__(
        self, lp: LinearProgram, run: Run, rules: Sequence[str], evidence: Evidence
    ) -> None:
        self.lp, self.run, self.rules, self.evidence = lp, run, rules, evidence

    def settle(self) -> None:
        for step in self._steps():
            if self.evidence.is_settled() or self.run.stopped:
                break
            self.run.record_recovery(step)
        self.evidence.accept_narrow_ray()

    def _steps(self) -> Iterator[str]:
        """Yields the name of each step before it takes it."""
        evidence, effort = self.evidence, self.run.effort(self.lp)
        if evidence.ray.holds and not evidence.feasible.holds:
            yield "solving without the objective"
            self._find_feasible_point()
        if not evidence.is_settled() and (change := change_of(self.lp, self.run.clock)):
            yield "moving nearly dependent columns or rows apart"
            self._solve_changed(change, effort)
        yield from self._pivot(effort, "")
        if not evidence.status():
            yield "solving without presolve"
            with self.run.memory_permitting():
                attempt(self.lp, self.run, (), Settings(), ProofCheck(evidence, self.run))
        if not evidence.status():
            yield from self._pivot(math.inf, " at length")

    def _pivot(self, effort: float, how: str) -> Iterator[str]:
        evidence, run = self.evidence, self.run
        if evidence.pivoted is not None:
            yield "refining the basis" + how
            refine(evidence, run, effort)
        elif point := _near_optimum(evidence, CROSSOVER_RESIDUAL):
            yield "crossing over" + how
            ask_crossover(point, evidence, run, effort)
        is_optimum_in_doubt = evidence.best is not None and evidence.best.holds
        if not (is_optimum_in_doubt or isinstance(evidence.pivoted, Solution)):
            yield "running the simplex method" + how
            ask_simplex(_near_optimum(evidence, WARM_START_RESIDUAL), evidence, run, effort)
        if evidence.pivoted is not None or effort == math.inf:
            yield "pivoting in rational arithmetic" + how
            settle_exactly(evidence, run, effort)

    def _find_feasible_point(self) -> None:
        evidence = self.evidence

        def check(candidate: Candidate) -> bool:
            is_point = isinstance(candidate, Solution)
            with self.run.stage("postsolve"):
                evidence.offer(FeasiblePoint(candidate.x) if is_point else candidate)  # type: ignore[union-attr]
            return evidence.is_settled()

        with self.run.memory_permitting():
            attempt(altered(self.lp, c=0.0), self.run, self.rules, Settings(), check)

    def _solve_changed(self, change: Change, effort: float) -> None:
        """Each answer is polished where that is easy, on the changed LP, and then restored."""
        evidence, run = self.evidence, self.run
        changed = Evidence(change.problem, run.tolerance, run.clock)
        attempt(change.problem, run, self.rules, Settings(), ProofCheck(changed, run))
        with run.stage("postsolve"):
            for candidate in changed.candidates():
                evidence.offer(change.restored(candidate))
        if point := _near_optimum(changed, WARM_START_RESIDUAL):
            evidence.changed = change, point
            if not evidence.is_settled():
                cross_over_changed(change, point, evidence, run, effort)


def _near_optimum(evidence: Evidence, residual: float) -> Solution | None:
    return evidence.best.solution if evidence.best and evidence.error < residual else None
