"""What a reduction has lost: is the reduced LP's own proven answer, postsolved, the original's?

The reduced LP gets the whole solver, with its recovery. So an LP that is merely hard is not held
against the rules, and an invalid rule cannot hide behind the recovery of the original LP.
"""

from typing import Any, NamedTuple

from lpsolve.analysis.verify import verify
from lpsolve.postsolve.presolved import Presolved
from lpsolve.postsolve.results import restored
from lpsolve.problem import LinearProgram, altered
from lpsolve.proof.verification import PROOF_TOLERANCE
from lpsolve.result import Result, Status, Verification
from lpsolve.solver.pipeline import solve_within
from lpsolve.solver.run import Run

STATUS, OPTIMUM, DUALS = "status", "optimum", "duals"
PROVEN = Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED
# Postsolve magnifies the residuals of an interior point, which are up to 1e-8, by the multiples
# that presolve has used. So a valid rule can miss the proof's 1e-6, and an error below this one
# counts only if a vertex, which is far more accurate, fails too. It is a choice: a lower number
# could blame a valid rule, and a higher one would miss more faults that spare that vertex.
PLAINLY_WRONG = 1e-3
MOST_EXACT = 1000  # nonzeros; a choice, since rational arithmetic is slow on a large LP


class Loss(NamedTuple):
    what: str  # STATUS, OPTIMUM or DUALS
    evidence: str

    def __str__(self) -> str:
        return f"the {self.what} {'were' if self.what == DUALS else 'was'} lost: {self.evidence}"


class Undecided(Exception):
    """An LP could not be solved with a proof, so the rules are neither cleared nor blamed."""


def loss_of(presolved: Presolved, **limits: Any) -> Loss | None:
    """None if nothing is lost. `limits` are the `time_limit` and `threads` of each solve."""
    lp = presolved.original
    answer = _postsolved(presolved, limits)
    if check := verify(lp, answer):
        return None
    may_be_rounding = answer.status == Status.OPTIMAL and check.worst < PLAINLY_WRONG
    if may_be_rounding and verify(lp, _postsolved(presolved, limits, vertex=True)):
        return None
    truth = _proven(lp, limits)
    if answer.status != truth.status and _is_right_when_exact(presolved, limits):
        return None
    return _named(answer, check, truth)


def _is_right_when_exact(presolved: Presolved, limits: dict[str, Any]) -> bool:
    """A valid step can scale a narrow infeasibility down, until the tolerance covers it."""
    if presolved.problem.A.nnz > MOST_EXACT:
        return False
    return bool(verify(presolved.original, _postsolved(presolved, limits, exact=True)))


def _postsolved(presolved: Presolved, limits: dict[str, Any], **finish: Any) -> Result:
    if presolved.dual_ray is not None:
        return Result(Status.INFEASIBLE, dual_ray=presolved.dual_ray)
    reduced = presolved.problem
    if presolved.primal_ray is not None:
        reduced = altered(reduced, c=0.0)  # only a feasible point is missing
    return restored(presolved, _proven(reduced, limits, **finish))


def _proven(lp: LinearProgram, limits: dict[str, Any], **finish: Any) -> Result:
    """Without presolve, whose rules are in question."""
    result = solve_within(run := Run(**limits), lp, "none", **finish)
    if run.had_ctrl_c:
        raise KeyboardInterrupt
    if result.status not in PROVEN:
        raise Undecided(str(result.status))
    return result


def _named(answer: Result, check: Verification, truth: Result) -> Loss:
    if answer.status != truth.status:
        return Loss(STATUS, f"it is {answer.status} after presolve, in place of {truth.status}")
    if answer.status == Status.INFEASIBLE:
        return Loss(DUALS, "the Farkas vector does not prove the original LP infeasible")
    if answer.status == Status.UNBOUNDED:
        return Loss(STATUS, "the point and the ray do not prove the original LP unbounded")
    if abs(answer.objective - truth.objective) > PROOF_TOLERANCE * (1 + abs(truth.objective)):
        found = f"{answer.objective + 0.0:.8g} in place of {truth.objective + 0.0:.8g}"
        return Loss(OPTIMUM, f"the objective is {found}")
    if (check.primal or 0.0) > PROOF_TOLERANCE:
        return Loss(OPTIMUM, f"the postsolved x misses a row by a relative {check.primal:.1g}")
    return Loss(DUALS, "the postsolved x is optimal, but y and z do not prove it")
