"""What `vertex=True` and `exact=True` add, once floating point has given its answer."""

from dataclasses import replace

import numpy as np

from lpsolve.proof.evidence import Evidence
from lpsolve.result import Result, Status
from lpsolve.solver.pivoting import ask_crossover, ask_exactly, ask_simplex, cross_over_changed
from lpsolve.solver.recovery.blocks import settle_exactly
from lpsolve.solver.run import Run

CAUSES = {Status.TIME_LIMIT: "reached the time limit", Status.INTERRUPTED: "was interrupted"}


def finished(evidence: Evidence, run: Run, vertex: bool, warm: bool) -> Result:
    """The result. It has a basis only if a vertex was asked for, or may start the next solve."""
    with run.stage("postsolve"):
        result = evidence.result(otherwise=run.stopped or Status.NUMERICAL_ERROR)
    if vertex and result.status == Status.OPTIMAL and result.basis is None:
        result = _at_vertex(evidence, run, result)
    result.exact = None
    if warm and result.basis is None and evidence.pivoted is not None:
        result._warm = evidence.pivoted.basis  # where there is no optimum, it can start a solve too
    if not (vertex or warm):
        result.basis = None
    return result


def _at_vertex(evidence: Evidence, run: Run, interior: Result) -> Result:
    """An optimal vertex with its own proof, or else `interior` with a message that says why not."""
    assert evidence.best is not None
    lp = evidence.lp
    found, cause = Evidence(lp, evidence.tolerance, run.clock), "ran out of memory"
    with run.stoppable(), run.memory_permitting():
        run.failure = ""
        if evidence.changed is not None:
            change, point = evidence.changed
            cross_over_changed(change, point, found, run)
        if found.pivoted is None:
            ask_crossover(evidence.best.solution, found, run)
        failure = run.failure or "its vertex does not pass the proof"
        has_vertex = found.best is not None and found.best.solution.basis is not None
        if found.pivoted and not (found.is_settled() and has_vertex):
            _ask_for_vertex(found, run, run.effort(lp) if found.status() else np.inf)
        cause = f"failed ({failure})"
    vertex = found.result(Status.NUMERICAL_ERROR)
    if vertex.status in (Status.INFEASIBLE, Status.UNBOUNDED) and found.is_settled():
        return vertex  # it overrules a proof that allowed for a tolerance
    if vertex.basis is not None:
        if not _loses_digits(evidence, vertex):
            return vertex
        cause = "failed (its vertex lies too far out to give the objective accurately)"
    cause = CAUSES.get(run.stopped or Status.OPTIMAL, cause)
    message = f"crossover {cause}: this is the proven interior optimum, and it has no basis"
    return replace(interior, basis=None, message=message)


def _ask_for_vertex(found: Evidence, run: Run, effort: float) -> None:
    """The rational simplex method leaves no variable between its bounds."""
    if found.is_settled():
        ask_exactly(found, run, effort)
    else:
        settle_exactly(found, run, effort)


def _loses_digits(evidence: Evidence, vertex: Result) -> bool:
    """Whether the vertex lies on huge limits, so that its own x cannot give the objective."""
    assert evidence.best is not None and vertex.x is not None
    lp, allowed = evidence.lp, evidence.tolerance * (1 + abs(vertex.objective))
    at_vertex, inside = (
        abs(float(lp.c @ x) + lp.offset - vertex.objective)
        for x in (vertex.x, evidence.best.solution.x)
    )
    return evidence.pivoted is None and inside <= allowed < at_vertex


def exactly(evidence: Evidence, run: Run) -> Result:
    """The true status and its proof in fractions. Nothing less is claimed."""
    from lpsolve.solver.exact import crossed_as_given

    if evidence.lp._given and (crossed := crossed_as_given(evidence.lp)):
        return crossed
    proven = Evidence(evidence.lp, evidence.tolerance)
    with run.stoppable(), run.may_fail():
        if not run.stopped:
            proven.exact = _in_fractions(evidence, run)
    if proven.exact is None and evidence.best is not None:
        proven.best, proven.error = evidence.best._replace(holds=False), evidence.error
    return proven.result(run.stopped or Status.NUMERICAL_ERROR)


def _in_fractions(evidence: Evidence, run: Run) -> Result:
    from lpsolve.solver.exact import exact_result, exact_without_pivots

    lp, found = evidence.lp, Evidence(evidence.lp, evidence.tolerance)
    if evidence.farkas.holds and (
        result := exact_without_pivots(lp, evidence.farkas.vector, run.clock)
    ):
        return result
    found.pivoted = evidence.pivoted
    if evidence.exact is None:
        _reach_basis(evidence, found, run)
    with run.stage("crossover"):
        return exact_result(lp, found.pivoted, run.clock)


def _reach_basis(evidence: Evidence, found: Evidence, run: Run) -> None:
    """Pivots cost far less in floating point, so go as far as possible there."""
    if evidence.best is not None and evidence.status() == Status.OPTIMAL:
        if evidence.best.solution.basis is None:
            ask_crossover(evidence.best.solution, found, run)
    elif found.pivoted is None:
        ask_simplex(None, found, run, np.inf)
