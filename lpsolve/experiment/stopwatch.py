"""Time each stage of a solve by the processor's clock, which stands still while others run."""

import functools
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from lpsolve.experiment.records import Settings
from lpsolve.presolve import Presolved
from lpsolve.problem import LinearProgram
from lpsolve.result import Timings
from lpsolve.solver.run import Run

if sys.platform != "win32":
    import resource

PROCESSOR_TIME, ELAPSED_TIME = "processor time of each stage", "elapsed time"
# Results of versions 1 and 2 name this clock. Only their totals were read from it, and then
# shared out among the stages in proportion to their elapsed times.
PROCESSOR_TOTAL = "processor time"


def clock_name(settings: Settings) -> str:
    """Processor time would add up several threads, and also count those that spin as they wait."""
    return PROCESSOR_TIME if settings.threads == 1 and _has_fine_ticks() else ELAPSED_TIME


def processor_seconds() -> float:
    """Of this thread, and of finished child processes, since METIS runs in one.

    Other threads are left out: an idle BLAS thread spins for a while after its last task.
    """
    if sys.platform == "win32":
        return time.thread_time()
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.thread_time() + children.ru_utime + children.ru_stime


@functools.cache
def _has_fine_ticks() -> bool:
    """Some systems count processor time in steps of 10 ms or more, whatever they declare."""
    return len({time.thread_time() for _ in range(200)}) > 20


class TimedRun(Run):
    """A solve whose stages are also timed by the experiment's clock, into `seconds`."""

    def __init__(self, settings: Settings, time_limit: float) -> None:
        super().__init__(
            time_limit=time_limit,
            threads=settings.threads,
            method=settings.method,
            engine=settings.engine,
        )
        by_processor = clock_name(settings) == PROCESSOR_TIME
        self.now: Callable[[], float] = processor_seconds if by_processor else time.perf_counter
        self.seconds = dict.fromkeys(vars(Timings()), 0.0)
        self.reduced: LinearProgram | None = None  # what the first attempt's presolve left

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        start = self.now()
        try:
            with super().stage(name):
                yield
        finally:
            self.seconds[name] += self.now() - start

    def record_presolve(self, presolved: Presolved) -> None:
        super().record_presolve(presolved)
        if self.reduced is None:
            self.reduced = presolved.problem
