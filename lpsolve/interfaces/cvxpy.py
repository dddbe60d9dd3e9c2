"""lpsolve as a CVXPY solver: `problem.solve(solver=LPSOLVE())`."""

import sys
from typing import Any

import numpy as np
from cvxpy import Problem, settings
from cvxpy.reductions.solution import Solution, failure_solution
from cvxpy.reductions.solvers.conic_solvers.conic_solver import ConicSolver
from cvxpy.reductions.solvers.utilities import extract_dual_value, get_dual_values

from lpsolve.interfaces.reloading import solve_from_start
from lpsolve.problem import LinearProgram
from lpsolve.result import Result, Status
from lpsolve.runtime.arrays import Floats

__all__ = ["LPSOLVE", "register"]

_STATUSES = {
    Status.OPTIMAL: settings.OPTIMAL,
    Status.INFEASIBLE: settings.INFEASIBLE,
    Status.UNBOUNDED: settings.UNBOUNDED,
    Status.ITERATION_LIMIT: settings.USER_LIMIT,
    Status.TIME_LIMIT: settings.USER_LIMIT,
    Status.CUTOFF: settings.USER_LIMIT,
    Status.INTERRUPTED: settings.USER_LIMIT,
    Status.NUMERICAL_ERROR: settings.SOLVER_ERROR,
}


class LPSOLVE(ConicSolver):
    """Takes the options of `lpsolve.solve`, here or as keywords of `problem.solve`.

    `problem.solver_stats.extra_stats` is the `lpsolve.Result` of the LP that CVXPY built.
    """

    MIP_CAPABLE = False  # so CVXPY refuses integer variables
    BOUNDED_VARIABLES = True  # so CVXPY passes bounds as bounds

    def __init__(self, **options: Any) -> None:
        super().__init__()
        self.options = options

    def __eq__(self, other: object) -> bool:
        """CVXPY compiles a problem again unless its solver equals the last one."""
        if not isinstance(other, LPSOLVE):
            return NotImplemented
        return type(self) is type(other) and self.options == other.options

    def __hash__(self) -> int:
        return hash(type(self))

    def name(self) -> str:
        return "LPSOLVE"

    def import_solver(self) -> None:
        """The solver is this package, so nothing is left to import."""

    def cite(self, data: Any) -> str:
        return "@misc{lpsolve, title = {lpsolve: presolve and an interior-point method for LPs}}"

    def solve_via_data(
        self,
        data: dict[str, Any],
        warm_start: bool,
        verbose: bool,
        solver_opts: dict[str, Any],
        solver_cache: Any = None,
    ) -> Result:
        options = self.options | solver_opts
        options.pop("use_quad_obj", None)  # CVXPY's own, which it passes to every solver
        cache = {} if solver_cache is None else solver_cache
        if warm_start:
            options.setdefault("start", cache.get(self.name()))
        result = solve_from_start(_as_lp(data), [sys.stdout] if verbose else [], options)
        if result.status == Status.OPTIMAL:
            cache[self.name()] = result
        return result

    def invert(self, solution: Result, inverse_data: Any) -> Solution:
        """Our answer in terms of the user's variables and constraints."""
        status = _STATUSES[solution.status]
        statistics = {
            settings.SOLVE_TIME: solution.timings.total,
            settings.NUM_ITERS: solution.iterations,
            settings.EXTRA_STATS: solution,
        }
        if status not in settings.SOLUTION_PRESENT:
            return failure_solution(status, statistics, _duals(solution.dual_ray, inverse_data))
        if solution.x is None:
            return failure_solution(settings.SOLVER_ERROR, statistics)
        objective = solution.objective + inverse_data[settings.OFFSET]
        values = {inverse_data[self.VAR_ID]: solution.x}
        return Solution(status, objective, values, _duals(solution.y, inverse_data), statistics)


def register() -> None:
    """Make `problem.solve(method="lpsolve")` work. Other ways to solve stay as they are."""
    Problem.register_solve("lpsolve", _solve)  # type: ignore[no-untyped-call, unused-ignore]


def _solve(problem: Any, **keywords: Any) -> Any:
    return problem.solve(solver=LPSOLVE(), **keywords)


def _as_lp(data: dict[str, Any]) -> LinearProgram:
    """CVXPY gives `Ax = b` in the first rows, and `Ax <= b` in the rest."""
    b = data[settings.B]
    is_equation = np.arange(len(b)) < data[ConicSolver.DIMS].zero
    lower, upper = data[settings.LOWER_BOUNDS], data[settings.UPPER_BOUNDS]
    return LinearProgram(
        data[settings.C],
        data[settings.A],
        row_lower=np.where(is_equation, b, -np.inf),
        row_upper=b,
        col_lower=-np.inf if lower is None else lower,
        col_upper=np.inf if upper is None else upper,
    )


def _duals(y: Floats | None, inverse_data: Any) -> dict[Any, Any]:
    """CVXPY's multiplier of `Ax <= b` is positive, where a shadow price is negative."""
    if y is None:
        return {}
    constraints = inverse_data[ConicSolver.EQ_CONSTR] + inverse_data[ConicSolver.NEQ_CONSTR]
    return get_dual_values(-y, extract_dual_value, constraints)
