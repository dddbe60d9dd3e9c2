"""Run the experiment: every LP with every rule set, saved as it goes."""

import hashlib
import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import lpsolve
from lpsolve.experiment import rule_sets, store
from lpsolve.experiment.datasets import Case
from lpsolve.experiment.measure import measure, size_of, what_is_lost
from lpsolve.experiment.records import Experiment, Record, Run, Settings
from lpsolve.experiment.repeats import until_steady
from lpsolve.experiment.rule_sets import Choice
from lpsolve.experiment.stopwatch import TimedRun, clock_name
from lpsolve.presolve.own_rules import OwnRule
from lpsolve.runtime.child import CallFailed, Child
from lpsolve.runtime.narrowing import BLAS
from lpsolve.solver import installation

GRACE_SECONDS = 60  # a solve that overruns its time limit by this much is killed
_NOT_THE_SOLVER = {"cli", "experiment", "formats", "interfaces", "plots", "vertex"}


def run(
    cases: Sequence[Case],
    out: str | Path,
    settings: Settings | None = None,
    *,
    ablate: bool = False,
    restart: bool = False,
    track: Callable[[Sequence[Case]], Iterable[Case]] = iter,
    tell: Callable[[str], object] = lambda remark: None,
) -> Experiment:
    """Solve those of `cases` whose results are not yet saved in the folder `out`.

    Without `settings`, one thread is used. `restart` discards what is saved.
    `ablate` adds, for each built-in rule, the set of all rules but that one.
    `track` wraps the cases that are left to solve, as `tqdm` does, and `tell` is given remarks.
    """
    out, settings = Path(out), settings or Settings(threads=1)
    sets = rule_sets.resolve(settings.rule_sets) | (rule_sets.ablations() if ablate else {})
    TimedRun(settings, settings.time_limit)  # refuses a method or an engine that is not there
    with Child() as worker:
        conditions = worker.call(math.inf, _environment, settings)  # free of the caller's BLAS
        conditions |= rule_sets.file_hashes(settings.rule_sets)
        saved = {record.name: record for record in store.begin(out, settings, conditions, restart)}
        left = [case for case in cases if not _is_done(case, saved.get(case.name), sets, tell)]
        if saved:
            tell(f"Resuming: {len(cases) - len(left)} of {len(cases)} done, {len(left)} to solve.")
        for case in track(left):
            record = saved[case.name] = _solve(worker, case, sets, settings)
            store.append(out, record)
    if others := len(saved.keys() - {case.name for case in cases}):
        tell(f"The tables leave out {others} more saved in {out}; --redraw includes them.")
    return Experiment(settings, conditions, [saved[case.name] for case in cases])


def _is_done(
    case: Case, record: Record | None, sets: Iterable[str], tell: Callable[[str], object]
) -> bool:
    if record is None or not record.sha256:
        return False
    if not case.missing and (record.sha256, record.reference) != (_hash(case), case.reference):
        tell(f"{case.name}: its file or reference has changed, so it is solved again.")
        return False
    return all(name in record.runs for name in sets)


def _solve(worker: Child, case: Case, sets: dict[str, Choice], settings: Settings) -> Record:
    sha256, allowance = _hash(case), settings.time_limit + GRACE_SECONDS
    try:
        if case.missing:
            raise CallFailed(case.missing)
        size = worker.call(allowance, size_of, case.path)
    except (CallFailed, TimeoutError) as error:
        return Record(case.name, sha256, case.reference, None, dict.fromkeys(sets, _failure(error)))

    unchecked = set(sets)

    def once(name: str) -> Run:
        try:
            run = worker.call(allowance, measure, case.path, name, sets[name], settings)
        except (CallFailed, TimeoutError) as error:
            return _failure(error)
        if name in unchecked and _may_hide_a_loss(run, sets[name]):
            unchecked.remove(name)
            with suppress(CallFailed, TimeoutError):  # a doubt is not held against the rules
                lost = worker.call(allowance, what_is_lost, case.path, sets[name], settings)
                return replace(run, lost=lost)
        return run

    return Record(case.name, sha256, case.reference, size, until_steady(once, list(sets), settings))


def _may_hide_a_loss(run: Run, rules: Choice) -> bool:
    """With no recovery, the postsolved answer itself has passed the proof.

    A user's rule is always checked: it may also claim a false ray, which presolve ignores.
    """
    return any(isinstance(rule, OwnRule) for rule in rules) or bool(rules and run.recovery)


def _failure(error: Exception) -> Run:
    return Run("time_limit" if isinstance(error, TimeoutError) else "error", str(error))


def _hash(case: Case) -> str:
    """Empty for a file that cannot be opened, which the next run then tries again."""
    try:
        with case.path.open("rb") as file:
            return "" if case.missing else hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""


def _environment(settings: Settings) -> dict[str, str]:
    """The machine and the versions, with a hash of the solver's source, which students edit."""
    package, digest = Path(lpsolve.__file__).parent, hashlib.sha256()
    for path in sorted(package.rglob("*.py")):
        if path.relative_to(package).parts[0] not in _NOT_THE_SOLVER:
            digest.update(path.read_bytes())
    facts = installation.describe(settings.engine)
    facts["blas threads"] = str(BLAS.default_threads())
    return facts | {"clock": clock_name(settings), "source": digest.hexdigest()[:12]}
