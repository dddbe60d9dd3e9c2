"""`solve`. One attempt is in `pipeline.py`, and what follows a failed one in `recovery.py`."""

from lpsolve.blame import blame
from lpsolve.environment import warn_if_uncompiled
from lpsolve.ipm.threads import BLAS
from lpsolve.presolve.rules import rule_names
from lpsolve.problem import LinearProgram, checked
from lpsolve.recovery import Recovery
from lpsolve.result import Result, Status
from lpsolve.run import Callback, Rules, Run
from lpsolve.verification import Verification, crossed_limit


def solve(
    lp: LinearProgram,
    presolve: Rules = "all",
    tolerance: float = 1e-8,
    time_limit: float | None = None,
    max_iterations: int | None = 500,
    threads: int | None = None,
    callback: Callback | None = None,
    vertex: bool = False,
) -> Result:
    """Solve `lp`, and check the proof of the answer on it.

    presolve:        "all", "paper", "none", a list of rule names, True or False.
    tolerance:       for the relative residuals and the objective's relative error.
    time_limit:      seconds, for all stages together.
    max_iterations:  interior-point iterations, for all attempts together.
    threads:         the most that a factorisation may use. By default, as many as BLAS has.
    callback:        gets each iteration's `Progress`, and returns True to stop.
    vertex:          cross over to an optimal basic solution, and give its `basis`.

    Ctrl-C ends the solve with the status `interrupted` and the best point so far.
    """
    run = Run(tolerance, time_limit, max_iterations, threads, callback)
    return carry_out(run, lp, presolve, vertex)


def carry_out(run: Run, lp: LinearProgram, rules: Rules, vertex: bool) -> Result:
    warn_if_uncompiled()
    lp, names = checked(lp), rule_names(rules)
    with BLAS.narrowed():
        if crossed_limit(lp):
            result = Result(Status.INFEASIBLE, verification=Verification(True, ray=0.0))
        else:
            result = Recovery(lp, run, names).settle()
        if result.status in (Status.INFEASIBLE, Status.UNBOUNDED):
            result.message = blame(lp, result)
        if vertex and result.status == Status.OPTIMAL:
            from lpsolve.vertex.crossover import crossover

            with run.stage("crossover"):
                result = crossover(lp, result, run.clock)
    run.timings.total = run.clock.elapsed()
    result.iterations, result.timings, result.details = run.iterations, run.timings, run.details
    result.row_names, result.col_names = lp.row_names, lp.col_names
    return result
