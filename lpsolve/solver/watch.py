"""What is attended to between pivots: the callback, and the stops of `Solver.solve`."""

import math
from typing import NamedTuple

from lpsolve.problem import LinearProgram
from lpsolve.proof.evidence import Evidence
from lpsolve.proof.verification import objective_value
from lpsolve.result import Progress, Status
from lpsolve.runtime.arrays import Floats
from lpsolve.simplex.statuses import max_infeasibilities, values_of
from lpsolve.simplex.tableau import Tableau
from lpsolve.solver.run import Run

# The callback and the cutoff are attended to whenever the count of pivots has grown by this share,
# since each time costs a pass over the LP. So a stop comes at most that share late.
GROWTH_BETWEEN_REPORTS = 1 / 8
SECONDS_BETWEEN_REPORTS = 0.5  # and in a long solve, at least so often


class Bound(NamedTuple):
    """No feasible point has a better `objective`, as the checker has found from y and z."""

    objective: float
    y: Floats
    z: Floats


class Stops:
    """Where a solve is to end early, and the best `bound` that it has proven."""

    def __init__(self, max_pivots: float, cutoff: float | None) -> None:
        self.max_pivots, self.cutoff = max_pivots, cutoff
        self.bound: Bound | None = None

    def offer(self, y: Floats, evidence: Evidence) -> None:
        bound = Bound(*evidence.judge.bound(y))
        if self.bound is None or _is_worse(evidence.lp, bound.objective, self.bound.objective):
            self.bound = bound

    def is_beyond_cutoff(self, lp: LinearProgram, objective: float) -> bool:
        return self.cutoff is not None and _is_worse(lp, objective, self.cutoff)

    def is_cut_off(self, lp: LinearProgram) -> bool:
        return self.bound is not None and self.is_beyond_cutoff(lp, self.bound.objective)


def _is_worse(lp: LinearProgram, objective: float, other: float) -> bool:
    return objective < other if lp.maximize else objective > other


class Stopped(Exception):
    """Unwinds the simplex method. `run.stopped` says why."""


class Watch:
    """The tableau calls it between pivots, and it returns the count at which to call it again."""

    def __init__(self, tableau: Tableau, evidence: Evidence, run: Run, stops: Stops | None) -> None:
        self.tableau, self.evidence, self.run = tableau, evidence, run
        self.stops = stops or Stops(math.inf, None)
        self.next_report, self.last_seconds = 0, 0.0

    def __call__(self) -> float:
        run, stops, pivots = self.run, self.stops, self.tableau.pivots
        wants_reports = run.callback is not None or stops.cutoff is not None
        is_late = run.clock.elapsed() > self.last_seconds + SECONDS_BETWEEN_REPORTS
        if wants_reports and (pivots >= self.next_report or is_late):
            self._report()
            self.next_report = pivots + 1 + int(GROWTH_BETWEEN_REPORTS * pivots)
        if not run.stopped and pivots >= stops.max_pivots:
            self._prove_bound()
            run.stopped = Status.ITERATION_LIMIT
        if run.stopped:
            raise Stopped
        return min(self.next_report, stops.max_pivots) if wants_reports else stops.max_pivots

    def _report(self) -> None:
        """At a basis the two objectives are equal, and the residuals are its infeasibilities."""
        lp, run, tableau = self.evidence.lp, self.run, self.tableau
        objective = objective_value(lp, values_of(tableau)[: len(lp.c)])
        primal, dual = max_infeasibilities(tableau)
        self.last_seconds = seconds = run.clock.elapsed()
        run.report(
            Progress(tableau.pivots, objective, objective, primal, dual, 0, 0, 1, 1, seconds)
        )
        is_dual_method = primal > dual
        if not run.stopped and is_dual_method and self.stops.is_beyond_cutoff(lp, objective):
            self._prove_bound()
            if self.stops.is_cut_off(lp):
                run.stopped = Status.CUTOFF

    def _prove_bound(self) -> None:
        """From the multipliers of the true costs, since the method has shifted its own."""
        tableau, form = self.tableau, self.tableau.form
        if tableau.is_factorised:
            multipliers = tableau.reduced_costs_for(form.cost) * form.cost_unit + 0.0
            self.stops.offer(multipliers[form.columns :], self.evidence)
