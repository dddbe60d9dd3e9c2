"""One attempt at an LP: presolve, interior point, postsolve, and a check on the original."""

from collections.abc import Iterator
from dataclasses import dataclass

from lpsolve.arrays import Floats
from lpsolve.ipm.settings import Settings
from lpsolve.ipm.stopping import Verdict
from lpsolve.postsolve import postsolve, restore_dual_ray, restore_primal_ray
from lpsolve.presolve import Presolved, presolve
from lpsolve.problem import LinearProgram
from lpsolve.run import Rules, Run
from lpsolve.verification import Verification, check_optimal


@dataclass
class Solution:
    """A point of the original LP. It is `accurate` if its objective is within the tolerance."""

    x: Floats
    y: Floats
    z: Floats
    verification: Verification
    accurate: bool


@dataclass
class DualRay:
    y: Floats


@dataclass
class PrimalRay:
    d: Floats


Candidate = Solution | DualRay | PrimalRay


def attempt(lp: LinearProgram, run: Run, rules: Rules, settings: Settings) -> Iterator[Candidate]:
    """Yield what may settle the LP. Asking for another candidate iterates further."""
    with run.stage("presolve"):
        presolved = presolve(lp, rules, clock=run.clock)
    run.record_presolve(presolved)
    if presolved.dual_ray is not None:
        yield DualRay(presolved.dual_ray)
    elif presolved.primal_ray is not None:
        yield PrimalRay(presolved.primal_ray)
    elif presolved.problem.A.shape == (0, 0):
        nothing = presolved.problem.c
        yield _restored(lp, run, presolved, nothing, nothing, accurate=True)
    else:
        method = run.start(presolved.problem, settings)
        run.current_x = lambda: postsolve(presolved, *method.current())[0]
        for verdict in run.verdicts(method):
            if verdict == Verdict.DUAL_RUNS_AWAY:
                yield DualRay(restore_dual_ray(presolved, method.current()[1]))
            elif verdict == Verdict.PRIMAL_RUNS_AWAY:
                yield PrimalRay(restore_primal_ray(presolved, method.current()[0]))
            else:
                yield _restored(
                    lp, run, presolved, *method.best(), method.best_gap <= run.tolerance
                )


def _restored(
    lp: LinearProgram, run: Run, presolved: Presolved, x: Floats, y: Floats, accurate: bool
) -> Solution:
    with run.stage("postsolve"):
        x, y, z = postsolve(presolved, x, y)
        return Solution(x, y, z, check_optimal(lp, x, y, z, run.proof_tolerance), accurate)
