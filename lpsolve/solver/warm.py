"""Solve by the simplex method from a warm start: the one way that an LP is solved again."""

import math
from typing import NamedTuple

from lpsolve.problem import LinearProgram
from lpsolve.proof.candidates import Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.proof.verification import objective_value
from lpsolve.result import Progress, Status
from lpsolve.runtime.clock import OutOfTime
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.basis import basis_of, solution_of
from lpsolve.simplex.driver import optimise
from lpsolve.simplex.parameters import FEASIBILITY_TOLERANCES, MAX_WARM_WORK_SHARE
from lpsolve.simplex.statuses import max_infeasibilities, values_of
from lpsolve.simplex.tableau import Tableau
from lpsolve.simplex.warm_start import WarmStart
from lpsolve.solver.run import Run

# The callback and the cutoff are attended to whenever the count of pivots has grown by this share,
# since each time costs a pass over the LP. So a stop comes at most that share late.
GROWTH_BETWEEN_REPORTS = 1 / 8
SECONDS_BETWEEN_REPORTS = 0.5  # and in a long solve, the callback at least so often


class Stops(NamedTuple):
    """Where the caller of `Solver.solve` wants it to end early."""

    max_pivots: float = math.inf
    cutoff: float | None = None


NO_STOPS = Stops()


class _Stopped(Exception):
    """Unwinds the simplex method. `run.stopped` says why."""


def pivot(warm: WarmStart, evidence: Evidence, run: Run, stops: Stops = NO_STOPS) -> None:
    """Pivot until the evidence is settled, the run is stopped, or the start is given up.

    It is given up if it does not fit, or if a cold solve promises to be quicker.
    """
    subject = "the slack basis" if warm.is_cold else "the start"
    warm.is_cold = False
    with run.stage("crossover"):
        try:
            tableau = warm.load(run.clock)
            run.record_start(f"{subject} was used")
            if not _settles(warm, tableau, evidence, run, stops):
                run.record_start(f"{subject} was given up: its answer does not pass the proof")
        except _Stopped:
            _offer_current(warm, evidence)
        except (OutOfTime, KeyboardInterrupt):
            _offer_current(warm, evidence)
            raise
        except (NumericalError, MemoryError) as error:
            if run.is_in_callback():
                raise
            cause = "its factors need too much memory" if type(error) is MemoryError else error
            run.record_start(f"{subject} was given up: {cause}")
        finally:
            run.clock.simplex_work = 0.0  # what follows is the work of a cold solve
            if warm.tableau is not None:
                warm.tableau.watch = None  # which refers to the tableau


def _settles(warm: WarmStart, tableau: Tableau, evidence: Evidence, run: Run, stops: Stops) -> bool:
    tableau.begin(run.clock)
    if run.callback is not None or stops is not NO_STOPS:
        tableau.watch = _Watch(warm.lp, tableau, run, stops)
    may_give_up = run.method != "simplex" and stops.max_pivots == math.inf
    if may_give_up and warm.must_cross_over():
        tableau.most_work = warm.cold_work()
    warm.factorise()
    if may_give_up:
        tableau.cold_work = warm.cold_work()
        tableau.most_work = MAX_WARM_WORK_SHARE * tableau.cold_work
    for tolerance in FEASIBILITY_TOLERANCES:
        for candidate in optimise(tableau, tolerance, to_vertex=True):
            evidence.offer(candidate)
        if evidence.is_settled():
            return True
    return False


def _offer_current(warm: WarmStart, evidence: Evidence) -> None:
    """A solve that is stopped gives the point where it stands, and another can go on from there."""
    if warm.tableau is not None and not evidence.is_settled():
        point = Solution(*solution_of(warm.tableau), gap=math.inf)
        evidence.offer(point)
        evidence.pivoted = Solution(point.x, point.y, point.z, basis=basis_of(warm.tableau))


class _Watch:
    """What the tableau calls between pivots."""

    def __init__(self, lp: LinearProgram, tableau: Tableau, run: Run, stops: Stops) -> None:
        self.lp, self.tableau, self.run, self.stops = lp, tableau, run, stops
        self.next_report, self.last_seconds = 0, 0.0

    def __call__(self) -> float:
        run, pivots = self.run, self.tableau.pivots
        is_late = run.clock.elapsed() > self.last_seconds + SECONDS_BETWEEN_REPORTS
        if run.callback is not None and (pivots >= self.next_report or is_late):
            run.report(self._progress())
            self.last_seconds = run.clock.elapsed()
        if pivots >= self.next_report:
            self.next_report = pivots + 1 + int(GROWTH_BETWEEN_REPORTS * pivots)
        if not run.stopped and pivots >= self.stops.max_pivots:
            run.stopped = Status.ITERATION_LIMIT
        if run.stopped:
            raise _Stopped
        if run.callback is None and self.stops.cutoff is None:
            return self.stops.max_pivots
        return min(self.next_report, self.stops.max_pivots)

    def _objective(self) -> float:
        return objective_value(self.lp, values_of(self.tableau)[: len(self.lp.c)])

    def _progress(self) -> Progress:
        """At a basis the two objectives are equal, and the residuals are its infeasibilities."""
        objective, errors = self._objective(), max_infeasibilities(self.tableau)
        seconds = self.run.clock.elapsed()
        return Progress(self.tableau.pivots, objective, objective, *errors, 0, 0, 1, 1, seconds)
