"""One call of `solve`: its options, and the limits and records that all its attempts share."""

import logging
import math
import numbers
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from typing import Any

import numpy as np

from lpsolve.ipm.interior_point import InteriorPoint
from lpsolve.ipm.settings import Settings
from lpsolve.linalg.cholesky import requested_engine
from lpsolve.postsolve import postsolve
from lpsolve.presolve import Presolved
from lpsolve.problem import LinearProgram
from lpsolve.result import Basis, Details, Progress, Result, Status, Timings
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock, OutOfTime
from lpsolve.runtime.errors import NumericalError
from lpsolve.runtime.narrowing import BLAS
from lpsolve.runtime.text import size_text
from lpsolve.runtime.threads import available_cores
from lpsolve.solver.parameters import FIRST_EFFORT, WORK_PER_FLOP, WORK_PER_ITERATION_AND_SIZE

Callback = Callable[[Progress], object]
METHODS = ("ipm", "simplex", "textbook")
log = logging.getLogger("lpsolve")


class Run:
    def __init__(
        self,
        tolerance: float = 1e-8,
        time_limit: float | None = None,
        max_iterations: int | None = 500,
        threads: int | None = None,
        callback: Callback | None = None,
        method: str = "ipm",
        engine: str | None = None,
    ) -> None:
        if method not in METHODS:
            raise ValueError(f"method is {method!r}: it must be one of {', '.join(METHODS)}")
        self.method = method
        _require_fraction("tolerance", tolerance)
        _require_at_least("time_limit", time_limit, 0, numbers.Real)
        _require_at_least("max_iterations", max_iterations, 0, numbers.Integral)
        _require_at_least("threads", threads, 1, numbers.Integral)
        if callback is not None and not callable(callback):
            raise ValueError(f"callback is {callback!r}: it must be callable")
        self.tolerance = float(tolerance)
        self.max_iterations = math.inf if max_iterations is None else max_iterations
        self.threads, self.callback = threads, callback
        self.engine = requested_engine(engine)
        self._begin(Clock(time_limit))

    def renewed(self, clock: Clock) -> "Run":
        """A run with the same options, which started with this clock."""
        run = object.__new__(Run)
        run.__dict__.update(self.__dict__)
        run._begin(clock)
        return run

    def _begin(self, clock: Clock) -> None:
        self.clock = clock
        self.timings, self.details = Timings(), Details()
        self.iterations = 0
        self.stopped: Status | None = None  # set by a limit, the callback or Ctrl-C
        self.had_ctrl_c = False
        self.failure = ""  # why a numerical method last gave up
        self._in_callback = False  # still true once the callback has raised
        self._callers_errstate: Any = None if self.callback is None else np.geterr()
        self.current_x: Callable[[], Floats] | None = None  # restores the latest iterate

    def stage(self, name: str) -> AbstractContextManager[None]:
        return _Stage(self.timings, name)

    def stoppable(self) -> AbstractContextManager[None]:
        """Leave the block at Ctrl-C or at the time limit, and note which it was."""
        return _Stoppable(self)

    @contextmanager
    def memory_permitting(self) -> Iterator[None]:
        """Leave the block if it runs out of memory, as a system far bigger than the first may."""
        try:
            yield
        except MemoryError:
            if self._in_callback:
                raise

    @contextmanager
    def may_fail(self) -> Iterator[None]:
        """Leave the block if its method gives up, and keep the cause for the result's message."""
        try:
            yield
        except NumericalError as error:
            self.failure = str(error)
            log.info("a method gave up: %s", error)

    def record_presolve(self, presolved: Presolved) -> None:
        size = *presolved.problem.A.shape, presolved.problem.A.nnz
        if not self.details.recovery:
            self.details.reduced_size, self.details.rules = size, presolved.stats
            if log.isEnabledFor(logging.INFO):
                log.info("presolve: %s", size_text(*size))

    def record_start(self, outcome: str) -> None:
        self.details.start = outcome
        log.info("simplex method: %s", outcome)

    def record_recovery(self, step: str) -> None:
        self.details.recovery.append(step)
        log.info("recovery: %s", step)

    def start(self, presolved: Presolved, settings: Settings) -> InteriorPoint:
        """The interior-point method on the reduced LP, at its starting point."""
        threads = min(self.threads, available_cores()) if self.threads else BLAS.default_threads()
        settings = replace(settings, engine=self.engine)
        with self.stage("ipm"):
            self.clock.check()
            method = InteriorPoint(presolved.problem, settings, self.tolerance, threads, self.clock)
        if self.details.engine == "none":
            self.details.engine = method.factor.engine.name
            self.details.factor_nonzeros = method.factor.nonzeros
            self.details.kept_columns = method.factor.kept
        log.info("engine: %s", method.factor)
        self.current_x = lambda: postsolve(presolved, *method.current())[0]
        return method

    def effort(self, lp: LinearProgram) -> float:
        """The work that pivoting may do at first: a fixed part, and as much as was done so far."""
        size = sum(lp.A.shape) + lp.A.nnz
        iterating = WORK_PER_ITERATION_AND_SIZE * self.iterations * size
        return float(FIRST_EFFORT + iterating + WORK_PER_FLOP * self.details.flops)

    def may_iterate(self) -> bool:
        """Whether the limits leave room for another iteration. Raises if the time is up."""
        if not self.stopped:
            self.clock.check()
            if self.iterations >= self.max_iterations:
                self.stopped = Status.ITERATION_LIMIT
        return not self.stopped

    def record_iteration(self, method: InteriorPoint) -> None:
        self.iterations += 1
        self.details.flops += method.factor.flops
        progress = method.progress(self.iterations)
        self.details.history.append(progress)
        self.report(progress)

    def report(self, progress: Progress) -> None:
        if self.callback is not None and self._callback_stops(self.callback, progress):
            self.stopped = Status.INTERRUPTED

    def finish(self, result: Result, lp: LinearProgram) -> Result:
        """Give the result this run's counts and times, and the LP's names."""
        if result.status == Status.NUMERICAL_ERROR and self.failure:
            result.message = "; ".join(filter(None, [self.failure, result.message]))
        self.timings.total = self.clock.elapsed()
        result.iterations, result.timings = self.iterations, self.timings
        result.details, result.pivots = self.details, self.clock.pivots
        self.details._crossover_work = self.clock.simplex_work
        result._attach(lp)
        return result

    def is_in_callback(self) -> bool:
        """Whether the exception at hand is the callback's own, which must reach the caller."""
        return self._in_callback

    def _callback_stops(self, callback: Callback, progress: Progress) -> bool:
        self._in_callback = True
        with np.errstate(**self._callers_errstate):
            stops = bool(callback(progress))
        self._in_callback = False
        return stops


class _Stoppable:
    """A class, since a small warm solve would feel the cost of a generator."""

    def __init__(self, run: Run) -> None:
        self.run = run

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: object, traceback: object) -> bool:
        if isinstance(error, KeyboardInterrupt):
            self.run.stopped, self.run.had_ctrl_c = Status.INTERRUPTED, True
        elif isinstance(error, OutOfTime):
            self.run.stopped = Status.TIME_LIMIT
        else:
            return False
        return True


class _Stage:
    """Adds the time of its block to one of the timings."""

    def __init__(self, timings: Timings, name: str) -> None:
        self.seconds, self.name = vars(timings), name

    def __enter__(self) -> None:
        self.start = time.perf_counter()

    def __exit__(self, *_: object) -> None:
        self.seconds[self.name] += time.perf_counter() - self.start


def check_options(start: object, exact: object, feasibility_tolerance: object) -> None:
    if not (start is None or isinstance(start, Result | Basis)):
        raise TypeError(f"start must be a Result or a Basis, not {type(start).__name__}")
    if feasibility_tolerance is not None and feasibility_tolerance != 0:
        _require_fraction("feasibility_tolerance", feasibility_tolerance)
        if exact:
            raise ValueError("exact=True allows no feasibility_tolerance")


def _require_fraction(name: str, value: object) -> None:
    if not (isinstance(value, numbers.Real) and 0 < float(value) < 1):
        raise ValueError(f"{name} is {value!r}: it must be above 0 and below 1")


def _require_at_least(name: str, value: float | None, least: int, kind: type) -> None:
    if value is not None and not (isinstance(value, kind) and value >= least):
        noun = "a whole number" if kind is numbers.Integral else "a number"
        raise ValueError(f"{name} is {value!r}: it must be {noun}, at least {least}, or None")
