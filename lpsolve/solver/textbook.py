"""`method="textbook"`: presolve, Mehrotra's method as published, postsolve, and the usual check.

There is no recovery. If the published method gives no proof, the solve fails and says so, since
an answer from any other method would be taken for this one's.
"""

from collections.abc import Sequence

import numpy as np

from lpsolve.ipm.settings import settings_for
from lpsolve.ipm.variant import TEXTBOOK
from lpsolve.problem import LinearProgram, altered
from lpsolve.proof.candidates import Candidate, DualRay, FeasiblePoint, Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.result import Result
from lpsolve.solver.attempt import attempt
from lpsolve.solver.checking import ProofCheck
from lpsolve.solver.finishing import exactly, finished
from lpsolve.solver.run import Run

PUBLISHED = settings_for(TEXTBOOK)
FAILED = "the textbook method ended without a proof, and no other method was tried"


def textbook_result(
    evidence: Evidence, run: Run, rules: Sequence[str], vertex: bool, exact: bool
) -> Result:
    """A vertex or an exact proof is sought only once the published method has its own answer."""
    lp = evidence.lp
    with run.stoppable(), run.may_fail():
        attempt(lp, run, rules, PUBLISHED, ProofCheck(evidence, run))
        if evidence.ray.holds and not (evidence.is_settled() or run.stopped):
            _find_feasible_point(lp, run, rules, evidence)
    if evidence.status() is None:
        run.failure = f"{FAILED} ({run.failure})" if run.failure else FAILED
    elif exact:
        return exactly(evidence, run)
    return finished(evidence, run, vertex, False)


def _find_feasible_point(
    lp: LinearProgram, run: Run, rules: Sequence[str], evidence: Evidence
) -> None:
    """An improving ray proves an LP unbounded only if it is feasible. Ask that, with zero costs."""

    def check(candidate: Candidate) -> bool:
        with run.stage("postsolve"):
            if isinstance(candidate, Solution):
                evidence.offer(FeasiblePoint(candidate.x))
            elif isinstance(candidate, DualRay):
                evidence.offer(candidate)
        return evidence.is_settled()

    run.record_recovery("solving with zero costs, for a feasible point")
    attempt(altered(lp, c=np.zeros_like(lp.c)), run, rules, PUBLISHED, check)
