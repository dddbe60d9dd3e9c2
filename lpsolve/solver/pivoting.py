"""Ask the simplex method about an LP: in floating point, with refinement, or exactly.

Each function offers what it finds to the evidence. An `effort` is the most work that it may do.
The imports wait, since most solves need none of this.
"""

from collections.abc import Generator, Iterator
from contextlib import closing
from dataclasses import replace
from typing import Any

import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.candidates import Candidate, Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.proof.judging import WRITTEN_DIGITS
from lpsolve.result import Basis, Result
from lpsolve.solver.parameters import (
    LAST_RATIONAL_EFFORTS,
    MAX_PRICE_CORRECTIONS,
    MODEST_VALUE,
    RATIONAL_WORK_PER_CUBE,
    RATIONAL_WORK_PER_SIZE,
    SIMPLEX_TOLERANCE,
)
from lpsolve.solver.run import Run


def try_start(start: Result | Basis | None, evidence: Evidence, run: Run) -> None:
    """Let the simplex method go on from an earlier answer, or from the slack basis."""
    from lpsolve.simplex.warm_start import WarmStart
    from lpsolve.solver.warm import pivot

    pivot(WarmStart(evidence.lp, start), evidence, run)


def correct_prices(evidence: Evidence, run: Run, effort: float) -> None:
    """Make the multipliers of the latest point feasible, by a correction LP."""
    from lpsolve.proof.polish.inequalities import for_prices
    from lpsolve.simplex.prices import corrected

    checker = evidence.judge.checker
    with run.stage("crossover"), run.may_fail(), run.memory_permitting():
        for _ in range(MAX_PRICE_CORRECTIONS):
            assert evidence.latest is not None
            old, gap = evidence.latest.solution, evidence.latest.gap
            if not gap.stray:
                return
            budget = evidence.tolerance * abs(gap.objective)
            system = for_prices(evidence.lp, checker.point(old.x, old.dx), budget)
            y, dy = corrected(system, checker.prices(old.y, old.dy), run.clock, effort)
            evidence.offer(replace(old, y=y, dy=dy))


def ask_crossover(point: Solution, evidence: Evidence, run: Run, effort: float = np.inf) -> None:
    from lpsolve.simplex.crossover import vertices

    with run.stage("crossover"), run.may_fail():
        _offer(vertices(evidence.lp, point, run.clock, effort), evidence)
    refine(evidence, run, effort)


def cross_over_changed(
    change: Any, point: Solution, evidence: Evidence, run: Run, effort: float = np.inf
) -> None:
    """From a `point` of the better conditioned LP of `change`, which has the same optimal bases."""
    from lpsolve.simplex.refinement import refined

    changed = Evidence(change.problem, run.tolerance, run.clock)
    ask_crossover(point, changed, run, effort)
    if changed.pivoted is not None:
        with run.stage("crossover"), run.may_fail():
            vertex = next(refined(change.problem, changed.pivoted, run.clock, effort))
            offer_basic(change.restored(vertex), evidence)


def ask_simplex(near: Solution | None, evidence: Evidence, run: Run, effort: float) -> None:
    """Start from a point `near` the optimum, if there is one, and then from the origin.

    No vertex is needed here, so a variable that has no reason to move stays far from huge limits.
    """
    from lpsolve.simplex.driver import optimise

    for start, form in _starts(evidence.lp, near):
        with run.stage("crossover"), run.may_fail(), run.memory_permitting():
            tableau = _first_tableau(evidence.lp, form, start, run, effort)
            _offer(optimise(tableau, SIMPLEX_TOLERANCE), evidence)
        refine(evidence, run, effort)
        if evidence.status():
            return


def refine(evidence: Evidence, run: Run, effort: float) -> None:
    """Go on from the latest basis in twice the precision, unless the LP is settled."""
    from lpsolve.simplex.refinement import refined

    if evidence.pivoted is not None and not evidence.is_settled():
        with run.stage("crossover"), run.may_fail(), run.memory_permitting():
            _offer(refined(evidence.lp, evidence.pivoted, run.clock, effort), evidence)


def ask_exactly(evidence: Evidence, run: Run, effort: float) -> None:
    """Go on from the latest basis in rational arithmetic."""
    from lpsolve.solver.exact import exact_result

    lp, effort = evidence.lp, min(effort, LAST_RATIONAL_EFFORTS * run.effort(evidence.lp))
    pivots = effort / (RATIONAL_WORK_PER_SIZE * (1000 + sum(lp.A.shape) + lp.A.nnz))
    nucleus = (effort / RATIONAL_WORK_PER_CUBE) ** (1 / 3)
    with run.stage("crossover"), run.may_fail(), run.memory_permitting():
        result = exact_result(lp, evidence.pivoted, run.clock, pivots, nucleus, WRITTEN_DIGITS)
        evidence.offer_exact(result)


def offer_basic(candidate: Candidate, evidence: Evidence) -> None:
    """A solution keeps its basis only at a vertex. More pivots can start from it in any case."""
    lp, basis = evidence.lp, candidate.basis
    if isinstance(candidate, Solution) and basis is not None:
        columns, rows = basis.columns == "zero", basis.rows == "zero"
        has_limit = np.isfinite(lp.col_lower[columns]) | np.isfinite(lp.col_upper[columns])
        if rows.any() or has_limit.any() or candidate.x[columns].any():
            evidence.offer(replace(candidate, basis=None))
            evidence.pivoted = candidate
            return
    evidence.offer(candidate)


def _offer(candidates: Any, evidence: Evidence) -> None:
    found: Generator[Candidate]
    with closing(candidates) as found:
        for candidate in found:
            offer_basic(candidate, evidence)
            if evidence.is_settled():
                return


def _starts(lp: LinearProgram, near: Solution | None) -> Iterator[tuple[Solution | None, Any]]:
    """From the origin, huge limits are first taken to stand in for infinity, and then to matter."""
    from lpsolve.simplex.form import Form, all_values

    if near is not None:
        yield near, Form(lp, all_values(lp, near.x))
    modest, whole = Form(lp, MODEST_VALUE), Form(lp)
    yield None, modest
    if not np.array_equal(modest.value_unit, whole.value_unit):
        yield None, whole


def _first_tableau(
    lp: LinearProgram, form: Any, start: Solution | None, run: Run, effort: float
) -> Any:
    from lpsolve.simplex.crash import crash
    from lpsolve.simplex.crossover import push_to_basis
    from lpsolve.simplex.tableau import Tableau

    tableau = Tableau(form, run.clock)
    tableau.most_work = effort
    if start is None:
        crash(tableau, np.flatnonzero((form.lower < 0) & (form.upper > 0)))
    else:
        push_to_basis(tableau, lp, start.x, start.y, start.z)
    return tableau
