"""Ask the simplex method about an LP, in floating point or exactly, for a limited effort."""

from collections.abc import Iterable
from dataclasses import replace

from lpsolve.problem import LinearProgram
from lpsolve.proof.candidates import Candidate, Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.result import Basis, Result
from lpsolve.solver.run import Run

BRIEF, LONG = 1e8, 1e10  # an effort: pivots in floating point times the LP's size
RATIONAL_COST = 100  # of a pivot, beside one in floating point
WRITTEN_DIGITS = 15  # a number with more was computed, so it stands for its float and no decimal


def try_start(start: Result | Basis | None, evidence: Evidence, run: Run) -> None:
    """Let the simplex method go on from an earlier answer, or from the slack basis."""
    from lpsolve.simplex.warm_start import WarmStart
    from lpsolve.solver.warm import pivot

    pivot(WarmStart(evidence.lp, start), evidence, run)


def ask_crossover(point: Solution, evidence: Evidence, run: Run) -> None:
    from lpsolve.simplex.crossover import vertices

    with run.stage("crossover"), run.may_fail():
        _offer(vertices(evidence.lp, point, run.clock), evidence)


def ask_simplex(near: Solution | None, evidence: Evidence, run: Run, effort: float) -> None:
    from lpsolve.solver.pivoting import candidates

    with run.stage("crossover"):
        for candidate in candidates(evidence.lp, near, _pivots(evidence.lp, effort), run):
            is_point = isinstance(candidate, Solution)  # which need not be a vertex
            evidence.offer(replace(candidate, basis=None) if is_point else candidate)
            evidence.pivoted = candidate
            if evidence.is_settled() or evidence.up_to_rounding():
                return


def ask_exactly(evidence: Evidence, run: Run, effort: float) -> None:
    from lpsolve.solver.exact import exact_result

    lp = evidence.lp
    pivots, nucleus = _pivots(lp, effort / RATIONAL_COST), effort ** (1 / 3)
    with run.stage("crossover"), run.may_fail(), run.memory_permitting():
        result = exact_result(lp, evidence.pivoted, run.clock, pivots, nucleus, WRITTEN_DIGITS)
        evidence.offer_exact(result)


def is_brief(lp: LinearProgram) -> bool:
    """Whether a brief effort allows a pivot for each row."""
    return _pivots(lp, BRIEF) >= lp.A.shape[0]


def _offer(candidates: Iterable[Candidate], evidence: Evidence) -> None:
    for candidate in candidates:
        evidence.offer(candidate)
        is_rough = evidence.best is not None and evidence.best.is_rough  # the next one is tighter
        if evidence.is_settled() or (evidence.up_to_rounding() and not is_rough):
            return


def _pivots(lp: LinearProgram, effort: float) -> int:
    return int(min(effort / (1000 + sum(lp.A.shape) + lp.A.nnz), 2**31 - 1))
