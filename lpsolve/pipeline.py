"""One attempt at an LP: presolve, interior point, postsolve."""

from collections.abc import Iterator, Sequence

from lpsolve.evidence import Candidate, DualRay, PrimalRay, Solution
from lpsolve.ipm.settings import Settings
from lpsolve.ipm.stopping import Verdict
from lpsolve.postsolve import postsolve, restore_dual_ray, restore_primal_ray
from lpsolve.presolve.reduction import reduce
from lpsolve.problem import LinearProgram
from lpsolve.result import Progress
from lpsolve.run import Run
from lpsolve.verification import primal_error


def attempt(
    lp: LinearProgram, run: Run, rules: Sequence[str], settings: Settings
) -> Iterator[Candidate]:
    """Yield what may settle the checked `lp`. Asking for another candidate iterates further."""
    with run.stage("presolve"):
        presolved = reduce(lp, rules, run.clock, alone=False)
    run.record_presolve(presolved)
    if presolved.dual_ray is not None:
        yield DualRay(presolved.dual_ray)
    elif presolved.primal_ray is not None:
        yield PrimalRay(presolved.primal_ray)
    elif presolved.problem.A.shape == (0, 0):
        with run.stage("postsolve"):
            x, y, z = postsolve(presolved, [], [])
        yield Solution(x, y, z, residual=primal_error(lp, x))
    else:
        method = run.start(presolved.problem, settings)
        run.current_x = lambda: postsolve(presolved, *method.current())[0]
        for verdict in run.verdicts(method):
            candidate: Candidate
            with run.stage("postsolve"):
                if verdict == Verdict.DUAL_RUNS_AWAY:
                    candidate = DualRay(restore_dual_ray(presolved, method.current()[1]))
                elif verdict == Verdict.PRIMAL_RUNS_AWAY:
                    candidate = PrimalRay(restore_primal_ray(presolved, method.current()[0]))
                else:
                    x, y, z = postsolve(presolved, *method.best())
                    candidate = Solution(x, y, z, method.best_gap, _residual(method.progress(0)))
            yield candidate


def _residual(progress: Progress) -> float:
    """The dual residual counts for less, since regularisation holds it up in sound runs too."""
    return max(progress.primal_residual, 0.1 * progress.dual_residual)
