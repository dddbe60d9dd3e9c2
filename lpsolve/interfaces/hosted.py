"""A solve on behalf of another library."""

import inspect
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TextIO

import numpy as np
import scipy.sparse as sp

from lpsolve.formats import iteration_log
from lpsolve.presolve.rules import Rules
from lpsolve.problem import LinearProgram
from lpsolve.result import Basis, Progress, Result, Status
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import printable
from lpsolve.solver.loaded import Solver
from lpsolve.solver.pipeline import solve, solve_within
from lpsolve.solver.run import Callback, Run

FEASIBILITY_TOLERANCE = 1e-7  # the default of HiGHS, GLPK and CBC, which the hosts' users expect
OPTIONS = tuple(inspect.signature(solve).parameters)[1:]
CONTINUOUS_ONLY = "lpsolve solves continuous LPs only"


def solve_hosted(
    lp: LinearProgram,
    logs: Sequence[TextIO],
    show_point: Callable[[int, Floats], object] | None = None,
    /,
    *,
    presolve: Rules = "all",
    vertex: bool = False,
    callback: Callback | None = None,
    start: Result | Basis | None = None,
    exact: bool = False,
    **options: Any,
) -> Result:
    """`solve`, with a log to each of `logs`. `show_point` gets each iteration's number and `x`.

    Ctrl-C is raised again: the host's callers expect it to end their program, not one solve.
    """
    refuse_unknown(options)
    tolerance = options.pop("feasibility_tolerance", None if exact else FEASIBILITY_TOLERANCE)
    watch = _Watch(logs, callback)

    def show(progress: Progress) -> bool:
        if show_point and run.current_x:
            show_point(progress.iteration, run.current_x()[: len(lp.c)])
        return watch(progress)

    run = Run(callback=show if show_point or logs or callback is not None else None, **options)
    watch.say(f"lpsolve: {lp!r}")
    result = solve_within(run, lp, presolve, vertex, start, exact, tolerance)
    if Status.INTERRUPTED in {result.status, run.stopped} and not watch.asked_to_stop:
        raise KeyboardInterrupt
    watch.say(f"lpsolve: {outcome(result)}")
    return result


class _HostedSolver(Solver):
    @staticmethod
    def _after_ctrl_c() -> None:
        raise KeyboardInterrupt


def hosted_solver(lp: LinearProgram) -> Solver:
    return _HostedSolver(lp, feasibility_tolerance=FEASIBILITY_TOLERANCE)


def solve_loaded(solver: Solver, logs: Sequence[TextIO], options: dict[str, Any]) -> Result:
    """`solve_hosted`, for the LP that a `hosted_solver` holds. The default is a vertex."""
    if not (logs or options):
        return solver.solve()
    if not options.get("vertex", True):  # a Solver may pivot, and that ends at a vertex
        return solve_hosted(solver.problem, logs, **options)
    refuse_unknown(options)
    if options.get("exact"):
        options = {"feasibility_tolerance": None} | options
    if logs:
        watch = _Watch(logs, options.get("callback"))
        watch.say(f"lpsolve: {solver.problem!r}")
        options = options | {"callback": watch}
    result = solver.solve(**options)
    if logs:
        watch.say(f"lpsolve: {outcome(result)}")
    return result


class _Watch:
    """The callback that writes the logs, and then calls the user's."""

    def __init__(self, logs: Sequence[TextIO], callback: Callback | None) -> None:
        self._logs, self._callback = logs, callback
        self._has_heading = self.asked_to_stop = False

    def say(self, line: str) -> None:
        for log in self._logs:
            print(line, file=log, flush=True)

    def __call__(self, progress: Progress) -> bool:
        if self._logs:
            if not self._has_heading:
                self.say(iteration_log.heading())
                self._has_heading = True
            self.say(iteration_log.line(progress))
        self.asked_to_stop = bool(self._callback and self._callback(progress))
        return self.asked_to_stop


def refuse_unknown(options: Iterable[str]) -> None:
    for name in options:
        if name not in OPTIONS:
            raise TypeError(f"lpsolve has no option {name!r}; it has {', '.join(OPTIONS)}")


def outcome(result: Result) -> str:
    steps = f"{result.iterations} iterations and {result.pivots} pivots"
    text = f"{result.status} after {steps} in {result.timings.total:.3g} s"
    if result.status == Status.OPTIMAL:
        text += f", objective {result.objective:.10g}"
    return printable(f"{text}: {result.message}" if result.message else text)


def has_feasible_point(lp: LinearProgram, result: Result) -> bool:
    """Whether `x` may be called a solution. The best point at a limit often misses some rows."""
    if result.x is None or result.status in (Status.INFEASIBLE, Status.UNBOUNDED):
        return False
    return result.status == Status.OPTIMAL or (
        _is_within(result.x, lp.col_lower, lp.col_upper)
        and _is_within(lp.A @ result.x, lp.row_lower, lp.row_upper)
    )


def _is_within(values: Floats, lower: Floats, upper: Floats) -> bool:
    nearest = np.clip(values, lower, upper)
    return bool(np.all(abs(values - nearest) <= FEASIBILITY_TOLERANCE * (1 + abs(nearest))))


def limits(values: Iterable[Any], no_limit: float) -> Floats:
    """The hosts write None for no limit."""
    return np.array([no_limit if value is None else value for value in values], dtype=float)


def matrix_of_rows(rows: Iterable[Iterable[tuple[int, float]]], width: int) -> sp.csr_array:
    """Each row is given as pairs of a column and a coefficient."""
    starts, columns, values = [0], [], []
    for row in rows:
        for column, value in row:
            columns.append(column)
            values.append(value)
        starts.append(len(columns))
    arrays = np.array(values, float), np.array(columns, np.int32), np.array(starts, np.int32)
    matrix: sp.csr_array = sp.csr_array(arrays, shape=(len(starts) - 1, width))
    matrix.sort_indices()
    return matrix
