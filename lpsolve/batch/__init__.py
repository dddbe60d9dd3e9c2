"""Solve many LPs at once, on local processes or on any executor."""

import operator
import os
from collections import deque
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import Executor
from typing import Any

from lpsolve.batch.failure import Failure
from lpsolve.batch.processes import Processes
from lpsolve.batch.task import Problem, Task
from lpsolve.formats.source import MAX_BYTES
from lpsolve.ipm.threads import available_cores
from lpsolve.problem import LinearProgram
from lpsolve.result import Result
from lpsolve.solver import solve

__all__ = ["Failure", "solve_many"]

IN_FLIGHT_PER_JOB = 4  # enough that one slow LP seldom leaves the other workers idle


def solve_many(
    problems: Iterable[Problem],
    executor: Any = None,
    *,
    jobs: int | None = None,
    max_bytes: int = MAX_BYTES,
    **options: Any,
) -> Generator[Result | Failure, None, None]:
    """Yield a `Result` for each LP or path, in order, or a `Failure` in its place.

    `executor` is any `concurrent.futures.Executor` or a Dask client, and is left open. Without
    one, `jobs` local processes do the work, by default one for each core. At most four LPs for
    each job are taken ahead from `problems`, which may be endless. `max_bytes` goes to `read`,
    and `options` go to `solve`.
    """
    if isinstance(problems, str | bytes | os.PathLike | LinearProgram):
        raise TypeError("solve_many takes a list or an iterator of LPs or paths, not a single one")
    if jobs is not None and operator.index(jobs) < 1:
        raise ValueError(f"jobs is {jobs}: it must be at least 1")
    check_options(options)
    if executor is None:
        if options.get("callback") is not None:
            raise ValueError("a callback cannot reach other processes: pass a ThreadPoolExecutor")
        jobs = jobs or max(available_cores() // (options.get("threads") or 1), 1)
        return _solve_locally(iter(problems), jobs, max_bytes, options)
    if hasattr(executor, "get_executor"):
        executor = executor.get_executor(pure=False)
    if not hasattr(executor, "submit"):
        raise TypeError(f"executor is {executor!r}: give an Executor or a Dask client")
    options["threads"] = options.get("threads") or 1  # an executor has a slot for each core
    return _solve_in_order(iter(problems), executor, jobs or _slots(executor), max_bytes, options)


def check_options(options: dict[str, Any]) -> None:
    """Raise what `solve` would, before any LP is read."""
    solve(LinearProgram([], [], [], []), **options)


def _slots(executor: Any) -> int:
    """How many tasks an executor runs at once. The interface has no way to ask, so look."""
    if client := getattr(executor, "_client", None):
        return sum(client.nthreads().values()) or available_cores()
    return getattr(executor, "_max_workers", None) or available_cores()


def _solve_locally(
    problems: Iterator[Problem], jobs: int, max_bytes: int, options: dict[str, Any]
) -> Generator[Result | Failure, None, None]:
    options["threads"] = options.get("threads") or max(available_cores() // jobs, 1)
    processes = Processes(jobs, options["threads"])
    try:
        yield from _solve_in_order(problems, processes, jobs, max_bytes, options)
    finally:
        processes.kill()


def _solve_in_order(
    problems: Iterator[Problem],
    executor: Executor,
    jobs: int,
    max_bytes: int,
    options: dict[str, Any],
) -> Generator[Result | Failure, None, None]:
    in_flight: deque[Task] = deque()
    try:
        try:
            for problem in problems:
                in_flight.append(Task(executor, problem, max_bytes, options))
                if len(in_flight) == IN_FLIGHT_PER_JOB * jobs:
                    yield _first_answer(in_flight)
        except Exception:  # the caller's iterator failed: hand over what it gave before that
            while in_flight:
                yield _first_answer(in_flight)
            raise
        while in_flight:
            yield _first_answer(in_flight)
    finally:
        for task in in_flight:
            task.cancel()


def _first_answer(in_flight: deque[Task]) -> Result | Failure:
    answer = in_flight[0].wait()
    in_flight.popleft()
    return answer
