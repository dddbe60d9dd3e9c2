"""One timed solve by each solver, from an LP that is already in that solver's form."""

import os
from typing import Any

import highspy

import lpsolve
from benchmarks import piqp_solver
from benchmarks.timing import Answer, Timed, best_of_three, timed
from lpsolve import LinearProgram, Result
from lpsolve.runtime.child import CallFailed, Child

CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
HIGHS_ENGINES = {"IPX": "ipx", "simplex": "simplex", "HiPO": "hipo"}


def ours(lp: LinearProgram, limit: float, vertex: bool = False) -> Timed[Result]:
    return timed(lambda: lpsolve.solve(lp, time_limit=limit, vertex=vertex))


def print_banner() -> None:
    """HiGHS prints one when it first starts, which should not be in the midst of a table."""
    highspy.Highs()
    print()


def highs_model(lp: LinearProgram) -> Any:
    model = highspy.HighsLp()
    model.num_row_, model.num_col_ = lp.A.shape
    model.col_cost_, model.offset_ = lp.c, lp.offset
    model.row_lower_, model.row_upper_ = lp.row_lower, lp.row_upper
    model.col_lower_, model.col_upper_ = lp.col_lower, lp.col_upper
    model.sense_ = highspy.ObjSense.kMaximize if lp.maximize else highspy.ObjSense.kMinimize
    matrix = model.a_matrix_
    matrix.start_, matrix.index_, matrix.value_ = lp.A.indptr, lp.A.indices, lp.A.data
    return model


def loaded_highs(model: Any, **options: str | float) -> Any:
    solver = highspy.Highs()
    for name, value in {"output_flag": False, "threads": CORES, **options}.items():
        # After a refusal, some other engine would be timed under this one's name.
        if solver.setOptionValue(name, value) != highspy.HighsStatus.kOk:
            raise ValueError(f"HiGHS refuses {name}={value}; HiPO needs highspy-extras")
    solver.passModel(model)
    return solver


def highs(model: Any, engine: str, limit: float, crossover: str = "off") -> Timed[Answer]:
    solver = loaded_highs(model, solver=engine, run_crossover=crossover, time_limit=float(limit))
    seconds = timed(solver.run).seconds
    status, info = solver.modelStatusToString(solver.getModelStatus()).lower(), solver.getInfo()
    return Timed(seconds, Answer(status, info.objective_function_value, info.ipm_iteration_count))


def piqp_within(limit: float, worker: Child, lp: LinearProgram) -> Timed[Answer]:
    """PIQP has no time limit of its own, so it runs in a process that can be stopped."""
    try:
        worker.call(60, bool, piqp_solver.solve)  # the imports, which the limit does not cover
        return worker.call(limit, best_of_three, piqp_solver.solve, lp)
    except (TimeoutError, CallFailed):
        return Timed(limit, Answer("stopped"))
