"""`solve`: one attempt, which `attempt.py` shows, and recovery only if its check fails."""

from collections.abc import Sequence
from copy import copy
from functools import partial

import numpy as np

from lpsolve.ipm.settings import Settings
from lpsolve.model.sharing import share_vectors
from lpsolve.presolve.rules import Rules, rule_names
from lpsolve.problem import LinearProgram, checked
from lpsolve.proof.evidence import Evidence
from lpsolve.proof.verification import crossed_limit
from lpsolve.result import Basis, Exact, Result, Status, Verification
from lpsolve.runtime import ctrl_c
from lpsolve.runtime.environment import warn_if_uncompiled
from lpsolve.runtime.narrowing import BLAS
from lpsolve.solver.attempt import attempt
from lpsolve.solver.checking import ProofCheck
from lpsolve.solver.finishing import exactly, finished
from lpsolve.solver.near_feasibility import reconsidered
from lpsolve.solver.pivoting import try_start
from lpsolve.solver.recovery.policy import Recovery
from lpsolve.solver.run import Callback, Run, check_options
from lpsolve.solver.textbook import textbook_result


def solve(
    lp: LinearProgram,
    presolve: Rules = "all",
    tolerance: float = 1e-8,
    time_limit: float | None = None,
    max_iterations: int | None = 500,
    threads: int | None = None,
    callback: Callback | None = None,
    vertex: bool = False,
    start: Result | Basis | None = None,
    exact: bool = False,
    feasibility_tolerance: float | None = None,
    method: str = "ipm",
    engine: str | None = None,
) -> Result:
    """Solve `lp`, and check the proof of the answer on it.

    presolve:        "all", "paper", "none", True, False, or a list of sets, rules and functions.
    tolerance:       for the relative residuals and the objective's relative error.
    time_limit:      seconds, for all stages together.
    max_iterations:  interior-point iterations, for all attempts together.
    threads:         the most that a factorisation may use. By default, as many as BLAS has.
    callback:        gets each iteration's `Progress`, and returns True to stop.
    vertex:          cross over to an optimal basic solution, and give its `basis`.
    start:           an earlier result or basis, of this LP or of one that it was changed from.
    exact:           prove the answer in rational arithmetic, and give its fractions in `exact`.
    feasibility_tolerance:  rows may be missed by this much, times 1 + the limit's size.
    method:          "ipm"; "simplex", which needs no presolve and gives a vertex; or "textbook",
                     which is Mehrotra's method as published, with no recovery.
    engine:          of the Cholesky factor: "embedded", or "cholmod", which needs scikit-sparse.

    Ctrl-C ends the solve with the status `interrupted` and the best point so far.
    """
    run = Run(tolerance, time_limit, max_iterations, threads, callback, method, engine)
    result = solve_within(run, lp, presolve, vertex, start, exact, feasibility_tolerance)
    if run.had_ctrl_c:
        ctrl_c.warn_or_raise()
    return result


def solve_within(
    run: Run,
    lp: LinearProgram,
    presolve: Rules,
    vertex: bool = False,
    start: Result | Basis | None = None,
    exact: bool = False,
    feasibility_tolerance: float | None = None,
) -> Result:
    """`solve`, for a caller that holds the `run`."""
    warn_if_uncompiled()
    given, lp, rules = lp, checked(lp), rule_names(presolve)
    is_shared = run.callback is None and share_vectors(lp, given)
    if run.callback is not None:
        lp = lp.copy()  # the callback may edit the caller's A
    check_options(start, exact, feasibility_tolerance)
    if run.method == "textbook" and start is not None:
        raise ValueError('method="textbook" allows no start, which only the simplex method can use')
    with BLAS.narrowed(sum(lp.A.shape)), np.errstate(all="ignore"):
        result = _answer(lp, run, rules, vertex, start, exact)
        if result.status != Status.OPTIMAL:
            again = partial(_answer, run=run, rules=rules, vertex=vertex)
            result = reconsidered(lp, result, None if exact else again, feasibility_tolerance)
    return run.finish(result, copy(lp) if is_shared else lp)  # the result keeps the limits


def _answer(
    lp: LinearProgram,
    run: Run,
    rules: Sequence[str],
    vertex: bool = False,
    start: Result | Basis | None = None,
    exact: bool = False,
) -> Result:
    if crossed_limit(lp):
        proof = Verification(True, ray=0.0)
        return Result(Status.INFEASIBLE, verification=proof, exact=Exact() if exact else None)
    evidence = Evidence(lp, run.tolerance, run.clock)  # checks each candidate, keeps the best
    if run.method == "textbook":
        return textbook_result(evidence, run, rules, vertex, exact)
    pivots_first = start is not None or run.method == "simplex"
    with run.stoppable():
        if pivots_first:
            try_start(start, evidence, run)
        if not (evidence.is_settled() or run.stopped):
            attempt(lp, run, rules, Settings(), ProofCheck(evidence, run))
        if not (evidence.is_settled() or run.stopped):
            Recovery(lp, run, rules, evidence).settle()
    return exactly(evidence, run) if exact else finished(evidence, run, vertex, pivots_first)
