"""Solve one LP with one rule set, and take its figures. This runs in the worker's process."""

import functools
import math
import warnings
from contextlib import suppress
from dataclasses import fields, replace
from pathlib import Path

import lpsolve
from lpsolve import LinearProgram, Result
from lpsolve.experiment.records import RuleWork, Run, Settings, Size
from lpsolve.experiment.rule_sets import Choice
from lpsolve.experiment.stopwatch import TimedRun
from lpsolve.experiment.validity.loss import PROVEN, Undecided, loss_of
from lpsolve.experiment.validity.steps import reduced_by
from lpsolve.solver import installation
from lpsolve.solver.pipeline import solve_within

STAGES = ("presolve", "ipm", "postsolve", "total")
WARM_UP_SECONDS = 0.02
_warmed_up: set[tuple[Path, str]] = set()


def size_of(path: Path) -> Size:
    return _size(_read(path))


def _size(lp: LinearProgram) -> Size:
    return Size(*lp.A.shape, lp.A.nnz, int((lp.row_lower != lp.row_upper).sum()))


def measure(path: Path, name: str, rules: Choice, settings: Settings) -> Run:
    _load_engine(settings.engine)
    lp = _read(path)
    if (path, name) not in _warmed_up:  # so that no rule set pays for filling the caches
        _warmed_up.add((path, name))
        with warnings.catch_warnings(action="ignore"):  # CHOLMOD would warn of the short limit
            solve_within(TimedRun(settings, WARM_UP_SECONDS), lp, rules)
    timed = TimedRun(settings, settings.time_limit)
    start = timed.now()
    result = solve_within(timed, lp, rules)
    timed.seconds["total"] = timed.now() - start
    run = summarise(result)
    # Presolve times each rule by the wall clock, which is far cheaper to read.
    running = min(timed.seconds["presolve"] / (result.timings.presolve or math.inf), 1.0)
    return replace(
        run,
        seconds={stage: timed.seconds[stage] for stage in STAGES},
        reduced=_size(timed.reduced or lp),
        recovery=run.recovery or (["pivots"] if result.timings.crossover else []),
        rules={rule: replace(w, seconds=running * w.seconds) for rule, w in run.rules.items()},
    )


def what_is_lost(path: Path, rules: Choice, settings: Settings) -> str:
    """Empty if the rules keep the LP's answer, or if that cannot be decided in time."""
    if presolved := reduced_by(_read(path), rules).presolved:
        with suppress(Undecided):
            loss = loss_of(presolved, time_limit=settings.time_limit, threads=settings.threads)
            return str(loss or "")
    return ""


def summarise(result: Result) -> Run:
    details, check = result.details, result.verification
    errors = {} if check is None else check.errors
    return Run(
        status=str(result.status),
        message=result.message,
        proven=result.status in PROVEN and bool(check),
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
