"""Solve one LP with one rule set, and take its figures. This runs in the worker's process."""

import functools
import math
import time
import warnings
from dataclasses import fields, replace
from pathlib import Path

import lpsolve
from lpsolve import LinearProgram, Result, Status
from lpsolve.experiment.records import RuleWork, Run, Settings, Size
from lpsolve.experiment.rule_sets import Choice
from lpsolve.solver import installation

STAGES = ("presolve", "ipm", "postsolve", "total")
WARM_UP_SECONDS = 0.02
PROCESSOR_TIME, ELAPSED_TIME = "processor time", "elapsed time"
_PROVEN = (Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)
_warmed_up: set[tuple[Path, str]] = set()


def size_of(path: Path) -> Size:
    lp = _read(path)
    return Size(*lp.A.shape, lp.A.nnz)


def measure(path: Path, name: str, rules: Choice, settings: Settings) -> Run:
    _load_engine()
    solve = functools.partial(lpsolve.solve, _read(path), rules, threads=settings.threads)
    if (path, name) not in _warmed_up:  # so that no rule set pays for filling the caches
        _warmed_up.add((path, name))
        solve(time_limit=WARM_UP_SECONDS)
    start = time.process_time()
    result = solve(time_limit=settings.time_limit)
    running = (time.process_time() - start) / result.timings.total
    run = summarise(result)
    return _scaled(run, min(running, 1.0)) if clock_name(settings) == PROCESSOR_TIME else run


def clock_name(settings: Settings) -> str:
    """Processor time leaves out the wait for a busy machine, but would add up several threads."""
    return PROCESSOR_TIME if settings.threads == 1 and _has_fine_ticks() else ELAPSED_TIME


@functools.cache
def _has_fine_ticks() -> bool:
    """Some systems count processor time in steps of 10 ms or more, whatever they declare."""
    return len({time.process_time() for _ in range(200)}) > 20


def _scaled(run: Run, share: float) -> Run:
    """The stages are timed by the wall clock. Each loses its share of the time spent waiting."""
    return replace(
        run,
        seconds={stage: share * seconds for stage, seconds in run.seconds.items()},
        rules={name: replace(w, seconds=share * w.seconds) for name, w in run.rules.items()},
    )


def summarise(result: Result) -> Run:
    details, check = result.details, result.verification
    errors = {} if check is None else check.errors
    return Run(
        status=str(result.status),
        message=result.message,
        proven=result.status in _PROVEN and bool(check),
        objective=float(result.objective) if math.isfinite(result.objective) else None,
        residuals={name: float(error) for name, error in errors.items() if math.isfinite(error)},
        iterations=int(result.iterations),
        seconds={stage: result.timings[stage] for stage in STAGES},
        reduced=Size(*map(int, details.reduced_size)),
        factor_nonzeros=int(details.factor_nonzeros),
        engine=details.engine,
        recovery=list(details.recovery),
        rules={
            name: RuleWork(*(getattr(stats, field.name) for field in fields(RuleWork)))
            for name, stats in details.rules.items()
        },
        flops=float(details.flops),
    )


_load_engine = functools.cache(installation.describe)


@functools.lru_cache(maxsize=1)
def _read(path: Path) -> LinearProgram:
    with warnings.catch_warnings(action="ignore", category=lpsolve.FormatWarning):
        return lpsolve.read(path.absolute())
