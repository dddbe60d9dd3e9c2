"""Solve by the simplex method from a warm start: the one way that an LP is solved again."""

import math

from lpsolve.proof.candidates import Candidate, Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.result import Result, Status
from lpsolve.runtime.clock import OutOfTime
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.basis import precise_solution_of, solution_of
from lpsolve.simplex.driver import go_on
from lpsolve.simplex.kept import basis_of
from lpsolve.simplex.parameters import FEASIBILITY_TOLERANCES
from lpsolve.simplex.tableau import Tableau
from lpsolve.simplex.warm_start import WarmStart
from lpsolve.solver.pivoting import refine
from lpsolve.solver.run import Run
from lpsolve.solver.vertex_check import VertexCheck
from lpsolve.solver.watch import Stopped, Stops, Watch


def pivot(
    warm: WarmStart,
    evidence: Evidence,
    run: Run,
    stops: Stops | None = None,
    check: VertexCheck | None = None,
    begun: list[Candidate] | BaseException | None = None,
) -> Result | None:
    """Pivot until the evidence is settled, the run is stopped, or the start is given up.

    It is given up if it does not fit, or if a cold solve promises to be quicker. A vertex that
    passes the `check` is returned at once, and is not offered to the evidence.

    If `solve_directly` has `begun` this solve, that says how its round ended.
    """
    is_first_solve, warm.is_cold = warm.is_cold, False
    subject = "the slack basis" if is_first_solve else "the start"
    with run.stage("crossover"):
        try:
            tableau = warm.load(run.clock)
            run.record_start(f"{subject} was used")
            if isinstance(begun, BaseException):
                raise begun
            if begun is None:
                _prepare(warm, tableau, evidence, run, stops)
            for tolerance in FEASIBILITY_TOLERANCES:
                rays = go_on(tableau, tolerance, stops is not None) if begun is None else begun
                if check and begun is None and not rays:
                    result: Result | None = check.result(tableau, warm.lp, run.tolerance)
                    if result is not None:
                        return result
                begun = None
                for candidate in rays or [precise_solution_of(tableau)]:
                    evidence.offer(candidate)
                if not is_first_solve:
                    evidence.put_up_with_rounding()
                if evidence.is_settled():
                    return None
            if stops is None or stops.max_pivots == math.inf:  # refinement pivots unwatched
                _refine(tableau, evidence, run)
            if not evidence.is_settled():
                run.record_start(f"{subject} was given up: its answer does not pass the proof")
        except Stopped:
            if run.stopped == Status.INTERRUPTED:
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
    return None


def _prepare(
    warm: WarmStart, tableau: Tableau, evidence: Evidence, run: Run, stops: Stops | None
) -> None:
    """Factorise, and set the tableau's watch and its limits on work."""
    tableau.begin(run.clock)
    if run.callback is not None or stops is not None:
        tableau.watch = Watch(tableau, evidence, run, stops)
    warm.prepare(run.method != "simplex" and (stops is None or stops.max_pivots == math.inf))


def _refine(tableau: Tableau, evidence: Evidence, run: Run) -> None:
    may_give_up = tableau.cold_work < math.inf
    effort = min(run.effort(evidence.lp), tableau.cold_work) if may_give_up else math.inf
    refine(evidence, run, effort)


def _offer_current(warm: WarmStart, evidence: Evidence) -> None:
    """A solve that is stopped gives the point where it stands, and another can go on from there."""
    if warm.tableau is not None and not evidence.is_settled():
        point = Solution(*solution_of(warm.tableau), gap=math.inf)
        evidence.offer(point)
        evidence.pivoted = Solution(point.x, point.y, point.z, basis=basis_of(warm.tableau))
