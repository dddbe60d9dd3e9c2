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
    stop_requested = False

    def say(line: str) -> None:
        for log in logs:
            print(line, file=log, flush=True)

    def watch(progress: Progress) -> bool:
        nonlocal stop_requested
        if logs:
            if progress.iteration == 1:
                say(iteration_log.heading())
            say(iteration_log.line(progress))
        if show_point and run.current_x:
            show_point(progress.iteration, run.current_x()[: len(lp.c)])
        stop_requested = bool(callback and callback(progress))
        return stop_requested

    run = Run(callback=watch, **options)
    say(f"lpsolve: {lp!r}")
    result = solve_within(run, lp, presolve, vertex, start, exact, tolerance)
    if Status.INTERRUPTED in {result.status, run.stopped} and not stop_requested:
        raise KeyboardInterrupt
    say(f"lpsolve: {outcome(result)}")
    return result


def refuse_unknown(options: Iterable[str]) -> None:
    for name in options:
        if name not in OPTIONS:
            raise TypeError(f"lpsolve has no option {name!r}; it has {', '.join(OPTIONS)}")


def outcome(result: Result) -> str:
    text = f"{result.status} after {result.iterations} iterations in {result.timings.total:.3g} s"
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
    return sp.csr_array((values, columns, starts), shape=(len(starts) - 1, width), dtype=float)
