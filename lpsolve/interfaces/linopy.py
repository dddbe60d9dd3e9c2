"""lpsolve for linopy, and so for PyPSA: `solve(model)` in place of `model.solve()`."""

import itertools
import sys
from typing import Any

import numpy as np
import scipy.sparse as sp
from linopy import constants
from linopy.constants import SolverStatus, TerminationCondition

from lpsolve.interfaces.hosted import CONTINUOUS_ONLY, solve_hosted
from lpsolve.problem import LinearProgram
from lpsolve.result import Result, Status
from lpsolve.runtime.arrays import Floats

__all__ = ["Outcome", "solve"]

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


class Outcome(tuple[str, str]):
    """linopy's pair of a status and a termination condition, with what a model has no place for."""

    result: Result
    reduced_costs: dict[str, Any]  # a DataArray for each variable's name; empty with no solution


def solve(model: Any, verbose: bool = False, **options: Any) -> Outcome:
    """Solve a `linopy.Model` and fill in its solution, duals and status.

    The options are those of `lpsolve.solve`. The answer is the interior solution unless
    `vertex=True`.
    """
    _refuse_all_but_lps(model)
    model.reset_solution()
    matrices = model.matrices
    result = solve_hosted(_as_lp(model, matrices), [sys.stdout] if verbose else [], **options)
    model.solver_model = None  # that of an earlier solve by one of linopy's own solvers
    outcome = Outcome(model.assign_result(_as_linopy_result(model, matrices, result)))
    outcome.result, outcome.reduced_costs = result, _reduced_costs(model, matrices, result)
    return outcome


def _refuse_all_but_lps(model: Any) -> None:
    for kind, components in (
        ("binary", model.binaries),
        ("integer", model.integers),
        ("semi-continuous", model.semi_continuous),
        ("a special ordered set", model.variables.sos),
        ("an indicator constraint", model.indicator_constraints),
    ):
        for name in components:
            raise ValueError(f"{name} is {kind}: {CONTINUOUS_ONLY}")
    if model.is_quadratic:
        raise ValueError(f"the objective is quadratic: {CONTINUOUS_ONLY}")


def _as_lp(model: Any, matrices: Any) -> LinearProgram:
    return LinearProgram(
        matrices.c,
        sp.csc_array((0, len(matrices.vlabels))) if matrices.A is None else matrices.A,
        row_lower=np.where(matrices.sense == "<", -np.inf, matrices.b),
        row_upper=np.where(matrices.sense == ">", np.inf, matrices.b),
        col_lower=matrices.lb,
        col_upper=matrices.ub,
        maximize=model.objective.sense == "max",
        row_names=_names(model.constraints, matrices.clabels),
        col_names=_names(model.variables, matrices.vlabels),
    )


def _label_count(components: Any) -> int:
    """linopy numbers the elements of its arrays in one run. Masked ones have no row or column."""
    return max((int(component.range[1]) for _, component in components.items()), default=0)


def _names(components: Any, labels: Any) -> list[str]:
    """Such as `flow[north, 3]`, so that a message says which elements are to blame."""
    names = np.empty(_label_count(components), dtype=object)
    for name, component in components.items():
        array = component.labels
        axes = [list(map(str, array.get_index(dimension))) for dimension in array.dims]
        elements = [f"{name}[{', '.join(at)}]" if at else name for at in itertools.product(*axes)]
        present = array.values.ravel() >= 0
        names[array.values.ravel()[present]] = np.array(elements, dtype=object)[present]
    return list(names[labels])


def _by_label(components: Any, labels: Any, values: Floats | None) -> Floats:
    if values is None:
        return np.empty(0)
    spread = np.full(_label_count(components), np.nan)
    spread[labels] = values
    return spread


def _as_linopy_result(model: Any, matrices: Any, result: Result) -> Any:
    """linopy's duals are rates of change of the objective, as ours are."""
    status = constants.Status.from_termination_condition(_CONDITIONS[result.status])
    status.legacy_status = result.message
    if status.is_ok and result.x is None:  # "ok" promises a solution
        status.status = SolverStatus.aborted
    solution = constants.Solution(
        _by_label(model.variables, matrices.vlabels, result.x),
        _by_label(model.constraints, matrices.clabels, result.y),
        result.objective if status.is_ok else np.nan,
    )
    report = constants.SolverReport(result.timings.total, barrier_iterations=result.iterations)
    return constants.Result(status, solution, result, "lpsolve", report)


def _reduced_costs(model: Any, matrices: Any, result: Result) -> dict[str, Any]:
    if result.z is None or model.status != SolverStatus.ok:
        return {}
    unscaled = result.z * matrices.var_scaling / model.objective.scaling
    spread = _by_label(model.variables, matrices.vlabels, unscaled)
    return {
        name: variable.solution.copy(
            data=spread[slice(*variable.range)].reshape(variable.shape)
        ).rename("reduced_cost")
        for name, variable in model.variables.items()
    }
