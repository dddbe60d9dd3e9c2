"""What `vertex=True` and `exact=True` add, once floating point has given its answer."""

from dataclasses import replace

import numpy as np

from lpsolve.proof.evidence import Evidence
from lpsolve.result import Result, Status
from lpsolve.solver.run import Run
from lpsolve.solver.second_opinion import BRIEF, LONG, ask_crossover, ask_exactly, ask_simplex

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
    found, cause = Evidence(evidence.lp, evidence.tolerance), "ran out of memory"
    with run.stoppable(), run.memory_permitting():
        run.failure = ""
        ask_crossover(evidence.best.solution, found, run)
        failure = run.failure or "its vertex does not pass the proof"
        if not found.is_settled() and found.pivoted:
            ask_exactly(found, run, LONG if not found.up_to_rounding() else BRIEF)
        cause = f"failed ({failure})"
    vertex = found.result(Status.NUMERICAL_ERROR)
    if found.exact is not None and vertex.status != Status.OPTIMAL:
        if vertex.dual_ray is None or not found.checker.is_narrow(vertex.dual_ray):
            return vertex  # it overrules a proof that allowed for rounding
    elif vertex.status == Status.OPTIMAL:
        if not _loses_digits(evidence, vertex):
            return vertex
        cause = "failed (its vertex lies too far out to give the objective accurately)"
    cause = CAUSES.get(run.stopped or Status.OPTIMAL, cause)
    message = f"crossover {cause}: this is the proven interior optimum, and it has no basis"
    return replace(interior, basis=None, message=message)


def _loses_digits(evidence: Evidence, vertex: Result) -> bool:
    """Whether the vertex lies on huge limits, so that its own x cannot give the objective."""
    assert evidence.best is not None and vertex.x is not None
    lp, interior = evidence.lp, evidence.best
    error = abs(float(lp.c @ vertex.x) + lp.offset - vertex.objective)
    return interior.is_proof and error > evidence.tolerance * (1 + abs(vertex.objective))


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
