"""Choose the workers and their threads, and keep a bounded number of LPs in flight."""

import operator
import os
import sys
import threading
import warnings
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from contextlib import ExitStack
from typing import Any

from lpsolve.batch.dask import client_of
from lpsolve.batch.failure import Failure
from lpsolve.batch.processes import Processes
from lpsolve.batch.task import Problem, Task
from lpsolve.problem import LinearProgram
from lpsolve.result import Result, Status
from lpsolve.runtime import child, ctrl_c
from lpsolve.runtime.threads import available_cores
from lpsolve.solver import solve

Answer = tuple[int, Result | Failure]  # with its LP's place in the input
Answers = Generator[Answer, None, None]

IN_FLIGHT_PER_JOB = 4  # enough that one slow LP seldom leaves the other workers idle


def dispatch(
    problems: Iterable[Problem],
    executor: Any,
    jobs: int | None,
    max_bytes: int,
    options: dict[str, Any],
    in_order: bool,
) -> Answers:
    """The answers, in order or as they come. The caller's mistakes are raised at once."""
    if isinstance(problems, str | bytes | os.PathLike | LinearProgram):
        raise TypeError("solve_many takes a list or an iterator of LPs or paths, not a single one")
    check_options(options)
    executor = _checked_executor(executor, options)
    jobs, threads = _shares(executor, jobs, options.get("threads"))
    options = options | {"threads": threads}

    def answers(problems: Iterator[Problem]) -> Answers:
        with ExitStack() as stack:
            workers, more = (
                (executor, {}) if executor is not None else _own_workers(jobs, threads, stack)
            )
            tasks = (Task(workers, problem, max_bytes, options | more) for problem in problems)
            yield from _collect(tasks, IN_FLIGHT_PER_JOB * jobs, _oldest if in_order else _any_done)

    return answers(iter(problems))


def _own_workers(jobs: int, threads: int, stack: ExitStack) -> tuple[Any, dict[str, Any]]:
    """An executor that ends with `stack`, and the options that its solves need."""
    if child.python() is not None:
        processes = Processes(jobs, threads)
        stack.callback(processes.kill)
        return processes, {}
    message = f"solve_many uses threads, not processes, because {sys.executable} is not Python"
    warnings.warn(message, RuntimeWarning, stacklevel=1)
    pool, is_over = ThreadPoolExecutor(jobs, "lpsolve"), threading.Event()
    stack.callback(pool.shutdown, wait=False)
    stack.callback(is_over.set)
    return pool, {"callback": lambda _: is_over.is_set()}  # a thread cannot be killed


def check_options(options: dict[str, Any]) -> None:
    """Raise what `solve` would, before any LP is read."""
    unwatched = {name: value for name, value in options.items() if name != "callback"}
    with ctrl_c.handled_by_caller():
        if solve(LinearProgram([], [], [], []), **unwatched).status == Status.INTERRUPTED:
            raise KeyboardInterrupt


def _checked_executor(executor: Any, options: dict[str, Any]) -> Any:
    if executor is None:
        if options.get("callback") is not None:
            raise ValueError("a callback cannot reach other processes: pass a ThreadPoolExecutor")
    elif hasattr(executor, "get_executor"):
        return executor.get_executor(pure=False)
    elif not hasattr(executor, "submit"):
        raise TypeError(f"executor is {executor!r}: give an Executor or a Dask client")
    return executor


def _shares(executor: Any, jobs: int | None, threads: int | None) -> tuple[int, int]:
    """How many LPs are solved at a time, and with how many threads each."""
    if jobs is not None and operator.index(jobs) < 1:
        raise ValueError(f"jobs is {jobs}: it must be at least 1")
    if executor is not None:
        return jobs or _slots(executor) or available_cores(), threads or 1
    jobs = jobs or max(available_cores() // (threads or 1), 1)
    return jobs, threads or max(available_cores() // jobs, 1)


def _slots(executor: Any) -> int:
    """How many tasks an executor runs at once, or 0. The interface cannot be asked, so look."""
    if (client := client_of(executor)) is not None:
        return sum(client.nthreads().values())
    return getattr(executor, "_max_workers", 0)


def _collect(tasks: Iterator[Task], limit: int, pick: Callable[[dict[int, Task]], int]) -> Answers:
    in_flight: dict[int, Task] = {}

    def drain(down_to: int) -> Iterator[Answer]:
        while len(in_flight) > down_to:
            place = pick(in_flight)
            answer = in_flight[place].wait()
            del in_flight[place]
            yield place, answer

    try:
        for place, task in enumerate(tasks):
            in_flight[place] = task
            yield from drain(limit - 1)
    except Exception:  # the caller's iterator failed: first hand over what it gave before that
        yield from drain(0)
        raise
    else:
        yield from drain(0)
    finally:
        for task in in_flight.values():
            task.cancel()


def _oldest(in_flight: dict[int, Task]) -> int:
    return next(iter(in_flight))


def _any_done(in_flight: dict[int, Task]) -> int:
    wait([task.future for task in in_flight.values()], return_when=FIRST_COMPLETED)
    return next(place for place, task in in_flight.items() if task.future.done())
