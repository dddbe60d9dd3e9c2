"""lpsolve for linopy and PyPSA: `solve(model)`, or `solver_name="lpsolve"` after `register()`."""

import functools
import inspect
import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from typing import Any, TextIO

import linopy
import numpy as np
from linopy import constants
from linopy.constants import SolverStatus, TerminationCondition

from lpsolve.analysis.conflicts import conflict
from lpsolve.formats.basis import write_basis
from lpsolve.formats.output import FilePath
from lpsolve.formats.start import read_start
from lpsolve.interfaces.hosted import solve_hosted
from lpsolve.interfaces.linopy_model import as_lp, by_label, refuse_all_but_lps
from lpsolve.problem import LinearProgram
from lpsolve.result import Result, Status

__all__ = ["Outcome", "register", "solve"]

_CONDITIONS = {
    Status.OPTIMAL: TerminationCondition.optimal,
    Status.INFEASIBLE: TerminationCondition.infeasible,
    Status.UNBOUNDED: TerminationCondition.unbounded,
    Status.ITERATION_LIMIT: TerminationCondition.iteration_limit,
    Status.TIME_LIMIT: TerminationCondition.time_limit,
    Status.CUTOFF: TerminationCondition.terminated_by_limit,
    Status.INTERRUPTED: TerminationCondition.user_interrupt,
    Status.NUMERICAL_ERROR: TerminationCondition.internal_solver_error,
}
# Arguments of `linopy.Model.solve` that say how to hand a model to another program.
_WITHOUT_EFFECT = {
    *("io_api", "explicit_coordinate_names", "set_names", "slice_size", "progress", "env"),
    *("problem_fn", "solution_fn", "keep_files"),
    *("sanitize_zeros", "sanitize_infinities", "reformulate_sos"),
}


class Outcome(tuple[str, str]):
    """linopy's pair of a status and a termination condition, with what a model has no place for."""

    problem: LinearProgram  # the model as it was solved, with names such as `flow[north, 3]`
    result: Result
    reduced_costs: dict[str, Any]  # a DataArray for each variable's name; empty with no solution


def solve(model: Any, verbose: bool = False, **options: Any) -> Outcome:
    """Solve a `linopy.Model` and fill in its solution, duals and status.

    The options are those of `lpsolve.solve`. The answer is a vertex unless `vertex=False`: where
    there are many optima, an interior one may charge and discharge a battery at the same time.
    """
    return _solve(model, [sys.stdout] if verbose else [], None, options)


@functools.cache  # so that a second call does not wrap the wrappers
def register() -> None:
    """Make `solver_name="lpsolve"` work in linopy and PyPSA, and `compute_infeasibilities` too.

    linopy's list of solvers is closed, so this wraps those two methods of `linopy.Model`. A call
    that concerns another solver goes to the original.
    """
    linopy.Model.solve = _solve_by_name(linopy.Model.solve)
    linopy.Model.compute_infeasibilities = _with_conflicts(linopy.Model.compute_infeasibilities)


def _solve_by_name(original: Callable[..., Any]) -> Callable[..., Any]:
    parameters = list(inspect.signature(original).parameters)[1:]

    @functools.wraps(original)
    def wrapper(model: Any, *arguments: Any, **keywords: Any) -> Any:
        given = dict(zip(parameters, arguments, strict=False)) | keywords
        is_ours = given.pop("solver_name", None) == "lpsolve"
        if not is_ours or given.pop("mock_solve", False) or given.pop("remote", None) is not None:
            return original(model, *arguments, **keywords)
        return _solve_with_files(model, **{k: given[k] for k in given.keys() - _WITHOUT_EFFECT})

    return wrapper


def _with_conflicts(original: Callable[[Any], list[int]]) -> Callable[[Any], list[int]]:
    """Each of linopy's own solvers attaches itself to the model. We do not, since PyPSA refuses to
    copy a network that has one attached.
    """

    @functools.wraps(original)
    def wrapper(model: Any) -> list[int]:
        if model.solver is not None or model.termination_condition != "infeasible":
            return original(model)
        refuse_all_but_lps(model)
        matrices = model.matrices
        return sorted(matrices.clabels[conflict(as_lp(model, matrices)).rows].tolist())

    return wrapper


def _solve_with_files(
    model: Any,
    log_fn: FilePath | None = None,
    basis_fn: FilePath | None = None,
    warmstart_fn: FilePath | None = None,
    log_to_console: bool = False,
    verbose: bool = False,
    **options: Any,
) -> Outcome:
    """`solve`, with the arguments of linopy and PyPSA."""
    with ExitStack() as files:
        logs = [sys.stdout] if log_to_console or verbose else []
        if log_fn is not None:
            logs.append(files.enter_context(open(log_fn, "w", encoding="utf-8")))
        outcome = _solve(model, logs, warmstart_fn, options)
    if basis_fn is not None and outcome.result.basis is not None:
        write_basis(outcome.problem, outcome.result.basis, basis_fn)
    return outcome


def _solve(
    model: Any, logs: Sequence[TextIO], start_file: FilePath | None, options: dict[str, Any]
) -> Outcome:
    refuse_all_but_lps(model)
    matrices = model.matrices
    lp = as_lp(model, matrices)
    start = None if start_file is None else read_start(lp, start_file)
    options = {"vertex": True, "start": start} | options
    result = solve_hosted(lp, logs, **options)
    model.reset_solution()
    model.solver_model = None  # that of an earlier solve by one of linopy's own solvers
    outcome = Outcome(model.assign_result(_as_linopy_result(model, matrices, result)))
    outcome.problem, outcome.result = lp, result
    outcome.reduced_costs = _reduced_costs(model, matrices, result)
    return outcome


def _as_linopy_result(model: Any, matrices: Any, result: Result) -> Any:
    """linopy's duals are rates of change of the objective, as ours are."""
    status = constants.Status.from_termination_condition(_CONDITIONS[result.status])
    status.legacy_status = result.message
    if status.is_ok and result.x is None:  # "ok" promises a solution
        status.status = SolverStatus.aborted
    solution = constants.Solution(
        by_label(model.variables, matrices.vlabels, result.x),
        by_label(model.constraints, matrices.clabels, result.y),
        result.objective if status.is_ok else np.nan,
    )
    report = constants.SolverReport(result.timings.total, barrier_iterations=result.iterations)
    return constants.Result(status, solution, result, "lpsolve", report)


def _reduced_costs(model: Any, matrices: Any, result: Result) -> dict[str, Any]:
    if result.z is None or model.status != SolverStatus.ok:
        return {}
    unscaled = result.z * matrices.var_scaling / model.objective.scaling
    spread = by_label(model.variables, matrices.vlabels, unscaled)
    return {
        name: variable.solution.copy(
            data=spread[slice(*variable.range)].reshape(variable.shape)
        ).rename("reduced_cost")
        for name, variable in model.variables.items()
    }
